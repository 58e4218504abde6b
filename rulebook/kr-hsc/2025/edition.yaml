format: 1
id: kr-hsc/2025
title: Korean Register, Rules and Guidance for the Classification of High Speed and Light Craft, 2025
revision: 4
extends: kr/2025
effective: {from: 2025-01-01}
notice: The shafting of these craft follows the Rules for Steel Ships (Pt 5, Ch 3, 101.1), with the changes of the Guidance.
sources:
  kr-hsc-2025: Korean Register, Rules and Guidance for the Classification of High Speed and Light Craft, Pt 5, 2025, in English, as exported at github.com/kimghw/KR_RULES_ENG
  chang-juang-2014: Chang and Juang, on shaft alignment for high-speed craft, Brodogradnja, 2014
imports: [common/high-speed-craft, common/kr-craft]
inputs:
  drive.torsional_calculation:
    title: "Where the torsional calculation is: `separate` if another party submits it, as the engine's supplier."
    choices: [here, separate]
    assumed: it is made here, from `torsion`
not_covered:
  - The chemical composition of the shaft materials of craft up to 25 m
  - {topic: Lift devices, formerly: [Water jets and lift devices]}
