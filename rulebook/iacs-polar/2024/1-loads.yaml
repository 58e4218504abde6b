terms:
  covers_ice_class:
    title: The class is a Polar Class
    given: &class {ice_class: ice.class}
    formula: ice_class in ["PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7"]

  ice_thickness:
    title: Design ice thickness
    unit: m
    given: *class
    lookup: ice_class
    table: {PC1: 4.0, PC2: 3.5, PC3: 3.0, PC4: 2.5, PC5: 2.0, PC6: 1.75, PC7: 1.5}

  ice_strength_factor:
    title: Strength factor of the ice
    given: *class
    lookup: ice_class
    table: {PC1: 1.2, PC2: 1.1, PC3: 1.1, PC4: 1.1, PC5: 1.1, PC6: 1, PC7: 1}

  class_cycles:
    title: Reference number of ice loads
    given: *class
    lookup: ice_class
    table: {PC1: 21000000, PC2: 17000000, PC3: 15000000, PC4: 13000000, PC5: 11000000, PC6: 9000000, PC7: 6000000}

  icebreaker_force_factor: {title: Icebreaker's factor on the backward force, formula: 1.1 if ice.icebreaker else 1}
  icebreaker_cycle_factor: {title: Icebreaker's factor on the number of loads, formula: 3 if ice.icebreaker else 1}

  propeller_depth:
    title: Depth of the propeller's axis
    unit: m
    given:
      h_given: {from: ice.depth, unit: m}
      D: {from: propeller.diameter, unit: m}
    formula: h_given if known(h_given) else D / 2

  small_torque_factor:
    title: Factor of the ice torque of a small propeller
    given: *class
    cases:
      - {if: 'ice_class in ["PC6", "PC7"]', then: 7.7 if terms.is_ducted else 10.9}
      - {then: 10.4 if terms.is_ducted else 14.7}

  large_torque_factor: {title: Factor of the ice torque of a large propeller, formula: 1.9 * terms.small_torque_factor}

  blade_failure_load:
    title: Blade failure load
    unit: kN
    given:
      F_section: {from: terms.section_failure_load, unit: kN}
    over: propeller.sections
    where: terms.section_is_near_root
    take: min
    of: F_section
    examples:
      - {given: {c: 1.45, t_blade: 0.26, r_section: 0.85, D: 4.6, σ_blade: 550, σ_u_blade: 750}, expect: {value: 9356.455}}

  resonance_window_from:
    title: A blade resonance forbids the formula from this speed
    unit: rpm
    given: &speeds
      n_b: {from: terms.bollard_speed, unit: rpm}
      n_n: {from: drive.speed, unit: rpm}
    formula: n_b - resonance_margin * n_n
  resonance_window_to: {title: And up to this speed, unit: rpm, given: *speeds, formula: n_b + resonance_margin * n_n}
  vibration_window_from: {title: The formula takes the open-water vibration from this speed, unit: rpm, from: terms.resonance_window_from}
  vibration_window_to: {title: And up to this speed, unit: rpm, from: terms.resonance_window_to}

  frequency_domain_is_allowed:
    title: The plant is coupled directly
    formula: >-
      drive.kind == "diesel_direct"
      or (drive.kind in ["electric", "turbine"] and not (known(drive.gear_ratio) and drive.gear_ratio != 1))

ice-class: {use: ice-class, clause: "UR I3, 5.2", evidence: &i3 {level: issuer, source: i3}}
ice-stall: {use: ice-stall, clause: "UR I3, 5.6.3.1", evidence: *i3}
ice-method: {use: ice-method, clause: "UR I3, 5.6.3 and 5.6.4", evidence: *i3}
