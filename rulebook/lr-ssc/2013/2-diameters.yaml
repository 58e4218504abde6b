intermediate-shaft-diameter:
  use: intermediate-shaft-diameter
  clause: Pt 11, Ch 2, Sec 4
  evidence:
    level: inferred
    source: boddapati-2015
    note: From the Ships rules.

thrust-shaft-diameter:
  use: thrust-shaft-diameter
  clause: Pt 11, Ch 2, Sec 4
  evidence:
    level: inferred
    source: kr-2025
    note: From the Ships rules.

propeller-shaft-diameter-aft:
  use: propeller-shaft-diameter-aft
  clause: Pt 11, Ch 2, Sec 4
  evidence:
    level: inferred
    source: boddapati-2015
    note: From the Ships rules.

propeller-shaft-diameter-forward:
  use: propeller-shaft-diameter-forward
  clause: Pt 11, Ch 2, Sec 4
  evidence:
    level: inferred
    source: kr-2025
    note: From the Ships rules.

propeller-shaft-diameter-inboard:
  use: propeller-shaft-diameter-inboard
  clause: Pt 11, Ch 2, Sec 4
  evidence:
    level: inferred
    source: kr-2025
    note: From the Ships rules.

keyway-root-radius:
  use: keyway-root-radius
  clause: Pt 11, Ch 2
  evidence:
    level: inferred
    source: kr-2025
    note: From the Ships rules.

radial-hole-diameter:
  use: radial-hole-diameter
  clause: Pt 11, Ch 2
  evidence:
    level: inferred
    source: kr-2025
    note: From the Ships rules.

slot-proportions:
  use: slot-proportions
  clause: Pt 11, Ch 2
  evidence:
    level: inferred
    source: kr-2025
    note: From the Ships rules.

outboard-line-shaft:
  use: outboard-line-shaft
  clause: Pt 11, Ch 2
  evidence: {level: own, source: shaftwise}

propeller-shaft-arrangement:
  use: propeller-shaft-arrangement
  clause: Pt 11, Ch 2, Sec 4
  evidence: {level: own, source: shaftwise}

water-jet-shaft-diameter:
  use: water-jet-shaft-diameter
  clause: Pt 11, Ch 2
  evidence: {level: own, source: shaftwise}
