# The plant as it is built: hubs, flexible couplings, cardan shafts, mounts, struts and overhangs.
given-coupling-offset:
  use: given-limit
  title: Radial offset within a coupling's rating
  topic: joint strength
  for_each: coupling
  applies_if: known(e_max)
  given:
    e: {from: fittings.couplings.offset, unit: mm, title: Offset across the coupling}
    e_max: {from: coupling.rating.offset, unit: mm, title: The maker's limit}
  require: e <= e_max
  examples:
    - {given: {e: 0.5, e_max: 0.5}, expect: {verdict: pass}}
    - {given: {e: 0.51, e_max: 0.5}, expect: {verdict: fail}}

given-proof-load:
  use: given-limit
  title: Preload within the bolts' proof load
  topic: joint strength
  for_each: coupling
  applies_if: known(F) and known(F_p)
  given:
    F: {from: coupling.bolts.preload, unit: kN}
    F_p: {from: coupling.bolts.proof_load, unit: kN}
  require: F <= F_p
  examples:
    - {given: {F: 147, F_p: 147}, expect: {verdict: pass}}
    - {given: {F: 148, F_p: 147}, expect: {verdict: fail}}

terms:
  has_heat_limit:
    title: A coupling or spring has a limit on its heat
    given:
      P_c: {from: coupling.max_power_loss, unit: W}
      P_s: {from: torsion.springs.max_power_loss, unit: W}
    let:
      in_coupling: {over: coupling, where: known(P_c), take: any}
      in_spring: {over: torsion.springs, where: known(P_s), take: any}
    formula: in_coupling or known(torsion.springs) and in_spring

given-coupling-heat:
  use: given-limit
  title: Heat in a coupling within the maker's limit
  topic: joint strength
  note: All cylinders fire, at the speeds that may be held.
  for_each: torsion.heat
  applies_if: terms.has_heat_limit
  given:
    P_V: {from: torsion.heat.power_loss, unit: W, title: Power loss}
    P_KV: {from: torsion.heat.max_power_loss, unit: W, title: The maker's limit}
    P: {from: drive.power, unit: W}
  require: P_V <= P_KV
  provisos: [{that: P_KV <= 0.02 * P, otherwise: "`max_power_loss` is far above what a coupling for this power can shed; check its unit"}]
  examples:
    - {given: {P_c: 400, P_V: 400, P_KV: 400, P: 1000000}, expect: {verdict: pass}}
    - {given: {P_c: 400, P_V: 401, P_KV: 400, P: 1000000}, expect: {verdict: fail}}
    - {given: {P_c: 400, P_V: 400, P_KV: 40000, P: 1000000}, expect: {verdict: review}}

misfiring-coupling-heat:
  kind: finding
  restricts: true
  title: With a cylinder misfiring the coupling overheats, so the speed must then be restricted
  clause: Screening
  evidence: {level: own, source: shaftwise}
  skip_if_missing: true
  for_each: torsion.misfiring_heat
  applies_if: terms.has_heat_limit
  given:
    P_V: {from: torsion.misfiring_heat.power_loss, unit: W, title: Power loss}
    P_KV: {from: torsion.misfiring_heat.max_power_loss, unit: W, title: The maker's limit}
  require: P_V > P_KV
  examples:
    - {given: {P_c: 400, P_V: 401, P_KV: 400}, expect: {holds: true}}
    - {given: {P_c: 400, P_V: 400, P_KV: 400}, expect: {holds: false}}

gear-torque-reversal:
  kind: finding
  title: The torque in a gear mesh reverses, so that the teeth part and hammer
  clause: Screening
  skip_if_missing: true
  evidence: {level: own, source: shaftwise}
  note: >-
    All cylinders fire, and the speed is one that may be held. Light rattle at idling is common; whether it does harm is
    for the gear's maker to say. The linear response does not hold once the teeth part.
  for_each: torsion.gear_meshes
  applies_if: known(torsion.engines) and has_mesh
  let:
    has_mesh: {over: torsion.springs, where: known(torsion.springs.kind) and torsion.springs.kind == "gear_mesh", take: any, title: There is a gear mesh}
  given:
    n: {from: torsion.gear_meshes.speed, unit: rpm, title: Propeller speed}
    T_v: {from: torsion.gear_meshes.vibratory_torque, unit: kN*m, title: Vibratory torque}
    T_m: {from: torsion.gear_meshes.mean_torque, unit: kN*m, title: Mean torque}
  tabulate: {title: Where it reverses most, over: torsion.gear_meshes, columns: [n, T_v, T_m]}
  require: T_v > T_m
  examples:
    - {given: {torsion.engines: [given], has_mesh: true, n: 600, T_v: 0.383, T_m: 0.306}, expect: {holds: true}}
    - {given: {torsion.engines: [given], has_mesh: true, n: 600, T_v: 0.305, T_m: 0.306}, expect: {holds: false}}

cardan-angles:
  use: alarm
  title: The angles of a cardan shaft's joints cancel
  topic: joint strength
  note: The bound is what one joint at about 3° gives.
  for_each: fittings.cardans
  applies_if: has_joint
  given:
    u: {from: fittings.cardans.speed_variation, unit: "%", title: Variation of speed}
  let:
    has_joint: {over: coupling, where: known(coupling.kind) and coupling.kind == "universal", take: any}
  require: u <= 0.15
  says: >-
    the joints' angles do not cancel, so the speed varies by ±{u} twice a turn, which no calculation here includes; make
    the angles equal, or mark a joint that has `constant_velocity`
  examples:
    - {given: {has_joint: true, u: 0.15}, expect: {verdict: pass}}
    - {given: {has_joint: true, u: 0.86}, expect: {verdict: review}}

cardan-angle-given:
  use: contradiction
  title: If one universal joint has its angle, each has
  for_each: coupling
  applies_if: [known(coupling.kind) and coupling.kind == "universal", is_angled]
  given: {β: {from: coupling.installed_angle, unit: deg}}
  let:
    is_angled: {over: coupling, outer: [], where: known(β) and β > 0 and coupling.kind == "universal", take: any}
  require: known(β)
  unmet: incomplete
  lacks: "couplings[{coupling.id}].installed_angle"
  says: another universal joint runs at an angle, and without this one's it is not known whether they cancel
  examples:
    - {given: {coupling.kind: universal, is_angled: true, β: 0}, expect: {verdict: pass}}
    - {given: {coupling.kind: universal, is_angled: true}, expect: {verdict: incomplete}}

steep-joint:
  use: alarm
  title: A flexible joint at a steep angle has its maker's rating
  topic: joint strength
  for_each: coupling
  applies_if: [known(β), 'coupling.kind in ["universal", "elastic", "bushed_pin", "oldham"]', not known(β_max)]
  given:
    β: {from: coupling.installed_angle, unit: deg}
    β_max: {from: coupling.rating.angle, unit: deg}
  require: β <= (15 if coupling.kind == "universal" else 5)
  says: this joint runs at {β}, which few can bear for long; give its maker's `rating.angle` for this speed
  examples:
    - {given: {coupling.kind: universal, β: 15}, expect: {verdict: pass}}
    - {given: {coupling.kind: universal, β: 15.1}, expect: {verdict: review}}

hub-proportions:
  use: doubt
  title: A coupling's hub is in proportion to its shaft
  note: The shaft is judged at the hub's face, so a face that is too far off would hide a thin part.
  for_each: coupling
  worst_of: flange
  applies_if: [known(x_a) or known(x_f), known(x_a) if flange.side == "aft" else known(x_f)]
  given:
    x: {from: coupling.at, unit: mm}
    x_a: {from: coupling.hub_face, unit: mm}
    x_f: {from: coupling.forward_hub_face, unit: mm}
    d_end: {from: flange.shaft_diameter, unit: mm}
    d: {from: segment.diameter, unit: mm}
  let:
    L: {formula: x - x_a if flange.side == "aft" else x_f - x, unit: mm, title: Length of the hub}
  require: [L <= 3.5 * d, d_end >= 0.5 * d]
  says: a hub of {L} on a seat that falls from {d} to {d_end} is out of proportion; check its face and the segments
  examples:
    - {given: {x_a: 1, flange.side: aft, L: 250, d: 125, d_end: 100}, expect: {verdict: pass}}
    - {given: {x_a: 1, flange.side: aft, L: 2500, d: 125, d_end: 100}, expect: {verdict: review}}

coupling-stiffness:
  use: doubt
  title: A flexible coupling's stiffness suits its shaft, and has two shafts to join
  for_each: coupling
  applies_if: known(k_r) or known(k_a)
  given:
    k_r: {from: coupling.radial_stiffness, unit: N/mm}
    k_a: {from: coupling.angular_stiffness, unit: N*m/rad}
    d: {from: screening.couplings.least_diameter, unit: mm}
    x: {from: coupling.at, unit: mm}
    L: {from: screening.length, unit: mm}
  require: [0.5 * d <= k_r <= 20000 * d, k_a == 0 or 0.0005 * d ** 3 <= k_a, k_a <= 100 * d ** 3, 0 < x < L]
  says: >-
    its stiffness[[, {k_r} radially]][[, {k_a} in bending]], does not suit a shaft of {d}, or the coupling lies at an end of the
    line, where its stiffness counts for nothing; check the units, or add the shaft beyond it
  examples:
    - {given: {k_r: 2000, k_a: 5730, d: 25.4, x: 1300, L: 1500}, expect: {verdict: pass}}
    - {given: {k_r: 2000000, d: 25.4}, expect: {verdict: review}}
    - {given: {k_r: 2000, d: 25.4, x: 1500, L: 1500}, expect: {verdict: review}}

mount-position:
  use: doubt
  title: A resilient mount stands by the machine that it carries, and suits the line
  for_each: drive.mounts
  applies_if: known(drive.mounts)
  given:
    x: {from: drive.mounts.at, unit: m}
    k: {from: drive.mounts.stiffness, unit: kN/mm}
    k_h: {from: drive.mounts.horizontal_stiffness, unit: kN/mm}
    L: {from: screening.length, unit: m}
    T: {from: drive.torque, unit: kN*m}
  require:
    - 0.3 * L <= x <= L + 3 + 0.3 * L
    - 0.01 * T <= k * drive.mounts.count and k <= 100 * T and k_h <= 30 * k and k <= 30 * k_h
    - not known(drive.resilient_mounts) or drive.resilient_mounts
  says: a mount of {k} at {x} does not suit a line of {L}[[ with a torque of {T}]], or `resilient_mounts` is false; check them and their units
  examples:
    - {given: {drive.mounts: [given], drive.mounts.count: 2, x: 9, L: 7.5, k: 2, T: 11}, expect: {verdict: pass}}
    - {given: {drive.mounts: [given], x: 0.009, L: 7.5}, expect: {verdict: review}}

bore-clearance:
  use: contradiction
  title: Where offsets are those of the bores, each plain bearing has its clearance
  for_each: bearing
  applies_if:
    - analysis.offsets_at == "bore"
    - bearing.is_aftmost or known(bearing.role) and bearing.role in ["stern", "intermediate"]
    - not (known(bearing.lining) and bearing.lining == "rolling")
  given: {c: {from: bearing.clearance, unit: mm}}
  require: known(c)
  unmet: incomplete
  lacks: "bearings[{bearing.id}].clearance"
  says: the offsets are those of the bores, and without this bearing's clearance the shaft's height in it is not known
  examples:
    - {given: {c: 0.5}, expect: {verdict: pass}}
    - {given: {analysis.offsets_at: bore, bearing.is_aftmost: true}, expect: {verdict: incomplete}}

free-flange:
  use: alarm
  title: A flange at the line's end is held once it is bolted up
  topic: alignment
  for_each: coupling
  applies_if: [known(installation.open_couplings), coupling.id in installation.open_couplings, x == L]
  given:
    x: {from: coupling.at, unit: mm}
    x_b: {from: bearing.at, unit: mm}
    L: {from: screening.length, unit: mm}
  let:
    x_last: {over: bearing, take: max, of: x_b, unit: mm, title: Position of the foremost bearing}
  require: x_last >= L
  says: >-
    the bearing loads are calculated with this flange hanging free; add the gear shaft and its bearings or, in their place, a
    bearing of role gear at the flange
  examples:
    - {given: {installation.open_couplings: [given], L: 4000, x_last: 4000}, expect: {verdict: pass}}
    - {given: {installation.open_couplings: [given], L: 4000, x_last: 2400}, expect: {verdict: review}}

bare-overhang:
  use: alarm
  title: The propeller's boss is near the aft bearing
  topic: bearing load
  note: The boat trade allows about one diameter, and a ship's seal and rope guard take little more.
  for_each: bearing
  applies_if: [known(x_h), bearing.is_aftmost, not terms.is_jet]
  given:
    x_h: {from: propeller.hub_face, unit: mm}
    x: {from: bearing.at, unit: mm}
    x_edge: {from: bearing.aft_edge, unit: mm}
    L: {from: bearing.length, unit: mm}
    d: {from: bearing.shaft_diameter, unit: mm}
  let:
    gap: {formula: (x_edge if known(x_edge) else x - L / 2) - x_h, unit: mm, title: Bare shaft between boss and bearing}
  require: gap <= 3.5 * d
  says: there is {gap} of bare shaft between the boss and the aft bearing, on a diameter of {d}; move the bearing aft, or check `hub_face`
  examples:
    - {given: {x_h: 76, x: 190, L: 100, d: 25}, expect: {verdict: pass}}
    - {given: {x_h: 76, x: 279, L: 102, d: 25.4}, expect: {verdict: review}}

bush-housing:
  use: doubt
  title: Struts lie aft of the stern tube, and its forward bush is the foremost
  for_each: bearing
  applies_if: known(bearing.housing)
  given:
    x: {from: bearing.at, unit: mm}
  let:
    is_bush: known(bearing.role) and bearing.role == "stern"
    x_tube: {over: bearing, where: is_bush and known(bearing.housing) and bearing.housing != "strut", take: min, of: x, otherwise: "1e9", unit: mm}
    x_last: {over: bearing, where: is_bush, take: max, of: x, unit: mm}
  require:
    - bearing.housing != "strut" or x < x_tube
    - bearing.housing != "forward_stern_tube" or x == x_last and not bearing.is_aftmost
  says: the housing {bearing.housing} does not suit this bush's place among the others; correct it or the positions
  examples:
    - {given: {bearing.housing: strut, x: 500, x_tube: 5000}, expect: {verdict: pass}}
    - {given: {bearing.housing: strut, x: 5500, x_tube: 5000}, expect: {verdict: review}}

torsional-yield-strength:
  use: doubt
  title: A metal's yield strength in torsion suits that in tension
  for_each: material
  applies_if: known(S_t)
  given:
    S_t: {from: material.torsional_yield_strength, unit: MPa}
    R_e: {from: material.yield_strength, unit: MPa}
    R_m: {from: material.tensile_strength, unit: MPa}
  require: [S_t <= 0.8 * R_e, S_t <= 0.7 * R_m]
  says: a `torsional_yield_strength` of {S_t} is too near the yield strength[[ of {R_e}]] or the tensile strength[[ of {R_m}]]; is it the figure for shear?
  examples:
    - {given: {S_t: 483, R_e: 655}, expect: {verdict: pass}}
    - {given: {S_t: 655, R_e: 655}, expect: {verdict: review}}

jet-fitting-length:
  use: doubt
  title: The seat of a fitting on a water jet's shaft is short
  for_each: shaft
  worst_of: segment
  applies_if: known(segment.jet_fitting)
  given:
    L: {from: segment.length, unit: mm}
    d: {from: segment.diameter, unit: mm}
  require: L <= 3.5 * d
  says: a segment of {L} on a diameter of {d} is more than the seat of a fitting; split it, and give only the seat `jet_fitting`
  examples:
    - {given: {segment.jet_fitting: flange, L: 200, d: 100}, expect: {verdict: pass}}
    - {given: {segment.jet_fitting: flange, L: 2000, d: 100}, expect: {verdict: review}}

bolt-class:
  use: doubt
  title: The strength that is given for bolts suits their class
  for_each: coupling
  applies_if: known(grade)
  given:
    grade: coupling.bolts.class
    R_m: {from: coupling.bolts.tensile_strength, unit: MPa}
  let:
    R_class: {lookup: grade, table: {"8.8": 830, "10.9": 1040, "12.9": 1220, A4-70: 700, A4-80: 800}, unit: MPa, title: Least strength of the class}
  require: R_m <= 1.05 * R_class
  says: bolts of class {grade} are specified to {R_class}, but {R_m} is given and would count; correct one, or leave the strength out
  examples:
    - {given: {grade: A4-70, R_m: 700}, expect: {verdict: pass}}
    - {given: {grade: "8.8", R_m: 1040}, expect: {verdict: review}}
