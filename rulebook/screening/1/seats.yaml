# The shaft within a boss, a hub or a bearing, and what holds them to it.
cone-direction:
  use: contradiction
  title: A hub can be put on its cone
  for_each: screening.seats
  given: {z: {from: screening.seats.taper, title: Taper}}
  require: z >= 0
  says: "{screening.seats.name} cannot be put on, as its cone is thickest at the shaft's end; swap `diameter` and `end_diameter`"
  examples:
    - {given: {z: 0.0625}, expect: {verdict: pass}}
    - {given: {z: -0.0625}, expect: {verdict: review}}

keyway-in-wall:
  use: contradiction
  title: A keyway under a hub stays clear of the bore
  for_each: screening.seats
  given:
    t: {from: screening.seats.keyway_depth, unit: mm}
    s: {from: screening.seats.wall, unit: mm}
  require: t < s
  says: the keyway of {screening.seats.name} is {t} deep in a wall of {s}, so it cuts into the bore; correct the bore or the key
  examples:
    - {given: {t: 8, s: 30}, expect: {verdict: pass}}
    - {given: {t: 10, s: 10}, expect: {verdict: review}}

cone-matches-segment:
  use: doubt
  title: The propeller's taper is that of the conical segment under it
  worst_of: screening.seats
  applies_if: [known(propeller.taper), screening.seats.is_propeller, z_s > 0]
  given:
    z: propeller.taper.ratio
    z_s: screening.seats.taper
    d: {from: propeller.taper.large_end_diameter, unit: mm}
    d_s: {from: screening.seats.large_end, unit: mm}
  require: [0.75 * z_s <= z <= 1.33 * z_s, d >= 0.95 * d_s]
  says: "`propeller.taper` is not the cone that the segments give, which tapers by {z_s} up to {d_s}; correct one"
  examples:
    - {given: {propeller.taper: given, screening.seats.is_propeller: true, z: 0.0625, z_s: 0.0625}, expect: {verdict: pass}}
    - {given: {propeller.taper: given, screening.seats.is_propeller: true, z: 0.1, z_s: 0.0625}, expect: {verdict: review}}

hub-is-held:
  use: remark
  title: A coupling has a hub, but no key or interference is given that holds it to its shaft
  for_each: coupling
  applies_if: [known(x_a) or known(x_f), coupling.kind == "flange"]
  given:
    x_a: {from: coupling.hub_face, unit: mm}
    x_f: {from: coupling.forward_hub_face, unit: mm}
    x_c: {from: coupling.at, unit: mm}
    x: {from: shaft_feature.at, unit: mm}
  let:
    in_hub: (x_a if known(x_a) else x_c) <= x <= (x_f if known(x_f) else x_c)
    in_shaft: {over: shaft_feature, where: in_hub, take: any}
    is_cut: {over: shaft, where: in_shaft, take: any}
  require: not (known(coupling.key) or known(coupling.sleeve) or is_cut)
  examples:
    - {given: {x_a: 3000, coupling.kind: flange, is_cut: false}, expect: {holds: true}}
    - {given: {x_a: 3000, coupling.kind: flange, is_cut: true}, expect: {holds: false}}

journal-is-plain:
  use: doubt
  title: The shaft has one diameter within a bearing
  for_each: bearing
  applies_if: [known(L), 'bearing.role in ["stern", "intermediate"]']
  given:
    L: {from: bearing.length, unit: mm}
    δ: {from: screening.journals.variation, unit: "%", title: Change of diameter}
  require: δ <= 10
  says: the shaft's diameter changes by {δ} within this bearing; check its position and length, and the segments
  examples:
    - {given: {L: 500, bearing.role: stern, δ: 2}, expect: {verdict: pass}}
    - {given: {L: 500, bearing.role: stern, δ: 16}, expect: {verdict: review}}

