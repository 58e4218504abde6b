format: 1
id: iacs/2027
title: IACS Unified Requirements in force on 1 January 2027
revision: 4
extends: iacs/2026
effective: {from: 2027-01-01}
sources:
  m88: IACS UR M88, for ships contracted from 1 January 2027
not_covered:
  - topic: The recommended margins of power and light running, unless the project describes them, and the alternatives to the formula for the time through a barred range (M88, 5.4.1)
    formerly: ["The recommended margins of power and light running, and the alternatives to the formula for the time through a barred range (M88, 5.4.1)"]
  - The swing of the fuel index at the ends of a barred range, and the accuracy of the measurements (M88, 5.4.2)
