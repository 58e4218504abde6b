# Every part that the geometry shows is there, and is at least strong enough for the rated torque.
formulas:
  plain-strength:
    use: alarm
    note: The stress is nominal and under the rated torque. Without a yield strength, half the tensile strength is taken; without either, that of a good steel.

terms:
  coupling_speed_ratio:
    title: The coupling's speed ÷ the propeller's
    given: {n: {from: drive.speed, unit: rpm}, n_own: {from: coupling.speed, unit: rpm}}
    formula: n_own / n if known(n_own) else 1
  least_yield_strength:
    title: Yield strength of the shaft, or that of a usual one
    unit: MPa
    given:
      R_e: {from: shaft.material.yield_strength, unit: MPa}
      R_m: {from: shaft.material.tensile_strength, unit: MPa}
    cases: [{if: known(R_e), then: R_e}, {if: known(R_m), then: 0.5 * R_m}, {then: "400"}]
  greatest_yield_strength:
    title: Yield strength of the shaft, or the most that it could be
    unit: MPa
    given:
      R_e: {from: shaft.material.yield_strength, unit: MPa}
      R_m: {from: shaft.material.tensile_strength, unit: MPa}
    cases: [{if: known(R_e), then: R_e}, {if: known(R_m), then: R_m}, {then: "1200"}]

joint-has-coupling:
  use: alarm
  title: Where two shafts meet there is a coupling
  topic: joint strength
  note: Two shafts that are one forging may be confirmed, or described as one.
  for_each: screening.joints
  given:
    z: {from: screening.joints.couplings, title: Couplings at the joint}
    x: {from: screening.joints.at, unit: mm}
  require: z >= 1
  unmet: incomplete
  lacks: "couplings[at {x}]"
  says: the shafts {screening.joints.name} meet at {x} with no coupling, so no flange or bolt there is checked; add it under couplings
  examples:
    - {given: {z: 1}, expect: {verdict: pass}}
    - {given: {z: 0}, expect: {verdict: incomplete}}

joint-has-one-coupling:
  use: doubt
  title: No joint has two couplings
  for_each: screening.joints
  given: {z: screening.joints.couplings}
  require: z <= 1
  says: there are {z} couplings where the shafts {screening.joints.name} meet; check their positions
  examples:
    - {given: {z: 1}, expect: {verdict: pass}}
    - {given: {z: 2}, expect: {verdict: review}}

propeller-is-given:
  use: doubt
  title: A propeller shaft carries a propeller
  for_each: shaft
  applies_if: shaft.role in ["propeller", "water_jet"]
  require: known(propeller)
  unmet: incomplete
  lacks: propeller
  says: the shaft has the role {shaft.role}, but no propeller or impeller is given under propeller, so its weight and its seat are in no check
  examples:
    - {given: {propeller: given}, expect: {verdict: pass}}
    - {given: {shaft.role: propeller}, expect: {verdict: incomplete}}

shaft-has-bearing:
  use: doubt
  title: A machine's shaft and the shaft in the stern tube have their bearings
  for_each: shaft
  applies_if: [known(propeller), shaft.role == "machinery" and x_fwd == x_end or shaft.role == "propeller" and x_aft == 0]
  given:
    x_aft: {from: shaft.start, unit: mm}
    x_fwd: {from: shaft.end, unit: mm}
    x_end: {from: screening.length, unit: mm}
    x: {from: bearing.at, unit: mm}
  let:
    x_first: {over: bearing, take: min, of: x, unit: mm}
    x_last: {over: bearing, take: max, of: x, unit: mm}
  require: [x_first <= x_fwd, x_last >= x_aft]
  says: this shaft has no bearing of its own and hangs from its coupling; is one left out of bearings?
  examples:
    - {given: {propeller: given, x_aft: 0, x_fwd: 5000, x_first: 800, x_last: 9000}, expect: {verdict: pass}}
    - {given: {propeller: given, x_aft: 0, x_fwd: 5000, x_first: 8000, x_last: 9000}, expect: {verdict: review}}

