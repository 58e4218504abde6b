# The loads on a propeller in ice, as IACS UR I3 and the Finnish-Swedish rules share them; in m, kN and rev/s.
# A rulebook adds the terms covers_ice_class, ice_thickness, ice_strength_factor, class_cycles, icebreaker_force_factor,
# icebreaker_cycle_factor, propeller_depth, small_torque_factor, large_torque_factor and blade_failure_load.

parameters:
  limit_counts_as_small: {value: false, title: A diameter equal to its limit takes the formula for small propellers}
  fixed_pitch_speed_ratio: {value: 0.85, title: Speed of a fixed propeller in ice ÷ rated speed}
  diesel_bollard_torque_ratio: {value: 0.75, title: Greatest torque of a diesel with a fixed propeller ÷ rated torque}
  bollard_pitch_ratio: {value: 0.7, title: Bollard pitch of a controllable propeller ÷ its free-running pitch}

terms:
  blade_count: {title: Number of blades, from: propeller.blades}

  is_ducted:
    title: The propeller is ducted
    formula: known(propeller.ducted) and propeller.ducted

  pitch_is_controllable:
    title: The pitch is controllable
    cases:
      - {if: known(propeller.controllable), then: propeller.controllable}
      - {then: known(torsion.zero_pitch) or (known(torsion.constant_speed) and torsion.constant_speed)}

  is_fixed_pitch_diesel:
    title: A diesel drives a fixed propeller
    cases:
      - {if: terms.pitch_is_controllable, then: "false"}
      - {if: drive.kind == "gasoline", review: the rules have no defaults for a gasoline engine}
      - {then: 'drive.kind not in ["turbine", "electric"]'}

  bollard_speed:
    title: Speed at the bollard
    unit: rev/s
    given:
      n_given: {from: ice.bollard_speed, unit: rev/s}
      n_n: &rated_speed {from: drive.speed, unit: rev/s, title: Rated speed}
    cases:
      - {if: known(n_given), then: n_given}
      - {if: terms.is_fixed_pitch_diesel, then: fixed_pitch_speed_ratio * n_n}
      - {then: n_n}
    examples:
      - {given: {n_n: 2, drive.kind: diesel_direct}, expect: {value: 1.70}}
      - {given: {n_n: 2, drive.kind: electric}, expect: {value: 2.00}}

  bollard_thrust:
    title: Thrust at the bollard
    unit: kN
    given:
      T_given: {from: ice.bollard_thrust, unit: kN}
      T_n: {from: propeller.thrust, unit: kN, title: Thrust running free}
      ducted: terms.is_ducted
    cases:
      - {if: known(T_given), then: T_given}
      - {if: terms.pitch_is_controllable, then: (1.1 if ducted else 1.25) * T_n}
      - {if: terms.is_fixed_pitch_diesel, then: (0.75 if ducted else 0.85) * T_n}
      - {then: T_n}
    examples:
      - {given: {T_n: 830, drive.kind: diesel_direct}, expect: {value: 705.5}}
      - {given: {T_n: 260, propeller.controllable: true, ducted: true}, expect: {value: 286.0}}

  greatest_drive_torque:
    title: Greatest torque of the drive
    unit: kN*m
    note: The default is raised to the project's limit curve, as far as that reaches up to the bollard speed.
    given:
      Q_given: {from: drive.peak_torque, unit: kN*m}
      Q_n: {from: drive.torque, unit: kN*m, title: Rated torque}
      n_b: &bollard_speed {from: terms.bollard_speed, unit: rev/s}
      n_point: {from: drive.torque_limit.speed, unit: rev/s}
      Q_point: {from: drive.torque_limit.torque, unit: kN*m}
      P_point: {from: drive.torque_limit.power, unit: kW}
    let:
      Q_default: {formula: diesel_bollard_torque_ratio * Q_n if terms.is_fixed_pitch_diesel else Q_n, unit: kN*m, title: The rule's default}
      Q_limit: {formula: Q_point if known(Q_point) else P_point / (2 * pi * n_point), unit: kN*m, title: Torque of the point}
      Q_points: {over: drive.torque_limit, where: n_point <= n_b, take: max, of: Q_limit, otherwise: "0", unit: kN*m, title: The most of the points up to the bollard speed}
      n_below: {over: drive.torque_limit, where: n_point <= n_b, take: max, of: n_point, otherwise: n_b, unit: rev/s, title: The point below the bollard speed}
      n_above: {over: drive.torque_limit, where: n_point > n_b, take: min, of: n_point, otherwise: n_b, unit: rev/s, title: The point above it}
      Q_below: {over: drive.torque_limit, where: n_point == n_below, take: max, of: Q_limit, otherwise: "0", unit: kN*m, title: Torque at the point below}
      Q_above: {over: drive.torque_limit, where: n_point == n_above, take: max, of: Q_limit, otherwise: "0", unit: kN*m, title: Torque at the point above}
      Q_curve:
        title: The most on the limit curve
        unit: kN*m
        cases:
          - {if: n_below < n_b < n_above, then: "max(Q_points, Q_below + (Q_above - Q_below) * (n_b - n_below) / (n_above - n_below))"}
          - {then: Q_points}
    cases:
      - {if: known(Q_given) or drive.kind == "electric", then: Q_given}
      - {if: known(drive.torque_limit), then: "max(Q_default, Q_curve)"}
      - {then: Q_default}
    examples:
      - {given: {Q_n: 676.7218, drive.kind: diesel_direct}, expect: {value: 507.541}}

  backward_force:
    title: Backward blade force
    unit: kN
    given:
      D: &diameter {from: propeller.diameter, unit: m}
      H_ice: &thickness {from: terms.ice_thickness, unit: m}
      S_ice: terms.ice_strength_factor
      k_i: terms.icebreaker_force_factor
      EAR: &area_ratio {from: propeller.area_ratio}
      Z: &blades {from: propeller.blades}
      n_n: *rated_speed
      ducted: terms.is_ducted
    let:
      n: {formula: n_n if terms.pitch_is_controllable else fixed_pitch_speed_ratio * n_n, unit: rev/s, title: Speed in ice}
      b: {formula: k_i * S_ice * (n * D) ** 0.7 * (EAR / Z) ** 0.3, title: Common factor}
      D_limit: {formula: 4 * H_ice if ducted else 0.85 * H_ice ** 1.4, unit: m, title: Limiting diameter}
      small: &small {formula: D < D_limit or (limit_counts_as_small and D == D_limit), title: It takes the formula for small propellers}
    cases:
      - {if: small, then: (9.5 if ducted else 27) * b * D ** 2}
      - {if: ducted, then: 66 * b * H_ice ** 1.4 * D ** 0.6}
      - {then: 23 * b * H_ice ** 1.4 * D}
    examples:
      - {given: {D: 4.6, H_ice: 3, S_ice: 1.1, k_i: 1.1, EAR: 0.68, Z: 4, n: 1.983333}, expect: {value: 1646.20}}
      - {given: {D: 2.6, H_ice: 1.5, S_ice: 1, k_i: 1, EAR: 0.6, Z: 4, n: 3.5, ducted: true}, expect: {value: 170.540}}

  forward_force:
    title: Forward blade force
    unit: kN
    given:
      D: *diameter
      d_hub: &hub {from: propeller.hub_diameter, unit: m}
      H_ice: *thickness
      EAR: *area_ratio
      Z: *blades
    let:
      D_limit: {formula: 2 * H_ice / (1 - d_hub / D), unit: m, title: Limiting diameter}
    cases:
      - {if: D < D_limit, then: 250 * EAR / Z * D ** 2}
      - {then: 500 * EAR / Z * D * H_ice / (1 - d_hub / D)}
    examples:
      - {given: {D: 4.6, d_hub: 1.4, H_ice: 3, EAR: 0.68, Z: 4}, expect: {value: 899.30}}
      - {given: {D: 5.4, d_hub: 0.95, H_ice: 1.2, EAR: 0.55, Z: 4}, expect: {value: 540.607}}

  ice_torque:
    title: Ice torque on the propeller
    unit: kN*m
    given:
      D: *diameter
      d_hub: *hub
      H_ice: *thickness
      n_b: *bollard_speed
      P_n: {from: propeller.pitch, unit: m, title: "Pitch at 0.7 R, running free"}
      P_b: {from: ice.bollard_pitch, unit: m}
      k_small: terms.small_torque_factor
      k_large: terms.large_torque_factor
    let:
      P:
        title: Pitch at the bollard
        unit: m
        cases:
          - {if: not terms.pitch_is_controllable, then: P_n}
          - {if: known(P_b), then: P_b}
          - {then: bollard_pitch_ratio * P_n}
      g: {formula: (1 - d_hub / D) * (P / D) ** 0.16 * (n_b * D) ** 0.17, title: Common factor}
      D_limit: {formula: 1.8 * H_ice, unit: m, title: Limiting diameter}
      small: *small
    cases:
      - {if: small, then: k_small * g * D ** 3}
      - {then: k_large * g * H_ice ** 1.1 * D ** 1.9}
    examples:
      - {given: {D: 4.6, d_hub: 1.4, H_ice: 3, n_b: 2.333333, P_n: 3.7, k_small: 14.7}, expect: {value: 1439.06}}
      - {given: {D: 5.4, d_hub: 0.95, H_ice: 1.2, n_b: 1.799167, P_n: 3.9, k_large: 20.7}, expect: {value: 717.53}}

  design_thrust:
    title: Design thrust of the shaft line
    unit: kN
    given:
      T_bollard: {from: terms.bollard_thrust, unit: kN}
      F_f: &forward {from: terms.forward_force, unit: kN}
      F_b: &backward {from: terms.backward_force, unit: kN}
    let:
      T_f: {formula: 1.1 * F_f, unit: kN, title: Forward ice thrust}
      T_b: {formula: 1.1 * F_b, unit: kN, title: Backward ice thrust}
    formula: max(T_bollard + 2.2 * T_f, 1.5 * T_b)
    examples:
      - {given: {T_bollard: 760, F_f: 899.3, F_b: 1646.201}, expect: {value: 2936.306}}
      - {given: {T_bollard: 500, F_f: 899.3, F_b: 1646.201}, expect: {value: 2716.23}}

  blade_reference_stress:
    title: Reference stress of the blade
    unit: MPa
    given:
      σ_blade: {from: propeller.material.yield_strength, unit: MPa}
      σ_u_blade: {from: propeller.material.tensile_strength, unit: MPa}
    formula: 0.6 * σ_blade + 0.4 * σ_u_blade

  section_failure_load:
    title: Load that breaks the blade at this section
    unit: kN
    given:
      c: {from: propeller.sections.chord, unit: m}
      t_blade: {from: propeller.sections.thickness, unit: m}
      r_section: {from: propeller.sections.radius, unit: m}
      D: *diameter
      σ_ref1: {from: terms.blade_reference_stress, unit: MPa}
    formula: 300 * c * t_blade ** 2 * σ_ref1 / (0.8 * D - 2 * r_section)

  section_is_near_root:
    title: The section lies within half the propeller's radius
    given:
      r_section: {from: propeller.sections.radius, unit: m}
      D: *diameter
    formula: r_section <= 0.25 * D

  ice_cycles:
    title: Ice loads on each blade in the ship's life
    given:
      N_class: terms.class_cycles
      k_i: terms.icebreaker_cycle_factor
      n_n: *rated_speed
      h_0: {from: terms.propeller_depth, unit: m}
      H_ice: *thickness
      D: *diameter
    let:
      k_1: {lookup: ice.position, table: {centre: 1, wing: 2, pulling: 3}, title: Factor of the position}
      f: {formula: (h_0 - H_ice) / (D / 2) - 1, title: Immersion}
      k_2:
        title: Factor of the immersion
        cases:
          - {if: f < 0, then: 0.8 - f}
          - {if: f <= 1, then: 0.8 - 0.4 * f}
          - {if: f <= 2.5, then: 0.6 - 0.2 * f}
          - {then: "0.1"}
    formula: k_i * k_1 * k_2 * N_class * n_n
    examples:
      - {given: {N_class: 9.0e+6, k_i: 1, n_n: 2.5, h_0: 4.1, H_ice: 1.75, D: 4.2, ice.position: centre}, expect: {value: 16928571}}
      - {given: {N_class: 6.0e+6, k_i: 1, n_n: 3.5, h_0: 1.55, H_ice: 1.5, D: 2.6, ice.position: wing}, expect: {value: 73984615}}

  line_ice_cycles:
    title: Ice loads on the shaft line in the ship's life
    given: {Z: *blades, N_ice: terms.ice_cycles}
    formula: Z * N_ice

  spindle_torque:
    title: Spindle torque from ice
    unit: kN*m
    given:
      F_f: *forward
      F_b: *backward
      c_07: {from: propeller.spindle.chord, unit: m}
    formula: 0.25 * max(F_b, F_f) * c_07

  blade_failure_spindle_torque:
    title: Spindle torque at blade failure
    unit: kN*m
    given:
      c_LE: {from: propeller.spindle.leading_edge, unit: m}
      c_TE: {from: propeller.spindle.trailing_edge, unit: m}
      F_ex: {from: terms.blade_failure_load, unit: kN}
      EAR: *area_ratio
      Z: *blades
    formula: max(c_LE, 0.8 * c_TE) * max(0.3, 0.7 * (1 - (4 * EAR / Z) ** 3)) * F_ex
