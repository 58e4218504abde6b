format: 1
id: kr-yacht/2025
title: Korean Register, Guidance for Large Yachts, 2025
revision: 2
extends: kr/2025
effective: {from: 2025-01-01}
notice: >-
  It is for yachts of 24 m and over that are not in commercial use. Their shafting follows the Rules for Steel Ships, with
  the changes of Pt 5, Ch 3, 101.1.
sources:
  kr-yacht-2025: Korean Register, Guidance for Large Yachts (GC-08-E), 2025, in English, as exported at github.com/kimghw/KR_RULES_ENG
imports: [common/kr-craft]
inputs:
  drive.torsional_calculation:
    title: "Where the torsional calculation is: `separate` if another party submits it, as the engine's supplier."
    choices: [here, separate]
    assumed: it is made here, from `torsion`