boss-plain-strength:
  use: doubt
  title: A keyless propeller that is pushed up as given does not yield
  topic: propeller fit
  note: Whatever its wall, the stress at the boss's bore is about nine tenths of the modulus times the strain of the fit.
  applies_if: [known(s), propeller.fitting == "keyless"]
  given:
    s: {from: propeller.push_up, unit: mm}
    d: {from: propeller.taper.large_end_diameter, unit: mm}
    E: {from: propeller.material.youngs_modulus, unit: MPa}
    R_e: {from: propeller.material.yield_strength, unit: MPa}
  let:
    σ: {formula: 0.9 * (E if known(E) else 105000) * s * propeller.taper.ratio / d, unit: MPa, title: Stress in the boss}
    σ_max: {formula: R_e if known(R_e) else 350, unit: MPa}
  require: σ <= σ_max
  confirmable_if: σ <= 1.2 * R_e
  says: a `push_up` of {s} stresses the boss to about {σ}, so it yields; check it and the taper
  examples:
    - {given: {propeller.fitting: keyless, propeller.taper.ratio: 0.05, s: 8, d: 250, R_e: 245}, expect: {σ: 151.2, verdict: pass}}
    - {given: {propeller.fitting: keyless, propeller.taper.ratio: 0.05, s: 20, d: 250, R_e: 245}, expect: {verdict: review}}

