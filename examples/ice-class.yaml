# A cargo ship of Polar Class 7, with a two-stroke engine and a fixed propeller. Every figure is assumed.
format: 1
vessel: {name: Polar Class cargo ship, speed: 14.5 kn, contract_date: 2027-03-01}
rules: [iacs/2027, iacs-polar/2024]
notes:
  - This is no real ship. All figures are assumed; they are of the usual size, and come from no maker.
  - The notch, size and mean stress factors of the shafts are assumed too. The ice rules leave them to the designer.

ice:
  class: PC7
  position: centre
  depth: 5.2 m
  max_thrust_bearing_load: 4200 kN

materials:
  shaft-steel:
    kind: alloy_steel
    youngs_modulus: 206 GPa
    poisson_ratio: 0.3
    density: 7850 kg/m3
    tensile_strength: 750 MPa
    yield_strength: 500 MPa
    thermal_expansion: 12e-6 1/K
  blade-bronze:
    kind: nickel_aluminium_bronze
    youngs_modulus: 118 GPa
    poisson_ratio: 0.33
    tensile_strength: 590 MPa
    yield_strength: 245 MPa
    thermal_expansion: 17.5e-6 1/K

drive:
  kind: diesel_direct
  power: 9480 kW
  speed: 124 rpm
  torque_rise_time: 3 s
  torque_limit:
    - {speed: 30 rpm, torque: 260 kN*m}
    - {speed: 75 rpm, torque: 520 kN*m}
    - {speed: 105 rpm, torque: 640 kN*m}
    - {speed: 119 rpm, torque: 730 kN*m}

propeller:
  at: 700 mm
  hub_face: 1400 mm
  mass: 19000 kg
  material: blade-bronze
  blade_alloy: cu3
  blades: 4
  diameter: 5.6 m
  hub_diameter: 1.2 m
  pitch: 4.0 m
  area_ratio: 0.58
  ducted: false
  controllable: false
  sections:
    - {radius: 0.78 m, chord: 1.35 m, thickness: 255 mm}
    - {radius: 1.10 m, chord: 1.55 m, thickness: 220 mm}
    - {radius: 1.40 m, chord: 1.72 m, thickness: 185 mm}
  thrust: 900 kN
  bollard_torque_ratio: 1.4
  light_running_margin: 5 %
  polar_inertia: 24000 kg*m2
  entrained_polar_inertia: 6500 kg*m2
  fitting: keyless
  taper: {ratio: "1:20", large_end_diameter: 600 mm, length: 1400 mm}
  boss_diameter: 1200 mm
  boss_alloy: cu3
  push_up: 14.5 mm
  push_up_temperature: 15 degC
  glycerine_mounted: true

shafts:
  - id: propeller-shaft
    role: propeller
    material: shaft-steel
    sea_water_protection: true
    ice_factors: {stress_concentration: 1.5, notch_factor: 1.6, size_factor: 1.25, mean_stress_factor: 1.1}
    segments: [{length: 1400 mm, diameter: 530 mm, end_diameter: 600 mm}, {length: 5800 mm, diameter: 600 mm}]
  - id: intermediate-shaft
    role: intermediate
    material: shaft-steel
    ice_factors: {stress_concentration: 1.3, notch_factor: 1.25, size_factor: 1.25, mean_stress_factor: 1.1}
    segments: [{length: 7000 mm, diameter: 490 mm}]
  - id: crankshaft  # the engine maker's equivalent shaft
    role: machinery
    material: shaft-steel
    segments: [{length: 1300 mm, diameter: 600 mm, bore: 115 mm}, {length: 1700 mm, diameter: 360 mm}]

couplings:
  - id: aft-flange
    kind: flange
    at: 7200 mm
    mass: 1250 kg
    flange: {diameter: 1100 mm, thickness: 115 mm, fillet_radius: 60 mm}
    bolts: {count: 12, diameter: 70 mm, pitch_circle: 880 mm, tensile_strength: 800 MPa, yield_strength: 640 MPa}
  - id: engine-flange
    kind: flange
    at: 14200 mm
    mass: 1300 kg
    flange: {diameter: 1100 mm, thickness: 115 mm, fillet_radius: 60 mm}
    bolts: {count: 12, diameter: 70 mm, pitch_circle: 880 mm, tensile_strength: 800 MPa, yield_strength: 640 MPa}

masses:
  - {id: flywheel, at: 14400 mm, mass: 3000 kg}

bearings:
  - {id: aft-stern, role: stern, at: 2200 mm, aft_edge: 1800 mm, length: 1200 mm, lining: white_metal, lubricant: oil}
  - {id: fwd-stern, role: stern, at: 6200 mm, length: 500 mm, lining: white_metal, lubricant: oil}
  - {id: intermediate, role: intermediate, at: 10800 mm, length: 600 mm, lining: white_metal, lubricant: oil, offset: -0.9 mm}
  - {id: main-1, role: engine, at: 14800 mm, offset: -1.7 mm, stiffness: 3e9 N/m}
  - {id: main-2, role: engine, at: 16000 mm, offset: -1.9 mm, stiffness: 3e9 N/m}
  - {id: main-3, role: engine, at: 17200 mm, offset: -2.1 mm, stiffness: 3e9 N/m}

loads:  # running gear
  - {id: cylinder-6, at: 15400 mm, force: -90 kN}
  - {id: cylinder-5, at: 16600 mm, force: -90 kN}

