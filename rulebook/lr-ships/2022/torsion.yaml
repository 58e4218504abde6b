parameters:
  torsion_alloy_cap:
    value: 950
    note: An approved alloy steel earns its credit in the vibration limits too (Ch 6, 2.1.4).
    evidence: {level: harmonised, source: kr-2025, note: The credit is in the issuer's text; its ceiling is the Korean Register's.}

torsional-stress:
  replaces: true
  use: inherited
  evidence:
    level: harmonised
    source: kr-2025
    note: >-
      Lloyd's Register's Naval rules (Vol 2, Pt 5, Ch 1, 3.1) have the same size factor, and the same shape factors for a plain
      shaft, a shrink fit and a tapered keyway. They also cover turbine and electric drives, which this rule does not.

transient-stress-material:
  replaces: true
  use: inherited
  evidence: {level: issuer, source: lr-ships-2022}
