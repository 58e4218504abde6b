intermediate-shaft-diameter:
  use: intermediate-shaft-diameter
  clause: Pt 5, Ch 6, 3.1
  evidence:
    level: quoted
    source: boddapati-2015
    note: Quoted for F = 100 and k = 1.0. The other factors and the bore (3.6) are harmonised from the Korean Register.

thrust-shaft-diameter:
  use: thrust-shaft-diameter
  clause: Pt 5, Ch 6
  evidence: {level: harmonised, source: kr-2025}

propeller-shaft-diameter-aft:
  use: propeller-shaft-diameter-aft
  clause: Pt 5, Ch 6, 3.5
  evidence:
    level: quoted
    source: boddapati-2015
    note: Quoted for a keyless propeller. The keyed factor, strength cap, zone and bore (3.6) are harmonised from the Korean Register.

propeller-shaft-diameter-forward:
  use: propeller-shaft-diameter-forward
  clause: Pt 5, Ch 6, 3.5
  evidence: {level: harmonised, source: kr-2025}

propeller-shaft-diameter-inboard:
  use: propeller-shaft-diameter-inboard
  clause: Pt 5, Ch 6, 3.5
  evidence: {level: harmonised, source: kr-2025}

keyway-root-radius:
  use: keyway-root-radius
  clause: Pt 5, Ch 6
  evidence: {level: harmonised, source: kr-2025}

radial-hole-diameter:
  use: radial-hole-diameter
  clause: Pt 5, Ch 6
  evidence: {level: harmonised, source: kr-2025}

slot-proportions:
  use: slot-proportions
  clause: Pt 5, Ch 6
  evidence: {level: harmonised, source: kr-2025}

outboard-line-shaft:
  use: outboard-line-shaft
  clause: Pt 5, Ch 6
  evidence: {level: own, source: shaftwise}

propeller-shaft-arrangement:
  use: propeller-shaft-arrangement
  clause: Pt 5, Ch 6, 3.5
  evidence: {level: own, source: shaftwise}

water-jet-shaft-diameter:
  use: water-jet-shaft-diameter
  clause: Pt 5, Ch 6
  evidence: {level: own, source: shaftwise}
