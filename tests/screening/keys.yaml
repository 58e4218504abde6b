# Keys that have no plausible range and that no screening rule reads by name.
# Each has the rule that screens it through a calculation, or the reason why it needs no screening.
analysis.axial.modes: it chooses what is listed, and no rule reads less for it
analysis.axial.orders: it chooses what is listed, and no rule reads less for it
analysis.lift_off: bearing-unloaded
analysis.shear_deformation: a choice of model, and either is sound
analysis.whirling.elements: a fixed mesh sends the whirling margin to review
analysis.whirling.modes: it chooses what is listed, and no rule reads less for it
analysis.whirling.orders: it chooses what is listed, and no rule reads less for it
analysis.whirling.speeds: it chooses what is listed, and no rule reads less for it
bearings.contact: a choice of model, whose needs are asked for
bearings.double_slope.knee: a knee outside the bearing is refused
bearings.lubrication.grade: film-oil
bearings.lubrication.kind: either kind is sound, and the dossier states the factor
bearings.on_mounts: without mounts it is refused, and so are mounts that carry nothing
bearings.resilient_mounts: it only makes a finding hold, that a calculation is due
conditions.in_service: KR's rule on the draughts asks for two conditions of service
conditions.loads.at: a position off the line is refused, and any on it is a real one
conditions.loads.distributed: load-size
conditions.loads.force: load-size
conditions.loads.from: load-size
conditions.loads.moment: load-size
conditions.loads.plane: either plane is a real one, and both are judged together
conditions.loads.to: load-size
couplings.at_engine_speed: it is refused without a gear ratio, or with no gear between it and the propeller
couplings.bolts.fitted: bolts that are not fitted go to review, or are judged for slip
couplings.bolts.size: a shank that does not suit it is refused, and its diameter is screened as if typed
couplings.constant_velocity: a fact about the joint, and without it cardan-angles asks for more
couplings.envelope.moment: coupling-limit-size
couplings.envelope.shear: coupling-limit-size
couplings.torsional_damping: spring-damping
couplings.torsional_stiffness: spring-twist
couplings.glycerine_mounted: a fact of the mounting, and leaving it out is the safe side
drive.torsional_calculation: a statement that the dossier prints as a finding, and that a given model overrides
ice.class: it is one of a list, and a rulebook that lacks it gives review
ice.icebreaker: a notation of the class, which the dossier states
ice.method: a method that the rulebook does not allow gives way to the time domain
ice.position: it is one of a list, and is asked for where it matters
installation.jacks.at: jack-position
installation.jacks.together: it is refused without a second jack at the bearing
installation.loads.at: a position off the line is refused, and any on it is a real one
installation.loads.distributed: load-size
installation.loads.force: load-size
installation.loads.from: load-size
installation.loads.moment: load-size
installation.loads.plane: either plane is a real one, and both are judged together
installation.loads.to: load-size
installation.temporary_supports.at: parts-overlap
loads.at: a position off the line is refused, and any on it is a real one
loads.distributed: load-size
loads.force: load-size
loads.from: load-size
loads.moment: load-size
loads.plane: either plane is a real one, and both are judged together
loads.to: load-size
lubrication.grade: film-oil
lubrication.kind: either kind is sound, and the dossier states the factor
masses.at: a position off the line is refused, and any on it is a real one
materials.alloy: a kind that contradicts it is refused, and its figures are screened as if typed
materials.grade: a name that chooses a row of a rulebook's table, or gives review there
measurements.gauges.at: gauge-reading
measurements.gauges.moment: gauge-reading
measurements.jacks.load: jack-reading
propeller.fitted_dry: it only sends the keyless fit to review
propeller.hydrodynamic_loads: calculated loads go to review, and need running conditions
propeller.rotation: either sense is sound, and the dossier states it
propeller.blade_alloy: it is one of a list, and is asked for where it matters
propeller.blade_bolts.tightening: it is one of a list, and is asked for where it matters
propeller.ducted: left out, the loads are those of an open propeller
propeller.flange_bolts.tightening: it is one of a list, and is asked for where it matters
propeller.glycerine_mounted: a fact of the mounting, and leaving it out is the safe side
propeller.sleeved: a sleeve only raises what the keyless fit is asked
rigid_groups.tilt: a freedom of the optimiser, whose result is assessed in full
shafts.jet_class: a name that chooses a row of a rulebook's table
shafts.segments.layup.angles: laminate-plain-strength
shafts.segments.length: doubtful-input
shafts.segments.liner.from: protection-is-shown
shafts.segments.liner.to: protection-is-shown
torsion.elements_per_shaft: doubtful-input
torsion.engines.cylinders: unfired-throw
torsion.engines.firing_angles: firing-pattern
torsion.engines.firing_order: firing-pattern
torsion.engines.harmonics.order: doubtful-input
torsion.engines.harmonics.pressure: gas-harmonics-run-smoothly
torsion.engines.harmonics.torque: gas-harmonics-run-smoothly
torsion.engines.pressure_curve.angle: pressure-curve
torsion.engines.reciprocating_mass: reciprocating-mass
torsion.masses.damping: absolute-damping
torsion.masses.inertia: lumped-inertia
torsion.springs.damping: spring-damping
torsion.springs.flexibility: spring-twist
torsion.springs.from: shaft-on-torque-path
torsion.springs.stiffness: spring-twist
torsion.springs.to: shaft-on-torque-path
torsion.drive_at: a mass that does not exist is refused
torsion.table: it is read into masses and springs, and what is doubtful in it is a doubt of the reader
torsion.zero_pitch.entrained_polar_inertia: more than at full pitch is refused, and none at all is a real figure
