parameters:
  limit_counts_as_small: true
  first_harmonic_case_1: 0.36
  first_harmonic_case_3: 0.25
  frequency_domain_exponent: 0.17

terms:
  covers_ice_class:
    title: The class is a Finnish-Swedish one
    given: &class {ice_class: ice.class}
    formula: ice_class in ["IA Super", "IA", "IB", "IC"]

  design_class:
    title: Class for which the propeller is designed
    note: IB and IC are designed as IA if the top of the propeller lies less than their level ice below the surface in ballast.
    given:
      ice_class: ice.class
      h_ballast: {from: ice.ballast_depth, unit: m}
      h_given: {from: ice.depth, unit: m}
      D: {from: propeller.diameter, unit: m}
    let:
      h_i: {lookup: ice_class, table: {IB: 0.6, IC: 0.4}, unit: m, title: Thickness of level ice}
      h_tip: {formula: (h_ballast if known(h_ballast) else h_given) - D / 2, unit: m, title: Depth of the top of the propeller in ballast}
    cases:
      - {if: 'ice_class in ["IB", "IC"] and h_tip < h_i', then: '"IA"'}
      - {then: ice_class}
    examples:
      - {given: {ice_class: IC, h_given: 1.55, D: 2.6}, expect: {value: IA}}
      - {given: {ice_class: IC, h_given: 1.7, D: 2.6}, expect: {value: IC}}
      - {given: {ice_class: IB, h_given: 3.6, h_ballast: 3.2, D: 5.4}, expect: {value: IA}}

  ice_thickness:
    title: Design ice thickness
    unit: m
    given: &design {ice_class: terms.design_class}
    lookup: ice_class
    table: {IA Super: 1.75, IA: 1.5, IB: 1.2, IC: 1.0}

  ice_strength_factor: {title: Strength factor of the ice, formula: "1"}

  class_cycles:
    title: Reference number of ice loads
    given: *design
    lookup: ice_class
    table: {IA Super: 9000000, IA: 6000000, IB: 3400000, IC: 2100000}

  icebreaker_force_factor: {title: Icebreaker's factor on the backward force, formula: "1"}
  icebreaker_cycle_factor: {title: Icebreaker's factor on the number of loads, formula: "1"}
  propeller_depth: {title: Depth of the propeller's axis, unit: m, from: ice.depth}
  small_torque_factor: {title: Factor of the ice torque of a small propeller, formula: 7.7 if terms.is_ducted else 10.9}
  large_torque_factor: {title: Factor of the ice torque of a large propeller, formula: 14.6 if terms.is_ducted else 20.7}

  root_section_radius:
    title: Radius of the root section
    unit: m
    given:
      r_section: {from: propeller.sections.radius, unit: m}
    over: propeller.sections
    where: terms.section_is_near_root
    take: min
    of: r_section

  blade_failure_load:
    title: Blade failure load
    unit: kN
    given:
      F_section: {from: terms.section_failure_load, unit: kN}
      r_section: {from: propeller.sections.radius, unit: m}
      r_root: {from: terms.root_section_radius, unit: m}
    over: propeller.sections
    where: r_section == r_root
    take: min
    of: F_section
    examples:
      - {given: {c: 1.3, t_blade: 0.235, r_section: 0.68, D: 5.4, σ_blade: 245, σ_u_blade: 590}, expect: {value: 2786.81}}

  resonance_window_from:
    title: A blade resonance forbids the formula from this speed
    unit: rpm
    given:
      n_near: {from: terms.vibration_window_from, unit: rpm}
      n_least: {from: torsion.minimum_speed, unit: rpm}
    formula: min(n_near, n_least) if known(n_least) else 0
  resonance_window_to:
    title: And up to this speed
    unit: rpm
    given:
      n_near: {from: terms.vibration_window_to, unit: rpm}
      n_n: {from: drive.speed, unit: rpm}
    formula: max(n_near, n_n)
  vibration_window_from:
    title: The formula takes the open-water vibration from this speed
    unit: rpm
    given: &bollard
      n_b: {from: terms.bollard_speed, unit: rpm}
    formula: (1 - resonance_margin) * n_b
  vibration_window_to: {title: And up to this speed, unit: rpm, given: *bollard, formula: (1 + resonance_margin) * n_b}

  frequency_domain_is_allowed: {title: Any plant may use the frequency domain, formula: "true"}

ice-class:
  use: ice-class
  clause: Traficom 2021, Table 6-3
  evidence: &traficom {level: issuer, source: traficom}
  provisos:
    - {that: not (known(ice.icebreaker) and ice.icebreaker), otherwise: these regulations have no factors for an icebreaker}

ice-stall:
  use: ice-stall
  clause: Traficom 2021, 6.5.3.4
  evidence: *traficom
  note: The regulations do not mean the calculation as a stall analysis. The load is the greatest torque on the way down.

ice-method: {use: ice-method, clause: "Traficom 2021, 6.5.3.3 and 6.5.3.4", evidence: *traficom}