shaft-plain-strength:
  use: plain-strength
  title: The shaft carries the rated torque
  topic: strength
  for_each: shaft
  applies_if: [known(T), not (known(shaft.is_laminated) and shaft.is_laminated)]
  given:
    T: {from: drive.torque, unit: kN*m}
    σ: {from: screening.stresses.von_mises, unit: MPa, title: Von Mises stress}
    x: {from: screening.stresses.von_mises_at, unit: mm}
    R_e: {from: terms.least_yield_strength, unit: MPa}
    R_most: {from: terms.greatest_yield_strength, unit: MPa}
  require: σ <= R_e / 1.4
  confirmable_if: σ <= R_most
  says: >-
    the shaft is too thin at {x}: its stress under the rated torque is {σ}, against a yield strength of {R_e}; check its
    diameter, any spline's core, the rating, and the material's `yield_strength`
  examples:
    - {given: {T: 1, σ: 250, R_e: 350}, expect: {verdict: pass}}
    - {given: {T: 1, σ: 251, R_e: 350}, expect: {verdict: review}}

shaft-strength-unknown:
  use: remark
  title: The shaft needs a strong material, and the project gives no strength for it
  for_each: shaft
  applies_if: [known(T), not (known(R_e) or known(R_m)), not terms.has_laminate]
  given:
    T: {from: drive.torque, unit: kN*m}
    σ: {from: screening.stresses.von_mises, unit: MPa, title: Von Mises stress}
    R_e: {from: shaft.material.yield_strength, unit: MPa}
    R_m: {from: shaft.material.tensile_strength, unit: MPa}
  require: σ > 125
  examples:
    - {given: {T: 1, σ: 126}, expect: {holds: true}}
    - {given: {T: 1, σ: 125}, expect: {holds: false}}

laminate-plain-strength:
  use: plain-strength
  title: A laminated tube carries the design torque
  topic: strength
  skip_if_missing: false
  for_each: shaft
  worst_of: segment
  applies_if: [known(T), terms.has_laminate, known(segment.layup)]
  given:
    T: {from: drive.torque, unit: kN*m}
    T_f: {from: composite.segments.failure_torque, unit: kN*m, title: Torque at first-ply failure}
    T_b: {from: composite.segments.buckling_torque, unit: kN*m, title: Buckling torque}
  require: [T <= T_f / 2, T <= T_b / 2]
  confirmable_if: [T <= T_f, T <= T_b]
  says: the rated torque of {T} is too much for this laminate[[, which fails at {T_f}]][[; it buckles at {T_b}]]
  examples:
    - {given: {segment.layup: given, T: 1, T_f: 2, T_b: 2}, expect: {verdict: pass}}
    - {given: {segment.layup: given, T: 1, T_f: 5, T_b: 1.9}, expect: {verdict: review}}

bolt-plain-strength:
  use: plain-strength
  title: The bolts of a coupling carry the rated torque
  topic: joint strength
  for_each: coupling
  applies_if: known(coupling.bolts) and not (known(coupling.kind) and coupling.kind == "clamp")
  given:
    T: {from: drive.torque, unit: N*mm}
    z: coupling.bolts.count
    D_given: {from: coupling.bolts.pitch_circle, unit: mm}
    D_f: {from: coupling.flange.diameter, unit: mm}
    d_s: {from: screening.couplings.least_diameter, unit: mm}
    d: {from: coupling.bolts.diameter, unit: mm}
    R_b: {from: coupling.bolts.tensile_strength, unit: MPa}
  let:
    D: {formula: D_given if known(D_given) else D_f - d if known(D_f) else 5 * d_s, unit: mm, title: "Pitch circle, or the largest that could be"}
    τ: {formula: 8 * T / terms.coupling_speed_ratio / (z * D * pi * d ** 2), unit: MPa, title: Shear stress in a bolt}
    τ_max: {formula: 0.25 * (R_b if known(R_b) else 400), unit: MPa}
  require: τ <= τ_max
  confirmable_if: τ <= 0.5 * R_b
  says: the rated torque shears the bolts with {τ}; check their number, diameter, pitch circle and `tensile_strength`
  examples:
    - {given: {coupling.bolts: given, T: 100000000, z: 10, D: 400, d: 20, R_b: 640}, expect: {τ: 159.2, verdict: pass}}
    - {given: {coupling.bolts: given, τ: 101}, expect: {verdict: review}}

