format: 1
id: fsicr/2021
title: Finnish-Swedish Ice Class Regulations 2021, propulsion machinery
issuer: Finnish Transport and Communications Agency Traficom
revision: 2
effective: {from: 2021-07-05}
notice: >-
  These regulations add to the rules for open water, so an open-water rulebook must be applied as well. They give loads and
  safety factors, but no formulas for shafts and joints. Stresses are therefore nominal ones, and where a formula is
  borrowed from IACS UR I3, the rule says so. No published worked example is among the references.
sources:
  traficom: Traficom, Ice Class Regulations and the Application Thereof, TRAFICOM/68863/03.04.01.00/2021
  i3: IACS UR I3 Rev.2, Machinery Requirements for Polar Class Ships, January 2023, with Corr.1 of December 2024
imports: [common/ice-joints]
not_covered:
  - Engine power (chapter 3), and the classes II and III, to which chapter 6 does not apply
  - Blade stresses by finite elements, load patches, and the full calculation of blade fatigue (6.6.2)
  - The strength of the boss, and the pitch mechanism of a controllable propeller (6.6.3)
  - The moment of blade failure at the plane of the blade bolts, and the bolts' fatigue; only their thread diameter is judged (6.6.3)
  - Gears, clutches, crankshafts, seals and the radial bearings; the fatigue of flanges and bolts (6.6.4)
  - Azimuthing thrusters (6.6.5), and the alternative design study (6.7)
  - Elongation and impact energy of the materials (6.4)
