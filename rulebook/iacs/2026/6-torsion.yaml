parameters:
  torsion_alloy_cap:
    value: 950
    note: An approved alloy steel counts in full, so only the cap of the diameter formula binds.
    evidence: {level: harmonised, source: kr-2025}

torsional-stress:
  use: torsional-stress
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

barred-range:
  use: barred-range
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

transient-stress-material:
  use: transient-stress-material
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}

keyway-with-barred-range:
  use: keyway-with-barred-range
  clause: UR M68
  evidence: {level: harmonised, source: kr-2025}
