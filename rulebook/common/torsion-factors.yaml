# The factors of the torsional stress limits (IACS M68), for the part of a shaft that stands under the current segment.
imports: [common/feature-geometry]

parameters:
  torsion_carbon_cap: {value: 600, unit: MPa, title: Maximum strength counted for carbon steel in torsional vibration}
  torsion_alloy_cap: {value: 800, unit: MPa, title: Maximum strength counted for alloy steel in torsional vibration}
  torsion_propeller_cap: {value: 600, unit: MPa, title: Maximum strength counted for a propeller or stern tube shaft in torsional vibration}
  cK_plain: {value: 1.0, title: "Shape factor of a plain shaft, with integral flanges or shrink fits"}
  cK_tapered_keyway: {value: 0.60, title: Shape factor at the keyway of a tapered joint}
  cK_cylindrical_keyway: {value: 0.45, title: Shape factor at the keyway of a cylindrical joint}
  cK_hole: {value: 0.50, title: Shape factor at a radial hole}
  cK_slot: {value: 0.30, title: Shape factor at a longitudinal slot}
  cK_thrust: {value: 0.85, title: Shape factor of a thrust shaft}
  cK_aft: {value: 0.55, title: Shape factor of the aft zone}
  cK_forward: {value: 0.80, title: Shape factor between the aft zone and the forward seal}
  has_slot_formula: {value: true, title: A slot's shape factor comes from its stress concentration}

terms:
  torsion_applies:
    title: The torsional limits apply to this drive
    formula: drive.kind not in ["turbine", "electric"]

  torsion_strength:
    title: Tensile strength that counts in torsional vibration
    unit: MPa
    given:
      T_d: {from: terms.calculation_strength, unit: MPa}
    cases:
      - if: shaft.material.kind not in ["carbon_steel", "alloy_steel"]
        review: the torsional limits are for carbon and alloy steel
        nearest: the limit for an alloy steel of this strength
      - if: shaft.role in ["propeller", "stern_tube"] and not shaft.sea_water_protection
        review: the torsional limits are for shafts that are protected from sea water
        nearest: the limit for a shaft that is protected from sea water
      - {if: 'shaft.role in ["propeller", "stern_tube"]', then: "min(T_d, torsion_propeller_cap)"}
      - {if: shaft.material.kind == "carbon_steel", then: "min(T_d, torsion_carbon_cap)"}
      - {then: "min(T_d, torsion_alloy_cap)"}

  size_factor:
    title: Size factor
    given:
      d: {from: torsion.parts.diameter, unit: mm, title: Actual diameter}
    formula: 0.35 + 0.93 * d ** -0.2
    examples:
      - {given: {d: 400}, expect: {value: 0.6306}}

  slot_shape_factor:
    title: Shape factor of the slot
    given:
      l_s: {from: shaft_feature.length, unit: mm}
      e: {from: shaft_feature.width, unit: mm}
      d_o: {from: shaft_feature.shaft_diameter, unit: mm}
      d_i: {from: torsion.parts.bore, unit: mm}
    let:
      alpha_t:
        title: Stress concentration of a hole
        formula: 2.3 - 3 * e / d_o + 15 * (e / d_o) ** 2 + 10 * (e / d_o) ** 2 * (d_i / d_o) ** 2
      scf:
        title: Stress concentration at the slot's end
        formula: alpha_t + 0.8 * ((l_s - e) / d_o) / sqrt((1 - d_i / d_o) * e / d_o)
    cases:
      - if: not (e <= l_s < slot_length_ratio * d_o and d_i < slot_bore_ratio * d_o and e > slot_width_ratio * d_o)
        review: the shape factor holds only for slots of the rule's proportions
      - {if: has_slot_formula, then: 1.45 / scf}
      - {then: cK_slot}
    examples:
      - {given: {has_slot_formula: true, l_s: 280, e: 80, d_o: 400, d_i: 200}, expect: {alpha_t: 2.400, scf: 3.6649, value: 0.3956}}
      - {given: {l_s: 320, e: 80, d_o: 400, d_i: 200}, expect: {value: review}}

  feature_reaches_part:
    title: The feature reaches this part
    given:
      x_f: {from: shaft_feature.at, unit: mm}
      x_aft: {from: torsion.parts.start, unit: mm}
      x_fwd: {from: torsion.parts.end, unit: mm}
      reach: {from: terms.feature_reach, unit: mm}
    formula: >-
      x_aft <= x_f <= x_fwd or shaft_feature.kind == "thrust_collar" or x_aft - reach < x_f < x_fwd + reach

  engine_shape_factor:
    title: Shape factor of this part of the shaft
    given:
      x_aft: {from: torsion.parts.start, unit: mm}
      x_a: {from: terms.aft_zone_end, unit: mm}
      x_s: {from: shaft.forward_seal, unit: mm}
      cK_s: terms.slot_shape_factor
    let:
      cK_zone:
        title: Shape factor of the zone
        cases:
          - {if: shaft.role == "intermediate", then: cK_plain}
          - {if: shaft.role == "thrust", then: cK_thrust}
          - {if: x_aft < x_a, then: cK_aft}
          - {if: x_aft < x_s, then: cK_forward}
          - {then: cK_plain}
      cK_kind:
        title: Shape factor of the feature
        lookup: shaft_feature.kind
        table:
          keyway_tapered: cK_tapered_keyway
          keyway_cylindrical: cK_cylindrical_keyway
          radial_hole: cK_hole
          slot: cK_s
          thrust_collar: cK_thrust
      cK_feature:
        title: Least shape factor of the features in this part
        over: shaft_notch
        where: terms.feature_reaches_part
        take: min
        of: cK_kind
        otherwise: cK_plain
    formula: min(cK_zone, cK_feature)
    examples:
      - {given: {shaft.role: propeller, x_aft: 1666, x_a: 1667, shaft_feature.kind: keyway_tapered}, expect: {value: 0.55}}
      - {given: {shaft.role: propeller, x_aft: 1667, x_a: 1667, x_s: 4000, terms.feature_reaches_part: false}, expect: {value: 0.80}}
      - {given: {shaft.role: intermediate, shaft_feature.kind: keyway_cylindrical}, expect: {value: 0.45}}
      - {given: {shaft.role: intermediate, shaft_feature.kind: spline}, expect: {value: review}}

  shape_factor:
    title: Shape factor
    cases:
      - {if: drive.kind == "diesel_slip_coupled", review: the limits behind a slip coupling are left to the society, nearest: the limit for a direct diesel drive}
      - {then: terms.engine_shape_factor}
