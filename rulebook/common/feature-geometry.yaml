# The proportions that the design factors of features presume (IACS M68).
imports: [common/diameters]

parameters:
  keyway_radius_ratio: {value: 0.0125, title: Least root radius of a keyway ÷ rule diameter}
  hole_ratio: {value: 0.3, title: Largest radial hole ÷ rule diameter}
  slot_length_ratio: {value: 0.8, title: Slot length ÷ diameter stays below}
  slot_bore_ratio: {value: 0.7, title: Bore ÷ diameter at a slot stays below}
  slot_width_ratio: {value: 0.15, title: Slot width ÷ diameter stays above}
  most_slots: {value: 3, title: Most slots round the shaft}

formulas:
  keyway-root-radius:
    title: Root radius of a keyway
    note: The ratio is taken of the rule diameter at the keyway. In a propeller or stern tube shaft we take the actual one.
    for_each: shaft
    worst_of: notch
    applies_if: [shaft.role != "machinery", 'feature.kind in ["keyway_tapered", "keyway_cylindrical"]']
    given:
      r: {from: feature.root_radius, unit: mm}
      d_o: {from: feature.shaft_diameter, unit: mm}
      d_k1: {from: terms.plain_diameter, unit: mm}
    let:
      d: {cases: [{if: terms.is_line_shaft, then: k_keyway * d_k1}, {then: d_o}], unit: mm, title: Reference diameter for the radius}
      r_min: {formula: keyway_radius_ratio * d, unit: mm, title: Least root radius}
    require: r >= r_min
    examples:
      - {given: {d: 440, r: 5.5}, expect: {r_min: 5.50, verdict: pass}}
      - {given: {d: 440, r: 5.4}, expect: {verdict: fail}}
      - {given: {terms.is_line_shaft: true, d_k1: 383.34, d_o: 480, r: 5.3}, expect: {r_min: 5.27, verdict: pass}}

  radial-hole-diameter:
    title: Diameter of a radial hole
    note: The ratio is taken of the rule diameter at the hole, or of the actual one where that is less.
    for_each: shaft
    worst_of: feature
    applies_if: [shaft.role != "machinery", feature.kind == "radial_hole"]
    given:
      d_h: {from: feature.diameter, unit: mm}
      d_k1: {from: terms.plain_diameter, unit: mm}
      d_o: {from: feature.shaft_diameter, unit: mm}
    let:
      d_max: {formula: "hole_ratio * min(k_hole * d_k1, d_o)", unit: mm, title: Largest hole}
    require: d_h <= d_max
    examples:
      - {given: {F: 100, d_1: 4, d_o: 450, d_h: 132}, expect: {d_max: 132.0, verdict: pass}}
      - {given: {F: 100, d_1: 4, d_o: 450, d_h: 132.1}, expect: {verdict: fail}}

  slot-proportions:
    title: Proportions of a longitudinal slot
    note: Outside these proportions the design factor for a slot does not hold.
    for_each: shaft
    worst_of: feature
    applies_if: [shaft.role != "machinery", feature.kind == "slot"]
    given:
      l: {from: feature.length, unit: mm}
      e: {from: feature.width, unit: mm}
      r: {from: feature.end_radius, unit: mm}
      z: feature.count
      d_o: {from: feature.shaft_diameter, unit: mm}
      d_i: {from: segment.bore, unit: mm}
    require:
      - l < slot_length_ratio * d_o
      - d_i < slot_bore_ratio * d_o
      - e > slot_width_ratio * d_o
      - r >= e / 2
      - z <= most_slots
    examples:
      - {given: {d_o: 500, d_i: 349, l: 399, e: 76, r: 38, z: 3}, expect: {verdict: pass}}
      - {given: {d_o: 500, d_i: 349, l: 400, e: 76, r: 38, z: 3}, expect: {verdict: fail}}