flange-plain-strength:
  use: plain-strength
  title: A flange carries the rated torque
  topic: joint strength
  for_each: coupling
  worst_of: flange
  applies_if: known(coupling.flange)
  given:
    T: {from: drive.torque, unit: N*mm}
    d: {from: flange.shaft_diameter, unit: mm}
    t: {from: flange.thickness, unit: mm}
    R_e: {from: terms.least_yield_strength, unit: MPa}
    R_most: {from: terms.greatest_yield_strength, unit: MPa}
  let:
    τ: {formula: 2 * T / terms.coupling_speed_ratio / (pi * d ** 2 * t), unit: MPa, title: Shear stress where it meets the shaft}
  require: τ <= R_e / 2.4
  confirmable_if: τ <= R_most / 1.73
  says: the rated torque shears the flange off its shaft with {τ}; check its thickness
  examples:
    - {given: {coupling.flange: given, τ: 100, R_e: 240}, expect: {verdict: pass}}
    - {given: {coupling.flange: given, τ: 101, R_e: 240}, expect: {verdict: review}}

key-plain-strength:
  use: plain-strength
  title: A key or a spline's teeth carry the design torque
  topic: keys and splines
  for_each: fittings.keys
  applies_if: known(propeller.key) or in_coupling or in_line
  given:
    τ: {from: fittings.keys.shear_stress, unit: MPa, title: Shear stress}
    σ: {from: fittings.keys.crushing_stress, unit: MPa, title: Pressure on the flanks}
    R_given: {from: fittings.keys.shear_yield_strength, unit: MPa}
  let:
    in_coupling: {over: coupling, where: known(coupling.key), take: any}
    in_shaft: {over: shaft_feature, where: known(shaft_feature.key) or shaft_feature.kind == "spline", take: any}
    in_line: {over: shaft, where: in_shaft, take: any}
    R_e: {formula: R_given if known(R_given) else 250, unit: MPa}
  require: [τ <= R_e / 2, σ <= 1.5 * R_e]
  confirmable_if: τ <= R_given
  says: the torque overloads it[[, with {τ} in shear]][[, with {σ} on its flanks]], against a yield strength of {R_e}; check its sizes and material
  examples:
    - {given: {τ: 150, σ: 450, R_given: 300}, expect: {verdict: pass}}
    - {given: {τ: 126, σ: 100}, expect: {verdict: review}}

grip-plain-strength:
  use: plain-strength
  title: A joint that holds by friction does not slip, and its sleeve does not yield
  topic: joint strength
  for_each: coupling
  applies_if: known(coupling.sleeve) or known(F)
  given:
    F: {from: coupling.bolts.preload, unit: kN}
    S: {from: fittings.couplings.slip_safety, title: Safety against slip}
    T_s: {from: fittings.couplings.slip_torque, unit: kN*m, title: Torque at which it slips}
    T: {from: drive.torque, unit: kN*m}
    σ: {from: fittings.couplings.sleeve_stress, unit: MPa, title: Stress in the sleeve}
    R_e: {from: coupling.sleeve.material.yield_strength, unit: MPa}
  require: [S >= 1.2, T_s >= 1.2 * T, σ <= R_e]
  confirmable_if: [σ <= R_e, T_s >= T / terms.coupling_speed_ratio]
  says: it slips or yields under the rated torque of {T} and the thrust[[; it grips up to {T_s}]][[; the stress in its sleeve is {σ}]]; check the interference or preload, and the sleeve's sizes
  examples:
    - {given: {F: 1, S: 1.2, σ: 500, R_e: 500}, expect: {verdict: pass}}
    - {given: {F: 1, S: 1.19}, expect: {verdict: review}}

