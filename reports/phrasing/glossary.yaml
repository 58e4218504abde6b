# What the dossier calls our own keys. A key's `title` in its schema goes before these, and a key that is
# nowhere here is called by its name. Names of lists and groups stand in the singular: `bolt.count`.

# By a key's own name. Outside its table it is followed by its owner: "length of the bearing".
labels:
  aft_diameter: diameter at the aft end
  aft_slope: slope aft of the knee
  angular_stiffness: bending stiffness
  archer_factor: Archer’s damping factor
  area_ratio: expanded area ratio
  at: position
  at_engine_speed: turns at engine speed
  axial_mass: mass that moves axially
  bore_contents: mass inside the bore
  column_length: unsupported length under thrust
  connecting_rod: length of the connecting rod
  constant_velocity: constant-velocity joint
  count: number
  distributed: distributed load
  end: forward end
  end_diameter: diameter at the forward end
  entrained_axial_mass: entrained water, fore and aft
  entrained_diametral_inertia: diametral inertia of the entrained water
  entrained_mass: entrained water, sideways
  entrained_polar_inertia: polar inertia of the entrained water
  fatigue_approved: approved for higher fatigue strength
  forward_diameter: diameter at the forward end
  forward_hub_face: face of the forward hub
  friction_coefficient: coefficient of friction
  glycerine_mounted: mounted with glycerine
  grooves: width of each oil groove
  horizontal_offset: offset to starboard
  id: name
  immersed_in: surrounding fluid
  jet_class: class as a water jet’s shaft
  large_end_diameter: diameter at the large end
  max: highest offset
  max_load: maker’s greatest load
  max_peak_torque: maker’s peak torque
  max_power_loss: maker’s limit on heat
  max_pressure: maker’s greatest pressure
  max_repeated_torque: maker’s repeated peak torque
  max_torque_range: maker’s range of torque
  max_transient_torque: maker’s transient torque
  max_vibratory_torque: maker’s vibratory torque
  min: lowest offset
  min_load: maker’s least load
  on_mounts: carried by the mounts
  oil_temperature: temperature of the oil
  piston_area: area of the piston
  pitch_circle: pitch circle diameter
  poisson_ratio: Poisson’s ratio
  reference_load: yard’s figure for the load
  resilient_mounts: on resilient mounts
  run_up_from: run-up starts at
  sea_water_protection: protected from sea water
  start: aft end
  thermal_expansion: coefficient of thermal expansion
  together: lifts with the other jacks
  torsion_notch_factor: notch factor in torsion
  transit_time: time to pass through
  vee_angle: V angle
  viscosity_at_100: viscosity at 100 °C
  von_mises: von Mises stress
  wear: wear-down
  youngs_modulus: Young’s modulus