torsion:
  masses:
    - {id: fore-end, inertia: 9000 kg*m2}  # with a tuning wheel
    - {id: throw-1, inertia: 5600 kg*m2, damping: 3400 N*m*s/rad}
    - {id: throw-2, inertia: 5600 kg*m2, damping: 3400 N*m*s/rad}
    - {id: throw-3, inertia: 5600 kg*m2, damping: 3400 N*m*s/rad}
    - {id: throw-4, inertia: 5600 kg*m2, damping: 3400 N*m*s/rad}
    - {id: throw-5, inertia: 5600 kg*m2, damping: 3400 N*m*s/rad}
    - {id: throw-6, inertia: 5600 kg*m2, damping: 3400 N*m*s/rad}
    - {id: thrust-collar, inertia: 2400 kg*m2}
    - {id: flywheel, inertia: 4500 kg*m2}
  springs:
    - {from: fore-end, to: throw-1, stiffness: 1500 MN*m/rad}
    - {from: throw-1, to: throw-2, stiffness: 1250 MN*m/rad, loss_factor: 0.02}
    - {from: throw-2, to: throw-3, stiffness: 1250 MN*m/rad, loss_factor: 0.02}
    - {from: throw-3, to: throw-4, stiffness: 1250 MN*m/rad, loss_factor: 0.02}
    - {from: throw-4, to: throw-5, stiffness: 1250 MN*m/rad, loss_factor: 0.02}
    - {from: throw-5, to: throw-6, stiffness: 1250 MN*m/rad, loss_factor: 0.02}
    - {from: throw-6, to: thrust-collar, stiffness: 1700 MN*m/rad}
    - {from: thrust-collar, to: flywheel, stiffness: 2400 MN*m/rad}
  shaft_line_at: flywheel
  shaft_line_end: intermediate-shaft  # the masses above stand for the crankshaft
  propeller:
    archer_factor: 30
    excitation: [{amplitude: 5 %}]
  minimum_speed: 31 rpm
  barred_ranges: [{from: 65 rpm, to: 82 rpm}]
  engines:
    - id: main-engine
      cycle: two_stroke
      cylinders: [throw-1, throw-2, throw-3, throw-4, throw-5, throw-6]
      firing_order: [1, 5, 3, 4, 2, 6]
      bore: 500 mm
      stroke: 2000 mm
      connecting_rod: 2050 mm
      reciprocating_mass: 3100 kg
      harmonics:  # of an idealised pressure cycle; load 0 is a cylinder that does not fire
        - {load: 0 %, order: 1, pressure: 0.364 MPa, phase: 0 deg}
        - {load: 0 %, order: 2, pressure: 0.371 MPa, phase: 0 deg}
        - {load: 0 %, order: 3, pressure: 0.306 MPa, phase: 0 deg}
        - {load: 0 %, order: 4, pressure: 0.231 MPa, phase: 0 deg}
        - {load: 0 %, order: 5, pressure: 0.173 MPa, phase: 0 deg}
        - {load: 0 %, order: 6, pressure: 0.128 MPa, phase: 0 deg}
        - {load: 0 %, order: 7, pressure: 0.092 MPa, phase: 0 deg}
        - {load: 0 %, order: 8, pressure: 0.066 MPa, phase: 0 deg}
        - {load: 0 %, order: 9, pressure: 0.048 MPa, phase: 0 deg}
        - {load: 0 %, order: 10, pressure: 0.033 MPa, phase: 0 deg}
        - {load: 0 %, order: 11, pressure: 0.024 MPa, phase: 0 deg}
        - {load: 0 %, order: 12, pressure: 0.017 MPa, phase: 0 deg}
        - {load: 25 %, order: 1, pressure: 0.686 MPa, phase: 18 deg}
        - {load: 25 %, order: 2, pressure: 0.656 MPa, phase: 0 deg}
        - {load: 25 %, order: 3, pressure: 0.492 MPa, phase: -8 deg}
        - {load: 25 %, order: 4, pressure: 0.354 MPa, phase: -14 deg}
        - {load: 25 %, order: 5, pressure: 0.245 MPa, phase: -21 deg}
        - {load: 25 %, order: 6, pressure: 0.158 MPa, phase: -25 deg}
        - {load: 25 %, order: 7, pressure: 0.101 MPa, phase: -27 deg}
        - {load: 25 %, order: 8, pressure: 0.063 MPa, phase: -31 deg}
        - {load: 25 %, order: 9, pressure: 0.035 MPa, phase: -30 deg}
        - {load: 25 %, order: 10, pressure: 0.021 MPa, phase: -21 deg}
        - {load: 25 %, order: 11, pressure: 0.012 MPa, phase: -18 deg}
        - {load: 25 %, order: 12, pressure: 0.006 MPa, phase: 3 deg}
        - {load: 100 %, order: 1, pressure: 2.032 MPa, phase: 23 deg}
        - {load: 100 %, order: 2, pressure: 1.876 MPa, phase: 0 deg}
        - {load: 100 %, order: 3, pressure: 1.372 MPa, phase: -11 deg}
        - {load: 100 %, order: 4, pressure: 0.979 MPa, phase: -19 deg}
        - {load: 100 %, order: 5, pressure: 0.671 MPa, phase: -29 deg}
        - {load: 100 %, order: 6, pressure: 0.418 MPa, phase: -36 deg}
        - {load: 100 %, order: 7, pressure: 0.259 MPa, phase: -41 deg}
        - {load: 100 %, order: 8, pressure: 0.156 MPa, phase: -50 deg}
        - {load: 100 %, order: 9, pressure: 0.077 MPa, phase: -58 deg}
        - {load: 100 %, order: 10, pressure: 0.034 MPa, phase: -54 deg}
        - {load: 100 %, order: 11, pressure: 0.015 MPa, phase: -66 deg}
        - {load: 100 %, order: 12, pressure: 0.003 MPa, phase: 155 deg}
