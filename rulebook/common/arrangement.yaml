# The roles, the hub face, the seal and the fitting decide which formula holds where. If they contradict the
# rest of the project, a part of the line would pass by a milder formula, or not be judged at all.
terms:
  aft_bearing_position:
    title: Position of the aftmost bearing
    unit: mm
    given:
      x_at: {from: bearing.at, unit: mm}
    over: bearing
    take: min
    of: x_at

  is_propeller_keyway:
    title: The feature is a keyway at the propeller
    given:
      x_k: {from: feature.at, unit: mm}
      x_b1: {from: terms.aft_bearing_position, unit: mm}
    formula: shaft.role == "propeller" and feature.kind in ["keyway_tapered", "keyway_cylindrical"] and x_k < x_b1

formulas:
  # For a rulebook without zones or features.
  propeller-position:
    title: The propeller shaft is described consistently
    note: This is our own guard. The clause's formulas presume what it asks.
    applies_if: no_shaft or boss_in_bearing
    valid_if:
      - &shaft {that: not no_shaft, otherwise: "no shaft has the role `propeller`; give it to the one that carries the propeller"}
    given:
      x_hub: {from: propeller.hub_face, unit: mm}
      x_b1: {from: terms.aft_bearing_position, unit: mm}
    let:
      has_shaft: {over: shaft, where: 'shaft.role in ["propeller", "water_jet"]', take: any, title: There is a propeller shaft}
      no_shaft: {formula: known(propeller) and not has_shaft, title: The propeller has no propeller shaft}
      boss_in_bearing: {formula: known(x_hub) and x_hub > x_b1, title: The boss reaches past the aft bearing}
    review: &boss propeller.hub_face lies forward of the aft bearing, and the shaft aft of it is not judged; check both
    examples:
      - {given: {no_shaft: false, x_hub: 700, x_b1: 700}, expect: {verdict: not_applicable}}
      - {given: {no_shaft: false, x_hub: 701, x_b1: 700}, expect: {verdict: review}}
      - {given: {no_shaft: true}, expect: {verdict: review}}

  propeller-shaft-arrangement:
    use: propeller-position
    applies_if: no_shaft or boss_in_bearing or bush_inboard or stray_key
    valid_if:
      - *shaft
      - {that: not boss_in_bearing, otherwise: *boss}
      - that: not bush_inboard
        otherwise: a stern bearing lies forward of `forward_seal`, where the shaft is judged as an inboard one; check both
    given:
      x_seal: {from: shaft.forward_seal, unit: mm}
      x_end: {from: shaft.end, unit: mm}
      x_at: {from: bearing.at, unit: mm}
    let:
      x_bush: {over: bearing, where: bearing.role == "stern", take: max, of: x_at, otherwise: "0", unit: mm, title: Foremost stern bearing}
      bush_inboard:
        title: A stern bearing lies forward of the seal
        over: shaft
        where: shaft.role in ["propeller", "stern_tube"] and x_seal < x_end and x_seal < x_bush
        take: any
      in_shaft: {over: feature, where: terms.is_propeller_keyway, take: any, title: This shaft has a keyway at the propeller}
      has_keyway: {over: shaft, where: in_shaft, take: any, title: There is a keyway at the propeller}
      stray_key:
        title: A propeller that is not keyed has a key or keyway
        formula: (known(propeller.key) or has_keyway) and propeller.fitting != "keyed"
    review: the propeller has a key or a keyway, but propeller.fitting is not `keyed`; check both
    examples:
      - given: {no_shaft: false, stray_key: false, shaft.role: propeller, x_seal: 3700, x_end: 5000, x_bush: 3700}
        expect: {verdict: not_applicable}
      - given: {no_shaft: false, stray_key: false, shaft.role: propeller, x_seal: 3699, x_end: 5000, x_bush: 3700}
        expect: {verdict: review}
      - {given: {no_shaft: false, bush_inboard: false, has_keyway: true, propeller.fitting: keyless}, expect: {verdict: review}}
      - {given: {no_shaft: false, bush_inboard: false, has_keyway: true, propeller.fitting: keyed}, expect: {verdict: not_applicable}}