# By a key's name with that of its group. These are whole, and take no owner.
whole:
  analysis.include: further calculations
  analysis.lift_off: the shaft may lift off a bearing
  analysis.method: alignment solver
  analysis.offsets_at: reference of the offsets
  analysis.positions: further stations
  analysis.shear_deformation: allowance for shear deformation
  arrangement.propulsor: propulsor
  arrangement.rake: rake of the line
  arrangement.shaft_lines: number of shaft lines
  axial.modes: axial modes listed
  axial.orders: further axial orders
  bearing.shaft_diameter: diameter of the shaft in the bearing
  blade_bolt.count: number of blade bolts
  bolt.class: property class of the bolts
  bolt.count: number of bolts
  bolt.fitted: fitted bolts
  composite.shaft: shaft that the alternatives replace
  condition.propeller_immersion: immersion of the propeller
  condition.speed: running speed
  coupling.hub_face: face of the aft hub
  double_slope.aft_slope: slope of the bore aft of the knee
  double_slope.knee: position of the knee
  drive.ahead_pinions: number of ahead pinions
  drive.engine_speed: rated engine speed
  drive.gear_inputs: number of engines or motors on the gear
  drive.gear_ratio: gear ratio
  drive.highly_elastic_coupling: highly elastic coupling
  drive.kind: kind of drive
  drive.max_gear_bearing_difference: gear maker’s limit on the difference in bearing loads
  drive.pinion_angle: angle between the pinions
  drive.power: rated power
  drive.resilient_mounts: engine on resilient mounts
  drive.speed: rated shaft speed
  drive.torque: rated torque
  drive.torque_rise_time: time for the torque to rise
  drive.torsional_calculation: torsional vibration calculation
  envelope.moment: moment
  envelope.shear: shear force
  excitation.multiple: multiple of the blade rate
  feature.shaft_diameter: diameter of the shaft at the feature
  film.speed_for: film whose lowest speed is sought
  flange.recessed: recessed fillet
  flange.shaft_diameter: diameter of the shaft at the flange
  flange_bolt.count: number of flange bolts
  flange_pin.count: number of flange pins
  fluid_density.fresh_water: density of fresh water
  fluid_density.oil: density of oil
  fluid_density.sea_water: density of sea water
  ice.ballast_depth: depth of the propeller’s axis in ballast
  ice.bollard_pitch: pitch at the bollard
  ice.bollard_speed: shaft speed at the bollard
  ice.bollard_thrust: thrust at the bollard
  ice.class: ice class
  ice.depth: depth of the propeller’s axis in ice
  ice.icebreaker: icebreaker
  ice.max_thrust_bearing_load: permissible load of the thrust bearing
  ice.method: method for the peak torques in ice
  ice.peak_method: method used for the peak torques
  ice.position: place of the propeller in ice
  key.root_radius: root radius of the keyway
  key.set_back: set-back of the key from the large end
  layup.angles: layup
  lubrication.ambient_temperature: temperature around the housing
  lubrication.cooling_flow: flow of cooling oil
  lubrication.grade: ISO viscosity grade
  lubrication.heat_transfer: heat transfer of the housing
  lubrication.kind: kind of oil
  lubrication.oil_temperature: temperature of the oil
  material.kind: kind of material
  measurement.condition: condition of the measurements
  measurement.datum: datum bearings of the measurements
  passage.barred_from: lower end of the run-up’s range
  passage.transit_time: calculated transit time
  peak.barred_from: lower end of the peak’s barred range
  peak.transit_time: time to pass the peak’s barred range
  pin.count: number of pins
  propeller.blade_alloy: alloy group of the blades
  propeller.blade_fatigue_strength: fatigue strength of the blades
  propeller.blades: number of blades
  propeller.bollard_torque_ratio: torque at the bollard ÷ rated torque
  propeller.boss_alloy: alloy group of the boss
  propeller.boss_diameter: outside diameter of the boss
  propeller.controllable: controllable pitch
  propeller.ducted: ducted propeller
  propeller.entrained_axial_mass: water entrained fore and aft
  propeller.entrained_diametral_inertia: diametral inertia of the entrained water
  propeller.entrained_mass: water entrained sideways
  propeller.entrained_polar_inertia: polar inertia of the entrained water
  propeller.fitted_dry: propeller pushed up dry
  propeller.flange_fillet_radius: fillet radius of the propeller’s flange
  propeller.flange_thickness: thickness of the propeller’s flange
  propeller.glycerine_mounted: propeller mounted with glycerine
  propeller.hub_diameter: diameter of the hub
  propeller.hub_face: forward face of the boss
  propeller.hydrodynamic_loads: source of the propeller’s loads
  propeller.light_running_margin: light running margin
  propeller.push_up: push-up of the propeller
  propeller.push_up_temperature: temperature at the push-up
  propeller.sleeved: sleeve between shaft and boss
  rating.angle: maker’s angle
  rating.offset: maker’s radial offset
  rating.speed: maker’s speed
  rating.torque: maker’s continuous torque
  segment.jet_fitting: seat in a water jet
  shaft_feature.shaft_diameter: diameter of the shaft at the feature
  shaft.hub_face: forward face of the boss
  strength.bending_shock_factor: shock factor in bending
  strength.longitudinal_compression: compressive strength along the fibres
  strength.longitudinal_tension: tensile strength along the fibres
  strength.max_twist: designer’s limit on twist
  strength.shear: shear strength of the ply
  strength.torsion_shock_factor: shock factor in torsion
  strength.transverse_compression: compressive strength across the fibres
  strength.transverse_tension: tensile strength across the fibres
  taper.ratio: taper of the propeller’s cone
  tolerance.offset: tolerance on the offsets
  torsion.constant_speed: runs at constant speed
  torsion.drive_at: masses that share the drive’s torque
  torsion.elements_per_shaft: torsional elements in each shaft
  torsion.minimum_speed: lowest steady shaft speed
  torsion.modal_damping_ratio: modal damping in torsion
  torsion.modes: torsional modes sought
  torsion.shaft_line_at: torsional mass that the line joins
  torsion.shaft_line_end: foremost shaft in the torsional system
  torsion.table: table of the mass-elastic system
  vessel.alignment_notation: alignment notation
  vessel.contract_date: date of the contract
  vessel.design_coefficient: design coefficient
  vessel.displacement_volume: volume of displacement
  vessel.gross_tonnage: gross tonnage
  vessel.hull_number: hull number
  vessel.imo_number: IMO number
  vessel.service: service area
  vessel.yard: yard
  whirling.condition: condition of the films in whirling
  whirling.elements: elements in whirling
  whirling.modes: whirling modes listed
  whirling.speeds: speeds at which whirling is listed
  zero_pitch.entrained_polar_inertia: polar inertia of the water at zero pitch
  zero_pitch.load: torque at zero pitch ÷ that at full pitch

