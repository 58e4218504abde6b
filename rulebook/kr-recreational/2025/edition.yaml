format: 1
id: kr-recreational/2025
title: Korean Register, Guidance for Recreational Crafts, 2025
issuer: Korean Register
revision: 2
effective: {from: 2025-01-01}
notice: >-
  It is for leisure craft of 2.5 to 24 m hull length. Commercial passenger craft, pure racers, hydrofoils, hovercraft, personal
  watercraft and inflatables are outside it. Its formulas are in metric horsepower and kgf/mm².
sources:
  kr-recreational-2025: Korean Register, Guidance for Recreational Crafts (GC-06-E), 2025, in English, as exported at github.com/kimghw/KR_RULES_ENG
  shaftwise: This project's own choice, which no publication prescribes
imports: [common/geometry, common/arrangement]
inputs:
  drive.resilient_mounts: {title: The engine or gear stands on resilient mounts., type: flag}
not_covered:
  - Bearing spans, which must not be too long but have no figure (Ch 8, 201.13); boat-practice/1 has one
  - Torsional vibration, for which a calculation is submitted above 500 PS but no limit is given (Ch 1, 104.1 (27))
  - How a shaft is made, how it is protected from sea water, and how its bearings are cooled (Ch 8, 201.1, 201.2, 201.8 and 201.12)
  - Keys, tapers, water jets, and the strength astern of a coupling that is not one with its shaft
