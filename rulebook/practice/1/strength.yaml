parameters:
  overload_factor:
    value: 1.1
    title: Design torque and thrust ÷ their rated values
    evidence: {level: issuer, source: boddapati-2015}
  propulsive_efficiency:
    value: 0.73
    title: Propulsive efficiency of a single-screw ship
    evidence: {level: issuer, source: boddapati-2015}
  thrust_deduction:
    value: 0.2
    title: Thrust deduction fraction of a single-screw ship
    evidence: {level: issuer, source: boddapati-2015}
  bending_shock_factor:
    value: 1.5
    title: Km of the combined-load method
    evidence: {level: issuer, source: boddapati-2015}
  torsion_shock_factor:
    value: 1.0
    title: Kt of the combined-load method
    evidence: {level: issuer, source: boddapati-2015}
  ultimate_safety_factor:
    value: 4
    title: Ultimate strength ÷ allowable stress
    evidence: {level: issuer, source: boddapati-2015}
  yield_safety_factor:
    value: 2
    title: Least yield strength ÷ nominal stress, for shafts and fittings
    evidence: {level: own, source: shaftwise}
  fatigue_safety_factor:
    value: 1.5
    title: Least safety factor on Goodman's line
    evidence: {level: own, source: shaftwise}
  tube_buckling_safety_factor:
    value: 2
    title: Least buckling torque ÷ design torque of a metal tube
    evidence: {level: own, source: shaftwise}

  endurance_ratio:
    value: 0.5
    title: Endurance limit of a polished steel specimen ÷ tensile strength
    evidence: {level: own, source: shaftwise}
  endurance_cap:
    value: 700
    unit: MPa
    title: Greatest endurance limit of a polished steel specimen
    evidence: {level: own, source: shaftwise}
  surface_factor:
    value: 0.75
    title: Share of the endurance limit that a machined surface keeps
    evidence: {level: own, source: shaftwise}
  size_factor_base:
    value: 0.35
    title: a in the size factor a + b·d^c, with d in mm
    evidence: {level: inferred, source: kr-2025, note: "cD of Ch 4 202, carried from torsion to bending"}
  size_factor_scale:
    value: 0.93
    title: b in the size factor
    evidence: {level: inferred, source: kr-2025, note: "cD of Ch 4 202, carried from torsion to bending"}
  size_factor_power:
    value: -0.2
    title: c in the size factor
    evidence: {level: inferred, source: kr-2025, note: "cD of Ch 4 202, carried from torsion to bending"}

  # KR ties its torsional factor cK to a slot's stress concentration by cK = 1.45/scf. Applying that to the
  # other design features, and to bending, is this project's choice.
  notch_factor_coupling:
    value: 1.45
    title: Notch factor at a coupling
    evidence: {level: inferred, source: kr-2025, note: "1.45 ÷ cK, with 1.00 for an integral flange or shrink fit"}
  notch_factor_shoulder:
    value: 1.45
    title: Notch factor at a change of diameter
    evidence: {level: inferred, source: kr-2025, note: "1.45 ÷ cK, with 1.00 for an integral flange's fillet"}
  notch_factor_keyway_tapered:
    value: 2.42
    title: Notch factor of a keyway in a cone
    evidence: {level: inferred, source: kr-2025, note: "1.45 ÷ cK, with 0.60 for that keyway"}
  notch_factor_keyway_cylindrical:
    value: 3.22
    title: Notch factor of a keyway in a cylinder
    evidence: {level: inferred, source: kr-2025, note: "1.45 ÷ cK, with 0.45 for that keyway"}
  notch_factor_radial_hole:
    value: 2.90
    title: Notch factor of a radial hole
    evidence: {level: inferred, source: kr-2025, note: "1.45 ÷ cK, with 0.50 for that hole"}
  notch_factor_slot:
    value: 4.83
    title: Notch factor of a longitudinal slot
    evidence: {level: inferred, source: kr-2025, note: "1.45 ÷ cK, with 0.30 for that slot"}
  notch_factor_thrust_collar:
    value: 1.71
    title: Notch factor at a thrust collar
    evidence: {level: inferred, source: kr-2025, note: "1.45 ÷ cK, with 0.85 for that collar"}
  notch_factor_thrust_bearing:
    value: 1.71
    title: Notch factor at a thrust bearing whose shaft has no collar among its features
    evidence: {level: inferred, source: kr-2025, note: "1.45 ÷ cK, with 0.85 for a collar or roller bearing"}
  notch_factor_propeller_seat:
    value: 2.64
    title: Notch factor at the propeller's seat
    evidence: {level: inferred, source: kr-2025, note: "1.45 ÷ cK, with 0.55 for the aft zone"}

terms:
  is_judged_for_strength:
    title: The shaft is not part of a machine, or the line has no other shafts
    given:
      has_shafting: {over: shaft, where: shaft.role != "machinery", take: any}
    formula: shaft.role != "machinery" or not has_shafting
    examples:
      - {given: {shaft.role: intermediate}, expect: {value: true}}
      - {given: {shaft.role: machinery, has_shafting: true}, expect: {value: false}}
      - {given: {shaft.role: machinery, has_shafting: false}, expect: {value: true}}

