format: 1
id: kr/2025
title: Korean Register, Rules and Guidance for the Classification of Steel Ships, 2025
issuer: Korean Register
revision: 5
effective: {from: 2025-01-01}
sources:
  kr-2025: Korean Register, Rules and Guidance for the Classification of Steel Ships, Pt 5, 2025, in English, as exported at github.com/kimghw/KR_RULES_ENG
  k3: IACS UR K3, Keyless Fitting of Propellers without Ice Strengthening, 1978, corrected 1998
  shaftwise: This project's own choice, which no publication prescribes
imports: [common/feature-geometry, common/bolts, common/aft-bearing, common/taper, common/keyless-fit, common/positive-load, common/whirling, common/torsion]
inputs:
  vessel.alignment_notation: {title: The enhanced shaft alignment notation that is sought., choices: [none, ESA1, ESA2], assumed: none is sought}
  propeller.hydrodynamic_loads: {title: "For ESA: `calculated` if the running conditions give them.", choices: [table, calculated], assumed: "for ESA, the moments of KR's table"}
  conditions.in_service: {title: "For ESA: it is hot and afloat, so running conditions are made from it.", type: flag}
  drive.ahead_pinions: {title: The number of pinions that drive the gear wheel ahead., type: integer, plausible: [1, 8]}
  propeller.flange_fillet_radius: {title: The fillet at the base of the flange that carries the propeller., unit: mm}
  bearings.measured_slope: {title: "The slope of the bore as built, rising forward.", unit: mrad, sign: any, assumed: not yet measured, role: measurement}
  couplings.measured_gap: {title: "The gap of the open coupling as set, positive at the top.", unit: mm, sign: any, role: measurement}
  couplings.measured_sag: {title: "The height of its aft flange less that of the forward one, as set.", unit: mm, sign: any, role: measurement}
  propeller.boss_diameter: {title: The mean outside diameter of the boss at the middle of the taper., unit: mm}
  propeller.boss_alloy: {title: The boss's material as IACS UR K3 groups them., choices: [cu1, cu2, cu3, cu4, steel]}
  propeller.sleeved: {title: A sleeve lies between shaft and boss., type: flag, assumed: no sleeve}
  propeller.push_up: {title: How far a keyless propeller is pushed up., unit: mm, assumed: a keyless propeller is pushed up as tabulated}
  propeller.push_up_temperature: {title: The temperature of boss and shaft during the push-up., unit: degC, plausible: [-30, 60]}
  propeller.fitted_dry: {title: A keyless propeller is pushed up without oil injection., type: flag, assumed: oil injection}
  propeller.mean_pitch: {title: "The mean pitch, by which a keyless fit's thrust is estimated if none is given.", unit: mm, plausible: [100, 20000]}
  drive.highly_elastic_coupling: {title: A direct diesel drive has a highly elastic coupling., type: flag, assumed: it has none}
  shafts.jet_class: {title: "The class, or kind, of a water jet's main shaft of carbon or low alloy steel.", choices: [class_1, class_2]}
  shafts.segments.jet_fitting:
    {title: This segment of a water jet's main shaft is the seat of such a fitting and no more., choices: [flange, force_fit]}
  couplings.permissible_torque:
    {title: The torque that the maker of a flexible coupling declares permissible to the Korean Register., unit: kN*m, plausible: [0.05, 30000], assumed: the maker's continuous torque, role: limit}
  couplings.sleeve.bore:
    {title: "The mean bore of a shrink fit's hub, where it is driven up an inner sleeve.", unit: mm, plausible: [10, 2000], assumed: the shaft's diameter}
  drive.pinion_angle: {title: "The angle between two ahead pinions, round the wheel.", unit: deg, plausible: [20, 180], assumed: 120° or less}
  drive.pinion_shaft.diameter: {title: The least of a pinion shaft that carries torque., unit: mm, plausible: [10, 1000]}
  drive.pinion_shaft.bore: {title: Its inside diameter., unit: mm, sign: non_negative, plausible: [2, 1000], assumed: solid}
  drive.pinion_shaft.speed: {title: Its rated speed., unit: rpm, plausible: [50, 30000]}
  drive.pinion_shaft.power: {title: Its share of the rated power., unit: kW, plausible: [10, 100000], assumed: all of it}
  drive.pinion_shaft.tensile_strength: {title: Its specified minimum., unit: MPa, plausible: [300, 2000]}
  drive.quill_shaft.diameter: {title: The least of a solid flexible shaft in the gear., unit: mm, plausible: [10, 1000]}
  drive.quill_shaft.speed: {title: Its rated speed., unit: rpm, plausible: [50, 30000]}
  drive.quill_shaft.power: {title: Its share of the rated power., unit: kW, plausible: [10, 100000], assumed: all of it}
  drive.quill_shaft.tensile_strength: {title: Its specified minimum., unit: MPa, plausible: [300, 2000]}
not_covered:
  - topic: Of the notations ESA1 and ESA2 (Annex 5-12-1), the aft peak tank empty and full, the notation STCM, and sighting, running in and trials
    formerly: ["Of the notations ESA1 and ESA2 (Annex 5-12-1), all but the whirling margin"]
  - Smaller diameters on the strength of a fatigue analysis (Guidance Ch 3, 201 and 204.2 (2))
  - {topic: "The further conditions for a shortened aft bearing (Guidance Ch 3, 206.1)", note: "its slope alignment, oil supply and alarms; the bending moment is checked"}
  - The screws and spoon-shaped end of a propeller key, and the diameter at a shrink fit with high vibratory stress (Ch 3, 203 and 204.5)
  - topic: Keyless fits with a sleeve, a hollow shaft or a cast iron boss, and shrink fits of metals that expand differently
    formerly: ["The push-up of keyless propellers, the grip of shrink fits, and couplings other than flanges with fitted bolts"]
  - topic: Muff, clamp and articulated couplings, and the makers' limits on a flexible coupling's peak torque, speed and heat (Guidance Ch 3, 406.1 (2))
    formerly: ["The push-up of keyless propellers, the grip of shrink fits, and couplings other than flanges with fitted bolts"]
  - topic: Of the shaft inside the propeller's boss, all but its diameter; the bolts of a flanged propeller; and how a shaft is protected from sea water
    formerly: ["The shaft inside the propeller's boss, the bolts of a flanged propeller, and how a shaft is protected from sea water"]
  - Splines, a radial hole that meets an eccentric bore, and the blending of steps in diameter
  - The makers' limits on shear force and bending moment, and the alignment procedure (Annex 5-12)
  - Elongation and testing of materials, type approvals, seals, lubrication systems and surveys
  - {topic: "Propeller blades, gearing, crankshafts and ice strengthening", note: "of the gearing, only the shafts' diameters are checked"}
  - Torsional vibration of crankshafts and generators, at zero pitch, and chatter or heat in gears and couplings (Ch 4, 201, 203 and 206)
  - Whether the speed restrictions with a cylinder misfiring leave safe navigation (Ch 4, 206.1 (3))
  - Pinion and quill shafts, unless the project describes them under `drive` (Ch 3, 404 and 405)
  - Of a water jet, all but its main shaft and that shaft's couplings; and thrusters (Ch 3, Sec 5 and 6; Guidance 102)
  - The even spacing of slots round a shaft (Ch 3, Table 5.3.1, note 4)
  - Pressure tests of stern tubes and liners, the heating of a boss, and the balancing of propellers (Ch 3, 208 and 307; Guidance 305.1)
  - The measurement of torsional vibration, which is due wherever a calculation is, and a barred range found by it (Ch 4, 103.2 and 206.3)
  - The flanks of torsional criticals that lie above 120 % of the rated speed, beyond those that the calculation includes (Ch 4, 102.1 (2))
  - Which conditions an alignment is calculated for, its greatest tolerances, and the condition for slope boring (Annex 5-12, 2 and 3)
  - Horizontal misalignment as built, and which bearings are weighed (Annex 5-12, 4 (1) (C) and 5 (5) (B))
