# What every line is asked, whatever its rulebooks.
first-critical-speed:
  use: alarm
  title: The first bending critical lies above the running range
  topic: whirling
  applies_if: known(n)
  given:
    n_own: {from: shaft.speed, unit: rpm}
    n_c: {from: screening.first_critical, unit: rpm, title: First critical speed}
  let:
    n: {over: shaft, take: max, of: n_own, unit: rpm, title: Rated speed of the fastest shaft}
  require: n_c >= 1.2 * n
  says: >-
    the line's first shaft-order critical speed is about {n_c}, in or near the running range up to {n}, so it
    whirls; shorten the longest span or the overhang, or thicken the shaft
  examples:
    - {given: {n: 250, n_c: 300}, expect: {verdict: pass}}
    - {given: {n: 250, n_c: 299}, expect: {verdict: review}}

whirling-critical:
  use: alarm
  title: No calculated shaft-order critical lies in or near the running range
  topic: whirling
  note: Of a band, the top counts.
  worst_of: whirling.criticals
  applies_if: ['"whirling" in analysis.include', whirling.criticals.excitation == "shaft", whirling.criticals.whirl == "forward"]
  given: &criticals
    n: {from: drive.speed, unit: rpm, title: Rated speed}
    n_c: {from: whirling.criticals.speed, unit: rpm}
    n_lo: {from: whirling.criticals.lowest, unit: rpm}
    n_hi: {from: whirling.criticals.highest, unit: rpm}
  let:
    n_top: &top {formula: n_hi if known(n_lo) else n_c, unit: rpm, title: Critical speed}
  require: n_top >= 1.15 * n
  says: the whirling calculation has a shaft-order critical at {n_top} or below, in or near the running range up to {n}
  examples:
    - {given: {n: 200, n_lo: 190, n_hi: 230}, expect: {verdict: pass}}
    - {given: {n: 200, n_c: 229}, expect: {verdict: review}}

whirling-near-rated-speed:
  kind: finding
  title: A whirling critical, or its band, lies within 10 % of the rated speed
  clause: Screening
  evidence: {level: own, source: shaftwise}
  skip_if_missing: true
  applies_if: '"whirling" in analysis.include'
  given: *criticals
  let:
    n_top: *top
    is_near: whirling.criticals.excitation != "other" and n_top > 0.9 * n and (n_lo if known(n_lo) else n_c) < 1.1 * n
    is_any: {over: whirling.criticals, where: is_near, take: any}
  require: is_any
  says: see `shaftwise calc whirling`; practice/1 judges the margin
  examples:
    - {given: {is_any: false}, expect: {holds: false}}
    - {given: {is_any: true}, expect: {holds: true}}

line-is-solved:
  use: given-limit
  clause: Screening
  title: A line that is given offsets, a bore's slope or loads can be solved
  note: Its bending, its bearing loads and its slopes rest on them, and only the solved line shows how.
  cross_check: true
  worst_of: condition
  applies_if: [terms.has_bearings, is_set or known(loads) or known(condition.loads) or known(hull_deflections)]
  given:
    y: {from: bearing.offset, unit: mm}
    z: {from: bearing.horizontal_offset, unit: mm}
    θ: {from: bearing.slope, unit: mrad}
    W: {from: alignment.conditions.total_load, unit: kN}
  let:
    is_set: {over: bearing, where: y != 0 or known(z) and z != 0 or θ != 0, take: any}
  require: abs(W) >= 0
  examples:
    - {given: {is_set: true, W: 40}, expect: {verdict: pass}}
    - {given: {is_set: true}, expect: {verdict: incomplete}}

draught-not-reached:
  use: remark
  title: The hull's deflection is given for a deeper draught than any condition has
  applies_if: known(hull_deflections)
  given:
    T_h: {from: hull_deflections.draught, unit: m}
    T_c: {from: condition.draught, unit: m}
  let:
    T_table: {over: hull_deflections, take: max, of: T_h, unit: m}
    T_deepest: {over: condition, where: known(T_c), take: max, of: T_c, otherwise: T_table, unit: m}
  require: T_deepest < T_table
  says: the line is judged down to {T_deepest}; add a condition at {T_table}
  examples:
    - {given: {hull_deflections: [given], T_table: 6, T_deepest: 6}, expect: {holds: false}}
    - {given: {hull_deflections: [given], T_table: 6, T_deepest: 3}, expect: {holds: true}}

bending-stress:
  use: alarm
  title: Bending stress is low
  topic: bending and fatigue
  note: A material of unknown strength is taken at 400 MPa.
  for_each: shaft
  applies_if:
    - not (known(shaft.role) and shaft.role == "machinery") and not (known(shaft.is_laminated) and shaft.is_laminated)
  given:
    σ: {from: screening.stresses.bending, unit: MPa, title: Greatest bending stress}
    x: {from: screening.stresses.bending_at, unit: mm}
    R_m: {from: shaft.material.tensile_strength, unit: MPa}
  let:
    σ_max: {formula: 0.08 * (R_m if known(R_m) else 400), unit: MPa}
  require: σ <= σ_max
  says: the rotating bending stress is {σ} at {x}; check the overhang, the spans, the offsets and the loads
  examples:
    - {given: {σ: 48, R_m: 600}, expect: {verdict: pass}}
    - {given: {σ: 33}, expect: {σ_max: 32.0, verdict: review}}

