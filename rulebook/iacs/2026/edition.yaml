format: 1
id: iacs/2026
title: IACS Unified Requirements in force on 1 January 2026
issuer: International Association of Classification Societies
revision: 4
effective: {from: 2026-01-01, until: 2026-12-31}
notice: >-
  The Unified Requirements are the least that each member society requires; a society may ask for more. The formula
  clauses of M68 are taken from the Korean Register's Rules, which implement them.
sources:
  m34: IACS UR M34, on coupling flanges, 1980
  m52: IACS UR M52 Rev.3, on the length of the aft bearing
  k3: IACS UR K3, Keyless Fitting of Propellers without Ice Strengthening, 1978, corrected 1998
  kr-2025: Korean Register, Rules for the Classification of Steel Ships, Pt 5, 2025, which implement UR M68
  shaftwise: This project's own choice, which no publication prescribes
imports: [common/feature-geometry, common/bolts, common/aft-bearing, common/taper, common/keyless-fit, common/torsion]
inputs:
  propeller.boss_diameter: {title: The mean outside diameter of the boss at the middle of the taper., unit: mm}
  propeller.boss_alloy: {title: The boss's material as IACS UR K3 groups them., choices: [cu1, cu2, cu3, cu4, steel]}
  propeller.sleeved: {title: A sleeve lies between shaft and boss., type: flag, assumed: no sleeve}
  propeller.push_up: {title: How far a keyless propeller is pushed up., unit: mm, assumed: a keyless propeller is pushed up as tabulated}
  propeller.push_up_temperature: {title: The temperature of boss and shaft during the push-up., unit: degC, plausible: [-30, 60]}
  propeller.fitted_dry: {title: A keyless propeller is pushed up without oil injection., type: flag, assumed: oil injection}
  propeller.mean_pitch: {title: "The mean pitch, by which a keyless fit's thrust is estimated if none is given.", unit: mm, plausible: [100, 20000]}
  drive.highly_elastic_coupling: {title: A direct diesel drive has a highly elastic coupling., type: flag, assumed: it has none}
not_covered:
  - Ice strengthening, gear shafts, crankshafts, and shafts that are not protected from sea water, which M68.1 excludes
  - Alignment, bearing loads, liners and propeller keys
  - The grip of shrink fits, and couplings other than flanges with fitted bolts
  - topic: Of the shaft inside the propeller's boss, all but its diameter; the bolts of a flanged propeller; and how a shaft is protected from sea water
    formerly: ["The shaft inside the propeller's boss, the bolts of a flanged propeller, and how a shaft is protected from sea water"]
  - Splines, and the blending of steps in diameter
  - Keyless fits with a sleeve, a hollow shaft or a cast iron boss; the check of the contact area, and the nut
  - Material testing, type approval of bearings, seals and surveys
  - Torsional vibration with turbine or electric drive, of corrosion-resistant shafts, and with a cylinder misfiring
  - Flanges whose faces are not parallel, and fillets of several radii (M34.3 and M34.4)
