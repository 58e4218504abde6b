# Limits, ratings and measurements that the project gives are judged whatever its rulebooks and `analysis.include`.
given-bearing-load:
  use: given-limit
  title: Bearing load within the maker's limit
  topic: bearing load
  for_each: bearing
  worst_of: condition
  applies_if: [terms.has_bearings, known(F_max)]
  given:
    F: {from: alignment.bearings.load, unit: kN, title: Bearing load}
    F_max: {from: bearing.max_load, unit: kN, title: The maker's limit}
  require: F <= F_max
  examples:
    - {given: {F: 150, F_max: 150}, expect: {verdict: pass}}
    - {given: {F: 151, F_max: 150}, expect: {verdict: fail}}

given-least-load:
  use: given-limit
  title: Bearing load above the maker's least
  topic: bearing load
  for_each: bearing
  worst_of: condition
  applies_if: [terms.has_bearings, known(R_min)]
  given:
    R: {from: alignment.bearings.reaction, unit: kN, title: Bearing reaction}
    R_min: {from: bearing.min_load, unit: kN, title: The maker's least load}
  require: R >= R_min
  examples:
    - {given: {R: 5, R_min: 5}, expect: {verdict: pass}}
    - {given: {R: 4.9, R_min: 5}, expect: {verdict: fail}}

given-bearing-pressure:
  use: given-limit
  title: Bearing pressure within the maker's limit
  topic: bearing size
  for_each: bearing
  worst_of: condition
  applies_if: [terms.has_bearings, known(p_max)]
  given:
    p: {from: alignment.bearings.pressure, unit: MPa, title: Mean pressure}
    p_max: {from: bearing.max_pressure, unit: MPa, title: The maker's limit}
  require: p <= p_max
  examples:
    - {given: {p: 0.6, p_max: 0.6}, expect: {verdict: pass}}
    - {given: {p: 0.61, p_max: 0.6}, expect: {verdict: fail}}

given-gear-bearing-difference:
  use: given-limit
  title: Difference between the gear wheel's bearing loads within the maker's limit
  topic: alignment
  worst_of: condition
  applies_if: [known(ΔR_max), z >= 2]
  given:
    R: {from: alignment.bearings.reaction, unit: kN, title: Bearing reaction}
    ΔR_max: {from: drive.max_gear_bearing_difference, unit: kN, title: The maker's limit}
  let:
    z: {over: bearing, where: known(bearing.role) and bearing.role == "gear", take: count, title: Number of gear bearings}
    R_high: {over: bearing, where: &gear known(bearing.role) and bearing.role == "gear", take: max, of: R, unit: kN}
    R_low: {over: bearing, where: *gear, take: min, of: R, unit: kN}
    ΔR: {formula: R_high - R_low, unit: kN, title: Difference}
  require: ΔR <= ΔR_max
  examples:
    - {given: {z: 2, ΔR: 15, ΔR_max: 15}, expect: {verdict: pass}}
    - {given: {z: 2, ΔR: 15.1, ΔR_max: 15}, expect: {verdict: fail}}

given-flange-envelope:
  use: given-limit
  title: Moment and shear at the flange within the maker's envelope
  topic: joint strength
  for_each: coupling
  worst_of: [condition, alignment.envelope_sides]
  applies_if: known(coupling.envelope)
  given:
    u: {from: alignment.envelope_sides.use, title: Utilisation of the envelope}
  require: u <= 1
  examples:
    - {given: {coupling.envelope: [given], u: 1}, expect: {verdict: pass}}
    - {given: {coupling.envelope: [given], u: 1.01}, expect: {verdict: fail}}

given-coupling-torque:
  use: given-limit
  title: Design torque within a coupling's rating
  topic: joint strength
  for_each: coupling
  applies_if: known(T_max)
  given:
    T: {from: fittings.couplings.torque, unit: kN*m, title: Design torque at its own speed}
    T_max: {from: coupling.rating.torque, unit: kN*m, title: The maker's limit}
  require: T <= T_max
  examples:
    - {given: {T: 6.3, T_max: 6.3}, expect: {verdict: pass}}
    - {given: {T: 6.31, T_max: 6.3}, expect: {verdict: fail}}

given-permissible-torque:
  use: given-limit
  title: Design torque within a coupling's permissible torque
  topic: joint strength
  for_each: coupling
  applies_if: known(T_max)
  given:
    T: {from: fittings.couplings.torque, unit: kN*m, title: Design torque at its own speed}
    T_max: {from: coupling.permissible_torque, unit: kN*m, title: The maker's limit}
  require: T <= T_max
  examples:
    - {given: {T: 6.3, T_max: 6.3}, expect: {verdict: pass}}
    - {given: {T: 6.31, T_max: 6.3}, expect: {verdict: fail}}

given-coupling-angle:
  use: given-limit
  title: Angle within a coupling's rating
  topic: joint strength
  for_each: coupling
  applies_if: known(β_max)
  given:
    β: {from: fittings.couplings.angle, unit: deg, title: Angle across the coupling}
    β_max: {from: coupling.rating.angle, unit: deg, title: The maker's limit}
  require: β <= β_max
  examples:
    - {given: {β: 0.5, β_max: 0.5}, expect: {verdict: pass}}
    - {given: {β: 0.51, β_max: 0.5}, expect: {verdict: fail}}

given-coupling-speed:
  use: given-limit
  title: Speed within a coupling's rating
  topic: joint strength
  for_each: coupling
  applies_if: known(n_max)
  given:
    n_own: {from: fittings.couplings.speed, unit: rpm, title: Its own speed at the rated one}
    n_max: {from: coupling.rating.speed, unit: rpm, title: The maker's limit}
    N: {from: condition.speed, unit: rpm}
    N_r: {from: drive.speed, unit: rpm}
  let:
    k: {over: condition, where: known(N) and N > N_r, take: max, of: N / N_r, otherwise: "1", title: Overspeed of the fastest condition}
    n: {formula: k * n_own, unit: rpm, title: Its own speed}
  require: n <= n_max
  examples:
    - {given: {n: 1800, n_max: 1800}, expect: {verdict: pass}}
    - {given: {n: 1801, n_max: 1800}, expect: {verdict: fail}}

given-twist:
  use: given-limit
  title: Twist within the designer's limit
  topic: strength
  for_each: shaft
  worst_of: segment
  applies_if: [known(θ_max), not (in_machine and has_shafting)]
  given:
    θ: {from: strength.segments.twist_rate, unit: deg/m, title: Twist under the design torque}
    θ_max: {from: strength.max_twist, unit: deg/m, title: The designer's limit}
  let:
    in_machine: known(shaft.role) and shaft.role == "machinery"
    has_shafting: {over: shaft, where: not known(shaft.role) or shaft.role != "machinery", take: any}
  require: θ <= θ_max
  examples:
    - {given: {θ: 1.1, θ_max: 1.1}, expect: {verdict: pass}}
    - {given: {θ: 1.11, θ_max: 1.1}, expect: {verdict: fail}}

formulas:
  measured:
    use: alarm
    skip_if_missing: false

declared-weight:
  use: measured
  title: The model weighs what the drawing does
  topic: alignment
  worst_of: condition
  applies_if: [known(W), condition.is_first]
  given:
    R: {from: alignment.conditions.total_reaction, unit: kN}
    B: {from: alignment.conditions.buoyancy, unit: kN}
    ΔR: {from: alignment.conditions.rake_relief, unit: kN}
    W: {from: declared_weight, unit: kN}
  let:
    δ: {formula: 100 * (R + ΔR + B - W) / W, unit: "%", title: Deviation}
  require: abs(δ) <= 5
  says: the model's weight differs by {δ} from the `declared_weight` of {W}; a mass is missing, or a size or density is wrong
  examples:
    - {given: {W: 100, R: 90, ΔR: 0, B: 5}, expect: {verdict: pass}}
    - {given: {W: 100, R: 94, ΔR: 0, B: 0}, expect: {δ: -6.0, verdict: review}}

reference-load:
  use: measured
  title: Bearing load agrees with the yard's figure
  topic: bearing load
  for_each: bearing
  worst_of: condition
  applies_if: [terms.has_bearings, known(R_ref), condition.is_first]
  given:
    R: {from: alignment.bearings.reaction, unit: kN}
    R_ref: {from: bearing.reference_load, unit: kN}
    W: {from: alignment.conditions.total_load, unit: kN}
  let:
    ΔR: {formula: R - R_ref, unit: kN, title: Deviation}
  require: abs(ΔR) <= max(0.15 * R_ref, 0.005 * W)
  says: the calculated load is {R}, and its `reference_load` is {R_ref}; one of the two models is wrong
  examples:
    - {given: {R: 115, R_ref: 100, W: 400}, expect: {verdict: pass}}
    - {given: {R: 116, R_ref: 100, W: 400}, expect: {verdict: review}}

jack-reading:
  use: measured
  title: A jack reading agrees with the calculation
  topic: bearing load
  for_each: alignment.weighed
  applies_if: known(measurements.jacks)
  given:
    R_j: {from: alignment.weighed.measured, unit: kN}
    R: {from: alignment.weighed.calculated, unit: kN}
  let:
    ΔR: {formula: R_j - R, unit: kN, title: Deviation}
  require: abs(ΔR) <= 0.2 * abs(R)
  says: the jack reading means a bearing load of {R_j}, and the calculation gives {R}; the line is not as designed
  examples:
    - {given: {measurements.jacks: [given], R_j: 120, R: 100}, expect: {verdict: pass}}
    - {given: {measurements.jacks: [given], R_j: 79, R: 100}, expect: {verdict: review}}

gauge-reading:
  use: measured
  title: A strain gauge's reading agrees with the calculation
  topic: alignment
  for_each: alignment.gauges
  applies_if: known(measurements.gauges)
  given:
    σ_g: {from: alignment.gauges.measured, unit: MPa}
    σ: {from: alignment.gauges.calculated, unit: MPa}
  let:
    Δσ: {formula: σ_g - σ, unit: MPa, title: Deviation}
  require: abs(Δσ) <= 5 + 0.2 * abs(σ)
  says: the gauge's moment means a bending stress of {σ_g}, and the calculation gives {σ}; the line is not as designed
  examples:
    - {given: {measurements.gauges: [given], σ_g: 17, σ: 10}, expect: {verdict: pass}}
    - {given: {measurements.gauges: [given], σ_g: 17.1, σ: 10}, expect: {verdict: review}}

readings-agree:
  use: measured
  title: One set of offsets explains all the readings
  topic: alignment
  worst_of: condition
  applies_if: [known(measurements), condition.is_first]
  given:
    F: {from: alignment.misfit, unit: kN, title: What no offsets explain}
    W: {from: alignment.conditions.total_load, unit: kN}
  require: F <= 0.02 * W
  says: the jack and gauge readings contradict each other by {F}; check their signs, units and places
  examples:
    - {given: {measurements: given, F: 8, W: 400}, expect: {verdict: pass}}
    - {given: {measurements: given, F: 8.1, W: 400}, expect: {verdict: review}}

as-built-contact:
  use: measured
  title: Each bearing carries load at the offsets that the readings imply
  topic: bearing load
  for_each: bearing
  worst_of: alignment.as_built
  applies_if: [known(measurements), not (known(bearing.lining) and bearing.lining == "rolling")]
  given:
    R: {from: alignment.as_built.reaction, unit: kN, title: Reaction as built}
  require: R > 0
  says: at the offsets that the readings imply, this bearing carries {R}; realign the line, or check the readings
  examples:
    - {given: {measurements: given, R: 1}, expect: {verdict: pass}}
    - {given: {measurements: given, R: 0}, expect: {verdict: review}}

as-built-load:
  use: given-limit
  title: Bearing load within the maker's limits at the offsets that the readings imply
  topic: bearing load
  for_each: bearing
  worst_of: alignment.as_built
  applies_if: [known(measurements), known(F_max) or known(R_min) or (known(p_max) and known(L))]
  given:
    F: {from: alignment.as_built.load, unit: kN, title: Load as built}
    R: {from: alignment.as_built.reaction, unit: kN, title: Reaction as built}
    F_max: {from: bearing.max_load, unit: kN}
    R_min: {from: bearing.min_load, unit: kN}
    p_max: {from: bearing.max_pressure, unit: MPa}
    L: {from: bearing.length, unit: mm}
    d: {from: bearing.diameter, unit: mm}
  skip_if_missing: true
  require: [F <= F_max, R >= R_min, F <= p_max * L * d / 1000]
  examples:
    - {given: {measurements: given, F: 150, F_max: 150}, expect: {verdict: pass}}
    - {given: {measurements: given, F: 151, F_max: 150}, expect: {verdict: fail}}

measured-gap-and-sag:
  use: measured
  title: Gap and sag as set agree with the calculation
  topic: alignment
  for_each: coupling
  applies_if: [known(g_m) or known(s_m), known(installation.open_couplings) and coupling.id in installation.open_couplings]
  given:
    g_m: {from: coupling.measured_gap, unit: mm}
    s_m: {from: coupling.measured_sag, unit: mm}
    g: {from: alignment.openings.gap, unit: mm}
    s: {from: alignment.openings.sag, unit: mm}
  let:
    Δg: {formula: g_m - g if known(g_m) else 0, unit: mm, title: Deviation of the gap}
    Δs: {formula: s_m - s if known(s_m) else 0, unit: mm, title: Deviation of the sag}
  require: [abs(Δg) <= 0.1, abs(Δs) <= 0.1]
  says: >-
    `measured_gap` is off by {Δg} and `measured_sag` by {Δs}; set the coupling again, or check their signs
  examples:
    - {given: {coupling.id: a, installation.open_couplings: [a], g_m: 0.3, g: 0.2}, expect: {verdict: pass}}
    - {given: {coupling.id: a, installation.open_couplings: [a], s_m: -0.39, s: -0.5}, expect: {verdict: review}}

measured-coupling-is-open:
  use: measured
  title: A coupling whose gap or sag is measured is an open one
  topic: alignment
  confirmable: false
  for_each: coupling
  applies_if: known(g_m) or known(s_m)
  given:
    g_m: {from: coupling.measured_gap, unit: mm}
    s_m: {from: coupling.measured_sag, unit: mm}
  require: known(installation.open_couplings) and coupling.id in installation.open_couplings
  unmet: incomplete
  lacks: installation.open_couplings
  says: its gap or sag is measured, but none is calculated; list it under `installation.open_couplings`
  examples:
    - {given: {g_m: 0.1, coupling.id: a, installation.open_couplings: [a]}, expect: {verdict: pass}}
    - {given: {g_m: 0.1, coupling.id: a}, expect: {verdict: incomplete}}

measured-bore-slope:
  use: measured
  title: The bore's slope as built agrees with the design
  topic: bearing slope
  for_each: bearing
  applies_if: [terms.has_bearings, known(θ_m)]
  given:
    θ_m: {from: bearing.measured_slope, unit: mrad}
    θ_d: {from: bearing.slope, unit: mrad}
  let:
    Δθ: {formula: θ_m - θ_d, unit: mrad, title: Deviation}
  require: abs(Δθ) <= 0.1
  says: >-
    `measured_slope` is {θ_m}, and the line is calculated with {θ_d}; calculate it with the slope as built
  examples:
    - {given: {θ_m: 0.3, θ_d: 0.2}, expect: {verdict: pass}}
    - {given: {θ_m: 0.09, θ_d: 0.2}, expect: {verdict: review}}
