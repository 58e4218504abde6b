# Each engine agrees with the drive and with real engines. The bounds lie outside those of a dozen published ones, from
# 4 kW to 80 MW.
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
  require: [γ < 720, 10 <= γ - 360 * floor(γ / 360) <= 350]
  says: a `vee_angle` of {γ} is that of no engine; check it and its unit
  examples:
    - {given: {terms.has_engine: true, γ: 410}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, γ: 0.87}, expect: {verdict: review}}

pressure-curve:
  use: of-an-engine
  title: The pressure curve gives the rated power
  given:
    p_i: {from: torsion.engine_proportions.indicated_pressure, unit: bar, title: Mean indicated pressure at full load}
    p_c: {from: torsion.engine_proportions.compression_pressure, unit: bar, title: Least pressure within 45° of the peak}
  require: [0.85 * p_e <= p_i <= 1.6 * p_e, p_c >= 0.5]
  says: >-
    the curve has a mean indicated pressure of {p_i} where the rating asks for {p_e}, and falls to {p_c} beside its peak;
    check its pressures and its dead centre, and that every cylinder and engine is listed
  examples:
    - {given: {terms.has_engine: true, p_i: 26.3, p_e: 24.9, p_c: 8.6}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, p_i: 13, p_e: 24.9}, expect: {verdict: review}}

gas-torque-by-load:
  use: of-an-engine
  title: The gas torque rises with the load
  given:
    q_1: torsion.engine_proportions.least_load_share
    q_2: torsion.engine_proportions.most_load_share
  require: [q_1 == 0 or q_1 >= 0.07, q_2 <= 1.25]
  says: at part load the gas torque is {q_1} to {q_2} times that at the highest load; check each load and the unit of its rows
  examples:
    - {given: {terms.has_engine: true, q_1: 0.18, q_2: 1}, expect: {verdict: pass}}
    - {given: {terms.has_engine: true, q_1: 0.034, q_2: 1}, expect: {verdict: review}}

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
