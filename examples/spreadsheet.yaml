# A line that is read from a design office's workbook. Every value is assumed.
# `shaftwise show` prints how each table was understood.
format: 1
vessel: {name: From a spreadsheet}
notes:
  - This vessel is an illustration. Every figure in the project and its workbook is assumed.
rules: [lr-ships/2022]

materials:
  forged-steel:
    kind: carbon_steel
    youngs_modulus: 207 GPa
    poisson_ratio: 0.3
    density: 7850 kg/m3
    tensile_strength: 600 MPa
    yield_strength: 320 MPa

drive: {kind: electric, power: 2000 kW, speed: 250 rpm}
propeller:
  at: 250 mm
  hub_face: 500 mm
  mass: 1800 kg
  fitting: keyless
  polar_inertia: 520 kg*m2
  entrained_polar_inertia: 130 kg*m2

# One table holds both shafts, the motor first. Each takes the rows that name it, and its material.
# The table counts from the aft perpendicular, which lies 900 mm aft of the shaft's end.
shafts:
  - id: propeller-shaft
    role: propeller
    sea_water_protection: true
    segments: {file: spreadsheet.xlsx, datum: -900 mm}
  - id: intermediate-shaft
    role: intermediate
    segments: {file: spreadsheet.xlsx, datum: -900 mm}

couplings:
  - id: aft-flange
    kind: flange
    at: 5500 mm
    mass: 150 kg
    flange: {diameter: 480 mm, thickness: 55 mm, fillet_radius: 25 mm}
    bolts: {count: 10, diameter: 32 mm, pitch_circle: 380 mm, tensile_strength: 700 MPa}

# The second table of the same sheet. Its positions are frames, and frame 0 is the aft perpendicular.
bearings: {file: spreadsheet.xlsx, frame_spacing: 600 mm, datum: -900 mm}

# The motor maker's sheet gives GD², with masses and springs on alternate rows.
torsion:
  table: spreadsheet.xlsx
  shaft_line_at: Output flange

analysis: {include: [torsion]}
