# The main criticals are excited and damped as real ones are, and the barred speeds agree with the rest.
formulas:
  at-a-main-critical:
    for_each: torsion.main_criticals
    given:
      N: {from: torsion.main_criticals.speed, unit: rpm, title: Critical speed}
      n: {from: drive.speed, unit: rpm, title: Rated speed}
      N_min: {from: torsion.minimum_speed, unit: rpm}
      e: {from: torsion.main_criticals.propeller_share, title: The propeller's share of the mode's energy}
      of_blades: torsion.main_criticals.is_blade_rate
    let:
      governs: {formula: not of_blades and e >= 0.1 and N >= (N_min if known(N_min) else 0.25 * n), title: The firing rate excites the line}
    clause: Screening
    evidence: {level: own, source: shaftwise}
    skip_if_missing: true
    cross_check: true

blade-critical-is-excited:
  use: at-a-main-critical
  title: A critical of the blade rate near the rated speed has its excitation
  applies_if: [known(torsion), of_blades, e >= 0.02, 0.85 * n <= N <= 1.1 * n]
  given:
    q: {from: torsion.propeller.excitation.amplitude, unit: "%"}
  let:
    q_1: {over: torsion.propeller.excitation, where: torsion.propeller.excitation.multiple == 1, take: max, of: q, otherwise: "0", unit: "%"}
  require: q_1 >= 1.5
  unmet: review
  confirmable: true
  says: >-
    the blade rate resonates at {N}, beside the rated {n}, but its excitation is taken as {q_1} of the mean torque, where 2 to 15 % is
    usual; give `torsion.propeller.excitation`
  examples:
    - {given: {torsion: given, e: 0.3, N: 249, n: 250, q_1: 1.5}, expect: {verdict: pass}}
    - {given: {torsion: given, e: 0.3, N: 249, n: 250, q_1: 0}, expect: {verdict: review}}

damping-at-critical:
  use: at-a-main-critical
  title: A constant damping of the propeller suits the speed of the main critical
  applies_if: [known(torsion.engines), governs]
  given:
    a: {from: torsion.main_criticals.archer_factor, title: As an Archer factor at that speed}
  require: a <= 50
  unmet: review
  confirmable: true
  says: >-
    at the critical of {N} the propeller's constant damping is that of an Archer factor of {a}, where the propeller law gives 19; give
    the damping at that speed, or `archer_factor`
  examples:
    - {given: {torsion.engines: [given], governs: true, a: 50}, expect: {verdict: pass}}
    - {given: {torsion.engines: [given], governs: true, a: 67}, expect: {verdict: review}}

steel-damping-relied-on:
  use: at-a-main-critical
  kind: finding
  title: The stress at the main critical rests on much damping in the steel
  applies_if: [known(torsion.engines), terms.has_excitation, governs, torsion.main_criticals.is_propeller_damped]
  given:
    ζ: {from: torsion.main_criticals.steel_damping, unit: "%"}
  require: ζ > 1.5
  says: at {N} the modal damping, the masses and the steel springs add {ζ} of critical damping to the propeller's; check that none counts twice
  examples:
    - {given: {torsion.engines: [given], terms.has_excitation: true, governs: true, ζ: 2.3}, expect: {holds: true}}
    - {given: {torsion.engines: [given], terms.has_excitation: true, governs: true, ζ: 1.5}, expect: {holds: false}}

no-entrained-water:
  use: remark
  title: No water is added to the propeller in torsion, so its own inertia must include it
  applies_if: [known(torsion.shaft_line_at), terms.has_excitation, terms.is_submerged_screw]
  given:
    J_w: {from: propeller.entrained_polar_inertia, unit: kg*m2}
  require: J_w == 0
  examples:
    - {given: {torsion.shaft_line_at: given, terms.has_excitation: true, J_w: 0}, expect: {holds: true}}
    - {given: {torsion.shaft_line_at: given, terms.has_excitation: true, J_w: 6000}, expect: {holds: false}}

