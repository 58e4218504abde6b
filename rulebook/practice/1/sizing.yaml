# Figures for `shaftwise size`. It also uses those of strength.yaml and fittings.yaml.
parameters:
  nut_diameter_ratio:
    value: 1.8
    title: Room that a nut takes up ÷ its bolt's diameter
    evidence: {level: own, source: shaftwise}
  propeller_shaft_allowance:
    value: 1.15
    title: Propeller shaft diameter ÷ the diameter for torsion alone
    evidence: {level: issuer, source: somireddy}
    note: Boddapati et al. take 1.25.
  usual_shear_strength_ratio:
    value: 0.426
    title: Shear ÷ tensile strength, where a material gives no shear strength
    evidence: {level: inferred, source: boddapati-2015, note: their 255.62 MPa for a steel of 600 MPa}
  usual_yield_strength_ratio:
    value: 0.5
    title: Yield ÷ tensile strength, where a material gives no yield strength
    evidence: {level: own, source: shaftwise}
  usual_key_width:
    value: 0.25
    title: Key width ÷ shaft diameter
    evidence: {level: issuer, source: samad}
  usual_key_height:
    value: 0.166666
    title: Key height ÷ shaft diameter
    evidence: {level: issuer, source: samad}
  least_bolt_count:
    value: 4
    title: Bolts in the smallest flange
    evidence: {level: own, source: shaftwise}
  diameter_per_bolt:
    value: 50
    unit: mm
    title: Shaft diameter that calls for one more bolt
    evidence: {level: own, source: shaftwise}
  usual_aft_bearing_length:
    value: 2
    title: Length of the aftmost stern bearing ÷ journal diameter
    evidence: {level: own, source: shaftwise}
  usual_bearing_length:
    value: 1
    title: Length of any other plain bearing ÷ journal diameter
    evidence: {level: own, source: shaftwise}
  usual_bearing_pressure:
    value: 0.55
    unit: MPa
    title: Bearing pressure to size for, where the maker's limit is not given
    evidence: {level: inferred, source: chang-juang-2014, note: the lower of the two limits that they quote}
  usual_torque_coefficient:
    value: 0.03
    title: KQ, from which an unknown propeller's diameter is estimated
    evidence: {level: own, source: shaftwise}
  usual_propeller_mass:
    value: 90
    unit: kg/m3
    title: An unknown propeller's mass ÷ the cube of its diameter
    evidence: {level: own, source: shaftwise}
