parameters:
  keyed_taper: {value: 10, title: Least cone length ÷ change of diameter for a keyed propeller}
  key_radius_ratio: {value: 0.0125, title: Least root radius of the propeller keyway ÷ large-end diameter}
  key_set_back_ratio: {value: 0.2, title: Least set-back of the propeller key ÷ large-end diameter}
  key_area_factor: {value: 2.55, title: Divisor of the key area formula}
  propeller_fillet_ratio: {value: 0.125, title: Least fillet radius of the propeller flange ÷ rule diameter}
  standard_key_diameter: {value: 200, unit: mm, title: Largest propeller shaft whose key may follow a recognised standard}

terms:
  featured_intermediate_diameter:
    title: Rule diameter of the line's intermediate shaft, with its design factor
    unit: mm
    given:
      is_reference: terms.is_reference_shaft
      F: terms.drive_factor
      d_1: {from: terms.unit_diameter, unit: mm}
    let:
      k_kind:
        title: Design factor of the feature
        lookup: shaft_feature.kind
        table: {keyway_tapered: k_keyway, keyway_cylindrical: k_keyway, radial_hole: k_hole, slot: k_slot, thrust_collar: k_thrust}
      k_most: {over: shaft_notch, take: max, of: k_kind, otherwise: "1", title: Greatest design factor in the shaft}
      K_1: {cases: [{if: shaft.role == "intermediate", then: k_most}, {then: "1"}], title: Design factor}
    over: shaft
    where: is_reference
    take: max
    of: F * K_1 * d_1

formulas:
  propeller-key:
    clause: Rules Pt 5, Ch 3, 204.5
    evidence: &issuer {level: issuer, source: kr-2025}
    discretion:
      - if: D <= standard_key_diameter
        review: on a shaft of this size the society may accept a key to a recognised standard instead (Guidance 204.3)
    for_each: shaft
    applies_if: [shaft.role == "propeller", propeller.fitting == "keyed"]
    given:
      D: {from: propeller.taper.large_end_diameter, unit: mm}
      s: {from: propeller.key.set_back, unit: mm}

propeller-taper:
  use: propeller-taper
  clause: Rules Pt 5, Ch 3, 204.4
  evidence: *issuer
  applies_if: [shaft.role == "propeller", propeller.fitting != "flanged"]
  let:
    z_max:
      title: Steepest taper
      cases: [{if: propeller.fitting == "keyed", then: 1 / keyed_taper}, {then: 1 / keyless_taper}]

propeller-key-root-radius:
  use: propeller-key
  title: Root radius of the propeller keyway
  given:
    r: {from: propeller.key.root_radius, unit: mm}
  let:
    r_min: {formula: key_radius_ratio * D, unit: mm, title: Least root radius}
  require: r >= r_min
  examples:
    - {given: {D: 500, r: 6.25}, expect: {r_min: 6.25, verdict: pass}}
    - {given: {D: 500, r: 6.2}, expect: {verdict: fail}}

propeller-key-set-back:
  use: propeller-key
  title: Distance of the propeller key from the large end of the cone
  let:
    s_min: {formula: key_set_back_ratio * D, unit: mm, title: Least distance}
  require: s >= s_min
  examples:
    - {given: {D: 500, s: 100}, expect: {s_min: 100.0, verdict: pass}}
    - {given: {D: 500, s: 99}, expect: {verdict: fail}}
    - {given: {D: 200, s: 39}, expect: {verdict: review}}

propeller-key-area:
  use: propeller-key
  title: Shear area of the propeller key
  note: The area is the effective one, so `key.length` is the length that bears, without rounded ends.
  valid_if: [{that: shaft.is_steel, otherwise: the formula is for a steel shaft, nearest: the formula for a steel of this strength}]
  provisos: [{that: Y_K >= Y_S, otherwise: "the key is weaker than the shaft, which in general it may not be"}]
  given:
    l: {from: propeller.key.length, unit: mm}
    w: {from: propeller.key.width, unit: mm}
    z: propeller.taper.ratio
    d_0: {from: terms.featured_intermediate_diameter, unit: mm}
    Y_S: {from: shaft.material.yield_strength, unit: MPa}
    Y_K: {from: propeller.key.material.yield_strength, unit: MPa}
  let:
    A: {formula: l * w, unit: mm2, title: Shear area}
    d_m: {formula: D - z * (s + l / 2), unit: mm, title: Shaft diameter at the middle of the key}
    A_min: {formula: d_0 ** 3 / (key_area_factor * d_m) * Y_S / Y_K, unit: mm2, title: Least shear area}
  require: [A >= A_min, d_m > 0]
  examples:
    - given: {shaft.is_steel: true, d_0: 383.34, D: 500, z: 0.0833333, s: 100, l: 800, w: 51.3, Y_S: 340, Y_K: 400}
      expect: {A_min: 40968, verdict: pass}
    - given: {shaft.is_steel: true, d_0: 383.34, D: 500, z: 0.0833333, s: 100, l: 800, w: 51.2, Y_S: 340, Y_K: 400}
      expect: {verdict: fail}
    - given: {shaft.is_steel: true, d_0: 383.34, D: 500, z: 0.0833333, s: 100, l: 800, w: 100, Y_S: 340, Y_K: 339}
      expect: {verdict: review}

propeller-flange-fillet:
  title: Fillet radius of the propeller flange
  clause: Rules Pt 5, Ch 3, Table 5.3.2, note 3
  evidence: *issuer
  note: The Rules ask for a radius of this order; it is taken here as the least.
  for_each: shaft
  applies_if: [shaft.role == "propeller", propeller.fitting == "flanged"]
  given:
    r: {from: propeller.flange_fillet_radius, unit: mm}
    d_p: {from: terms.aft_zone_diameter, unit: mm}
  let:
    r_min: {formula: propeller_fillet_ratio * d_p, unit: mm, title: Least radius}
  require: r >= r_min
  examples:
    - {given: {d_p: 480, r: 60}, expect: {r_min: 60.0, verdict: pass}}
    - {given: {d_p: 480, r: 59.9}, expect: {verdict: fail}}
