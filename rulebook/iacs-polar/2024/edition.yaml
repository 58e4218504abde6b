format: 1
id: iacs-polar/2024
title: IACS Polar Class, machinery requirements of July 2024
issuer: International Association of Classification Societies
revision: 2
effective: {from: 2024-07-01}
notice: >-
  These requirements add to those for open water, so an open-water rulebook must be applied as well. They cover open and
  ducted propellers at the stern, on a shaft line. Ships contracted before July 2024 come under an earlier text, which
  differs. No published worked example is among the references.
sources:
  i3: IACS UR I3 Rev.2, Machinery Requirements for Polar Class Ships, January 2023, with Corr.1 of December 2024
imports: [common/ice-joints]
not_covered:
  - Blade stresses by finite elements, load patches, and the full calculation of blade fatigue (5.3.3, 5.3.6, 6.3.3.2, 6.3.3.3)
  - The strength of the boss, and the pitch mechanism and servo of a controllable propeller (6.4)
  - The moment of blade failure at the plane of the blade bolts, equation 53; only their thread diameter is judged (6.4.2)
  - Gears, gear shafts and wheel seats, clutches, crankshafts and seals (6.5.5, 6.5.6)
  - The radial bearings under the blade failure load, and the life of rolling bearings (6.5.9)
  - Azimuthing thrusters (6.6), bow propellers, ice on the hub of a pulling propeller, and a stopped propeller in ice
  - Elongation and impact energy of the materials (3)
  - Starting, accelerations, auxiliary systems and steering (7 to 13), and the alternative design study (14)
