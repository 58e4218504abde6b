# Each engine agrees with the drive and with real engines. The bounds lie outside those of a dozen published ones, from
# 4 kW to 80 MW.
terms:
  most_engine_share:
    title: The most that the engines may give ÷ `drive.power`, as a take-off has the rest
    let: {has_take_off: {over: torsion.take_offs, where: torsion.take_offs.inertia_share >= 0.01, take: any}}
    formula: 1.75 if has_take_off else 1
  least_engine_share:
    title: The least that the engines may give ÷ `drive.power`, as a motor gives the rest
    let: {z: {over: torsion.engines, take: count}}
    formula: 0.7 if known(drive.gear_inputs) and drive.gear_inputs > z else 1

formulas:
  of-an-engine:
    use: doubt
    for_each: torsion.engine_proportions
    applies_if: terms.has_engine
    given:
      B: {from: torsion.engine_proportions.bore, unit: m}
      S: {from: torsion.engine_proportions.stroke, unit: m}
      four: torsion.engine_proportions.is_four_stroke
      p_e: {from: torsion.engine_proportions.mean_pressure, unit: bar, title: Mean effective pressure}

engine-and-drive:
  use: doubt
  title: A drive with cylinders is an engine
  applies_if: terms.has_engine
  require: drive.kind not in ["electric", "turbine"]
  says: >-
    `drive.kind` is {drive.kind}, which switches the rules for engines off, but `torsion.engines` has a piston engine; correct one
  examples:
    - {given: {terms.has_engine: true, drive.kind: diesel_direct}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, drive.kind: electric}, expect: {verdict: review}}

unfired-throw:
  use: of-a-lumped-mass
  title: Every crank throw belongs to an engine
  applies_if: terms.has_engine
  require: not torsion.mass_proportions.is_like_a_throw
  unmet: incomplete
  says: this mass is typed like a crank throw, but no engine's `cylinders` name it, so nothing fires there; add it, or its engine
  examples:
    - {given: {terms.has_engine: true, torsion.mass_proportions.is_like_a_throw: false}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, torsion.mass_proportions.is_like_a_throw: true}, expect: {verdict: incomplete}}

mean-effective-pressure:
  use: of-an-engine
  title: The cylinders can give the power
  require: 3 <= p_e <= (40 if four else 27)
  says: >-
    the rating asks for a mean effective pressure of {p_e}; check the bore, stroke, cycle, `speed_ratio` and `vee_angle`, and
    that every cylinder and engine is listed
  examples:
    - {given: {terms.has_engine: true, p_e: 24.9, four: true}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, p_e: 39, four: false}, expect: {verdict: review}}

piston-speed:
  use: of-an-engine
  title: The piston speed is that of a real engine
  given:
    n: {from: torsion.engine_proportions.speed, unit: rpm}
  let:
    v: {formula: S * n / 30, unit: m/s, title: Mean piston speed}
  require: 2.5 <= v <= (24 if known(drive.kind) and drive.kind == "gasoline" else 16)
  says: a stroke of {S} at {n} is a mean piston speed of {v}; check the stroke, `drive.speed` and the engine's `speed_ratio`
  examples:
    - {given: {terms.has_engine: true, S: 2.5, n: 102}, expect: {v: 8.5, verdict: pass}}
    - {given: {terms.has_engine: true, S: 0.4, n: 167}, expect: {verdict: review}}

cylinder-proportions:
  use: doubt
  title: Bore, stroke and connecting rod are in proportion
  for_each: torsion.engines
  applies_if: terms.has_engine
  given:
    B: {from: torsion.engines.bore, unit: m}
    S: {from: torsion.engines.stroke, unit: m}
    l: {from: torsion.engines.connecting_rod, unit: m}
  let:
    four: {formula: torsion.engines.cycle == "four_stroke"}
  require: [(0.6 if four else 0.7) * B <= S, S <= (2 if four else 5.5) * B, 0.8 * S <= l <= 3.5 * S]
  says: a bore of {B}, a stroke of {S} and a connecting rod of {l} are out of proportion for this cycle; check them and the cycle
  examples:
    - {given: {terms.has_engine: true, four: false, B: 0.5, S: 2, l: 2.05}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, four: true, B: 0.5, S: 2}, expect: {verdict: review}}

reciprocating-mass:
  use: of-an-engine
  title: The reciprocating mass suits the cylinder
  note: It may be zero beside a table of harmonics, which then holds its inertia torque; a pressure curve cannot.
  applies_if: [terms.has_engine, m > 0 or torsion.engine_proportions.has_pressure_curve]
  given:
    m: {from: torsion.engine_proportions.reciprocating_mass, unit: kg}
  require: 400 * B ** 2 * S <= m <= 20000 * B ** 2 * S
  says: a `reciprocating_mass` of {m} is out of proportion to a bore of {B} and a stroke of {S}; give that of one cylinder
  examples:
    - {given: {terms.has_engine: true, m: 3100, B: 0.5, S: 2}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, m: 3.1, B: 0.5, S: 2}, expect: {verdict: review}}

