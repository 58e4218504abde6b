# Least shaft diameters (IACS M68): d = F·k·cbrt(P/n · 560/(T + 160)), times K_h for a hollow shaft.
imports: [common/materials, common/features, common/zones, common/geometry, common/arrangement]

parameters:
  F_general: {value: 100, title: Usual drive factor}
  F_reduced: {value: 95, title: "Drive factor of an intermediate shaft with turbine, electric or slip-coupled drive"}
  k_keyed: {value: 1.26, title: Design factor of the aft zone with a keyed propeller}
  k_keyless: {value: 1.22, title: Design factor of the aft zone with a keyless or flanged propeller}
  k_forward: {value: 1.15, title: Design factor between the aft zone and the forward seal}
  free_bore_ratio: {value: 0.4, title: Largest bore ÷ diameter that counts as solid}

terms:
  unit_diameter:
    title: Rule diameter for F·k = 1
    unit: mm
    given:
      P: {from: drive.power, unit: kW, title: Rated power}
      n: {from: shaft.speed, unit: rpm, title: Rated speed}
      T: {from: terms.calculation_strength, unit: MPa}
    formula: cbrt(P / n * 560 / (T + 160))

  intermediate_drive_factor:
    title: Drive factor of an intermediate shaft
    cases:
      - {if: 'drive.kind in ["turbine", "electric", "diesel_slip_coupled"]', then: F_reduced}
      - {then: F_general}

  drive_factor:
    title: Drive factor of this shaft
    given: {F_i: terms.intermediate_drive_factor}
    cases: [{if: shaft.role == "intermediate", then: F_i}, {then: F_general}]

  plain_diameter:
    title: Rule diameter of this shaft for k = 1
    unit: mm
    given:
      F: terms.drive_factor
      d_1: {from: terms.unit_diameter, unit: mm}
    formula: F * d_1

  # The proportions of keyways are stated for these. In other shafts the actual diameter stands in.
  is_line_shaft:
    title: The shaft is a steel intermediate or thrust shaft
    formula: shaft.role in ["intermediate", "thrust"] and shaft.is_steel

  keyway_diameter:
    replaces: true
    title: Reference diameter for the extent of a keyway
    unit: mm
    given:
      d_k1: {from: terms.plain_diameter, unit: mm}
      d_f: {from: shaft_feature.shaft_diameter, unit: mm}
    cases: [{if: terms.is_line_shaft, then: k_keyway * d_k1}, {then: d_f}]

  protected_shaft_factor:
    title: Drive factor of a shaft that is protected from sea water
    cases:
      - {if: not shaft.is_steel, review: the formulas are for steel shafts, nearest: the formula for a steel of this strength}
      - {if: shaft.sea_water_protection, then: F_general}
      - review: the formula is for shafts that are protected from sea water
        nearest: the formula for a shaft that is protected from sea water
        then: F_general

  fitting_factor:
    title: Design factor of the aft zone
    cases: [{if: propeller.fitting == "keyed", then: k_keyed}, {then: k_keyless}]

  hollow_factor:
    title: Factor for the bore
    given:
      d_i: {from: segment.bore, unit: mm}
      d_o: {from: segment.diameter, unit: mm, title: Least outside diameter}
    cases:
      - {if: d_i <= free_bore_ratio * d_o, then: "1"}
      - {then: cbrt(1 / (1 - (d_i / d_o) ** 4))}

  line_shaft_factor:
    title: Design factor
    given: {k_f: terms.feature_factor}
    cases: [{if: shaft.role == "thrust", then: "max(k_thrust, k_f)"}, {then: k_f}]

  line_shaft_diameter:
    title: Rule diameter of a solid shaft
    unit: mm
    given:
      F: terms.drive_factor
      k: terms.line_shaft_factor
      d_1: {from: terms.unit_diameter, unit: mm}
    formula: F * k * d_1

  aft_zone_diameter:
    title: Rule diameter of the aft zone, solid
    unit: mm
    given: &protected
      F_p: terms.protected_shaft_factor
      k_a: terms.fitting_factor
      k_f: terms.feature_factor
      d_1: {from: terms.unit_diameter, unit: mm}
    formula: F_p * k_a * d_1

  forward_zone_diameter:
    title: Rule diameter between the aft zone and the seal, solid
    unit: mm
    given: *protected
    formula: F_p * max(k_forward, k_f) * d_1

  inboard_diameter:
    title: Rule diameter forward of the seal, solid
    unit: mm
    given: *protected
    formula: F_p * k_f * d_1

  # What flanges, bearings and liners are sized by. For a propeller shaft it is the aft zone's.
  rule_diameter:
    title: Rule diameter of this shaft
    unit: mm
    given:
      K_h: terms.hollow_factor
      d_p: {from: terms.aft_zone_diameter, unit: mm}
      d_t: {from: terms.forward_zone_diameter, unit: mm}
      d_s: {from: terms.line_shaft_diameter, unit: mm}
    cases:
      - {if: shaft.role == "propeller", then: K_h * d_p}
      - {if: shaft.role == "stern_tube", then: K_h * d_t}
      - {then: K_h * d_s}

