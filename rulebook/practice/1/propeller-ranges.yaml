# Where a project leaves out a propeller's inertias, water or thrust, critical speeds are given as bands over these
# ranges. They are bounds and no estimates. D is the propeller's diameter and ρ the density of sea water.
parameters:
  least_gyration_ratio:
    value: 0.12
    title: Least radius of gyration of a propeller ÷ D
    evidence: &own {level: own, source: shaftwise}
  most_gyration_ratio:
    value: 0.35
    title: Greatest radius of gyration of a propeller ÷ D, which is that of a solid disc
    evidence: *own
  most_diametral_share:
    value: 0.7
    title: Greatest diametral ÷ polar inertia of a propeller; the least is a flat disc's half
    evidence: *own
  most_entrained_axial_mass:
    value: 0.334
    title: Most water that moves fore and aft with a propeller ÷ ρ·D³, which is that of a solid disc
    evidence: *own
  most_entrained_mass:
    value: 0.25
    title: Most water that moves sideways with a propeller ÷ ρ·D³
    evidence: *own
  most_entrained_diametral_inertia:
    value: 0.0112
    title: Most inertia of the water that tilts with a propeller ÷ ρ·D⁵, which is that of a solid disc
    evidence: *own
  most_entrained_polar_inertia:
    value: 0.012
    title: Most inertia of the water that turns with a propeller ÷ ρ·D⁵
    evidence: *own
  most_thrust_factor:
    value: 1.2
    title: Greatest thrust in kN ÷ (P·D)^⅔, with P in kW and D in m; above the bollard pull of ducted tugs
    evidence: *own
