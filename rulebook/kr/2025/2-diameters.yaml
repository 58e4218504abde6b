intermediate-shaft-diameter:
  use: intermediate-shaft-diameter
  clause: Rules Pt 5, Ch 3, 203 and 205
  evidence: {level: issuer, source: kr-2025}
  note: &repaired The hollow-shaft formula (205) is illegible in the copy consulted, so its usual form is taken.

thrust-shaft-diameter:
  use: thrust-shaft-diameter
  clause: Rules Pt 5, Ch 3, 203 and 205
  evidence: {level: issuer, source: kr-2025}
  note: The factor for a collar or roller bearing is applied over the whole shaft. The hollow-shaft formula (205) is illegible in the copy consulted, so its usual form is taken.

propeller-shaft-diameter-aft:
  use: propeller-shaft-diameter-aft
  clause: Rules Pt 5, Ch 3, 204.1 and 205; Guidance 204
  evidence: {level: issuer, source: kr-2025}
  note: *repaired

propeller-shaft-diameter-forward:
  use: propeller-shaft-diameter-forward
  clause: Rules Pt 5, Ch 3, 204.1 and 205; Guidance 204
  evidence: {level: issuer, source: kr-2025}
  note: *repaired

propeller-shaft-diameter-inboard:
  use: propeller-shaft-diameter-inboard
  clause: Rules Pt 5, Ch 3, 204.2 and 205; Guidance 204
  evidence: {level: issuer, source: kr-2025}
  note: *repaired

keyway-root-radius:
  use: keyway-root-radius
  clause: Rules Pt 5, Ch 3, Table 5.3.1, note 2
  evidence: {level: issuer, source: kr-2025}
  discretion:
    - if: terms.is_propeller_keyway and d_o <= standard_key_diameter
      review: on a shaft of this size the society may accept a key to a recognised standard instead (Guidance 204.3)

radial-hole-diameter:
  use: radial-hole-diameter
  clause: Rules Pt 5, Ch 3, Table 5.3.1, note 3
  evidence: {level: issuer, source: kr-2025}

slot-proportions:
  use: slot-proportions
  clause: Rules Pt 5, Ch 3, Table 5.3.1, note 4
  evidence: {level: issuer, source: kr-2025}

outboard-line-shaft:
  use: outboard-line-shaft
  clause: Rules Pt 5, Ch 3, 204.1
  evidence: {level: own, source: shaftwise}

propeller-shaft-arrangement:
  use: propeller-shaft-arrangement
  clause: Rules Pt 5, Ch 3, 204.1
  evidence: {level: own, source: shaftwise}