shrink-fit-plain-strength:
  use: plain-strength
  title: A shrink fit whose sleeve has no material could grip the shaft
  topic: joint strength
  note: The sleeve is taken as a thick one of steel, with a friction of 0.2.
  for_each: coupling
  applies_if: [known(L), not known(E)]
  given:
    T: {from: drive.torque, unit: kN*m}
    L: {from: coupling.sleeve.grip_length, unit: mm}
    E: {from: coupling.sleeve.material.youngs_modulus, unit: GPa}
    i: {from: coupling.sleeve.interference, unit: mm}
    s: {from: coupling.sleeve.drive_up, unit: mm}
    d: {from: screening.couplings.least_diameter, unit: mm}
  let:
    p: {formula: 0.45 * 207000 * (i if known(i) else s * coupling.sleeve.taper) / d, unit: MPa, title: The greatest pressure that it could have}
    T_s: {formula: 0.2 * p * pi / 2 * d ** 2 * L / 1000000, unit: kN*m, title: Torque at which it slips}
  require: T_s >= 1.2 * T / terms.coupling_speed_ratio
  confirmable_if: T_s >= T / terms.coupling_speed_ratio
  says: it slips at {T_s} or less, against a rated torque of {T}; check the interference and the `grip_length`
  examples:
    - {given: {L: 100, i: 0.1, d: 100, T: 24}, expect: {verdict: pass}}
    - {given: {L: 100, i: 0.1, d: 100, T: 25}, expect: {p: 93.15, T_s: 29.26, verdict: review}}

clamp-plain-strength:
  use: plain-strength
  title: The bolts of a clamp without a key could grip the shaft
  topic: joint strength
  note: The preload is not given, so it is all that the bolts can bear. Half of them grip each shaft, with a friction of 0.3.
  for_each: coupling
  applies_if: [coupling.kind == "clamp", not known(F) and not known(coupling.key)]
  given:
    T: {from: drive.torque, unit: kN*m}
    F: {from: coupling.bolts.preload, unit: kN}
    d_b: {from: coupling.bolts.diameter, unit: mm}
    R_b: {from: coupling.bolts.tensile_strength, unit: MPa}
    d: {from: screening.couplings.least_diameter, unit: m}
  let:
    F_max: {formula: 0.6 * (R_b if known(R_b) else 1200) * pi / 4 * d_b ** 2 / 1000, unit: kN}
    T_s: {formula: 0.3 * pi / 4 * coupling.bolts.count * F_max * d, unit: kN*m, title: Torque at which it slips}
  require: T_s >= T / terms.coupling_speed_ratio
  says: however tight its bolts, it slips at {T_s} against a rated torque of {T}; check them, or give its key
  examples:
    - {given: {coupling.kind: clamp, coupling.bolts.count: 8, d_b: 20, R_b: 800, d: 0.1, T: 29}, expect: {verdict: review}}
    - {given: {coupling.kind: clamp, coupling.bolts.count: 8, d_b: 20, R_b: 800, d: 0.1, T: 28}, expect: {T_s: 28.42, verdict: pass}}

pin-plain-strength:
  use: plain-strength
  title: The shear pins of a coupling carry the rated torque
  topic: joint strength
  for_each: coupling
  applies_if: [known(coupling.pins), not known(F)]
  given:
    T: {from: drive.torque, unit: N*mm}
    F: {from: coupling.bolts.preload, unit: kN}
    D: {from: coupling.pins.pitch_circle, unit: mm}
    d: {from: coupling.pins.diameter, unit: mm}
    R_e: {from: coupling.pins.yield_strength, unit: MPa}
  let:
    τ: {formula: 8 * T / terms.coupling_speed_ratio / (coupling.pins.count * D * pi * d ** 2), unit: MPa, title: Shear stress in a pin}
  require: τ <= 0.5 * (R_e if known(R_e) else 640)
  says: the rated torque shears the pins with {τ}; check their number, diameter and pitch circle
  examples:
    - {given: {coupling.pins: given, τ: 320}, expect: {verdict: pass}}
    - {given: {coupling.pins: given, τ: 321}, expect: {verdict: review}}

