# The main shaft of a water jet, which carries the impeller (Rules Ch 3, 502).
parameters:
  jet_bolt_factor: {value: 15300, title: Factor of the bolt formula for a water jet}
  jet_transient_factor: {value: 2.3, title: Transient ÷ continuous limit of a water jet's main shaft}

terms:
  is_shafting:
    replaces: true
    title: The general coupling rules cover this shaft
    formula: shaft.role not in ["machinery", "water_jet"]

  jet_material:
    title: The material's row in the tables for water jets
    given: {kind: shaft.material.kind}
    cases:
      - {if: 'kind in ["carbon_steel", "alloy_steel"]', then: shaft.jet_class}
      - {if: 'kind in ["austenitic_stainless", "precipitation_hardened_stainless"]', then: kind}
      - {if: shaft.is_laminated, review: the tables are for steel shafts}
      - review: the tables have no row for this material
        nearest: the row for austenitic stainless steel
        then: '"austenitic_stainless"'

  jet_factor:
    title: Factor k of Table 5.3.9
    given:
      row: terms.jet_material
      R_e: {from: shaft.material.yield_strength, unit: MPa, title: Specified minimum yield strength}
    let:
      splined: {over: shaft_feature, where: shaft_feature.kind == "spline" and terms.feature_reaches_segment, take: any, title: A spline reaches the segment}
      place:
        title: The table's column
        cases:
          - {if: splined, then: '"spline"'}
          - {if: terms.feature_factor > k_keyway, review: a feature weakens the shaft more than any that the table names, nearest: the table's factor for a plain shaft}
          - {if: terms.feature_factor > 1 or not known(segment.jet_fitting), then: '"elsewhere"'}
          - {then: segment.jet_fitting}
      k_2: {lookup: place, table: {spline: 108, flange: 102, force_fit: 102, elsewhere: 105}, title: k of class 2}
      k_h: {lookup: place, table: {spline: 82, flange: 78, force_fit: 78, elsewhere: 80}, title: k of precipitation-hardened steel}
      a_1: {lookup: place, table: {spline: 102, flange: 98}, otherwise: "100", title: k at a yield strength of 200 MPa}
      a_2: {lookup: place, table: {spline: 82, flange: 78}, otherwise: "80", title: k above a yield strength of 400 MPa}
    cases:
      - {if: row == "class_2", then: k_2}
      - {if: row == "precipitation_hardened_stainless", then: k_h}
      - {if: R_e > 400, then: a_2}
      - {if: R_e < 200, review: "the table starts at a yield strength of 200 MPa, and the material has {R_e}", nearest: the table carried on to this yield strength}
      - {then: a_1 - 0.1 * (R_e - 200)}

  jet_diameter:
    title: Rule diameter of a water jet's main shaft
    unit: mm
    given:
      P: {from: drive.power, unit: kW, title: Rated power}
      n: {from: drive.speed, unit: rpm, title: Rated speed}
      k: terms.jet_factor
      K_h: terms.hollow_factor
    formula: K_h * k * cbrt(P / n)

  jet_bolt_diameter:
    title: Least diameter of the bolts
    unit: mm
    given:
      P: {from: drive.power, unit: kW, title: Rated power}
      n: {from: drive.speed, unit: rpm, title: Rated speed}
      i: coupling.bolts.count
      D: {from: coupling.bolts.pitch_circle, unit: mm}
      T_b: {from: coupling.bolts.tensile_strength, unit: MPa}
    formula: jet_bolt_factor * sqrt(P / (n * i * D * T_b))

formulas:
  jet-coupling:
    evidence: &issuer {level: issuer, source: kr-2025}
    for_each: coupling
    worst_of: flange
    applies_if: [shaft.role == "water_jet", coupling.kind == "flange"]

water-jet-shaft-diameter:
  title: Diameter of a water jet's main shaft
  clause: Rules Pt 5, Ch 3, 502.2 (1) and Table 5.3.9
  evidence: *issuer
  note: >-
    A keyway has the factor of the plain shaft. The smaller factors of a flange or a force fit count only in a segment that
    is marked with `jet_fitting`. The source's copy has no factor for a force fit on a shaft of class 1 or of austenitic steel, so
    that of the plain shaft is taken. A bore counts as in 205.
  for_each: shaft
  worst_of: segment
  applies_if: shaft.role == "water_jet"
  given:
    d: {from: segment.diameter, unit: mm, title: Least diameter of the segment}
    d_min: {from: terms.jet_diameter, unit: mm}
  require: d >= d_min
  examples:
    - {given: {row: class_2, place: spline, P: 1000, n: 1000, K_h: 1, d: 108}, expect: {d_min: 108.0, verdict: pass}}
    - {given: {row: austenitic_stainless, place: elsewhere, R_e: 300, P: 1000, n: 1000, K_h: 1, d: 89.9}, expect: {d_min: 90.0, verdict: fail}}
    - {given: {row: class_1, place: flange, R_e: 401, P: 1000, n: 1000, K_h: 1, d: 78}, expect: {d_min: 78.0, verdict: pass}}
    - given: {kind: duplex_stainless, shaft.is_laminated: false, place: elsewhere, R_e: 450, P: 1000, n: 1000, K_h: 1, d: 90}
      expect: {nearest: 80.0, verdict: review}

water-jet-bolt-diameter:
  topic: joint strength
  use: jet-coupling
  title: Diameter of the coupling bolts of a water jet's main shaft
  clause: Rules Pt 5, Ch 3, 502.2 (2) (A)
  valid_if: [{that: coupling.bolts.fitted, otherwise: our reading is that the formula is for fitted bolts, nearest: the formula for fitted bolts}]
  given:
    d_b: {from: coupling.bolts.diameter, unit: mm}
    d_min: {from: terms.jet_bolt_diameter, unit: mm}
  require: d_b >= d_min
  examples:
    - {given: {coupling.bolts.fitted: true, P: 1000, n: 1000, i: 8, D: 200, T_b: 625, d_b: 15.3}, expect: {d_min: 15.30, verdict: pass}}
    - {given: {coupling.bolts.fitted: true, P: 1000, n: 1000, i: 8, D: 200, T_b: 625, d_b: 15.2}, expect: {verdict: fail}}

water-jet-flange-thickness:
  topic: joint strength
  use: jet-coupling
  title: Thickness of the flange of a water jet's main shaft
  clause: Rules Pt 5, Ch 3, 502.2 (2) (B)
  given:
    t: {from: flange.thickness, unit: mm}
    d_b: {from: terms.jet_bolt_diameter, unit: mm}
    d_r: {from: terms.jet_diameter, unit: mm}
  let:
    t_min: {formula: "max(d_b, flange_thickness_ratio * d_r)", unit: mm, title: Least thickness}
  require: t >= t_min
  examples:
    - {given: {d_b: 15.3, d_r: 80, t: 16}, expect: {t_min: 16.0, verdict: pass}}
    - {given: {d_b: 16.5, d_r: 80, t: 16.4}, expect: {verdict: fail}}

water-jet-flange-fillet:
  topic: joint strength
  use: flange-fillet
  title: Fillet radius of the flange of a water jet's main shaft
  clause: Rules Pt 5, Ch 3, 502.2 (2) (C)
  evidence: *issuer
  applies_if: [shaft.role == "water_jet", coupling.kind == "flange"]

water-jet-other-coupling:
  topic: joint strength
  use: jet-coupling
  title: A coupling of a water jet's main shaft that is no flange
  clause: Rules Pt 5, Ch 3, 502.2 (2) and 207.3
  applies_if: [shaft.role == "water_jet", 'coupling.kind not in ["flange", "shrink_fit"]', not terms.joins_shafting]
  review: the strength of this kind of coupling is to be shown to the society
  examples:
    - {given: {coupling.kind: muff, shaft.role: water_jet}, expect: {verdict: review}}
    - {given: {coupling.kind: flange}, expect: {verdict: not_applicable}}

water-jet-torsional-stress:
  topic: torsional vibration
  title: Torsional vibration stress in a water jet's main shaft
  clause: Rules Pt 5, Ch 3, 502.3 (2) and Table 5.3.10
  evidence: *issuer
  note: The transient limit is taken inside the project's barred ranges and below its minimum speed.
  for_each: shaft
  worst_of: [segment, torsion.stresses]
  applies_if: [terms.torsion_applies, shaft.role == "water_jet", lam <= top_speed_ratio]
  given:
    n: {from: drive.speed, unit: rpm, title: Rated speed}
    N: {from: torsion.stresses.speed, unit: rpm, title: Speed}
    tau: {from: torsion.stresses.stress, unit: MPa, title: Vibratory stress}
    passing: torsion.stresses.is_passed_through
    row: terms.jet_material
    R_m: {from: shaft.material.tensile_strength, unit: MPa}
  let:
    lam: {formula: N / n, title: Speed ratio}
    A: {lookup: row, table: {class_1: 24.3, class_2: 9.0, austenitic_stainless: 26.4, precipitation_hardened_stainless: 39.6}, unit: MPa, title: Limit at rest}
    B: {lookup: row, table: {class_1: 24.1, class_2: 6.2, austenitic_stainless: 26.4, precipitation_hardened_stainless: 37.1}, unit: MPa, title: Its fall with the speed ratio}
    C: {lookup: row, table: {class_1: 4.8, class_2: 4.0, austenitic_stainless: 5.0, precipitation_hardened_stainless: 9.6}, unit: MPa, title: Its level part}
    k_m: {cases: [{if: row == "class_1" and R_m > 400, then: (R_m + 160) / 560}, {then: "1"}], title: Factor for a stronger steel}
    tau_C:
      title: Continuous limit
      unit: MPa
      cases: [{if: lam <= level_speed_ratio, then: k_m * (A - B * lam ** 2)}, {then: k_m * C}]
    tau_max:
      title: Limit at this speed
      unit: MPa
      cases: [{if: passing and lam <= transient_speed_ratio, then: jet_transient_factor * tau_C}, {then: tau_C}]
  require: tau <= tau_max
  tabulate: {title: Vibratory stress and its limit, over: torsion.stresses, columns: [N, tau, tau_max], chart: true}
  examples:
    - {given: {row: class_1, R_m: 680, n: 1000, N: 500, passing: false, tau: 27.4}, expect: {tau_max: 27.41, verdict: pass}}
    - {given: {row: austenitic_stainless, n: 1000, N: 800, passing: true, tau: 21.9}, expect: {tau_max: 21.86, verdict: fail}}
    - {given: {row: precipitation_hardened_stainless, n: 1000, N: 1000, passing: true, tau: 9.7}, expect: {tau_max: 9.6, verdict: fail}}
