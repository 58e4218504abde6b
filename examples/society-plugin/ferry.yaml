# A made-up ferry for the fictional Atlantis Register. `fouling_rope` is the key that its plugin adds.
format: 1
vessel: {name: Sample ferry}
rules: [atlantis/2026]
notes: [All data of this project are assumed.]

materials:
  steel: {kind: carbon_steel, youngs_modulus: 207 GPa, poisson_ratio: 0.3, density: 7850 kg/m3, tensile_strength: 600 MPa, yield_strength: 320 MPa}

drive: {kind: electric, power: 2000 kW, speed: 250 rpm}
propeller: {at: 200 mm, mass: 1800 kg, fitting: keyless}
fouling_rope: {breaking_load: 150 kN, radius: 300 mm}

shafts:
  - {id: propeller-shaft, role: propeller, material: steel, segments: [{length: 5 m, diameter: 240 mm}]}
  - {id: intermediate-shaft, role: intermediate, material: steel, segments: [{length: 4 m, diameter: 200 mm}]}

couplings:
  - id: flange
    kind: flange
    at: 5 m
    flange: {diameter: 480 mm, thickness: 50 mm}
    bolts: {count: 8, diameter: 36 mm, pitch_circle: 380 mm}

bearings:
  - {id: aft-stern, role: stern, at: 900 mm, length: 500 mm}
  - {id: fwd-stern, role: stern, at: 4400 mm, length: 250 mm}
  - {id: motor, role: engine, at: 9 m}