barred-range-is-judged:
  use: doubt
  title: A barred range is held against the vibratory stress, or at least holds a main critical
  for_each: torsion.barred_ranges
  applies_if:
    - known(torsion.barred_ranges) and known(torsion.masses) and not terms.has_excitation
    - not is_smooth or known(torsion.shaft_line_at) or known(torsion.propeller.at)
    - terms.has_engine or not (known(drive.torsional_calculation) and drive.torsional_calculation == "separate")
  given:
    N_1: {from: torsion.barred_ranges.from, unit: rpm}
    N_2: {from: torsion.barred_ranges.to, unit: rpm}
    N: {from: torsion.main_criticals.speed, unit: rpm}
  let:
    is_smooth: known(drive.kind) and drive.kind in ["electric", "turbine", "diesel_slip_coupled"]
    holds_one: {over: torsion.main_criticals, outer: [N_1, N_2], where: N_1 < N < N_2 and (is_smooth or not torsion.main_criticals.is_blade_rate), take: any, title: The range holds a main critical}
  require: known(holds_one) and holds_one
  unmet: incomplete
  lacks: "torsion: an excitation"
  says: >-
    no excitation is given, and no known critical of the firing rate (or, without an engine, of the blade rate) lies from {N_1} to
    {N_2}, so nothing shows that this is the range to bar; describe the engine and the propeller under `torsion`
  examples:
    - {given: {torsion.barred_ranges: [given], torsion.masses: [given], terms.has_excitation: false, holds_one: true}, expect: {verdict: pass}}
    - {given: {torsion.barred_ranges: [given], torsion.masses: [given], terms.has_excitation: false, holds_one: false}, expect: {verdict: incomplete}}

barred-range-is-passed:
  use: alarm
  title: The drive gets through each barred range
  topic: torsional vibration
  for_each: run_up.passages
  applies_if: [known(torsion.barred_ranges), known(propeller.bollard_torque_ratio)]
  given:
    margin: {from: run_up.passages.power_margin, unit: "%", title: Margin of the drive's limit over the bollard curve}
  require: run_up.passages.gets_through
  says: >-
    the shaft hangs in this range, at whose upper end the drive's limit has a margin of {margin} over the bollard curve; check
    `drive.torque_limit` and `bollard_torque_ratio`, or move the critical
  examples:
    - {given: {torsion.barred_ranges: [given], propeller.bollard_torque_ratio: 1.4, run_up.passages.gets_through: true}, expect: {verdict: pass}}
    - {given: {torsion.barred_ranges: [given], propeller.bollard_torque_ratio: 1.4, run_up.passages.gets_through: false}, expect: {verdict: review}}

condition-is-passed-through:
  use: remark
  title: A running condition has a speed that the torsional calculation only passes through
  note: Below a tenth of the rated speed the turning gear drives.
  for_each: condition
  applies_if: [known(torsion), N > 0.1 * n]
  given:
    N: {from: condition.speed, unit: rpm}
    n: {from: drive.speed, unit: rpm}
    N_min: {from: torsion.minimum_speed, unit: rpm}
    N_1: {from: torsion.barred_ranges.from, unit: rpm}
    N_2: {from: torsion.barred_ranges.to, unit: rpm}
  let:
    is_barred: {over: torsion.barred_ranges, outer: [N], where: N_1 < N < N_2, take: any, title: The speed is barred}
  require: is_barred or known(N_min) and N < 0.98 * N_min
  says: "{N} lies in a barred range or below `minimum_speed`, so it must not be held"
  examples:
    - {given: {torsion: given, N: 56, n: 124, is_barred: true}, expect: {holds: true}}
    - {given: {torsion: given, N: 25, n: 124, N_min: 31, is_barred: false}, expect: {holds: true}}
    - {given: {torsion: given, N: 31, n: 124, N_min: 31, is_barred: false}, expect: {holds: false}}
