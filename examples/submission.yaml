# A whole submission for a single-screw tanker with a two-stroke engine. All its data are assumed.
format: 1
vessel: {name: 50000 DWT product tanker, hull_number: "1042", length: 174 m, speed: 15 kn}
document: {number: 1042-M-210, revision: A}
rules: [lr-ships/2022, iacs/2027, practice/1]
declared_weight: 81 t
notes:
  - >-
    All data of this ship are assumed. They are of the usual size for a tanker of this class, and come from no yard,
    maker or measurement.
  - >-
    The engine's harmonics are those of an idealised pressure cycle. In the alignment, the crankshaft is an equivalent shaft
    that reaches to the fifth main bearing from aft.
  - Offsets are measured from the line through the stern tube bearings, with the ship in dock and the engine cold.

materials:
  shaft-steel:
    kind: carbon_steel
    youngs_modulus: 206 GPa
    poisson_ratio: 0.3
    density: 7850 kg/m3
    tensile_strength: 600 MPa
    yield_strength: 340 MPa
  propeller-bronze: {density: 7600 kg/m3, yield_strength: 245 MPa}
  seating-steel: {thermal_expansion: 12e-6 1/K}

drive:
  kind: diesel_direct
  power: 8900 kW
  speed: 108 rpm
  torque_rise_time: 3 s
  torque_limit:
    - {speed: 32 rpm, torque: 300 kN*m}
    - {speed: 65 rpm, torque: 560 kN*m}
    - {speed: 104 rpm, torque: 787 kN*m}

propeller:
  at: 850 mm
  hub_face: 1380 mm
  diameter: 6.2 m
  blades: 4
  rotation: clockwise
  material: propeller-bronze
  mass: 18500 kg
  polar_inertia: 30000 kg*m2
  diametral_inertia: 15500 kg*m2
  entrained_mass: 2400 kg
  entrained_axial_mass: 14500 kg
  entrained_polar_inertia: 7800 kg*m2
  entrained_diametral_inertia: 17000 kg*m2
  thrust: 1050 kN
  bollard_torque_ratio: 1.45
  light_running_margin: 5 %
  fitting: keyless
  taper: {ratio: "1:20", large_end_diameter: 540 mm, length: 1100 mm}
  boss_diameter: 1080 mm
  boss_alloy: cu3

shafts:
  - id: propeller-shaft
    role: propeller
    material: shaft-steel
    sea_water_protection: true
    forward_seal: 6800 mm
    segments:
      - {length: 280 mm, diameter: 380 mm}  # the thread of the nut
      - {length: 1100 mm, diameter: 485 mm, end_diameter: 540 mm}  # the cone
      - {length: 5520 mm, diameter: 540 mm, immersed_in: oil, immersed_from: 1850 mm, immersed_to: 6800 mm}
      - {length: 400 mm, diameter: 540 mm, end_diameter: 490 mm}
      - {length: 700 mm, diameter: 490 mm}
  - id: intermediate-shaft
    role: intermediate
    material: shaft-steel
    segments:
      - {length: 3100 mm, diameter: 440 mm}
      - {length: 800 mm, diameter: 450 mm}  # the journal
      - {length: 3600 mm, diameter: 440 mm}
  - id: crankshaft  # the thrust shaft, and the engine maker's equivalent shaft
    role: machinery
    material: shaft-steel
    segments: [{length: 1250 mm, diameter: 620 mm, bore: 115 mm}, {length: 2625 mm, diameter: 360 mm}]

couplings:
  - id: aft-flange
    kind: flange
    at: 8000 mm
    mass: 900 kg
    flange: {diameter: 940 mm, thickness: 110 mm, fillet_radius: 60 mm}
    bolts: {count: 12, diameter: 75 mm, pitch_circle: 760 mm, tensile_strength: 700 MPa}
  - id: engine-flange
    kind: flange
    at: 15500 mm
    mass: 1000 kg
    flange: {diameter: 1050 mm, thickness: 100 mm, fillet_radius: 55 mm}
    bolts: {count: 12, diameter: 70 mm, pitch_circle: 880 mm, tensile_strength: 700 MPa}

masses:
  - {id: nut, at: 140 mm, mass: 450 kg, polar_inertia: 35 kg*m2}
  - {id: flywheel, at: 15650 mm, mass: 3500 kg, polar_inertia: 4500 kg*m2, diametral_inertia: 2250 kg*m2}