# What follows "of". Without an entry it is "the" and the group's name; an empty one stands for nothing.
owners:
  aft: the aft flange
  alignment: ""
  analysis: ""
  blade_bolt: the blade bolts
  bolt: the bolts
  composite: ""
  film: ""
  fitting: ""
  flange_bolt: the flange bolts
  flange_pin: the flange pins
  forward: the forward flange
  ice: ""
  ice_factor: the shaft in ice
  installation: ""
  layup: ""
  lubrication: the oil
  mount: the mounts
  optimise: the optimiser
  pin: the pins
  screening: ""
  section: the blade section
  shaft_feature: the feature
  spindle: the blade about its spindle
  strength: ""
  taper: the cone
  torsion: ""
  whirling: ""

# The captions of lists, by their whole key.
lists:
  bearings.stiffness_by_speed: Stiffness of the bearings by speed
  composite.alternatives: Alternatives to the shaft
  conditions.loads: Loads of each condition
  couplings.envelope: Makers’ envelopes of moment and shear
  drive.mounts: Mounts of the engine
  drive.torque_limit: Torque limit of the drive
  hull_deflections: Deflections of the hull
  installation.jacks: Jacks
  installation.loads: Loads during installation
  installation.temporary_supports: Temporary supports
  measurements.gauges: Measured bending moments
  measurements.jacks: Measured jack loads
  measurements.rigid_groups: Bearings that are measured as one body
  optimise.bounds: Bounds on the offsets
  optimise.positions: Bounds on the bearings’ positions
  propeller.sections: Blade sections
  rigid_groups: Bearings that move as one body
  shafts.features: Keyways, holes and other features
  shafts.segments: Segments of the shafts
  torsion.barred_ranges: Barred speed ranges
  torsion.engines: Engines
  torsion.engines.harmonics: Harmonics of the gas torque
  torsion.engines.pressure_curve: Cylinder pressure
  torsion.masses: Torsional masses
  torsion.propeller.excitation: Torque variation of the propeller
  torsion.springs: Torsional springs

# What a rule goes through, as one and as several.
items:
  drive.torque_limit: [point of the torque limit, points of the torque limit]
  every_condition: [condition, conditions]
  notch: [feature, features]
  propeller.sections: [blade section, blade sections]
  run_up.passages: [run-up, run-ups]
  shaft_feature: [feature of the shaft, features of the shaft]
  shaft_notch: [feature of the shaft, features of the shaft]
  torsion.barred_ranges: [barred range, barred ranges]
  torsion.mass_proportions: [torsional mass, torsional masses]
  torsion.peaks: [peak of stress, peaks of stress]
  torsion.propeller.excitation: [order of the propeller, orders of the propeller]
  torsion.springs: [torsional spring, torsional springs]
  torsion.surveyed_misfiring: [speed with a cylinder misfiring, speeds with a cylinder misfiring]

# What a flag says when it is true, and when it is false. Without an entry, its description serves.
flags:
  bearing.is_aftmost: [the bearing is the aftmost, the bearing is not the aftmost]
  bearing.is_foremost: [the bearing is the foremost, the bearing is not the foremost]
  bearing.resilient_mounts: [the bearing stands on resilient mounts, the bearing has a solid seating]
  bearing.has_film: [the bearing’s film is solved, the bearing has no solved film]
  bolt.fitted: [the bolts are fitted, the bolts are not fitted]
  composite.on_bearings: [the project gives bearings, the project gives no bearings]
  condition.has_hull_deflection: [the hull is deflected in the condition, the hull is not deflected in the condition]
  condition.in_service: [the condition is marked as one of service, the condition is not marked as one of service]
  condition.is_first: [the condition is the first, the condition is not the first]
  coupling.is_hinge: [the coupling is flexible, the coupling is rigid]
  drive.highly_elastic_coupling: [the drive has a highly elastic coupling, the drive has no highly elastic coupling]
  drive.resilient_mounts: [the engine stands on resilient mounts, the engine has a solid seating]
  engine_critical.is_four_stroke: [the engine is a four-stroke, the engine is a two-stroke]
  engine_critical.is_in_line: [the engine is in line, the engine has two banks]
  film.is_three_dimensional: [the model is three-dimensional, the model is not three-dimensional]
  glycerine_mounted: [the fit is mounted with glycerine, the fit is not mounted with glycerine]
  ice.icebreaker: [the ship is an icebreaker, the ship is no icebreaker]
  ice.stalls: [milling stalls the shaft, milling does not stall the shaft]
  is_barred: [the peak lies in a barred range, the peak lies outside the barred ranges]
  is_passed_through: [the speed is only passed through, the speed may be held]
  is_resonance: [the peak is a resonance, the peak is no resonance]
  key.fits: [the key fits its keyway, the key does not fit its keyway]
  key.is_laminated: [the key sits in a laminated shaft, the key sits in a metal shaft]
  material.fatigue_approved: [the steel is approved for a higher fatigue strength, the steel has no such approval]
  passage.gets_through: [the shaft gets through the range, the shaft does not get through the range]
  propeller.controllable: [the pitch is controllable, the pitch is fixed]
  propeller.ducted: [the propeller is ducted, the propeller is open]
  propeller.fitted_dry: [the propeller is pushed up dry, the propeller is pushed up with oil injection]
  propeller.sleeved: [a sleeve lies between shaft and boss, no sleeve lies between shaft and boss]
  shaft.is_laminated: [the shaft is laminated, the shaft is not laminated]
  shaft.is_steel: [the shaft is of steel, the shaft is not of steel]
  shaft.sea_water_protection: [the shaft is protected from sea water, the shaft is open to sea water]
  torsion.constant_speed: [the plant runs at constant speed, the plant’s speed varies]
  torsion.has_barred_range: [a speed range is barred, no speed range is barred]
  torsion.has_compression: [the cylinders’ compression is known, the cylinders’ compression is not known]
  whirling.converged: [the whirling results have settled, the whirling results have not settled]