propeller-flange-plain-strength:
  use: at-the-propeller
  title: The propeller's flange and its bolts fit the shaft, and carry the rated torque
  topic: propeller fit
  applies_if: [known(t) or known(d_b), x_aft <= x_p <= x_fwd]
  given:
    T: {from: drive.torque, unit: N*mm}
    t: {from: propeller.flange_thickness, unit: mm}
    D: {from: propeller.flange_bolts.pitch_circle, unit: mm}
    d_b: {from: propeller.flange_bolts.diameter, unit: mm}
    R_b: {from: propeller.flange_bolts.yield_strength, unit: MPa}
    d_s: {from: segment.diameter, unit: mm}
  let:
    d_least: {over: segment, take: min, of: d_s, unit: mm}
    τ: {formula: 8 * T / (propeller.flange_bolts.count * D * pi * d_b ** 2), unit: MPa, title: Shear stress in a bolt}
  require: [t >= 0.08 * d_least, D - d_b >= d_least, known(propeller.flange_pins) or τ <= 0.5 * (R_b if known(R_b) else 640)]
  says: the propeller's flange[[ of {t}]] or its bolts[[ of {d_b}]][[ on {D}]][[, sheared with {τ},]] do not suit a shaft of {d_least}; check them
  examples:
    - {given: {t: 50, d_b: 30, D: 380, d_least: 250, τ: 320, x_aft: 0, x_p: 0, x_fwd: 5000}, expect: {verdict: pass}}
    - {given: {t: 50, d_b: 30, D: 279, d_least: 250, τ: 100, x_aft: 0, x_p: 0, x_fwd: 5000}, expect: {verdict: review}}

propeller-key-plain-strength:
  use: at-the-propeller
  title: The propeller's key could carry the rated torque
  topic: keys and splines
  note: Its cone or its set-back is not given, so it is taken at the shaft's full diameter.
  applies_if: [known(l), not (known(s) and known(d_c) and known(propeller.taper.ratio)), x_aft <= x_p <= x_fwd]
  given:
    T: {from: drive.torque, unit: N*mm}
    l: {from: propeller.key.length, unit: mm}
    b: {from: propeller.key.width, unit: mm}
    h: {from: propeller.key.height, unit: mm}
    s: {from: propeller.key.set_back, unit: mm}
    d_c: {from: propeller.taper.large_end_diameter, unit: mm}
    R_given: {from: propeller.key.material.yield_strength, unit: MPa}
  let:
    τ: {formula: 2 * T / (d * l * b), unit: MPa, title: Shear stress}
    σ: {formula: 4 * T / (d * l * h), unit: MPa, title: Pressure on the flanks}
    R_e: {formula: R_given if known(R_given) else 400, unit: MPa}
  require: [τ <= R_e / 2, σ <= 1.5 * R_e]
  says: the torque overloads the propeller's key[[, with {τ} in shear]][[, with {σ} on its flanks]]; check its sizes and material
  examples:
    - {given: {T: 30100000, d: 200, l: 100, b: 15, h: 10, x_aft: 0, x_p: 0, x_fwd: 5000}, expect: {verdict: review}}
    - {given: {T: 30000000, d: 200, l: 100, b: 15, h: 10, x_aft: 0, x_p: 0, x_fwd: 5000}, expect: {τ: 200.0, σ: 600.0, verdict: pass}}

keyless-plain-strength:
  use: doubt
  title: A keyless propeller that is pushed up as given does not slip
  topic: propeller fit
  note: The boss is taken as a thick one of steel, with a friction of 0.18.
  applies_if: [known(s), propeller.fitting == "keyless"]
  given:
    T: {from: drive.torque, unit: kN*m}
    s: {from: propeller.push_up, unit: mm}
    d: {from: propeller.taper.large_end_diameter, unit: mm}
    L: {from: propeller.taper.length, unit: mm}
  let:
    p: {formula: 0.42 * 207000 * s * propeller.taper.ratio / d, unit: MPa, title: The greatest pressure that it could have}
    T_s: {formula: 0.18 * p * pi / 2 * d ** 2 * L / 1000000, unit: kN*m, title: Torque at which it slips}
  require: T_s >= 1.5 * T
  confirmable_if: T_s >= T
  says: with a `push_up` of {s} the propeller slips at {T_s} or less, against a rated torque of {T}; check it and the taper
  examples:
    - {given: {s: 2, propeller.taper.ratio: 0.05, d: 200, L: 400, T: 132}, expect: {verdict: review}}
    - {given: {s: 2, propeller.taper.ratio: 0.05, d: 200, L: 400, T: 131}, expect: {p: 43.47, T_s: 196.7, verdict: pass}}

