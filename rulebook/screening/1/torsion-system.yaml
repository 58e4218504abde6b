# The masses, springs and damping agree with the rating, the shafts, the propeller and each other.
formulas:
  of-a-lumped-mass:
    use: doubt
    for_each: torsion.mass_proportions
    applies_if: known(torsion)
    given:
      J: {from: torsion.mass_proportions.inertia, unit: kg*m2}
      r: torsion.mass_proportions.speed_ratio
  of-a-spring:
    use: doubt
    for_each: torsion.spring_proportions
    applies_if: known(torsion)
    given:
      kind: torsion.spring_proportions.kind
      k: {from: torsion.spring_proportions.stiffness, unit: kN*m/rad}
      T: {from: torsion.spring_proportions.torque, unit: kN*m, title: Mean torque}
      η: {from: torsion.spring_proportions.loss_factor, title: Loss factor with the viscous damping}

propeller-turns-with-shaft:
  use: of-a-lumped-mass
  title: The propeller's mass, and the end of the appended line, turn at the propeller's speed
  confirmable: false
  applies_if: [known(torsion), torsion.mass_proportions.is_propeller or torsion.mass_proportions.is_line_end]
  require: [0.999 <= r <= 1.001, not (torsion.mass_proportions.is_propeller and torsion.mass_proportions.is_throw)]
  says: >-
    this mass is the propeller or lies on its shaft, so its `speed_ratio` ({r}) must be 1, and a propeller is no cylinder;
    type the table as built, with each mass's speed ÷ the propeller's
  examples:
    - {given: {torsion: given, r: 1}, expect: {verdict: pass}}
    - {given: {torsion: given, r: 4}, expect: {verdict: review}}

gear-ratio-in-table:
  use: doubt
  title: Some mass turns at the speed of the prime mover
  applies_if: [known(torsion), known(drive.gear_ratio), not (known(drive.kind) and drive.kind == "diesel_slip_coupled")]
  given:
    r: torsion.mass_proportions.speed_ratio
    i: drive.gear_ratio
  let:
    Δ: {over: torsion.mass_proportions, take: min, of: abs(r / i - 1), title: Least difference from the gear ratio}
  require: Δ <= 0.005
  says: >-
    `drive.gear_ratio` is {i}, but none of `torsion.masses` has that `speed_ratio`; type the table as built
  examples:
    - {given: {torsion: given, drive.gear_ratio: 4, r: 4}, expect: {verdict: pass}}
    - {given: {torsion: given, drive.gear_ratio: 4, r: 1}, expect: {verdict: review}}

speed-ratio-of-mass:
  use: of-a-lumped-mass
  title: A mass turns with one of its neighbours
  require: not torsion.mass_proportions.is_slower_than_all
  says: its `speed_ratio` of {r} is below that of every mass that it is joined to, with no gear between; give it theirs
  examples:
    - {given: {torsion: given, torsion.mass_proportions.is_slower_than_all: false}, expect: {verdict: pass}}
    - {given: {torsion: given, torsion.mass_proportions.is_slower_than_all: true}, expect: {verdict: review}}

speed-ratio-of-spring:
  use: of-a-spring
  title: The speed changes at a gear, and not in a coupling, a damper or a shaft
  given:
    changes: torsion.spring_proportions.changes_speed
    r: torsion.spring_proportions.speed_ratio
  require:
    - not (kind == "gear_mesh" and torsion.spring_proportions.drives and not changes and drive.gear_ratio != 1)
    - not (changes and kind in ["damper", "elastic_coupling"] and r == 1)
  says: a gear mesh needs two speed ratios, and a coupling or damper that of its own masses; check the `speed_ratio` of all three
  examples:
    - {given: {torsion: given, kind: gear_mesh, changes: true}, expect: {verdict: pass}}
    - {given: {torsion: given, kind: elastic_coupling, changes: true, r: 1}, expect: {verdict: review}}

lumped-inertia:
  use: of-a-lumped-mass
  title: A mass's inertia suits the rating
  given:
    t: {from: torsion.mass_proportions.run_up_time, unit: s, title: Time in which the rated torque brings it to speed}
    J_own: {from: torsion.mass_proportions.namesake_inertia, unit: kg*m2}
  require: ['t <= (25 if known(drive.kind) and drive.kind in ["turbine", "electric"] else 8)', J == 0 or J >= 0.8 * J_own]
  says: >-
    an inertia of {J} would take the rated torque {t} to run up, or is below that of its namesake on the line ({J_own});
    check its unit, and that it is as built and not referred
  examples:
    - {given: {torsion: given, t: 1, J: 540, J_own: 520}, expect: {verdict: pass}}
    - {given: {torsion: given, t: 987}, expect: {verdict: review}}
    - {given: {torsion: given, J: 0.54, J_own: 520}, expect: {verdict: review}}