formulas:
  intermediate-shaft-diameter:
    title: Diameter of the intermediate shaft
    for_each: shaft
    worst_of: segment
    applies_if: shaft.role == "intermediate"
    valid_if: [{that: shaft.is_steel, otherwise: the formulas are for steel shafts, nearest: the formula for a steel of this strength}]
    given:
      d: {from: segment.diameter, unit: mm, title: Least diameter of the segment}
      d_s: {from: terms.line_shaft_diameter, unit: mm}
      K_h: terms.hollow_factor
    let:
      d_min: {formula: K_h * d_s, unit: mm, title: Required diameter}
    require: d >= d_min
    examples:
      - given: {shaft.is_steel: true, P: 9480, n: 124, T: 600, F: 100, k: 1, K_h: 1, d: 383.4}
        expect: {d_min: 383.34, verdict: pass}
      - given: {shaft.is_steel: true, P: 9480, n: 124, T: 600, F: 100, k: 1, d_i: 195.8, d_o: 391.6, d: 391.6}
        expect: {d_min: 391.68, verdict: fail}

  thrust-shaft-diameter:
    use: intermediate-shaft-diameter
    title: Diameter of the thrust shaft
    note: The factor for a collar or roller bearing is applied over the whole thrust shaft.
    applies_if: shaft.role == "thrust"
    examples:
      - given: {shaft.role: thrust, shaft.is_steel: true, P: 9480, n: 124, T: 600, k_f: 1, K_h: 1, d: 421.7}
        expect: {d_min: 421.68, verdict: pass}
      - given: {shaft.role: thrust, shaft.is_steel: true, P: 9480, n: 124, T: 600, k_f: 1, K_h: 1, d: 421.6}
        expect: {verdict: fail}

  propeller-shaft-diameter-aft:
    use: diameter-in-zone
    title: Diameter of the propeller shaft, aft zone
    applies_if: ['shaft.role in ["propeller", "stern_tube"]', in_zone]
    valid_if: [{that: k_f <= k_keyless, otherwise: a feature weakens the shaft more than the zone allows for, nearest: the formula for a plain shaft}]
    given:
      in_zone: terms.reaches_aft_zone
      x_1: {from: shaft.hub_face, unit: mm}
      x_2: {from: terms.aft_zone_end, unit: mm}
      k_f: terms.feature_factor
      d_p: {from: terms.aft_zone_diameter, unit: mm}
      K_h: terms.hollow_factor
      Δd: {from: terms.taper_allowance, unit: mm}
    let:
      d_min: {formula: K_h * d_p - Δd, unit: mm, title: Required diameter}
    examples:
      - given: {shaft.is_steel: true, k_f: 1, K_h: 1, d_p: 220, x_h: 500, x_aft: 0, x_fwd: 500, d_aft: 194.9, d_fwd: 194.9}
        expect: {d_min: 195.0, verdict: fail}
      - given: {shaft.is_steel: true, shaft.sea_water_protection: true, propeller.fitting: keyless, P: 9480, n: 124, T: 600, k_f: 1, K_h: 1, d: 467.7}
        expect: {d_min: 467.68, verdict: pass}
      - given: {shaft.is_steel: true, shaft.sea_water_protection: true, propeller.fitting: keyed, P: 9480, n: 124, T: 600, k_f: 1, K_h: 1, d: 483}
        expect: {d_min: 483.01, verdict: fail}

  propeller-shaft-diameter-forward:
    use: diameter-in-zone
    title: Diameter of the propeller or stern tube shaft, as far as the forward seal
    applies_if: ['shaft.role in ["propeller", "stern_tube"]', in_zone]
    given:
      in_zone: terms.reaches_forward_zone
      x_1: {from: terms.aft_zone_end, unit: mm}
      x_2: {from: shaft.forward_seal, unit: mm}
      d_t: {from: terms.forward_zone_diameter, unit: mm}
      K_h: terms.hollow_factor
    let:
      d_min: {formula: K_h * d_t, unit: mm, title: Required diameter}
    examples:
      - given: {shaft.is_steel: true, shaft.sea_water_protection: true, P: 9480, n: 124, T: 600, k_f: 1, K_h: 1, d: 440.9}
        expect: {d_min: 440.84, verdict: pass}
      - given: {shaft.is_steel: true, shaft.sea_water_protection: true, P: 9480, n: 124, T: 600, k_f: 1, K_h: 1, d: 440.8}
        expect: {verdict: fail}

  propeller-shaft-diameter-inboard:
    use: diameter-in-zone
    title: Diameter of the propeller or stern tube shaft, forward of the seal
    applies_if: ['shaft.role in ["propeller", "stern_tube"]', in_zone]
    given:
      in_zone: terms.reaches_inboard
      x_1: {from: shaft.forward_seal, unit: mm}
      x_2: {from: shaft.end, unit: mm}
      d_c: {from: terms.inboard_diameter, unit: mm}
      K_h: terms.hollow_factor
    let:
      d_min: {formula: K_h * d_c, unit: mm, title: Required diameter}
    examples:
      - given: {shaft.is_steel: true, shaft.sea_water_protection: true, P: 9480, n: 124, T: 600, k_f: 1, K_h: 1, d: 383.4}
        expect: {d_min: 383.34, verdict: pass}
      - given: {shaft.is_steel: true, shaft.sea_water_protection: true, P: 9480, n: 124, T: 600, k_f: 1, K_h: 1, d: 383.3}
        expect: {verdict: fail}

  # For a rulebook that has no formula for it.
  water-jet-shaft-diameter:
    use: intermediate-shaft-diameter
    title: Diameter of a water jet's main shaft
    applies_if: is_jet
    given: {role: shaft.role}
    let:
      is_jet: {formula: role == "water_jet", title: It is a water jet's main shaft}
    valid_if: [{that: not is_jet, otherwise: the rulebook has no formula for a water jet's main shaft, nearest: the formula for an intermediate shaft}]
    examples:
      - {given: {role: water_jet, P: 1000, n: 1000, T: 400, F: 100, k: 1, K_h: 1, d: 90}, expect: {nearest: 100.0, verdict: review}}
      - {given: {role: intermediate}, expect: {verdict: not_applicable}}

  outboard-line-shaft:
    title: A shaft that is judged as an inboard one runs in the stern bearing
    kind: finding
    note: If it passes through the stern tube or lies in the sea, give it the role `stern_tube`.
    for_each: bearing
    applies_if: [bearing.role == "stern", 'shaft.role in ["intermediate", "thrust"]']
    require: bearing.role == "stern"
    examples:
      - {given: {bearing.role: stern, shaft.role: intermediate}, expect: {holds: true}}
      - {given: {bearing.role: stern, shaft.role: stern_tube}, expect: {verdict: not_applicable}}