gear-shaft-plain-strength:
  use: doubt
  title: A pinion or quill shaft carries its power
  applies_if: known(drive.pinion_shaft) or known(drive.quill_shaft)
  given:
    P: {from: drive.power, unit: W}
    P_p: {from: drive.pinion_shaft.power, unit: W}
    ω_p: {from: drive.pinion_shaft.speed, unit: rad/s}
    d_p: {from: drive.pinion_shaft.diameter, unit: mm}
    P_q: {from: drive.quill_shaft.power, unit: W}
    ω_q: {from: drive.quill_shaft.speed, unit: rad/s}
    d_q: {from: drive.quill_shaft.diameter, unit: mm}
  let:
    τ_p: {formula: 16000 * (P_p if known(P_p) else P) / (ω_p * pi * d_p ** 3), unit: MPa}
    τ_q: {formula: 16000 * (P_q if known(P_q) else P) / (ω_q * pi * d_q ** 3), unit: MPa}
  require: [τ_p <= 400, τ_q <= 400]
  says: the shear stress is too high[[, {τ_p} in the pinion shaft]][[, {τ_q} in the quill shaft]]; check their diameters, speeds and powers
  examples:
    - {given: {drive.pinion_shaft: given, τ_p: 400, τ_q: 400}, expect: {verdict: pass}}
    - {given: {drive.pinion_shaft: given, P: 1000000, ω_p: 100, d_p: 50}, expect: {τ_p: 407.4, verdict: review}}

rating-is-whole:
  use: doubt
  title: A line that is given its power has its speed
  applies_if: [known(P), terms.has_bearings]
  given:
    P: {from: drive.power, unit: kW}
    n: {from: drive.speed, unit: rpm}
  require: known(n)
  unmet: incomplete
  lacks: drive.speed
  says: >-
    `drive.power` is given without `drive.speed`, so the line's strength and its critical speed cannot be screened
  examples:
    - {given: {P: 900, n: 200}, expect: {verdict: pass}}
    - {given: {P: 900}, expect: {verdict: incomplete}}

thrust-reaches-bearing:
  use: alarm
  confirmable: false
  title: The thrust has a path to the thrust bearing
  topic: thrust
  note: A joint that any propeller's thrust would close by a diameter or more counts as sliding.
  for_each: coupling
  applies_if: [known(propeller), coupling.is_hinge, x_p < x_c, known(k) or coupling.kind == "oldham"]
  given:
    x_p: {from: propeller.at, unit: mm}
    x_c: {from: coupling.at, unit: mm}
    x_b: {from: bearing.at, unit: mm}
    x_f: {from: shaft_feature.at, unit: mm}
    k: {from: coupling.axial_stiffness, unit: N/m}
    k_b: {from: bearing.axial_stiffness, unit: N/m}
    d: {from: screening.couplings.least_diameter, unit: mm}
  let:
    at_bearing: {over: bearing, where: x_b <= x_c and (known(k_b) or known(bearing.role) and bearing.role == "thrust"), take: any}
    in_shaft: {over: shaft_feature, where: shaft_feature.kind == "thrust_collar" and x_f <= x_c, take: any}
    at_collar: {over: shaft, where: in_shaft, take: any}
  require: known(k) and k > 0 and k >= 2000 * d or at_bearing or at_collar
  says: this sliding coupling parts the propeller from the thrust bearing; add a thrust bearing aft of it, or correct its `axial_stiffness`
  examples:
    - {given: {propeller: given, k: 0, at_bearing: true}, expect: {verdict: pass}}
    - {given: {propeller: given, k: 0, at_bearing: false, at_collar: false}, expect: {verdict: review}}