# A choice as a sentence: its subject, and for each option what follows "is".
choices:
  bearing.housing:
    - the bush
    - {stern_tube: in the stern tube, forward_stern_tube: at the forward end of the stern tube, strut: in a strut}
  bearing.lining:
    - the bearing
    - {white_metal: of white metal, reinforced_resin: of reinforced resin, synthetic: of a synthetic material,
       rubber: of rubber, lignum_vitae: of lignum vitae, cast_iron: of cast iron, bronze: of bronze,
       rolling: a rolling one}
  bearing.lubricant: [the lubricant, {}]
  bearing.role:
    - the bearing
    - {stern: a stern tube or strut bush, intermediate: an intermediate bearing, gear: a gear bearing,
       engine: an engine bearing, thrust: a thrust bearing, strut: a strut bush}
  coupling.kind:
    - the coupling
    - {flange: a flange, shrink_fit: a shrink fit, muff: a muff, clamp: a clamp, bushed_pin: one with bushed pins,
       elastic: an elastic one, universal: a universal joint, oldham: an Oldham coupling}
  drive.kind:
    - the drive
    - {diesel_direct: a direct diesel, diesel_geared: a geared diesel, diesel_slip_coupled: a diesel with a slip coupling,
       gasoline: a petrol engine, turbine: a turbine, electric: an electric motor}
  feature.kind: &features
    - the feature
    - {keyway_tapered: a keyway in a cone, keyway_cylindrical: a keyway in a plain shaft, radial_hole: a radial hole,
       slot: a slot, thrust_collar: a thrust collar, spline: a spline}
  shaft_feature.kind: *features
  material.kind:
    - the material
    - {austenitic_stainless: austenitic stainless steel, martensitic_stainless: martensitic stainless steel,
       duplex_stainless: duplex stainless steel, precipitation_hardened_stainless: precipitation-hardened stainless steel,
       nickel_copper: nickel-copper alloy, nickel_copper_aluminium: nickel-copper-aluminium alloy, lamina: a laminate,
       other: of another kind}
  propeller.fitting: [the propeller, {}]
  shaft.role:
    - the shaft
    - {propeller: a propeller shaft, stern_tube: a stern tube shaft, intermediate: an intermediate shaft,
       thrust: a thrust shaft, machinery: part of a machine, water_jet: a water jet’s main shaft}

# An option as a value in a table, where its name will not do.
options:
  12cr_1ni: 12Cr 1Ni
  13cr_4ni: 13Cr 4Ni
  16cr_5ni: 16Cr 5Ni
  austenitic_19cr: austenitic 19Cr
  cu1: Cu 1
  cu2: Cu 2
  cu3: Cu 3
  cu4: Cu 4
  diesel_direct: direct diesel
  diesel_geared: geared diesel
  diesel_slip_coupled: diesel with a slip coupling
  eal: environmentally acceptable
  fem: finite elements
  four_stroke: four-stroke
  keyway_cylindrical: keyway in a plain shaft
  keyway_tapered: keyway in a cone
  here: in this dossier
  separate: submitted separately
  tmem: three moments
  two_stroke: two-stroke

# Names that keep their capital inside a sentence.
proper: [Archer, Cowper, Euler, Gerr, Goodman, Lloyd, Poisson, Polar, Reynolds, Soderberg, Sommerfeld, Trumpler, Tsai, Young]
