# The milling cases, and the choice between the routes to the peak torque. The calculation `ice` reads these terms.
# A rulebook adds resonance_window_from and _to, vibration_window_from and _to, and frequency_domain_is_allowed.
imports: [common/ice-loads]

parameters:
  milling_ramp: {value: 1, title: "Revolutions of each linear ramp, inside the milling"}
  overspeed_ratio: {value: 1.05, title: Highest start ÷ rated speed with a blade resonance just above that}
  resonance_margin: {value: 0.2, title: Least distance of a blade resonance for the formula}
  frequency_domain_exponent: {value: 0, title: "In the frequency domain, the ice torque goes with this power of the speed"}
  first_harmonic_case_1: {value: 0.375, title: First harmonic of case 1 with three or six blades}
  first_harmonic_case_3: {value: 0.251, title: First harmonic of case 3 with four blades}

terms:
  milling_revolutions:
    title: Revolutions of one milling sequence
    given:
      H_ice: {from: terms.ice_thickness, unit: m}
    formula: 2 * H_ice

  milling_case: {title: Milling case, values: [1, 2, 3, 4]}

  milling_blades:
    title: Number of blades
    given: {Z: propeller.blades}
    cases:
      - {if: 3 <= Z <= 6, then: Z}
      - {review: the rules give milling cases for three to six blades only}

  milling_blocks: {title: Ice blocks, lookup: terms.milling_case, table: {1: 1, 2: 1, 3: 2, 4: 1}}
  milling_torque_factor: {title: Peak of an impact ÷ ice torque, lookup: terms.milling_case, table: {1: 0.75, 2: 1.0, 3: 0.5, 4: 0.5}}

  milling_duration:
    title: Angle that an impact lasts
    unit: deg
    given: &blades {Z: terms.milling_blades}
    let:
      long: {lookup: Z, table: {3: 90, 4: 90, 5: 72, 6: 60}}
      short: {lookup: Z, table: {3: 45, 4: 45, 5: 36, 6: 30}}
    lookup: terms.milling_case
    table: {1: long, 2: 135, 3: short, 4: short}

  milling_mean:
    title: Mean torque of the case ÷ ice torque
    given: *blades
    let:
      case_1: {lookup: Z, table: {3: 0.375, 4: 0.45, 5: 0.45, 6: 0.45}}
      case_2: {lookup: Z, table: {3: 0.7, 4: 0.9375, 5: 1.19, 6: 1.435}}
      case_3: {lookup: Z, table: {3: 0.25, 4: 0.25, 5: 0.3, 6: 0.3}}
    lookup: terms.milling_case
    table: {1: case_1, 2: case_2, 3: case_3, 4: 0.2}

  milling_first_harmonic:
    title: First harmonic of the case ÷ ice torque
    given: *blades
    let:
      case_1: {lookup: Z, table: {3: first_harmonic_case_1, 4: 0.36, 5: 0.36, 6: first_harmonic_case_1}}
      case_2: {lookup: Z, table: {3: 0.33, 4: 0, 5: 0.17, 6: 0.1}}
      case_3: {lookup: Z, table: {3: 0.25, 4: first_harmonic_case_3, 5: 0.25, 6: 0.25}}
    lookup: terms.milling_case
    table: {1: case_1, 2: case_2, 3: case_3, 4: 0.25}

  milling_second_harmonic:
    title: Second harmonic of the case ÷ ice torque
    given: *blades
    let:
      case_1: {lookup: Z, table: {3: 0, 4: 0.06, 5: 0.06, 6: 0.05}}
      case_2: {lookup: Z, table: {3: 0.05, 4: 0.0625, 5: 0.02, 6: 0}}
      case_3: {lookup: Z, table: {3: 0, 4: 0, 5: 0.048, 6: 0.048}}
    lookup: terms.milling_case
    table: {1: case_1, 2: case_2, 3: case_3, 4: 0.05}

  formula_adds_vibration:
    title: A two-stroke diesel is coupled directly, without a flexible coupling
    let:
      is_four_stroke: {over: torsion.engines, where: known(torsion.engines.cycle) and torsion.engines.cycle == "four_stroke", take: any}
    formula: drive.kind == "diesel_direct" and not is_four_stroke and not ice.has_flexible_coupling

formulas:
  ice-class:
    title: The rulebook has the ship's ice class
    require: terms.covers_ice_class
    unmet: review
    says: this class belongs to another ice rulebook
    examples:
      - {given: {terms.covers_ice_class: true}, expect: {verdict: pass}}
      - {given: {terms.covers_ice_class: false}, expect: {verdict: review}}

  ice-stall:
    title: Milling stalls the shaft at full power
    kind: finding
    note: The load is then the greatest torque on the way down.
    applies_if: [terms.covers_ice_class]
    require: ice.stalls
    examples:
      - {given: {ice.stalls: true}, expect: {holds: true}}
      - {given: {ice.stalls: false}, expect: {holds: false}}

  ice-method:
    title: The method asked for is not allowed, and the time domain gives the peak torques
    kind: finding
    applies_if: [terms.covers_ice_class, known(ice.method)]
    require: ice.peak_method != ice.method
    examples:
      - {given: {ice.method: formula, ice.peak_method: time_domain}, expect: {holds: true}}
      - {given: {ice.method: formula, ice.peak_method: formula}, expect: {holds: false}}