line-ends-free:
  use: doubt
  title: The line's forward end is held by a bearing or a coupling
  note: A boat's one shaft is taken to end at its gearbox.
  applies_if: [known(propeller), terms.has_bearings, z > 1, x_p < x_first]
  given:
    L: {from: screening.length, unit: mm}
    x_p: {from: propeller.at, unit: mm}
    x_b: {from: bearing.at, unit: mm}
    x_c: {from: coupling.at, unit: mm}
    d_b: {from: bearing.shaft_diameter, unit: mm}
  let:
    x_first: {over: bearing, take: min, of: x_b, unit: mm}
    x_last: {over: bearing, take: max, of: x_b, unit: mm}
    z: {over: shaft, take: count}
    x_joint: {over: coupling, take: max, of: x_c, otherwise: "0", unit: mm}
    d: {over: bearing, take: max, of: d_b, unit: mm}
    free: {formula: "L - max(x_last, x_joint)", unit: mm, title: Length past the last bearing or coupling}
  require: free <= 10 * d
  says: the line runs on for {free} past its last bearing and coupling, and ends in the air; is the machine's bearing or a coupling left out?
  examples:
    - {given: {propeller: given, terms.has_bearings: true, z: 2, x_p: 0, x_first: 800, free: 500, d: 250}, expect: {verdict: pass}}
    - {given: {propeller: given, terms.has_bearings: true, z: 2, x_p: 0, x_first: 800, free: 3000, d: 250}, expect: {verdict: review}}

end-hangs-free:
  use: remark
  title: The bearing loads are calculated with the line's forward end hanging free
  for_each: bearing
  applies_if: [known(propeller), bearing.is_foremost, not bearing.is_aftmost, 'bearing.role in ["stern", "intermediate"]']
  given:
    a: {from: bearing.overhang, unit: mm}
    d: {from: bearing.shaft_diameter, unit: mm}
  require: a > 10 * d
  says: it ends {a} past this bearing; add the gear's bearings or, in their place, one of role gear at the flange
  examples:
    - {given: {propeller: given, bearing.role: stern, bearing.is_foremost: true, bearing.is_aftmost: false, a: 2600, d: 100}, expect: {holds: true}}
    - {given: {propeller: given, bearing.role: stern, bearing.is_foremost: true, bearing.is_aftmost: false, a: 500, d: 100}, expect: {holds: false}}

gear-shaft-duty:
  use: doubt
  title: A pinion or quill shaft turns with the gear, and carries its share of the power
  note: Without a gear ratio, any up to 40 is taken. Without the number of pinions, any up to four.
  applies_if: known(drive.pinion_shaft) or known(drive.quill_shaft)
  given:
    P: {from: drive.power, unit: kW}
    n: {from: drive.speed, unit: rpm}
    P_p: {from: drive.pinion_shaft.power, unit: kW}
    n_p: {from: drive.pinion_shaft.speed, unit: rpm}
    P_q: {from: drive.quill_shaft.power, unit: kW}
    n_q: {from: drive.quill_shaft.speed, unit: rpm}
  let:
    n_max: {formula: 1.1 * n * (drive.gear_ratio if known(drive.gear_ratio) else 40), unit: rpm, title: Speed of the fastest shaft in the gear}
    P_min: {formula: 0.6 * P / (drive.ahead_pinions if known(drive.ahead_pinions) else 4), unit: kW, title: Least share}
  require: [n_p <= n_max, n_q <= n_max, P_p >= P_min, P_q >= 0.5 * P_min]
  says: the speed or the power of the pinion or quill shaft does not suit a drive of {P} whose gear turns at up to {n_max}; check them
  examples:
    - {given: {drive.pinion_shaft: given, P: 1080, n: 920, drive.gear_ratio: 2.5, n_p: 2300}, expect: {verdict: pass}}
    - {given: {drive.pinion_shaft: given, P: 1080, n: 920, drive.gear_ratio: 2.5, n_p: 23000}, expect: {verdict: review}}
