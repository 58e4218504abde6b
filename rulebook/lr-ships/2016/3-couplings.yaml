flange-thickness:
  use: flange-thickness
  clause: Pt 5, Ch 6
  evidence: {level: quoted, source: boddapati-2015}

flange-fillet:
  use: flange-fillet
  clause: Pt 5, Ch 6
  evidence: {level: harmonised, source: kr-2025}

bolt-diameter:
  use: bolt-diameter
  clause: Pt 5, Ch 6
  evidence:
    level: quoted
    source: boddapati-2015
    note: The bounds on the bolts' strength are harmonised from IACS M34.

other-coupling:
  use: other-coupling
  clause: Pt 5, Ch 6
  evidence: {level: harmonised, source: kr-2025}

shrink-fit-unchecked:
  use: shrink-fit-unchecked
  clause: Pt 5, Ch 6
  evidence: {level: own, source: shaftwise}