hub-and-shaft:
  use: at-the-propeller
  title: The propeller's hub and its circles of bolts and pins are in proportion to the shaft
  applies_if: [known(D_h) or known(D_c) or known(D_p), x_aft <= x_p <= x_fwd]
  given:
    D_h: {from: propeller.hub_diameter, unit: mm}
    D_b: {from: propeller.boss_diameter, unit: mm}
    D_c: {from: propeller.flange_bolts.pitch_circle, unit: mm}
    D_p: {from: propeller.flange_pins.pitch_circle, unit: mm}
  require: [1.2 * d <= D_h <= 6 * d, 0.5 * D_h <= D_b <= 1.3 * D_h, D_c <= 4 * d, D_c <= 1.1 * D_h, D_p <= 4 * d, D_p <= 1.1 * D_h]
  says: >-
    the propeller's hub[[ of {D_h}]][[, its boss of {D_b}]][[, its bolts' circle of {D_c}]][[, its pins' circle of {D_p}]] and a
    shaft of {d} do not suit each other; check them
  examples:
    - {given: {x_aft: 0, x_p: 250, x_fwd: 5000, d: 250, D_h: 600, D_c: 400}, expect: {verdict: pass}}
    - {given: {x_aft: 0, x_p: 250, x_fwd: 5000, d: 250, D_c: 2000}, expect: {verdict: review}}

pins-fit:
  use: contradiction
  title: The shear pins lie within their flange
  for_each: coupling
  worst_of: flange
  applies_if: known(coupling.pins)
  given:
    D: {from: coupling.pins.pitch_circle, unit: mm}
    d_p: {from: coupling.pins.diameter, unit: mm}
    D_f: {from: flange.diameter, unit: mm}
    d: {from: screening.couplings.least_diameter, unit: mm}
  require: [D + d_p <= D_f, D <= 6 * d, "d_p < D * sin(pi / max(coupling.pins.count, 2))"]
  says: the pins on a circle of {D} lie outside their flange or run into each other; correct them
  examples:
    - {given: {coupling.pins: given, D: 380, d_p: 30, D_f: 480}, expect: {verdict: pass}}
    - {given: {coupling.pins: given, D: 600, d_p: 30, D_f: 480}, expect: {verdict: review}}

friction-flange-plain-strength:
  use: plain-strength
  title: The bolts of a flange that holds by friction could grip
  topic: joint strength
  note: The preload is not given, so it is all that the bolts can bear. Without a friction, 0.2 is taken.
  for_each: coupling
  applies_if: [known(coupling.bolts), not coupling.bolts.fitted, not known(F) and not known(coupling.pins), coupling.kind == "flange"]
  given:
    T: {from: drive.torque, unit: kN*m}
    F: {from: coupling.bolts.preload, unit: kN}
    d_b: {from: coupling.bolts.diameter, unit: mm}
    R_b: {from: coupling.bolts.tensile_strength, unit: MPa}
    D: {from: coupling.bolts.pitch_circle, unit: m}
    μ: coupling.friction_coefficient
  let:
    F_max: {formula: 0.6 * (R_b if known(R_b) else 1200) * pi / 4 * d_b ** 2 / 1000, unit: kN}
    T_s: {formula: (μ if known(μ) else 0.2) * coupling.bolts.count * F_max * D / 2, unit: kN*m, title: Torque at which it slips}
  require: T_s >= 1.2 * T / terms.coupling_speed_ratio
  confirmable_if: T_s >= T / terms.coupling_speed_ratio
  says: its bolts are not fitted, and however tight they are it slips at {T_s} against a rated torque of {T}; check them
  examples:
    - given: {coupling.bolts: given, coupling.bolts.fitted: false, coupling.kind: flange, coupling.bolts.count: 6, d_b: 12, R_b: 700, D: 0.2, T: 4}
      expect: {T_s: 5.700, verdict: pass}
    - given: {coupling.bolts: given, coupling.bolts.fitted: false, coupling.kind: flange, coupling.bolts.count: 6, d_b: 12, R_b: 700, D: 0.2, T: 5}
      expect: {verdict: review}

sleeve-plain-strength:
  use: plain-strength
  title: A shrink fit whose interference is not given could grip the shaft
  topic: joint strength
  note: The pressure is that at which the sleeve yields, at 700 MPa if it has no strength. Without a friction, 0.2 is taken.
  for_each: coupling
  applies_if: [known(L), coupling.kind == "shrink_fit", not (known(i) or known(s))]
  given:
    T: {from: drive.torque, unit: kN*m}
    L: {from: coupling.sleeve.grip_length, unit: mm}
    D: {from: coupling.sleeve.diameter, unit: mm}
    i: {from: coupling.sleeve.interference, unit: mm}
    s: {from: coupling.sleeve.drive_up, unit: mm}
    R_e: {from: coupling.sleeve.material.yield_strength, unit: MPa}
    d: {from: screening.couplings.least_diameter, unit: mm}
    μ: coupling.friction_coefficient
  let:
    p: {formula: (R_e if known(R_e) else 700) * (1 - ((d / D) ** 2 if known(D) else 0)) / sqrt(3), unit: MPa, title: The greatest pressure that it could have}
    T_s: {formula: (μ if known(μ) else 0.2) * p * pi / 2 * d ** 2 * L / 1000000, unit: kN*m, title: Torque at which it slips}
  require: T_s >= 1.5 * T / terms.coupling_speed_ratio
  confirmable_if: T_s >= T / terms.coupling_speed_ratio
  says: even as tight as its sleeve can bear, it slips at {T_s} against a rated torque of {T}; check the sleeve and its `grip_length`
  examples:
    - {given: {coupling.kind: shrink_fit, L: 100, D: 200, d: 100, R_e: 400, T: 30}, expect: {T_s: 54.41, verdict: pass}}
    - {given: {coupling.kind: shrink_fit, L: 100, D: 200, d: 100, R_e: 400, T: 40}, expect: {verdict: review}}

bolt-strengths:
  use: contradiction
  title: A bolt's proof load and yield strength lie below its tensile strength
  for_each: coupling
  applies_if: known(F_p) or known(R_e)
  given:
    F_p: {from: coupling.bolts.proof_load, unit: N}
    d_b: {from: coupling.bolts.diameter, unit: mm}
    R_e: {from: coupling.bolts.yield_strength, unit: MPa}
    R_m: {from: coupling.bolts.tensile_strength, unit: MPa}
  let:
    σ_p: {formula: 4 * F_p / (pi * d_b ** 2), unit: MPa, title: Proof stress on the shank}
  require: [σ_p <= (R_m if known(R_m) else 1400), R_e <= R_m]
  says: the bolts' `proof_load`[[, which is {σ_p},]] or `yield_strength` lies above their tensile strength; correct it
  examples:
    - {given: {F_p: 203000, d_b: 20, R_m: 1040}, expect: {verdict: pass}}
    - {given: {F_p: 2000000, d_b: 20, R_m: 1040}, expect: {verdict: review}}