throw-proportions:
  use: of-an-engine
  title: The throws' inertia and damping suit the cylinders
  given:
    J: {from: torsion.engine_proportions.throw_inertia, unit: kg*m2}
    c_1: {from: torsion.engine_proportions.least_damping, unit: N*m*s/rad}
    c_2: {from: torsion.engine_proportions.most_damping, unit: N*m*s/rad}
  let:
    V: {formula: pi / 4 * B ** 2 * (S / 2) ** 2, title: Piston area × crank radius² in m⁴}
  require: [J >= 300 * B ** 2 * S ** 3, c_1 >= 500 * V, c_2 <= 120000 * V]
  says: >-
    a throw with {J} and a damping of {c_1} to {c_2} is out of proportion to a bore of {B} and a stroke of {S}; check
    `torsion.masses` and their units
  examples:
    - {given: {terms.has_engine: true, B: 0.5, S: 2, J: 5600, c_1: 3400, c_2: 3400}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, B: 0.5, S: 2, J: 5.6}, expect: {verdict: review}}
    - {given: {terms.has_engine: true, B: 0.5, S: 2, c_2: 34000}, expect: {verdict: review}}

firing-pattern:
  use: of-an-engine
  title: The engine fires as a real one does
  given:
    z: torsion.engine_proportions.throw_masses
    a_1: {from: torsion.engine_proportions.least_interval, title: Least interval ÷ the even one}
    a_2: {from: torsion.engine_proportions.most_interval, title: Greatest interval ÷ the even one}
  require: [not (z >= 4 and torsion.engine_proportions.fires_in_sequence), a_1 >= 0.3, a_2 <= 1.7]
  says: >-
    the throws fire in the order of their numbers, or at very uneven intervals; give the maker's firing order, or firing angles
    over the whole cycle and not the cranks' angles
  examples:
    - {given: {terms.has_engine: true, z: 6, torsion.engine_proportions.fires_in_sequence: false}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, z: 6, torsion.engine_proportions.fires_in_sequence: true}, expect: {verdict: review}}
    - {given: {terms.has_engine: true, a_1: 0, a_2: 4}, expect: {verdict: review}}

vee-angle:
  use: doubt
  title: The two banks of a V engine stand apart
  for_each: torsion.engines
  applies_if: [terms.has_engine, known(γ)]
  given:
    γ: {from: torsion.engines.vee_angle, unit: deg}
    B: {from: torsion.engines.bore, unit: m}
    S: {from: torsion.engines.stroke, unit: m}
  require: [γ < 720, 10 <= γ - 360 * floor(γ / 360) <= 350, S <= 1.9 * B]
  says: >-
    a `vee_angle` of {γ} is that of no engine[[ with a bore of {B} and a stroke of {S}]]; check it and its unit, and leave it out for
    an in-line engine, as every long-stroke one is
  examples:
    - {given: {terms.has_engine: true, γ: 90, B: 0.5, S: 2}, expect: {verdict: review}}
    - {given: {terms.has_engine: true, γ: 410}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, γ: 0.87}, expect: {verdict: review}}

pressure-curve:
  use: of-an-engine
  title: The pressure curve gives the rated power
  applies_if: [terms.has_engine, known(p_i)]
  given:
    p_i: {from: torsion.engine_proportions.indicated_pressure, unit: bar, title: Mean indicated pressure at full load}
    k_1: terms.least_engine_share
    k_2: terms.most_engine_share
  require: 0.85 * k_1 * p_e <= p_i <= 1.6 * k_2 * p_e
  says: >-
    the curve has a mean indicated pressure of {p_i} where `drive.power` asks for {p_e}; check that power, the curve's pressures and its
    dead centre, and that every cylinder, engine, power take-off and booster motor is in the system
  examples:
    - {given: {terms.has_engine: true, p_i: 26.3, p_e: 24.9, k_1: 1, k_2: 1}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, p_i: 26.3, p_e: 14.9, k_1: 1, k_2: 1.75}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, p_i: 13, p_e: 24.9, k_1: 1, k_2: 1}, expect: {verdict: review}}

compression-pressure:
  use: of-an-engine
  title: The pressure curve has its compression
  given:
    p_c: {from: torsion.engine_proportions.compression_pressure, unit: bar, title: Least pressure within 45° of the peak}
  require: p_c >= 0.5
  says: the curve falls to {p_c} beside its peak; check its pressures, their unit and its dead centre
  examples:
    - {given: {terms.has_engine: true, p_c: 8.6}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, p_c: 0.0086}, expect: {verdict: review}}

