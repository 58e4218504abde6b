# Couplings, keys and the thrust bearing in ice. The formulas are those of IACS UR I3.
imports: [common/ice-propeller]

parameters:
  ice_flange_ratio: {value: 0.2, title: Least thickness of a coupling flange ÷ required diameter}
  ice_bolt_safety: {value: 1.9, title: Safety factor of fitted bolts on the peak torque}
  ice_pin_safety: {value: 1.5, title: Safety factor of a coupling's shear pins}
  ice_shrink_fit_safety: {value: 1.8, title: Safety factor of a shrink fit against slip}
  ice_thrust_safety: {value: 1.0, title: Safety factor of the thrust bearing on the design thrust}
  elastic_peak_share: {value: 0.8, title: Maximum peak torque of an elastic coupling ÷ the maker's for one cycle}
  elastic_fatigue_safety: {value: 1.5, title: Safety factor of an elastic coupling on fatigue}

terms:
  coupling_is_in_line:
    title: The coupling joins a shaft that the ice rules cover
    over: flange
    where: shaft.role != "machinery"
    take: any

  shaft_has_key:
    title: The shaft has a keyway
    over: shaft_notch
    where: shaft_feature.kind in ["keyway_tapered", "keyway_cylindrical"]
    take: any

formulas:
  ice-joint:
    topic: joint strength
    for_each: coupling
    given:
      Q_peak: {from: ice.couplings.peak_torque, unit: kN*m, title: Peak torque in ice}

  ice-flange-thickness:
    use: ice-section
    topic: joint strength
    title: Thickness of a coupling flange in ice
    for_each: coupling
    worst_of: flange
    applies_if: [&covered terms.covers_ice_class, &flange coupling.kind == "flange", &shafting shaft.role != "machinery"]
    given:
      x: {from: coupling.at, unit: mm}
      t: {from: flange.thickness, unit: mm}
    let:
      t_min: {formula: ice_flange_ratio * d_min, unit: mm, title: Least thickness}
    require: t >= t_min

  ice-bolt-diameter:
    use: ice-joint
    title: Diameter of fitted coupling bolts in ice
    note: The rules give a safety factor but no formula, so that of shear pins is taken.
    applies_if: [*covered, &bolted coupling.kind == "flange" or known(coupling.bolts) and coupling.kind == "shrink_fit", &in_line terms.coupling_is_in_line, coupling.bolts.fitted]
    given:
      d_b: &bolt_diameter {from: coupling.bolts.diameter, unit: mm}
      z: &bolt_count {from: coupling.bolts.count}
      PCD: {from: coupling.bolts.pitch_circle, unit: m}
      σ_b: &bolt_strength {from: coupling.bolts.yield_strength, unit: MPa}
    let:
      d_min: {formula: 66 * sqrt(ice_bolt_safety * Q_peak / (PCD * z * σ_b)), unit: mm, title: Least diameter}
    require: d_b >= d_min

  ice-pin-diameter:
    use: ice-joint
    title: Diameter of a coupling's shear pins in ice
    applies_if: [*covered, *bolted, *in_line, not coupling.bolts.fitted]
    valid_if: [{that: known(coupling.pins), otherwise: the rules have no formula for a flange that carries the torque by friction}]
    given:
      d_p: {from: coupling.pins.diameter, unit: mm}
      z: coupling.pins.count
      PCD: {from: coupling.pins.pitch_circle, unit: m}
      σ_p: {from: coupling.pins.yield_strength, unit: MPa}
    let:
      d_min: {formula: 66 * sqrt(ice_pin_safety * Q_peak / (PCD * z * σ_p)), unit: mm, title: Least diameter}
    require: d_p >= d_min

  ice-bolt-tension:
    use: ice-joint
    title: Coupling bolts under a backward blade failure load
    note: >-
      The rules give no formula. The load is shared evenly by the shanks, and is taken to open the joint, so that the
      preload does not add to it. A thread that is thinner than the shank is not judged.
    applies_if: [*covered, *bolted, *in_line]
    given:
      F_ex: &failure {from: terms.blade_failure_load, unit: kN}
      d_b: *bolt_diameter
      z: *bolt_count
      σ_b: *bolt_strength
    let:
      σ: {formula: F_ex * 1000 / (z * pi / 4 * d_b ** 2), unit: MPa, title: Tensile stress}
    require: σ <= σ_b
    examples:
      - {given: {F_ex: 9000, z: 12, d_b: 40, σ_b: 597}, expect: {σ: 596.8, verdict: pass}}
      - {given: {F_ex: 9000, z: 12, d_b: 40, σ_b: 596}, expect: {verdict: fail}}

  ice-shrink-fit:
    use: ice-joint
    title: Pressure of a shrink-fit coupling in ice
    worst_of: flange
    applies_if: [*covered, coupling.kind == "shrink_fit", *shafting]
    given:
      p: {from: fittings.couplings.contact_pressure, unit: MPa}
      D_s: {from: flange.shaft_diameter, unit: m}
      L: {from: coupling.sleeve.grip_length, unit: m}
    let:
      μ: {formula: ice_friction_steel + (ice_friction_glycerine if known(coupling.glycerine_mounted) and coupling.glycerine_mounted else 0), title: Friction}
      p_min: {formula: 2 * ice_shrink_fit_safety * Q_peak / (pi * μ * D_s ** 2 * L * 1000), unit: MPa, title: Least pressure}
    require: p >= p_min

  ice-other-coupling:
    title: A coupling for which the ice rules have no formula
    topic: joint strength
    for_each: coupling
    applies_if: [*covered, 'coupling.kind not in ["flange", "shrink_fit", "elastic", "bushed_pin"]', *in_line]
    review: its strength under the peak torque and the blade failure load must be shown separately
    examples:
      - {given: {coupling.kind: muff}, expect: {verdict: review}}
      - {given: {coupling.kind: flange}, expect: {verdict: not_applicable}}

  ice-spline:
    title: A spline in ice
    topic: strength
    for_each: shaft
    worst_of: feature
    applies_if: [*covered, *shafting, feature.kind == "spline"]
    review: its contact and shear stresses under the peak torque must be shown separately
    examples:
      - {given: {feature.kind: spline}, expect: {verdict: review}}
      - {given: {feature.kind: slot}, expect: {verdict: not_applicable}}

  ice-keyed:
    topic: strength
    for_each: shaft
    let:
      keyed:
        title: A key carries this shaft's torque
        formula: terms.shaft_has_key or (shaft.role == "propeller" and propeller.fitting == "keyed")

  ice-elastic:
    for_each: ice.elastic_couplings
    applies_if: [*covered]
    given:
      Q_peak: {from: ice.elastic_couplings.peak_torque, unit: kN*m, title: Peak torque in ice}
      Q_A: {from: ice.elastic_couplings.amplitude, unit: kN*m, title: Greatest amplitude in ice}
      N: terms.line_ice_cycles
    let:
      s_repeated: {formula: 1 - log(5 * 10 ** 4) / log(N), title: "Share that is passed 50,000 times"}
      s_lasting: {formula: 1 - log(10 ** 6) / log(N), title: Share that is passed a million times}

  ice-elastic-peak:
    use: ice-elastic
    title: Peak torque of an elastic coupling in ice
    given:
      T_K: {from: ice.elastic_couplings.max_peak_torque, unit: kN*m, title: The maker's peak torque for one cycle}
    let:
      Q_max: {formula: elastic_peak_share * T_K, unit: kN*m, title: Limit}
    require: Q_peak < Q_max

  ice-elastic-repeated:
    use: ice-elastic
    title: Repeated torque of an elastic coupling in ice
    given:
      T_K: {from: ice.elastic_couplings.max_repeated_torque, unit: kN*m, title: "The maker's peak torque for 50,000 cycles"}
    let:
      Q: {formula: elastic_fatigue_safety * Q_peak * s_repeated, unit: kN*m, title: Torque with its safety factor}
    require: Q < T_K

  ice-elastic-vibratory:
    use: ice-elastic
    title: Vibratory torque of an elastic coupling in ice
    note: As printed, a whole torque is held against a limit on the amplitude. If only that form fails, the verdict is review.
    given:
      T_K: {from: ice.elastic_couplings.max_vibratory_torque, unit: kN*m, title: The maker's amplitude for a million cycles}
    let:
      Q: {formula: elastic_fatigue_safety * Q_peak * s_lasting, unit: kN*m, title: As printed}
      Q_like: {formula: elastic_fatigue_safety * Q_A * s_lasting, unit: kN*m, title: With the amplitude}
    discretion: [{if: Q_like < T_K, review: "the formula holds with the amplitude, which is probably meant"}]
    require: Q < T_K

  ice-elastic-range:
    use: ice-elastic
    title: Range of torque of an elastic coupling in ice
    note: As printed, an amplitude is held against a limit on the range. If only twice the amplitude fails, the verdict is review.
    given:
      T_K: {from: ice.elastic_couplings.max_torque_range, unit: kN*m, title: "The maker's range for 50,000 cycles"}
    let:
      Q: {formula: elastic_fatigue_safety * Q_A * s_repeated, unit: kN*m, title: As printed}
    provisos: [{that: 2 * Q < T_K, otherwise: "the printed formula holds, but not with the range, which is twice the amplitude"}]
    require: Q < T_K

  ice-thrust-bearing:
    title: Thrust bearing and housing in ice
    topic: thrust
    applies_if: [*covered]
    given:
      T_r: {from: terms.design_thrust, unit: kN}
      F_ex: *failure
      F_max: {from: ice.max_thrust_bearing_load, unit: kN}
    let:
      F: {formula: "max(ice_thrust_safety * T_r, F_ex)", unit: kN, title: Axial load with its safety factor}
    require: F <= F_max
