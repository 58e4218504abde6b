# The mean torque passes from the drive to the propeller through each shaft and coupling, and through nothing else.
shaft-on-torque-path:
  use: doubt
  title: The shafts' springs lie in a row between the propeller and the drive
  for_each: shaft
  applies_if: known(torsion.springs)
  require: torsion.shaft_order.is_in_line
  says: >-
    the springs that name {shaft.id} do not lie in its place between the propeller and the drive, so it is judged under the wrong
    torque; check `from`, `to` and `shaft` of the line's springs, and `torsion.propeller.at`
  examples:
    - {given: {torsion.springs: [given], torsion.shaft_order.is_in_line: true}, expect: {verdict: pass}}
    - {given: {torsion.springs: [given], torsion.shaft_order.is_in_line: false}, expect: {verdict: review}}

throws-in-a-row:
  use: doubt
  title: An engine's throws lie in a row, and drive from one end
  for_each: torsion.crankshafts
  applies_if: known(torsion.engines)
  require: torsion.crankshafts.is_in_a_row
  says: the torque leaves this engine between its throws; check `shaft_line_at`, and `from` and `to` of the crankshaft's springs
  examples:
    - {given: {torsion.engines: [given], torsion.crankshafts.is_in_a_row: true}, expect: {verdict: pass}}
    - {given: {torsion.engines: [given], torsion.crankshafts.is_in_a_row: false}, expect: {verdict: review}}

spring-ring:
  use: of-a-spring
  title: No spring takes the torque round a shaft or a coupling
  note: A split gear and the elements of one coupling may lie side by side.
  applies_if: known(torsion)
  require: not known(torsion.spring_proportions.false_ring)
  says: >-
    the springs {torsion.spring_proportions.false_ring} form a ring, so some of the torque bypasses each; check their `from` and
    `to`, and that none is typed twice
  examples:
    - {given: {torsion: given}, expect: {verdict: pass}}
    - {given: {torsion: given, torsion.spring_proportions.false_ring: "a, b"}, expect: {verdict: review}}

coupling-on-torque-path:
  use: of-a-spring
  title: An elastic coupling of the drive's size carries the drive's torque, or drives a machine
  applies_if: [known(torsion), known(t)]
  given:
    t: {from: torsion.spring_proportions.idle_run_up_time, unit: s, title: Time in which the rated torque runs up what it drives}
  require: t >= 0.2 or T / k > 0.6
  says: >-
    this coupling could carry the drive's {T}, but that passes beside it, and it drives only a small mass; check `from` and `to` of
    the springs round it, and `shaft_line_at`
  examples:
    - {given: {torsion: given, t: 0.045, T: 38, k: 20}, expect: {verdict: pass}}
    - {given: {torsion: given, t: 0.5, T: 38, k: 240}, expect: {verdict: pass}}
    - {given: {torsion: given, t: 0.045, T: 38, k: 240}, expect: {verdict: review}}

driving-spring:
  use: of-a-spring
  title: What carries the drive's torque is no damper, and does not slip
  note: A fluid coupling has no stiffness, and slips by a few per cent.
  applies_if: [known(torsion), torsion.spring_proportions.drives, kind == "damper" or known(s), drive.kind != "diesel_slip_coupled"]
  given:
    s: {from: torsion.spring_proportions.slip, unit: "%"}
  require: known(s) and kind == "damper" and s <= 8
  says: >-
    the drive's torque passes through this spring, which is typed as a damper or without stiffness[[, and would slip by {s}]]; give an
    elastic coupling its `kind`, stiffness and limits, or a fluid coupling the `drive.kind` diesel_slip_coupled
  examples:
    - {given: {torsion: given, drive.kind: diesel_geared, kind: damper, s: 3}, expect: {verdict: pass}}
    - {given: {torsion: given, drive.kind: diesel_geared, kind: damper}, expect: {verdict: review}}
    - {given: {torsion: given, drive.kind: diesel_geared, kind: elastic_coupling, s: 16}, expect: {verdict: review}}

elastic-is-not-rigid:
  use: of-a-spring
  title: An elastic coupling has its stiffness
  applies_if: [known(torsion), kind == "elastic_coupling"]
  require: not torsion.spring_proportions.is_rigid
  says: this elastic coupling is typed as a rigid link, which hides its resonances; give its dynamic stiffness
  examples:
    - {given: {torsion: given, kind: elastic_coupling, torsion.spring_proportions.is_rigid: false}, expect: {verdict: pass}}
    - {given: {torsion: given, kind: elastic_coupling, torsion.spring_proportions.is_rigid: true}, expect: {verdict: review}}

steel-spring:
  use: of-a-spring
  title: What is not said to be elastic is as stiff as steel
  note: A rigid coupling twists like a few diameters of its shaft. Once the line's shafts are named, no other steel part is long.
  applies_if:
    - known(torsion)
    - >-
      is_joint or kind in ["crank", "other"] and torsion.spring_proportions.drives and terms.has_excitation and known(shafts)
      and not known(T_KW)
  given:
    T_KW: {from: torsion.spring_proportions.max_vibratory_torque, unit: kN*m}
    is_joint: torsion.spring_proportions.is_steel_joint
  let:
    φ: {formula: T / k, unit: rad, title: Twist under the mean torque}
  require: φ <= (0.01 if is_joint else 0.03 if η > 0.04 else 0.08)
  says: >-
    a stiffness of {k} would twist by {φ} under the mean torque, as no steel joint does; remove a rigid coupling's
    `torsional_stiffness`, or give the part its `kind` and, if it is elastic, its maker's limits
  examples:
    - {given: {torsion: given, is_joint: true, T: 730, k: 900000}, expect: {verdict: pass}}
    - {given: {torsion: given, is_joint: true, T: 730, k: 6000}, expect: {verdict: review}}

gear-inputs:
  use: doubt
  title: The torsional system has the gear's inputs
  applies_if: [known(torsion.engines), known(drive.gear_inputs)]
  let:
    z: {over: torsion.engines, take: count, title: Engines}
    z_other: {over: torsion.take_offs, take: count, title: Other branches}
  require: z <= drive.gear_inputs <= z + z_other
  says: >-
    `drive.gear_inputs` is {drive.gear_inputs}, but the torsional system has {z} under `engines` and {z_other} in other branches;
    correct the number, or add what is left out
  examples:
    - {given: {torsion.engines: [given], drive.gear_inputs: 2, z: 1, z_other: 1}, expect: {verdict: pass}}
    - {given: {torsion.engines: [given], drive.gear_inputs: 2, z: 1, z_other: 0}, expect: {verdict: review}}
    - {given: {torsion.engines: [given], drive.gear_inputs: 1, z: 2, z_other: 0}, expect: {verdict: review}}
