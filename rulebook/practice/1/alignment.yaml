parameters:
  load_balance_tolerance:
    title: Sum of the reactions against the declared weight
    value: 2.5
    unit: "%"
    evidence: {level: quoted, source: chang-juang-2014}
  reference_load_tolerance:
    title: Calculated against the yard's bearing load
    value: 10
    unit: "%"
    evidence: {level: quoted, source: chang-juang-2014}
  solver_tolerance:
    title: Difference between the solvers ÷ total load
    value: 1.0e-6
    evidence: {level: own, source: shaftwise}
  relative_slope_limit:
    title: Shaft slope less bore slope in the aft bearing
    value: 0.3
    unit: mrad
    evidence: {level: issuer, source: kr-2025}
  slope_boring_tolerance:
    title: Tolerance on the slope of a bore
    value: 0.1
    unit: mrad
    evidence: {level: issuer, source: kr-2025}
  gap_sag_tolerance:
    title: Tolerance on gap and sag
    value: 0.1
    unit: mm
    evidence: {level: issuer, source: kr-2025}
  measured_load_tolerance:
    title: Measured against calculated bearing load
    value: 20
    unit: "%"
    evidence: {level: issuer, source: kr-2025}

load-balance:
  title: Reactions balance the declared weight
  clause: Chang and Juang
  evidence: {level: quoted, source: chang-juang-2014}
  note: The declared weight comes from the drawing, so this finds a mass that the model lacks.
  worst_of: condition
  applies_if: condition.is_first
  given:
    R: {from: alignment.conditions.total_reaction, unit: kN, title: Sum of the reactions}
    B: {from: alignment.conditions.buoyancy, unit: kN, title: Buoyancy}
    ΔR: {from: alignment.conditions.rake_relief, unit: kN, title: Reduction of the bearing loads by the rake}
    W: {from: declared_weight, unit: kN, title: Declared weight}
  let:
    delta: {formula: 100 * (R + ΔR + B - W) / W, unit: "%", title: Deviation}
  require: abs(delta) <= load_balance_tolerance
  examples:
    - {given: {R: 63.435, ΔR: 0, B: 0, W: 64.025}, expect: {delta: -0.92, verdict: pass}}
    - {given: {R: 93, ΔR: 2, B: 7.5, W: 100}, expect: {delta: 2.5, verdict: pass}}
    - {given: {R: 97.4, ΔR: 0, B: 0, W: 100}, expect: {delta: -2.6, verdict: fail}}

