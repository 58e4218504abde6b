format: 1
id: kr/2025
title: Korean Register, Rules and Guidance for the Classification of Steel Ships, 2025
issuer: Korean Register
revision: 4
effective: {from: 2025-01-01}
sources:
  kr-2025: Korean Register, Rules and Guidance for the Classification of Steel Ships, Pt 5, 2025, in English, as exported at github.com/kimghw/KR_RULES_ENG
imports: [common/feature-geometry, common/bolts, common/aft-bearing, common/taper, common/positive-load, common/whirling, common/torsion]
inputs:
  vessel.alignment_notation: {title: The enhanced shaft alignment notation that is sought., choices: [none, ESA1, ESA2], assumed: none is sought}
  drive.ahead_pinions: {title: The number of pinions that drive the gear wheel ahead., type: integer}
  propeller.flange_fillet_radius: {title: The fillet at the base of the flange that carries the propeller., unit: mm}
  bearings.measured_slope: {title: "The slope of the bore as built, rising forward.", unit: mrad, sign: any, assumed: not yet measured}
  couplings.measured_gap: {title: "The gap of the open coupling as set, positive at the top.", unit: mm, sign: any}
  couplings.measured_sag: {title: "The height of its aft flange less that of the forward one, as set.", unit: mm, sign: any}
not_covered:
  - Of the notations ESA1 and ESA2 (Annex 5-12-1), all but the whirling margin
  - Smaller diameters on the strength of a fatigue analysis (Guidance Ch 3, 201 and 204.2 (2))
  - The further conditions for a shortened aft bearing (Guidance Ch 3, 206.1)
  - The screws and spoon-shaped end of a propeller key, and the diameter at a shrink fit with high vibratory stress (Ch 3, 203 and 204.5)
  - The push-up of keyless propellers, the grip of shrink fits, and couplings other than flanges with fitted bolts
  - The shaft inside the propeller's boss, the bolts of a flanged propeller, and how a shaft is protected from sea water
  - Splines, a radial hole that meets an eccentric bore, and the blending of steps in diameter
  - The makers' limits on shear force and bending moment, and the alignment procedure (Annex 5-12)
  - Elongation and testing of materials, type approvals, seals, lubrication systems and surveys
  - Propeller blades, gearing, crankshafts and ice strengthening
  - Torsional vibration of crankshafts and generators, at zero pitch, and chatter or heat in gears and couplings (Ch 4, 201, 203 and 206)
  - Whether the speed restrictions with a cylinder misfiring leave safe navigation (Ch 4, 206.1 (3))
