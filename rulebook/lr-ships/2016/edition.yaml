format: 1
id: lr-ships/2016
title: Lloyd's Register, Rules and Regulations for the Classification of Ships, January 2016
issuer: Lloyd's Register
revision: 4
effective: {from: 2016-01-01, until: 2022-06-30}
notice: >-
  Most formulas of this rulebook are not taken from Lloyd's Register's own text. Confirm them against the Rules before
  you submit. Clause numbers of Pt 5, Ch 6 are those of July 2022.
notice_is_caveat: true
sources:
  lr-ships-2016: Lloyd's Register, Ships, January 2016, Pt 5, Ch 8, as quoted at shaftsoftware.com/lloyds-register-january-2016
  lr-ships-2022: Lloyd's Register, Ships, July 2022, Pt 5, Ch 6, Sec 2, at imorules.com
  boddapati-2015: Boddapati et al., "Design of Marine Propulsion Shafting System for 53000 DWT Bulk Carrier", IJMERR 4(2), 2015, which names no edition
  chang-juang-2014: Chang and Juang, on shaft alignment for high-speed craft, Brodogradnja, 2014
  kr-2025: Korean Register, Rules for the Classification of Steel Ships, Pt 5, 2025, which implement the same IACS requirements
  shaftwise: This project's own choice, which no publication prescribes
imports: [common/lloyds-register, common/torsion]
inputs:
  drive.gear_inputs: {title: The number of engines or motors that drive the gear., type: integer, plausible: [1, 8]}
  drive.resilient_mounts: {title: The engine or gear stands on resilient mounts., type: flag}
  bearings.resilient_mounts: {title: A shaftline bearing stands on resilient mounts., type: flag, assumed: a solid seating}
not_covered:
  - Screwshafts that are not protected from sea water, corrosion-resistant ones too
  - Liners, propeller tapers, keys and keyless fits
  - The grip of shrink fits, and couplings other than flanges with fitted bolts
  - topic: Of the shaft inside the propeller's boss, all but its diameter; the bolts of a flanged propeller; and how a shaft is protected from sea water
    formerly: ["The shaft inside the propeller's boss, the bolts of a flanged propeller, and how a shaft is protected from sea water"]
  - Splines, and the blending of steps in diameter
  - Material testing, seals, lubrication systems and surveys
  - Propeller blades, gearing, crankshafts and ice strengthening
  - Torsional vibration with turbine or electric drive, of corrosion-resistant shafts, and with a cylinder misfiring
  - The width of a barred speed range, and vibratory torques in gears and couplings
  - What an alignment calculation takes in, such as thermal rise, the propeller's buoyancy, the hull's deflection and gear forces (Pt 5, Ch 8, 5.2.2)
  - Limits on axial and lateral vibration, and the marks of the push-up on a keyless propeller's boss