gas-harmonics-and-rating:
  use: of-an-engine
  title: The gas harmonics suit the rated power
  note: One short pulse in each cycle has harmonics of twice its mean, and the compression adds to them.
  applies_if: [terms.has_engine, known(p_h)]
  given:
    p_h: {from: torsion.engine_proportions.strongest_as_pressure, unit: bar}
    k_1: terms.least_engine_share
    k_2: terms.most_engine_share
  let:
    q: {formula: p_h / p_e, title: Strongest harmonic ÷ a cylinder's mean torque}
  require: (1.8 if known(drive.kind) and drive.kind == "gasoline" else 2.2) * k_1 <= q <= (7 if four else 6) * k_2
  says: >-
    the strongest gas harmonic is {q} times a cylinder's mean torque, where 3 to 4 is usual; check `drive.power` and `vee_angle`, and
    that the table holds amplitudes, per piston area × crank radius
  examples:
    - {given: {terms.has_engine: true, p_h: 64, p_e: 19.5, four: false, k_1: 1, k_2: 1}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, p_h: 32, p_e: 19.5, four: false, k_1: 1, k_2: 1}, expect: {verdict: review}}
    - {given: {terms.has_engine: true, p_h: 128, p_e: 19.5, four: false, k_1: 1, k_2: 1}, expect: {verdict: review}}

gas-torque-by-load:
  use: of-an-engine
  title: The gas torque rises with the load
  given:
    q_1: torsion.engine_proportions.least_load_share
    q_2: torsion.engine_proportions.most_load_share
    q_3: torsion.engine_proportions.least_share_by_load
  require: [q_1 >= 0.07, q_2 <= 1.25, q_3 >= 0.75]
  says: >-
    at part load the gas torque is {q_1} to {q_2} times that at the highest load; check each load and the unit of its rows, and that
    load 0 holds the compression of a cylinder that does not fire
  examples:
    - {given: {terms.has_engine: true, q_1: 0.18, q_2: 1, q_3: 1}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, q_1: 0, q_2: 1}, expect: {verdict: review}}
    - {given: {terms.has_engine: true, q_1: 0.17, q_2: 1, q_3: 0.68}, expect: {verdict: review}}

gas-phase-by-load:
  use: of-an-engine
  title: All loads count their angles alike
  given:
    Δ: {from: torsion.engine_proportions.phase_spread, unit: deg}
  require: Δ <= 90
  says: the lowest orders differ in phase by {Δ} between the loads, so they cancel in between; count all from the firing top dead centre
  examples:
    - {given: {terms.has_engine: true, Δ: 45}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, Δ: 135}, expect: {verdict: review}}

gas-harmonics-fall-gently:
  use: of-an-engine
  title: The gas harmonics fall off as those of a real cylinder do
  given:
    q: {from: torsion.engine_proportions.step, title: Greatest step}
    ν: torsion.engine_proportions.step_order
    q_6: {from: torsion.engine_proportions.sixth_share, unit: "%", title: Order 6 ÷ the strongest}
  require: [q <= (2.2 if four else 2.7), q_6 >= (2.5 if four else 6)]
  says: >-
    the gas harmonics fall off too fast[[, most at order {ν}]][[, and order 6 has {q_6} of the strongest]], which hides the resonances of
    the higher orders; give the maker's figure for each, and no zeros
  examples:
    - {given: {terms.has_engine: true, four: false, q: 1.7, q_6: 20}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, four: false, q: 4.9, q_6: 6.2}, expect: {verdict: review}}
    - {given: {terms.has_engine: true, four: true, q_6: 1}, expect: {verdict: review}}

gas-torque-held:
  use: remark
  title: The gas torque of a high load is applied at every lower speed
  for_each: torsion.engine_proportions
  applies_if: terms.has_engine
  given:
    q: {from: torsion.engine_proportions.lowest_load, unit: "%"}
  require: q > 50
  says: none is given below {q} load, so the torques and stresses at low speeds are too high, and may fail for that alone; add rows of load 0
  examples:
    - {given: {terms.has_engine: true, q: 100}, expect: {holds: true}}
    - {given: {terms.has_engine: true, q: 25}, expect: {holds: false}}

gas-harmonics-run-smoothly:
  use: of-an-engine
  title: No gas harmonic stands out from its neighbours
  given:
    q: torsion.engine_proportions.roughness
    ν: torsion.engine_proportions.rough_order
  require: q <= 4
  says: the gas harmonic of order {ν} differs from those beside it by a factor of {q} or more; check it and its unit
  examples:
    - {given: {terms.has_engine: true, q: 1.1}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, q: 6.2}, expect: {verdict: review}}
