# A twin-screw crew boat of 24 m, with bare duplex shafts in rubber bearings. Every figure is assumed.
# It holds only what an engine's plate and a shaft drawing give: put your own in their place.
format: 1
vessel: {name: Crew boat, length: 24 m}
rules: [kr-hsc/2025]
notes:
  - This vessel is an illustration. Every dimension and strength in it is assumed.

arrangement: {rake: 9 deg, shaft_lines: 2}

# From the plates of engine and gear. The power is that of one engine.
drive:
  kind: diesel_geared
  power: 1080 kW
  engine_speed: 2300 rpm
  gear_ratio: 2.52
  ahead_pinions: 1
  # The Rules ask for a torsional calculation. This says that it is submitted separately, as a rule by the engine's
  # supplier, and the result repeats it. With the engine described under `torsion` the stresses are calculated here,
  # but they get a review, as the Rules have no torsional limit for a duplex shaft.
  torsional_calculation: separate

# From the drawing's parts list. The alloy gives the modulus and the density; the strengths are those ordered.
materials:
  duplex: {alloy: duplex_2205, tensile_strength: 680 MPa, yield_strength: 480 MPa, poisson_ratio: 0.3}
  bronze: {kind: nickel_aluminium_bronze, density: 7600 kg/m3, yield_strength: 250 MPa}

# Positions run forward along the shaft, from the small end of the propeller's cone.
propeller:
  at: 125 mm
  hub_face: 250 mm
  mass: 135 kg
  diameter: 1050 mm
  blades: 5
  material: bronze
  fitting: keyed
  taper: {ratio: "1:12", large_end_diameter: 110 mm, length: 250 mm}
  key: {length: 200 mm, width: 28 mm, height: 16 mm, set_back: 25 mm, root_radius: 1.6 mm, material: duplex}

shafts:
  - id: propeller-shaft
    role: propeller
    material: duplex
    sea_water_protection: false
    forward_seal: 5700 mm
    segments:
      - {length: 250 mm, diameter: 89.2 mm, end_diameter: 110 mm}
      - {length: 7010 mm, diameter: 110 mm}
      - {length: 240 mm, diameter: 110 mm, end_diameter: 90 mm}
    features:
      - id: coupling-key
        kind: keyway_tapered
        at: 7385 mm
        length: 200 mm
        root_radius: 1.6 mm
        key: {length: 200 mm, width: 28 mm, height: 16 mm, material: duplex}

couplings:
  - id: gear-flange
    kind: flange
    at: 7500 mm
    hub_face: 7260 mm  # the half coupling sits on the forward taper
    mass: 45 kg
    flange: {diameter: 300 mm, thickness: 32 mm, fillet_radius: 12 mm}
    bolts: {count: 10, size: M20, class: 10.9, pitch_circle: 240 mm}

# Add `max_pressure` or `max_load` where a bearing's maker gives one; lr-ssc/2022 asks for them.
bearings:
  - {id: strut, role: strut, at: 530 mm, length: 440 mm, lining: rubber, lubricant: water}
  - {id: tube-aft, role: stern, at: 3000 mm, length: 220 mm, lining: rubber, lubricant: water}
  - {id: tube-forward, role: stern, housing: forward_stern_tube, at: 5400 mm, length: 220 mm, lining: rubber, lubricant: water}
  - {id: gear-output, role: gear, at: 7500 mm, lining: rolling}  # it stands for the gearbox