formulas:
  metal-strength:
    for_each: shaft
    worst_of: [segment, condition]
    applies_if: ['"strength" in analysis.include', terms.is_judged_for_strength]
    valid_if:
      - that: not shaft.is_laminated
        otherwise: this limit is for metals; the composite calculation judges a laminate

combined-shear-stress:
  title: Shear stress by the combined-load method
  clause: Stress induced in the shafts
  evidence: {level: issuer, source: boddapati-2015}
  use: metal-strength
  given:
    tau: {from: strength.stresses.combined_shear, unit: MPa}
    R_s: {from: shaft.material.shear_strength, unit: MPa}
  let:
    tau_max: {formula: R_s / ultimate_safety_factor, unit: MPa}
  require: tau <= tau_max
  examples:
    - {given: {shaft.is_laminated: false, R_s: 295, tau: 73.7}, expect: {tau_max: 73.75, verdict: pass}}
    - {given: {shaft.is_laminated: false, R_s: 295, tau: 73.8}, expect: {verdict: fail}}
    - {given: {shaft.is_laminated: true, R_s: 295, tau: 10}, expect: {verdict: review}}

combined-bending-stress:
  title: Bending stress by the combined-load method
  clause: Stress induced in the shafts
  evidence: {level: issuer, source: boddapati-2015}
  use: metal-strength
  given:
    sigma: {from: strength.stresses.combined_bending, unit: MPa}
    R_m: {from: shaft.material.tensile_strength, unit: MPa}
  let:
    sigma_max: {formula: R_m / ultimate_safety_factor, unit: MPa}
  require: sigma <= sigma_max
  examples:
    - {given: {shaft.is_laminated: false, R_m: 600, sigma: 149.9}, expect: {sigma_max: 150.0, verdict: pass}}
    - {given: {shaft.is_laminated: false, R_m: 600, sigma: 150.1}, expect: {verdict: fail}}

yield-safety:
  title: Von Mises stress against yield
  clause: Strength
  evidence: {level: own, source: shaftwise}
  use: metal-strength
  given:
    sigma_v: {from: strength.stresses.von_mises, unit: MPa}
    R_e: {from: shaft.material.yield_strength, unit: MPa}
  let:
    sigma_max: {formula: R_e / yield_safety_factor, unit: MPa}
  require: sigma_v <= sigma_max
  examples:
    - {given: {shaft.is_laminated: false, R_e: 340, sigma_v: 169.9}, expect: {sigma_max: 170.0, verdict: pass}}
    - {given: {shaft.is_laminated: false, R_e: 340, sigma_v: 170.1}, expect: {verdict: fail}}

fatigue-safety:
  title: Fatigue in rotating bending with mean torque
  clause: Strength
  evidence: {level: own, source: shaftwise}
  use: metal-strength
  given:
    n_f: {from: strength.stresses.fatigue_safety_factor}
  require: n_f >= fatigue_safety_factor
  examples:
    - {given: {shaft.is_laminated: false, n_f: 1.5}, expect: {verdict: pass}}
    - {given: {shaft.is_laminated: false, n_f: 1.49}, expect: {verdict: fail}}

tube-buckling:
  title: Torsional buckling of a metal tube
  clause: Strength
  evidence: {level: own, source: shaftwise}
  note: The buckling torque is More and Swami's; the safety factor is this project's.
  use: metal-strength
  worst_of: segment
  applies_if: ['"strength" in analysis.include', terms.is_judged_for_strength, d_i > 0]
  given:
    d_i: {from: segment.bore, unit: mm}
    T: {from: strength.segments.torque, unit: kN*m}
    T_cr: {from: strength.segments.buckling_torque, unit: kN*m}
  let:
    T_max: {formula: T_cr / tube_buckling_safety_factor, unit: kN*m}
  require: T <= T_max
  examples:
    - {given: {shaft.is_laminated: false, d_i: 65.56, T_cr: 35.9, T: 17.9}, expect: {T_max: 17.95, verdict: pass}}
    - {given: {shaft.is_laminated: false, d_i: 65.56, T_cr: 35.9, T: 18.0}, expect: {verdict: fail}}
    - {given: {d_i: 0}, expect: {verdict: not_applicable}}

shaft-twist:
  title: Twist within the designer's limit
  clause: "5.3"
  evidence: {level: issuer, source: more-swami}
  note: The paper makes this check and names no limit, so it applies where the project gives one.
  for_each: shaft
  worst_of: segment
  applies_if: ['"strength" in analysis.include', known(theta_max), terms.is_judged_for_strength]
  given:
    theta: {from: strength.segments.twist_rate, unit: deg/m}
    theta_max: {from: strength.max_twist, unit: deg/m}
  require: theta <= theta_max
  examples:
    - {given: {theta: 1.094, theta_max: 1.1}, expect: {verdict: pass}}
    - {given: {theta: 1.094, theta_max: 1.09}, expect: {verdict: fail}}
