parameters:
  alignment_threshold: {value: 400, unit: mm, title: Propeller shaft from which an alignment calculation is due}
  load_share: {value: 0.8, title: Maximum bearing load ÷ the maker's limit}
  most_relative_slope: {value: 0.3, unit: mrad, title: Maximum slope between shaft and aft bearing}
  slope_boring_tolerance: {value: 0.1, unit: mrad, title: Tolerance on the slope of a bore}
  gap_sag_tolerance: {value: 0.1, unit: mm, title: Tolerance on gap and sag}
  measured_load_share: {value: 0.2, title: Tolerance on a measured bearing load ÷ the calculated one}

terms:
  alignment_due:
    title: An alignment calculation is due
    given:
      d_j: {from: bearing.shaft_diameter, unit: mm}
    let:
      d_b: {over: bearing, where: bearing.is_aftmost, take: first, of: d_j, unit: mm, title: Shaft diameter at the aft bearing}
      z:
        title: Bearings in the stern tube
        over: bearing
        where: bearing.role == "stern" and not (known(bearing.housing) and bearing.housing == "strut")
        take: count
      has_forward: {over: bearing, where: known(bearing.housing) and bearing.housing == "forward_stern_tube" and not bearing.is_aftmost, take: any, title: A bush is said to be the tube's forward one}
      is_jet: {over: shaft, where: known(shaft.role) and shaft.role == "water_jet", take: any, title: The line drives a water jet}
      has_no_tube: {formula: is_jet or (known(arrangement.propulsor) and arrangement.propulsor == "water_jet"), title: The line has no stern tube}
    formula: >-
      d_b >= alignment_threshold or (z < 2 and not has_forward and not has_no_tube)
      or (drive.kind != "diesel_direct" and drive.ahead_pinions >= 2)

alignment-calculation-due:
  title: An alignment calculation is due
  kind: finding
  clause: Guidance Pt 5, Annex 5-12, 1 (1)
  evidence: &issuer {level: issuer, source: kr-2025}
  note: A tube with fewer than two bearings has no forward one, unless its `housing` says so. A strut's bush is not in the tube.
  given: {due: terms.alignment_due}
  require: due
  examples:
    - {given: {d_b: 400}, expect: {holds: true}}
    - {given: {d_b: 399, z: 2, drive.kind: diesel_geared, drive.ahead_pinions: 1}, expect: {holds: false}}

bearing-load:
  title: Load on a bearing
  clause: Guidance Pt 5, Annex 5-12, 2 (2) and 2 (3) (A)
  evidence: *issuer
  note: >-
    It applies unless the project shows that no alignment calculation is due; a geared line shows that with `drive.ahead_pinions`.
    The 80 % stands in the paragraph on lines calculated without the hull's deflection, but is worded to hold in every case.
    Our reading is that with the hull's deflection, a load between that and the maker's limit goes to review.
  for_each: [bearing, condition]
  applies_if: not known(due) or due
  given:
    due: terms.alignment_due
    R: {from: alignment.bearings.load, unit: kN, title: Bearing load}
    R_maker: {from: bearing.max_load, unit: kN}
  let:
    with_hull: {over: condition, where: alignment.conditions.has_hull_deflection, take: any, title: The hull's deflection is calculated}
    R_max: {formula: load_share * R_maker, unit: kN, title: Maximum load}
  require: R <= R_max
  discretion:
    - if: with_hull and R <= R_maker
      review: >-
        the society may accept up to the maker's limit if the hull's deflection is calculated in dock or after launching,
        in ballast and fully loaded
  examples:
    - {given: {with_hull: true, R_maker: 400, R: 320}, expect: {verdict: pass}}
    - {given: {with_hull: true, R_maker: 400, R: 400}, expect: {verdict: review}}
    - {given: {with_hull: true, R_maker: 400, R: 400.1}, expect: {verdict: fail}}
    - {given: {with_hull: false, R_maker: 400, R: 320.1}, expect: {R_max: 320.0, verdict: fail}}

bearing-positive-load:
  use: bearing-positive-load
  clause: Guidance Pt 5, Annex 5-12, 2 (3) (B)
  evidence: *issuer
  note: >-
    It is applied to every line, whether or not an alignment calculation is due. A bearing that pulls the shaft down fails;
    `analysis.lift_off` shows whether it would only unload.
  discretion:
    - if: R == 0
      review: the society may accept an unloaded bearing on further measurements and analyses, such as of whirling (5 (5) (E))
  examples:
    - {given: {R: 0.1}, expect: {verdict: pass}}
    - {given: {R: 0}, expect: {verdict: review}}
    - {given: {R: -0.1}, expect: {verdict: fail}}

bearing-slope:
  title: Slope between the shaft and the aft bearing
  clause: Guidance Pt 5, Annex 5-12, 2 (3) (E)
  evidence: *issuer
  note: >-
    It applies unless the project shows that no alignment calculation is due. The clause asks for a positive relative slope,
    and explains that as a bore that is level or rises forward; our reading is that both must hold.
  for_each: [bearing, condition]
  applies_if: [bearing.is_aftmost, not known(due) or due, not (known(n) and terms.seeks_esa)]
  given:
    n: {from: condition.speed, unit: rpm, title: Speed of a running condition}
    due: terms.alignment_due
    θ: {from: alignment.bearings.relative_slope, unit: mrad, title: Shaft slope less bore slope}
    θ_d: {from: bearing.slope, unit: mrad}
  require: [0 <= θ <= most_relative_slope, θ_d >= 0]
  examples:
    - {given: {θ: 0.3, θ_d: 0}, expect: {verdict: pass}}
    - {given: {θ: 0.301, θ_d: 0}, expect: {verdict: fail}}
    - {given: {θ: -0.001, θ_d: 0}, expect: {verdict: fail}}
    - {given: {θ: 0.2, θ_d: -0.001}, expect: {verdict: fail}}

slope-boring-tolerance:
  title: Slope of the bore as built
  clause: Guidance Pt 5, Annex 5-12, 4 (1) (D)
  evidence: *issuer
  for_each: bearing
  applies_if: known(θ_m)
  given:
    θ_m: {from: bearing.measured_slope, unit: mrad}
    θ_d: {from: bearing.slope, unit: mrad}
  let:
    Δθ: {formula: θ_m - θ_d, unit: mrad, title: Deviation from the design}
  require: abs(Δθ) <= slope_boring_tolerance
  examples:
    - {given: {θ_d: 0.2, θ_m: 0.3}, expect: {verdict: pass}}
    - {given: {θ_d: 0.2, θ_m: 0.09}, expect: {Δθ: -0.11, verdict: fail}}

bearing-slope-as-built:
  title: Slope between the shaft and the aft bearing as built
  clause: Guidance Pt 5, Annex 5-12, 4 (1) (D) and 5 (3) (A)
  evidence: *issuer
  note: A bore within its tolerance may still fall forward, or leave the relative slope outside its limits.
  for_each: [bearing, condition]
  applies_if: [known(θ_m), bearing.is_aftmost]
  given:
    θ: {from: alignment.bearings.relative_slope, unit: mrad, title: Shaft slope less bore slope as designed}
    θ_d: {from: bearing.slope, unit: mrad}
    θ_m: {from: bearing.measured_slope, unit: mrad}
  let:
    θ_b: {formula: θ + θ_d - θ_m, unit: mrad, title: Shaft slope less bore slope as built}
  require: [0 <= θ_b <= most_relative_slope, θ_m >= 0]
  examples:
    - {given: {θ: 0.25, θ_d: 0.2, θ_m: 0.15}, expect: {θ_b: 0.30, verdict: pass}}
    - {given: {θ: 0.25, θ_d: 0.2, θ_m: 0.149}, expect: {verdict: fail}}
    - {given: {θ: 0.05, θ_d: 0.2, θ_m: 0.251}, expect: {verdict: fail}}

gap-sag-tolerance:
  title: Gap and sag as set
  clause: Guidance Pt 5, Annex 5-12, 5 (4) (B)
  evidence: *issuer
  for_each: coupling
  applies_if: known(g_m) or known(s_m)
  given:
    g_m: {from: coupling.measured_gap, unit: mm}
    s_m: {from: coupling.measured_sag, unit: mm}
    g: {from: alignment.openings.gap, unit: mm, title: Calculated gap}
    s: {from: alignment.openings.sag, unit: mm, title: Calculated sag}
  let:
    Δg: {formula: g_m - g, unit: mm, title: Deviation of the gap}
    Δs: {formula: s_m - s, unit: mm, title: Deviation of the sag}
  require: [abs(Δg) <= gap_sag_tolerance, abs(Δs) <= gap_sag_tolerance]
  examples:
    - {given: {g: 0.2, s: -0.5, g_m: 0.3, s_m: -0.6}, expect: {verdict: pass}}
    - {given: {g: 0.2, s: -0.5, g_m: 0.2, s_m: -0.39}, expect: {Δs: 0.11, verdict: fail}}

measured-load-deviation:
  title: Bearing load as measured
  clause: Guidance Pt 5, Annex 5-12, 5 (5) (C)
  evidence: *issuer
  for_each: alignment.weighed
  applies_if: known(measurements.jacks)
  given:
    R_j: {from: alignment.weighed.measured, unit: kN, title: Measured load}
    R: {from: alignment.weighed.calculated, unit: kN, title: Calculated load}
  let:
    ΔR: {formula: R_j - R, unit: kN, title: Deviation}
    ΔR_max: {formula: measured_load_share * R, unit: kN, title: Tolerance}
  require: abs(ΔR) <= ΔR_max
  examples:
    - {given: {measurements.jacks: [given], R: 50, R_j: 60}, expect: {verdict: pass}}
    - {given: {measurements.jacks: [given], R: 50, R_j: 39.9}, expect: {ΔR: -10.1, verdict: fail}}
