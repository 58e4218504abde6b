# Keyways, holes, slots and collars: their factors, and how far each reaches (IACS M68).
parameters:
  k_keyway: {value: 1.10, title: Design factor at a keyway}
  k_hole: {value: 1.10, title: Design factor at a radial hole}
  k_slot: {value: 1.20, title: Design factor at a longitudinal slot}
  k_thrust: {value: 1.10, title: Design factor of a thrust shaft}
  keyway_reach: {value: 0.2, title: Reach past the end of a keyway ÷ rule diameter}

terms:
  # common/diameters puts the rule diameter in its place.
  keyway_diameter:
    title: Reference diameter for the extent of a keyway
    unit: mm
    from: shaft_feature.shaft_diameter

  feature_reach:
    title: Reach from the middle of the feature
    unit: mm
    given:
      l_f: {from: shaft_feature.length, unit: mm}
      d_h: {from: shaft_feature.diameter, unit: mm}
      d_f: {from: terms.keyway_diameter, unit: mm}
    cases:
      - {if: shaft_feature.kind == "radial_hole", then: d_h / 2}
      - {if: 'shaft_feature.kind in ["slot", "spline"]', then: l_f / 2}
      - {then: l_f / 2 + keyway_reach * d_f}

  # For `over: shaft_notch`, with a current segment. A collar counts for its whole shaft.
  feature_reaches_segment:
    title: The feature reaches this segment
    given:
      x_f: {from: shaft_feature.at, unit: mm}
      x_aft: {from: segment.start, unit: mm}
      x_fwd: {from: segment.end, unit: mm}
      reach: {from: terms.feature_reach, unit: mm}
    formula: >-
      x_aft <= x_f <= x_fwd or shaft_feature.kind == "thrust_collar" or x_aft - reach < x_f < x_fwd + reach

  feature_factor:
    title: Design factor of the features that reach this segment
    over: shaft_notch
    where: reaches
    take: max
    of: k_kind
    otherwise: "1"
    given: {reaches: terms.feature_reaches_segment}
    let:
      k_kind:
        title: Design factor of the feature
        cases:
          - {if: 'shaft_feature.kind in ["keyway_tapered", "keyway_cylindrical"]', then: k_keyway}
          - {if: shaft_feature.kind == "radial_hole", then: k_hole}
          - {if: shaft_feature.kind == "slot", then: k_slot}
          - {if: shaft_feature.kind == "thrust_collar", then: k_thrust}
          - {review: the source gives no design factor for a spline, nearest: the factor of a keyway, then: k_keyway}
