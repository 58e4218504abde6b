flange-thickness:
  use: flange-thickness
  clause: Pt 11, Ch 2
  evidence:
    level: inferred
    source: boddapati-2015
    note: From the Ships rules.

flange-fillet:
  use: flange-fillet
  clause: Pt 11, Ch 2
  evidence:
    level: inferred
    source: kr-2025
    note: From the Ships rules.

bolt-diameter:
  use: bolt-diameter
  clause: Pt 11, Ch 2
  evidence:
    level: inferred
    source: boddapati-2015
    note: From the Ships rules.

other-coupling:
  use: other-coupling
  clause: Pt 11, Ch 2
  evidence:
    level: inferred
    source: kr-2025
    note: From the Ships rules.

shrink-fit-unchecked:
  use: shrink-fit-unchecked
  clause: Pt 11, Ch 2
  evidence: {level: own, source: shaftwise}