reference-load-deviation:
  title: Bearing load agrees with the yard's figure
  clause: Chang and Juang
  evidence: {level: quoted, source: chang-juang-2014}
  for_each: bearing
  worst_of: condition
  applies_if: [known(R_ref) and R_ref > 0, condition.is_first]
  given:
    R: {from: alignment.bearings.reaction, unit: kN, title: Reaction}
    R_ref: {from: bearing.reference_load, unit: kN, title: The yard's load}
  let:
    delta: {formula: 100 * (R - R_ref) / R_ref, unit: "%", title: Deviation}
  require: abs(delta) <= reference_load_tolerance
  examples:
    - {given: {R: 23.9373, R_ref: 22.035}, expect: {delta: 8.63, verdict: pass}}
    - {given: {R: 89.9, R_ref: 100}, expect: {delta: -10.1, verdict: fail}}

solver-agreement:
  title: The two solvers give the same reactions
  clause: Shaftwise
  evidence: {level: own, source: shaftwise}
  for_each: condition
  worst_of: bearing
  given:
    R_fem: {from: alignment.bearings.reaction, method: fem, unit: N, title: Reaction by finite elements}
    R_tmem: {from: alignment.bearings.reaction, method: tmem, unit: N, title: Reaction by three moments}
    H_fem: {from: alignment.bearings.horizontal_reaction, method: fem, unit: N, title: Reaction athwartships by finite elements}
    H_tmem: {from: alignment.bearings.horizontal_reaction, method: tmem, unit: N, title: Reaction athwartships by three moments}
    W: {from: alignment.conditions.total_load, unit: N, title: Total load}
  let:
    delta: {formula: abs(R_fem - R_tmem) + abs(H_fem - H_tmem), unit: N, title: Difference}
    delta_max: {formula: solver_tolerance * W, unit: N, title: Tolerance}
  require: delta <= delta_max
  examples:
    - {given: {R_fem: 5000.09, R_tmem: 5000, H_fem: 0, H_tmem: 0, W: 100000}, expect: {verdict: pass}}
    - {given: {R_fem: 5000, R_tmem: 5000.11, H_fem: 0, H_tmem: 0, W: 100000}, expect: {verdict: fail}}
    - {given: {R_fem: 5000, R_tmem: 5000, H_fem: 0.11, H_tmem: 0, W: 100000}, expect: {verdict: fail}}

bearing-positive-load:
  use: bearing-positive-load
  clause: Chang and Juang
  evidence: {level: quoted, source: chang-juang-2014}

bearing-load:
  title: Bearing load within the maker's limit
  clause: Maker's limit
  evidence: {level: quoted, source: chang-juang-2014}
  for_each: [bearing, condition]
  applies_if: known(F_max)
  given:
    F: {from: alignment.bearings.load, unit: kN, title: Bearing load}
    F_max: {from: bearing.max_load, unit: kN, title: The maker's limit}
  require: F <= F_max
  examples:
    - {given: {F: 150, F_max: 150}, expect: {verdict: pass}}
    - {given: {F: 150.1, F_max: 150}, expect: {verdict: fail}}

bearing-pressure:
  title: Bearing pressure within the maker's limit
  clause: Maker's limit
  evidence: {level: quoted, source: chang-juang-2014}
  for_each: [bearing, condition]
  applies_if: known(p_max)
  given:
    p: {from: alignment.bearings.pressure, unit: MPa, title: Mean pressure}
    p_max: {from: bearing.max_pressure, unit: MPa, title: The maker's limit}
  require: p <= p_max
  examples:
    - {given: {p: 0.6, p_max: 0.6}, expect: {verdict: pass}}
    - {given: {p: 0.61, p_max: 0.6}, expect: {verdict: fail}}

bearing-slope:
  title: Relative slope in the aft bearing
  clause: KR Guidance Pt 5, Annex 5-12, 2 (3) (E)
  evidence: {level: inferred, source: kr-2025, note: KR's figure is applied here in both directions and to any ship.}
  for_each: [bearing, condition]
  applies_if: [bearing.is_aftmost, bearing.lining == "white_metal", bearing.lubricant == "oil"]
  given:
    theta_v: {from: alignment.bearings.relative_slope, unit: mrad, title: Shaft slope less bore slope}
    theta_r: {from: alignment.bearings.resultant_slope, unit: mrad, title: Resultant of both planes}
  let:
    theta: {formula: theta_r if theta_v >= 0 else -theta_r, unit: mrad, title: The resultant with the sign of the vertical part}
  require: abs(theta) <= relative_slope_limit
  examples:
    - {given: {theta_v: -0.1, theta_r: 0.31}, expect: {theta: -0.31, verdict: fail}}
    - {given: {theta: 0.3}, expect: {verdict: pass}}
    - {given: {theta: -0.31}, expect: {verdict: fail}}

flange-envelope:
  title: Moment and shear at the flange within the maker's envelope
  clause: Maker's limit
  evidence: {level: own, source: shaftwise}
  note: Use is 0 at the mean of the envelope's corners and 1 on its edge.
  for_each: [coupling, condition]
  worst_of: alignment.envelope_sides
  applies_if: known(coupling.envelope)
  given:
    u: {from: alignment.envelope_sides.use, title: Use of the envelope}
  require: u <= 1
  examples:
    - {given: {coupling.envelope: [given], u: 1}, expect: {verdict: pass}}
    - {given: {coupling.envelope: [given], u: 1.01}, expect: {verdict: fail}}

measured-load-deviation:
  title: Measured bearing load agrees with the calculation
  clause: KR Guidance Pt 5, Annex 5-12, 5 (5) (C)
  evidence: {level: issuer, source: kr-2025}
  for_each: alignment.weighed
  applies_if: known(measurements.jacks)
  given:
    F_j: {from: alignment.weighed.jack_load, unit: kN, title: Jack load}
    c: {from: alignment.weighed.correction_factor, title: Correction factor}
    R: {from: alignment.weighed.calculated, unit: kN, title: Calculated load}
  let:
    delta: {formula: c * F_j - R, unit: kN, title: Measured less calculated}
    delta_max: {formula: measured_load_tolerance * R / 100, unit: kN, title: Tolerance}
  require: abs(delta) <= delta_max
  examples:
    - {given: {measurements.jacks: [given], F_j: 150, c: 0.8, R: 100}, expect: {delta: 20.0, verdict: pass}}
    - {given: {measurements.jacks: [given], F_j: 99, c: 0.8, R: 100}, expect: {delta: -20.8, verdict: fail}}
