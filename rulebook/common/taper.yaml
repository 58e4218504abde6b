parameters:
  keyless_taper: {value: 15, title: Least cone length ÷ change of diameter for a keyless propeller}

formulas:
  propeller-taper:
    title: Taper of the propeller cone
    for_each: shaft
    applies_if: [shaft.role == "propeller", propeller.fitting == "keyless"]
    given:
      z: propeller.taper.ratio
    let:
      z_max: {formula: 1 / keyless_taper, title: Steepest taper}
    require: z <= z_max
    examples:
      - {given: {propeller.fitting: keyless, z: 0.0666}, expect: {z_max: 0.06667, verdict: pass}}
      - {given: {propeller.fitting: keyless, z: 0.0667}, expect: {verdict: fail}}