bearing-unloaded:
  use: alarm
  title: No bearing is nearly unloaded
  topic: bearing load
  note: A rolling bearing holds both ways, and a bearing with a `min_load` is judged by that.
  for_each: bearing
  worst_of: condition
  applies_if: not known(R_given) and not (known(bearing.lining) and bearing.lining == "rolling")
  given:
    R: {from: alignment.bearings.reaction, unit: kN, title: Bearing reaction}
    R_given: {from: bearing.min_load, unit: kN}
    W: {from: alignment.bearings.span_weight, unit: kN, title: Weight of a span beside it}
  require: R >= 0.1 * W
  confirmable_if: R >= 0 or not known(bearing.role) or bearing.role in ["gear", "engine", "thrust"] or known(bearing.lining) and bearing.lining != "white_metal"
  says: >-
    the bearing is nearly or wholly unloaded, or pulls: it carries {R} beside spans that weigh {W}; change the offsets, give the
    maker's `min_load`, or confirm a gear wheel that its teeth lift
  examples:
    - {given: {R: 3.4, W: 33.3}, expect: {verdict: pass}}
    - {given: {R: 3.3, W: 33.3}, expect: {verdict: review}}

aft-bearing-slope:
  use: alarm
  title: The shaft lies true in the aft bearing
  topic: bearing slope
  note: White metal is rigid. Other linings, and one that is not given, are allowed ten times as much.
  for_each: bearing
  worst_of: condition
  applies_if: [bearing.is_aftmost, known(bearing.lining) and bearing.lining != "rolling" or known(propeller)]
  given:
    θ: {from: alignment.bearings.resultant_slope, unit: mrad, title: Slope between shaft and bore in both planes}
  let:
    θ_max: {formula: 0.5 if known(bearing.lining) and bearing.lining == "white_metal" else 5, unit: mrad}
  require: θ <= θ_max
  says: the shaft lies askew in the aft bearing, at a slope of {θ} in both planes together; check the overhang, the offsets and the bore's slope
  examples:
    - {given: {bearing.lining: white_metal, θ: 0.51}, expect: {verdict: review}}
    - {given: {bearing.lining: rubber, θ: 5}, expect: {verdict: pass}}

bore-slope:
  use: alarm
  title: A white-metal bearing that is given a slope follows the shaft
  topic: bearing slope
  for_each: bearing
  worst_of: condition
  applies_if: [θ_b != 0, not bearing.is_aftmost, bearing.lining == "white_metal"]
  given:
    θ_b: {from: bearing.slope, unit: mrad}
    θ: {from: alignment.bearings.resultant_slope, unit: mrad, title: Slope between shaft and bore in both planes}
  require: θ <= 1
  says: its bore of {θ_b} lies {θ} askew of the shaft, which then rides on one edge; check its `slope`
  examples:
    - {given: {θ_b: 0.15, bearing.is_aftmost: false, θ: 0.2}, expect: {verdict: pass}}
    - {given: {θ_b: 1.5, bearing.is_aftmost: false, θ: 1.4}, expect: {verdict: review}}

journal-jams:
  use: alarm
  title: The sloping shaft has room in the bearing
  topic: bearing slope
  note: Without a clearance, a forward bush of white metal, or a bearing that is given a slope, is taken to have a wide one. Wear widens it.
  for_each: bearing
  worst_of: condition
  applies_if: [c > 0, not known(condition.wear)]
  given:
    θ: {from: alignment.bearings.resultant_slope, unit: rad}
    L: {from: bearing.length, unit: mm}
    c_given: {from: bearing.clearance, unit: mm}
    d: {from: bearing.diameter, unit: mm}
    θ_b: {from: bearing.slope, unit: rad}
  let:
    c:
      title: Clearance
      unit: mm
      cases:
        - {if: known(c_given), then: c_given}
        - {if: known(bearing.lining) and bearing.lining != "white_metal" or bearing.is_aftmost, then: "0"}
        - {if: θ_b != 0 or known(bearing.lining) and bearing.role == "stern", then: 0.2 + 0.0015 * d}
        - {then: "0"}
    rise: {formula: θ * L, unit: mm, title: Rise of the shaft along the bearing}
  require: rise <= c
  confirmable_if: not known(c_given)
  says: the shaft rises {rise} along the bearing, which is more than its clearance of {c}, so it jams
  examples:
    - {given: {θ: 0.0003, L: 1000, c: 0.3}, expect: {verdict: pass}}
    - {given: {θ: 0.00031, L: 1000, c: 0.3}, expect: {verdict: review}}

