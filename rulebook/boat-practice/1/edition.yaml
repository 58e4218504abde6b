format: 1
id: boat-practice/1
title: Small-craft practice
revision: 1
notice: >-
  These checks are not class rules. They are the boat trade's, as publications quote them; the standard ABYC P-6, to which
  the diameter formula is ascribed, is not among the sources, so its design coefficients are not given here. The formulas are in inches.
sources:
  westlawn: Westlawn Institute, The Masthead 18, at westlawn.edu; and Gerr, Boat Mechanical Systems Handbook
  speedafloat: Speed Afloat, on shaft size, 2012, at speedafloat.com
  united-propeller: United Propeller, inboard propeller installation procedures, at unitedpropeller.ca
  shaftwise: This project's own choice, which no publication prescribes
imports: [common/geometry, common/arrangement]
inputs:
  vessel.design_coefficient:
    title: "The boat trade's factor of safety on a shaft. Gerr takes 2 for light petrol craft, 3 for yachts and 5 to 6 for patrol boats."
    type: number
    plausible: [1.5, 15]
not_covered:
  - Any requirement of a class society or flag state, and all of ABYC P-6 but its diameter formula
  - Keys, tapers, couplings, bearing lengths and loads, and corrosion
  - Fatigue, torsional vibration, and the whirling of the propeller on its overhang
