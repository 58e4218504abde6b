# A twin-screw motor yacht of 52 ft, in inches, by the boat trade's formulas. Every figure is assumed.
format: 1
vessel: {name: Motor yacht, length: 52 ft, design_coefficient: 3}
document: {units: imperial, paper: letter}
rules: [boat-practice/1]
notes:
  - This vessel is an illustration. Every dimension, strength and maker's rating in it is assumed.

arrangement: {rake: 11 deg, shaft_lines: 2}

drive:
  kind: diesel_geared
  power: 600 hp_imperial
  engine_speed: 2300 rpm
  gear_ratio: 2
  mounts:  # under engine and gear together, in two rows
    - {at: 152 in, count: 2, stiffness: 6000 lbf/in}
    - {at: 200 in, count: 2, stiffness: 6000 lbf/in}

materials:
  # The alloy gives the modulus and the density. Its strength depends on the bar's size, so take it from the certificate.
  aquamet: {alloy: aquamet_22, tensile_strength: 120 ksi, yield_strength: 95 ksi, torsional_yield_strength: 63 ksi}
  gear-steel: {kind: alloy_steel, youngs_modulus: 30 Msi, poisson_ratio: 0.3, density: 0.283 lb/in3}

# Its inertias and entrained water are not known, so `calc whirling` gives bands, which are too wide to judge.
propeller: {at: 3 in, hub_face: 6 in, mass: 70 lb, diameter: 30 in, blades: 4, fitting: keyed}

shafts:
  - id: propeller-shaft
    role: propeller
    material: aquamet
    segments:
      - {length: 6 in, diameter: 1 7/8 in, end_diameter: 2 1/4 in}
      - {length: 138 in, diameter: 2 1/4 in}
  - id: gear-shaft
    role: machinery
    material: gear-steel
    segments: [{length: 12 in, diameter: 2 3/4 in}]

couplings:
  - id: flexible
    kind: elastic
    at: 144 in
    mass: 30 lb
    radial_stiffness: 12000 lbf/in
    angular_stiffness: 900 lbf*in/deg
    rating: {torque: 4500 lbf*ft, angle: 1 deg, offset: 0.03 in}

bearings:
  - {id: strut, role: strut, at: 12.5 in, length: 9 in, lining: rubber, lubricant: water}
  - {id: shaft-log, role: stern, at: 84 in, length: 9 in, lining: rubber, lubricant: water}
  - {id: gear-aft, role: gear, at: 147 in, lining: rolling}
  - {id: gear-forward, role: gear, at: 156 in, lining: rolling}