bearing-overloaded:
  use: alarm
  title: The pressure in a plain bearing is one that a lining can bear
  topic: bearing size
  note: Engine, gear and thrust bearings are their makers' matter.
  for_each: bearing
  worst_of: condition
  applies_if:
    - bearing.role in ["stern", "intermediate"] and not known(p_max)
    - not (known(bearing.lining) and bearing.lining == "rolling")
  given:
    R: {from: alignment.bearings.reaction, unit: N}
    H: {from: alignment.bearings.horizontal_reaction, unit: N}
    L: {from: bearing.length, unit: mm}
    d: {from: bearing.diameter, unit: mm}
    p_max: {from: bearing.max_pressure, unit: MPa}
  let:
    p: {formula: sqrt(R ** 2 + H ** 2) / (L * d), unit: MPa, title: Mean pressure}
  require: p <= 2
  says: the mean pressure is {p}, far above what shaft bearings carry; check its length and load, or give the maker's `max_pressure`
  examples:
    - {given: {p: 2}, expect: {verdict: pass}}
    - {given: {p: 2.1}, expect: {verdict: review}}

open-support-pulls:
  use: alarm
  title: No support has to pull while the couplings are open
  topic: alignment
  for_each: alignment.open_supports
  applies_if: known(installation.open_couplings)
  given:
    R: {from: alignment.open_supports.reaction, unit: kN, title: Its load}
  require: R >= -0.000001
  says: >-
    with the couplings open this support would have to pull, with {R}, so the gap and sag would not be as calculated;
    move a temporary support, or hold the shaft down with a force in `installation.loads`
  examples:
    - {given: {installation.open_couplings: [given], R: 0}, expect: {verdict: pass}}
    - {given: {installation.open_couplings: [given], R: -0.1}, expect: {verdict: review}}

jack-position:
  use: alarm
  title: A jack stands where it can weigh its bearing
  topic: alignment
  for_each: alignment.jacks
  applies_if: known(installation.jacks)
  given:
    c: {from: alignment.jacks.correction_factor, title: Correction factor}
  require: 0.4 <= c <= 2.5
  says: the jack's correction factor is {c}, so it stands too far from its bearing to weigh it
  examples:
    - {given: {installation.jacks: [given], c: 0.4}, expect: {verdict: pass}}
    - {given: {installation.jacks: [given], c: 0.39}, expect: {verdict: review}}

jack-outside-tube:
  use: doubt
  title: No jack or temporary support stands inside an oil-filled stern tube
  applies_if: known(installation.jacks) or known(installation.temporary_supports)
  given:
    x: {from: bearing.at, unit: mm}
    x_j: {from: installation.jacks.at, unit: mm}
    x_t: {from: installation.temporary_supports.at, unit: mm}
    x_s: {from: shaft.forward_seal, unit: mm}
    x_e: {from: shaft.end, unit: mm}
  let:
    in_tube: bearing.role == "stern" and known(bearing.lubricant) and bearing.lubricant == "oil" and not (known(bearing.housing) and bearing.housing == "strut")
    x_1: {over: bearing, where: in_tube, take: min, of: x, otherwise: "0", unit: mm}
    x_bush: {over: bearing, where: in_tube, take: max, of: x, otherwise: "0", unit: mm}
    x_seal: {over: shaft, where: x_s < x_e, take: max, of: x_s, otherwise: "0", unit: mm}
    x_2: {formula: "max(x_bush, x_seal) if x_bush > 0 else 0", unit: mm, title: Forward end of the tube}
    has_jack: {over: installation.jacks, where: x_1 < x_j < x_2, take: any}
    has_support: {over: installation.temporary_supports, where: x_1 < x_t < x_2, take: any}
  require: not (has_jack or has_support)
  says: a jack or temporary support stands between {x_1} and {x_2}, inside the stern tube; move it
  examples:
    - {given: {installation.jacks: [given], has_jack: false, has_support: false}, expect: {verdict: pass}}
    - {given: {installation.jacks: [given], has_jack: true}, expect: {verdict: review}}

elastic-coupling-is-shown:
  use: doubt
  title: A highly elastic coupling stands in the torsional model
  applies_if: [known(drive.highly_elastic_coupling) and drive.highly_elastic_coupling, known(torsion)]
  let:
    on_line: {over: coupling, where: coupling.kind == "elastic", take: any}
    in_model: {over: torsion.springs, where: known(torsion.springs.kind) and torsion.springs.kind == "elastic_coupling", take: any}
  require: on_line or in_model
  says: >-
    `drive.highly_elastic_coupling` eases a keyless fit, but no coupling or spring is an elastic one; check it
  examples:
    - {given: {drive.highly_elastic_coupling: true, torsion: given, on_line: false, in_model: true}, expect: {verdict: pass}}
    - {given: {drive.highly_elastic_coupling: true, torsion: given, on_line: false, in_model: false}, expect: {verdict: review}}