bearings:
  - id: aft-stern
    role: stern
    at: 2220 mm
    aft_edge: 1850 mm
    length: 1100 mm
    lining: white_metal
    lubricant: oil
    contact: distributed
    stiffness: 4e9 N/m
    clearance: 0.9 mm
    slope: 0.4 mrad
  - {id: fwd-stern, role: stern, at: 6300 mm, length: 400 mm, lining: white_metal, lubricant: oil, clearance: 0.9 mm, stiffness: 2e9 N/m}
  - id: intermediate
    role: intermediate
    at: 11500 mm
    length: 450 mm
    lining: white_metal
    lubricant: oil
    clearance: 0.5 mm
    offset: -1.9 mm
    slope: -0.5 mrad
    stiffness: 1e9 N/m
    max_load: 170 kN
    seating: {height: 900 mm, material: seating-steel}
  # The engine's main bearings, from aft. The first stands for the thrust bearing too.
  - {id: main-8, role: engine, at: 16000 mm, offset: -3.4 mm, stiffness: 3e9 N/m, max_load: 400 kN, seating: &bedplate {height: 1100 mm, material: seating-steel}, axial_stiffness: 2e9 N/m}
  - {id: main-7, role: engine, at: 16750 mm, offset: -3.55 mm, stiffness: 3e9 N/m, max_load: 400 kN, seating: *bedplate}
  - {id: main-6, role: engine, at: 17625 mm, offset: -3.725 mm, stiffness: 3e9 N/m, max_load: 400 kN, seating: *bedplate}
  - {id: main-5, role: engine, at: 18500 mm, offset: -3.9 mm, stiffness: 3e9 N/m, max_load: 400 kN, seating: *bedplate}
  - {id: main-4, role: engine, at: 19375 mm, offset: -4.075 mm, stiffness: 3e9 N/m, max_load: 400 kN, seating: *bedplate}

loads:  # the crank throws with their running gear
  - {id: cylinder-6, at: 17190 mm, force: -95 kN}
  - {id: cylinder-5, at: 18060 mm, force: -95 kN}
  - {id: cylinder-4, at: 18940 mm, force: -95 kN}

lubrication: {grade: VG 100, oil_temperature: 40 degC}

hull_deflections:  # from the ship in dock
  - {draught: 7.5 m, offsets: {aft-stern: 0, fwd-stern: 0, intermediate: -0.1 mm, main-8: -0.3 mm, main-7: -0.34 mm, main-6: -0.39 mm, main-5: -0.44 mm, main-4: -0.49 mm}}
  - {draught: 13 m, offsets: {aft-stern: 0, fwd-stern: 0, intermediate: -0.3 mm, main-8: -0.85 mm, main-7: -0.96 mm, main-6: -1.09 mm, main-5: -1.23 mm, main-4: -1.38 mm}}

conditions:
  - {id: dock}
  - id: ballast
    draught: 7.5 m
    propeller_immersion: 100 %
    temperature_rise: &warm {intermediate: 10 K, main-8: 22 K, main-7: 22 K, main-6: 22 K, main-5: 22 K, main-4: 22 K}
  - {id: laden, draught: 13 m, propeller_immersion: 100 %, temperature_rise: *warm}
  - id: full-ahead
    draught: 13 m
    propeller_immersion: 100 %
    temperature_rise: *warm
    speed: 108 rpm
    loads: [{id: eccentric-thrust, at: 850 mm, moment: -60 kN*m}]
  - {id: dead-slow, draught: 7.5 m, propeller_immersion: 100 %, temperature_rise: *warm, speed: 30 rpm}

installation:
  open_couplings: [aft-flange, engine-flange]
  temporary_supports: [{id: aft-support, at: 8900 mm, offset: -0.6 mm}, {id: fwd-support, at: 14500 mm, offset: -3.2 mm}]
  loads: [{id: hold-down, at: 7800 mm, force: -30 kN}]
  jacks: [{bearing: fwd-stern, at: 7400 mm}, {bearing: intermediate, at: 12050 mm}, {bearing: main-8, at: 15650 mm}]

torsion:
  masses:
    - {id: tuning-wheel, inertia: 12000 kg*m2}
    - {id: throw-1, inertia: 6800 kg*m2, damping: 4000 N*m*s/rad}
    - {id: throw-2, inertia: 6800 kg*m2, damping: 4000 N*m*s/rad}
    - {id: throw-3, inertia: 6800 kg*m2, damping: 4000 N*m*s/rad}
    - {id: throw-4, inertia: 6800 kg*m2, damping: 4000 N*m*s/rad}
    - {id: throw-5, inertia: 6800 kg*m2, damping: 4000 N*m*s/rad}
    - {id: throw-6, inertia: 6800 kg*m2, damping: 4000 N*m*s/rad}
    - {id: thrust-collar, inertia: 2600 kg*m2}
    - {id: flywheel, inertia: 4500 kg*m2}
  springs:
    - {from: tuning-wheel, to: throw-1, stiffness: 1500 MN*m/rad}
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
    excitation: [{amplitude: 4 %}]
  minimum_speed: 27 rpm
  barred_ranges: [{from: 46 rpm, to: 59 rpm}]
  engines:
    - id: main-engine
      cycle: two_stroke
      cylinders: [throw-1, throw-2, throw-3, throw-4, throw-5, throw-6]
      firing_order: [1, 5, 3, 4, 2, 6]
      bore: 500 mm
      stroke: 2200 mm
      connecting_rod: 2250 mm
      reciprocating_mass: 3300 kg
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

analysis: {shear_deformation: true, lift_off: true, include: [whirling, axial]}
