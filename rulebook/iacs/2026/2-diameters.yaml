intermediate-shaft-diameter:
  use: intermediate-shaft-diameter
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

thrust-shaft-diameter:
  use: thrust-shaft-diameter
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

propeller-shaft-diameter-aft:
  use: propeller-shaft-diameter-aft
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

propeller-shaft-diameter-forward:
  use: propeller-shaft-diameter-forward
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

propeller-shaft-diameter-inboard:
  use: propeller-shaft-diameter-inboard
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

keyway-root-radius:
  use: keyway-root-radius
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

radial-hole-diameter:
  use: radial-hole-diameter
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

slot-proportions:
  use: slot-proportions
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

outboard-line-shaft:
  use: outboard-line-shaft
  clause: UR M68
  evidence: {level: own, source: shaftwise}

propeller-shaft-arrangement:
  use: propeller-shaft-arrangement
  clause: UR M68
  evidence: {level: own, source: shaftwise}

water-jet-shaft-diameter:
  use: water-jet-shaft-diameter
  clause: UR M68
  evidence: {level: own, source: shaftwise}
