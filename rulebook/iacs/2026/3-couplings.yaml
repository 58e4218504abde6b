flange-thickness:
  use: flange-thickness-with-bolts
  clause: UR M34.3
  evidence: {level: issuer, source: m34}
  let:
    d_r: {formula: d_0, unit: mm, title: Rule diameter for the flange}

flange-fillet:
  use: flange-fillet
  clause: UR M34.4
  evidence: {level: issuer, source: m34}
  valid_if:
    - {that: shaft.is_steel, otherwise: the formulas are for steel shafts}
    - {that: not (known(flange.recessed) and flange.recessed), otherwise: no radius is given for a recessed fillet}
  let:
    r_min: {formula: fillet_ratio * d, unit: mm, title: Least radius}

bolt-diameter:
  use: bolt-diameter
  clause: UR M34.1 and M34.2
  evidence: {level: issuer, source: m34}

other-coupling:
  use: other-coupling
  clause: UR M34
  evidence: {level: issuer, source: m34}

shrink-fit-unchecked:
  use: shrink-fit-unchecked
  clause: UR M34
  evidence: {level: own, source: shaftwise}