driving-inertia:
  use: doubt
  title: The masses hold a prime mover, and the parts of the line that are not appended
  applies_if: [known(torsion.shaft_line_at) or known(torsion.propeller.at)]
  given:
    t: {from: torsion.mass_proportions.run_up_time, unit: s}
    J: {from: torsion.mass_proportions.inertia, unit: kg*m2}
    J_line: {from: torsion.untyped_inertia, unit: kg*m2, title: Of the line's masses and couplings that are not appended}
  let:
    t_all: {over: torsion.mass_proportions, where: not torsion.mass_proportions.is_propeller, take: sum, of: t, unit: s}
    J_all: {over: torsion.mass_proportions, take: sum, of: J, unit: kg*m2}
  require: [t_all >= 0.02, J_all >= 0.8 * J_line]
  says: >-
    `torsion.masses` hold too little: the rated torque would run them up in {t_all}, and they must include {J_line} of the
    line's own masses and couplings; check their unit and their `speed_ratio`
  examples:
    - {given: {torsion.shaft_line_at: given, t_all: 0.9, J_all: 1308, J_line: 520}, expect: {verdict: pass}}
    - {given: {torsion.shaft_line_at: given, t_all: 0.0009}, expect: {verdict: review}}

appended-mass-inertia:
  use: doubt
  title: A heavy mass on the appended line has its inertia
  note: Its radius of gyration is taken as anything up to two shaft diameters.
  for_each: mass
  applies_if: [known(torsion.shaft_line_at), J == 0, x < x_end]
  given:
    J: {from: mass.polar_inertia, unit: kg*m2}
    m: {from: mass.mass, unit: kg}
    x: {from: mass.at, unit: mm}
    d: {from: mass.shaft_diameter, unit: m}
    x_end: {from: torsion.line_end, unit: mm}
    J_p: {from: propeller.polar_inertia, unit: kg*m2}
  let:
    J_max: {formula: m * (2 * d) ** 2, unit: kg*m2, title: The most that it could have}
  require: J_max <= 0.05 * J_p
  unmet: incomplete
  says: this mass of {m} has no `polar_inertia`, so the torsional system leaves it out; give it one
  examples:
    - {given: {torsion.shaft_line_at: given, J: 0, x: 1, x_end: 2, m: 100, d: 0.4, J_p: 22000}, expect: {verdict: pass}}
    - {given: {torsion.shaft_line_at: given, J: 0, x: 1, x_end: 2, m: 5000, d: 0.4, J_p: 22000}, expect: {verdict: incomplete}}

typed-propeller:
  use: of-a-lumped-mass
  title: The propeller's mass in the table has the propeller's inertia
  note: With no entrained water given apart, the table's figure may include it.
  applies_if: [known(torsion), torsion.mass_proportions.is_propeller]
  given:
    J_p: {from: propeller.polar_inertia, unit: kg*m2}
    J_w: {from: propeller.entrained_polar_inertia, unit: kg*m2}
    m: {from: propeller.mass, unit: kg}
    D: {from: propeller.diameter, unit: m}
  let:
    J_min: {formula: 0.9 * J_p if known(J_p) else m * (0.12 * (D if known(D) else cbrt(m / 700))) ** 2, unit: kg*m2}
    J_max:
      unit: kg*m2
      cases:
        - {if: known(J_p) and known(J_w) and J_w > 0, then: 1.1 * J_p + 1.3 * J_w}
        - {if: known(J_p), then: 1.7 * J_p}
        - {then: 1.5 * m * (0.36 * (D if known(D) else cbrt(m / 30))) ** 2}
  require: [J >= J_min, J_max == 0 or J <= J_max, J_w == 0 or 0.02 * J <= J_w <= 2 * J]
  says: >-
    the table gives the propeller {J}, where its own data ask for {J_min} to {J_max}, with {J_w} of water to be added;
    check torsion.propeller.at, the units, and that none is GD²
  examples:
    - {given: {torsion: given, J: 22000, J_p: 22000, J_w: 6000}, expect: {verdict: pass}}
    - {given: {torsion: given, J: 88000, J_p: 22000, J_w: 6000}, expect: {verdict: review}}
    - {given: {torsion: given, J: 22, m: 15900}, expect: {verdict: review}}

spring-and-shaft:
  use: doubt
  title: A shaft's springs have the shaft's stiffness
  note: The part inside the propeller's boss may be left out, and flanges and machinery may add a tenth to the flexibility.
  for_each: shaft
  applies_if: [known(torsion), known(r), not (known(shaft.role) and shaft.role == "machinery")]
  given:
    r: torsion.shaft_springs.speed_ratio
    k: {from: torsion.shaft_springs.typed_stiffness, unit: MN*m/rad, title: Of its springs in a row}
    k_s: {from: torsion.shaft_springs.stiffness, unit: MN*m/rad, title: From its sizes}
    k_b: {from: torsion.shaft_springs.stiffness_outside_boss, unit: MN*m/rad}
  require: [not torsion.shaft_springs.is_rigid, 0.89 * k_s <= k <= 1.11 * k_b, shaft.at_engine_speed or 0.999 <= r <= 1.001]
  says: >-
    the springs that name {shaft.id} have a stiffness of {k} at a `speed_ratio` of {r}, but its sizes give {k_s} at 1;
    bring them into line with the shaft
  examples:
    - {given: {torsion: given, r: 1, k: 30.6, k_s: 30.64, k_b: 30.64}, expect: {verdict: pass}}
    - {given: {torsion: given, r: 1, k: 30.6, k_s: 53.6, k_b: 53.6}, expect: {verdict: review}}

spring-and-coupling:
  use: of-a-spring
  title: A spring agrees with the coupling that has its id
  confirmable: false
  given:
    q: torsion.spring_proportions.disagreement
  require: q <= 1.01
  says: this spring and the coupling with its id differ by a factor of {q} in stiffness, damping or a limit; give each once
  examples:
    - {given: {torsion: given, q: 1}, expect: {verdict: pass}}
    - {given: {torsion: given, q: 2}, expect: {verdict: review}}

spring-twist:
  use: of-a-spring
  title: A spring's stiffness suits the torque
  note: A stiffness that is a whole power of ten may stand for a rigid link.
  applies_if: [known(torsion), kind == "crank" or torsion.spring_proportions.drives, kind != "damper"]
  let:
    φ: {formula: T / k, unit: rad, title: Twist under the mean torque}
    is_stand_in: {formula: abs(log10(k) - floor(log10(k) + 0.5)) < 0.000001}
    φ_min: {formula: 0.002 if kind == "elastic_coupling" else 0 if is_stand_in else 0.000005, unit: rad}
    φ_max: {lookup: kind, table: {elastic_coupling: "1.5", crank: "0.15", gear_mesh: "0.05"}, otherwise: "0.25", unit: rad}
  require: φ_min <= φ <= φ_max
  says: "a stiffness of {k} would twist by {φ} under the mean torque of {T}; check it and its unit, and write `flexibility: 0` for a rigid link"
  examples:
    - {given: {torsion: given, kind: elastic_coupling, T: 38, k: 240}, expect: {verdict: pass}}
    - {given: {torsion: given, kind: elastic_coupling, T: 38, k: 240000}, expect: {verdict: review}}
    - {given: {torsion: given, kind: crank, T: 38, k: 52}, expect: {verdict: review}}

spring-masses:
  use: of-a-spring
  title: The masses on a spring are parts that can carry its torque
  note: The measure is one diameter's length of the steel shaft that carries the torque at 60 MPa.
  applies_if: [known(torsion), kind == "crank" or torsion.spring_proportions.drives, 'kind not in ["damper", "gear_mesh"]']
  given:
    J: {from: torsion.spring_proportions.lighter_inertia, unit: kg*m2}
  let:
    z: {lookup: kind, table: {elastic_coupling: "10", crank: "1.5"}, otherwise: "0.65"}
    J_min: {formula: z * 7850 * pi / 32 * (16 * T / (pi * 60000)) ** (5 / 3), unit: kg*m2}
  require: J >= J_min
  says: one of its masses has {J}, less than any part that carries {T}; check it and its unit, and write 0 for a mere node
  examples:
    - {given: {torsion: given, kind: elastic_coupling, T: 38.2, J: 22}, expect: {verdict: pass}}
    - {given: {torsion: given, kind: elastic_coupling, T: 38.2, J: 0.022}, expect: {verdict: review}}

spring-damping:
  use: of-a-spring
  title: A spring's damping suits its kind
  note: A maker's relative damping ψ is 2π times the loss factor.
  applies_if: [known(torsion), kind != "damper"]
  require: η <= (0.7 if kind == "elastic_coupling" else 0.1)
  says: >-
    its loss factor is {η}, with its viscous damping; steel has below 0.1 and rubber below 0.7, so check that it is not ψ or
    a magnifier, or give it `kind: elastic_coupling` and its limit
  examples:
    - {given: {torsion: given, kind: elastic_coupling, η: 0.18}, expect: {verdict: pass}}
    - {given: {torsion: given, kind: elastic_coupling, η: 1.15}, expect: {verdict: review}}
    - {given: {torsion: given, kind: other, η: 0.18}, expect: {verdict: review}}

damper-tuning:
  use: of-a-spring
  title: A damper's ring, stiffness and damping suit each other
  applies_if: [known(torsion), kind == "damper"]
  given:
    ν: {from: torsion.spring_proportions.tuning, title: Natural frequency of its ring ÷ its speed}
    δ: {from: torsion.spring_proportions.ring_damping, title: Damping ÷ (ring inertia × speed)}
  require: [ν == 0 or 0.5 <= ν <= 40, δ == 0 or 0.02 <= δ <= 100]
  says: its ring is tuned to the order {ν}, and its damping to the order {δ}; check the ring's inertia, the stiffness and the damping
  examples:
    - {given: {torsion: given, ν: 3.2, δ: 2.3}, expect: {verdict: pass}}
    - {given: {torsion: given, ν: 102, δ: 2.3}, expect: {verdict: review}}

absolute-damping:
  use: of-a-lumped-mass
  title: A mass's damping suits the torque
  note: A propeller that follows the propeller law has 2.
  given:
    c: {from: torsion.mass_proportions.damping_factor, title: Damping × speed ÷ torque}
  require: c <= (7 if torsion.mass_proportions.is_propeller else 4 if torsion.mass_proportions.is_throw else 1)
  says: its damping is {c} times the rated torque ÷ the speed, which would hide every resonance; check it and its unit
  examples:
    - {given: {torsion: given, c: 0.19, torsion.mass_proportions.is_propeller: false, torsion.mass_proportions.is_throw: true}, expect: {verdict: pass}}
    - {given: {torsion: given, c: 185, torsion.mass_proportions.is_propeller: false, torsion.mass_proportions.is_throw: true}, expect: {verdict: review}}

propeller-damping:
  use: doubt
  title: The propeller's damping suits the torque, and is given once
  applies_if: known(c) or known(a)
  given:
    c: {from: torsion.propeller.damping, unit: N*m*s/rad}
    a: torsion.propeller.archer_factor
    T: {from: drive.torque, unit: N*m}
    n: {from: drive.speed, unit: rpm}
    c_m: torsion.mass_proportions.damping_factor
  let:
    a_own: {formula: a if known(a) else c * n / T, title: As an Archer factor}
    twice: {over: torsion.mass_proportions, where: torsion.mass_proportions.is_propeller and c_m > 0.2, take: any}
  require: [a_own == 0 or 1 <= a_own <= 55, a_own == 0 or not twice]
  says: >-
    the propeller's damping is that of an Archer factor of {a_own}, where the propeller law gives 19; check its unit, and
    that its mass in the table has no damping as well
  examples:
    - {given: {a: 30, twice: false}, expect: {verdict: pass}}
    - {given: {a: 30, twice: true}, expect: {verdict: review}}
    - {given: {c: 176000000, T: 730000, n: 124}, expect: {verdict: review}}

resulting-damping:
  use: doubt
  title: The damping that results in each mode is that of steel shafting
  note: It sums the modal damping and that of masses and steel springs. The propeller, dampers and elastic couplings have bounds of their own.
  worst_of: torsion.mode_damping
  applies_if: known(torsion)
  given:
    ζ: {from: torsion.mode_damping.ratio, unit: "%", title: Share of critical damping}
    f: {from: torsion.mode_damping.frequency, unit: Hz}
  require: ζ <= 6
  says: >-
    the mode at {f} has {ζ} of critical damping from steel alone, where 0.5 to 3 % is usual; check `modal_damping_ratio` and
    the damping of masses and springs
  examples:
    - {given: {torsion: given, ζ: 3}, expect: {verdict: pass}}
    - {given: {torsion: given, ζ: 100}, expect: {verdict: review}}

blade-rate-torque:
  use: doubt
  title: The propeller's torque variation is that of a real one
  note: A zero leaves it out on purpose.
  applies_if: known(torsion.propeller.excitation)
  given:
    q: {from: torsion.propeller.excitation.amplitude, unit: "%"}
  let:
    q_1: {over: torsion.propeller.excitation, where: torsion.propeller.excitation.multiple == 1, take: max, of: q, otherwise: "0", unit: "%"}
    q_max: {over: torsion.propeller.excitation, take: max, of: q, unit: "%"}
  require: [q_max == 0 or 0.5 <= q_1 <= 30, q_max <= 2 * q_1]
  says: the torque varies by {q_1} at the blade rate and by up to {q_max} at its multiples; the first is usually 2 to 15 %, and the greatest
  examples:
    - {given: {torsion.propeller.excitation: [given], q_1: 6, q_max: 6}, expect: {verdict: pass}}
    - {given: {torsion.propeller.excitation: [given], q_1: 0.05, q_max: 0.05}, expect: {verdict: review}}
    - {given: {torsion.propeller.excitation: [given], q_1: 0, q_max: 2}, expect: {verdict: review}}
