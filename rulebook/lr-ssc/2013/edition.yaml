format: 1
id: lr-ssc/2013
title: Lloyd's Register, Rules and Regulations for the Classification of Special Service Craft, 2013
issuer: Lloyd's Register
revision: 4
effective: {from: 2013-01-01, until: 2022-06-30}
notice: >-
  The formulas of this rulebook are not taken from Lloyd's Register's own text, and those for diameters, flanges and bolts
  are carried over from its Ships rules. Confirm them against the Rules before you submit. Section numbers are those of
  July 2022.
notice_is_caveat: true
sources:
  lr-ssc-2022: Lloyd's Register, Special Service Craft, July 2022, Pt 11, Ch 2, Sec 3, at imorules.com
  boddapati-2015: Boddapati et al., "Design of Marine Propulsion Shafting System for 53000 DWT Bulk Carrier", IJMERR 4(2), 2015, which names no edition
  chang-juang-2014: Chang and Juang, on shaft alignment for high-speed craft, Brodogradnja, 2014
  kr-2025: Korean Register, Rules for the Classification of Steel Ships, Pt 5, 2025, which implement the same IACS requirements
  shaftwise: This project's own choice, which no publication prescribes
imports: [common/lloyds-register, common/high-speed-craft]
not_covered:
  - Screwshafts that are not protected from sea water, corrosion-resistant ones too
  - Liners, propeller tapers, keys and keyless fits
  - The grip of shrink fits, and couplings other than flanges with fitted bolts
  - topic: Of the shaft inside the propeller's boss, all but its diameter; the bolts of a flanged propeller; and how a shaft is protected from sea water
    formerly: ["The shaft inside the propeller's boss, the bolts of a flanged propeller, and how a shaft is protected from sea water"]
  - Splines, and the blending of steps in diameter
  - Material testing, seals, lubrication systems and surveys
  - Propeller blades, gearing, crankshafts and ice strengthening
  - Water jets and thrusters
  - Torsional vibration
