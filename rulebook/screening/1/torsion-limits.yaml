# Vibratory torques and stresses are judged wherever the project gives an excitation or a limit, whatever its rulebooks.
terms:
  has_excitation:
    title: The project gives gas torques or a torque variation of the propeller
    # The calculation cannot say so while a mass or spring lacks an input.
    let: {z: {over: torsion.propeller.excitation, take: count}}
    formula: known(torsion) and (z > 0 or known(torsion.has_excitation) and torsion.has_excitation)

  has_engine:
    title: The torsional system has a piston engine
    let: {z: {over: torsion.engines, take: count}}
    formula: known(torsion) and z > 0

  has_vibratory_limit:
    title: A coupling or spring has a limit on its vibratory torque, or is elastic in a system that is excited
    given:
      T_c: {from: coupling.max_vibratory_torque, unit: kN*m}
      T_cp: {from: coupling.max_transient_torque, unit: kN*m}
      T_s: {from: torsion.springs.max_vibratory_torque, unit: kN*m}
      T_sp: {from: torsion.springs.max_transient_torque, unit: kN*m}
    let:
      of_coupling:
        over: coupling
        where: >-
          known(T_c) or known(T_cp)
          or terms.has_excitation and known(coupling.kind) and coupling.kind in ["elastic", "bushed_pin"]
        take: any
      of_spring:
        over: torsion.springs
        where: >-
          known(T_s) or known(T_sp)
          or terms.has_excitation and known(torsion.springs.kind) and torsion.springs.kind == "elastic_coupling"
        take: any
    formula: of_coupling or known(torsion.springs) and of_spring

  is_metal_line_shaft:
    title: The shaft is neither a machine's nor a laminate
    formula: not (known(shaft.role) and shaft.role == "machinery" or known(shaft.is_laminated) and shaft.is_laminated)

  # The limit of IACS M68 with the most lenient reading of each factor, so that no class rule asks less.
  lenient_stress:
    title: Basic limit of the vibratory stress in this part
    unit: MPa
    given:
      R_m: {from: shaft.material.tensile_strength, unit: MPa}
      d: {from: torsion.parts.diameter, unit: mm}
      c_K: terms.lenient_shape_factor
    formula: (min(R_m if known(R_m) else 950, 950) + 160) / 18 * c_K * (0.35 + 0.93 * d ** -0.2)
    examples:
      - {given: {R_m: 600, d: 400, c_K: 1}, expect: {value: 26.62}}

  # A restriction must err on the low side, so it earns nothing for a strong steel.
  cautious_stress:
    title: Basic limit of the vibratory stress in this part, with at most 600 MPa of strength counted
    unit: MPa
    given:
      R_m: {from: shaft.material.tensile_strength, unit: MPa}
      d: {from: torsion.parts.diameter, unit: mm}
      c_K: terms.lenient_shape_factor
    formula: (min(R_m if known(R_m) else 400, 600) + 160) / 18 * c_K * (0.35 + 0.93 * d ** -0.2)
    examples:
      - {given: {R_m: 750, d: 400, c_K: 1}, expect: {value: 26.62}}

  lenient_shape_factor:
    title: Shape factor of this part
    given:
      x_aft: {from: torsion.parts.start, unit: mm}
      x_fwd: {from: torsion.parts.end, unit: mm}
      x_b: {from: bearing.at, unit: mm}
      x_n: {from: shaft_feature.at, unit: mm}
    let:
      x_1: {over: bearing, where: known(x_b), take: min, of: x_b, otherwise: "0", unit: mm, title: The aft bearing}
      notched:
        over: shaft_notch
        where: known(x_n) and x_aft <= x_n <= x_fwd and known(shaft_feature.kind) and shaft_feature.kind != "thrust_collar"
        take: any
    cases:
      - {if: known(propeller) and known(x_1) and x_aft < x_1, then: "0.55"}
      - {if: notched, then: "0.6"}
      - {then: "1"}

  slowest_share:
    title: The highest that this drive's lowest steady speed may be ÷ its rated speed
    given: {n: {from: drive.speed, unit: rpm}}
    cases:
      - {if: known(torsion.zero_pitch) or torsion.constant_speed or known(propeller.controllable) and propeller.controllable, then: "1"}
      - {if: known(drive.kind) and drive.kind == "diesel_direct", then: "0.42"}
      - {if: 'known(drive.kind) and drive.kind in ["electric", "turbine"]', then: "0.35"}
      - {if: known(drive.gear_ratio) and known(n) and n * drive.gear_ratio < 300, then: "0.42"}
      - {then: "0.55"}

formulas:
  # The rule that uses this gives the speed N, the stress τ and `passing`, from the rows that it goes through.
  against-the-lenient-limit:
    applies_if: [terms.has_excitation, terms.is_metal_line_shaft]
    given:
      n: {from: drive.speed, unit: rpm, title: Rated speed}
      τ_0: {from: terms.lenient_stress, unit: MPa}
      c_K: terms.lenient_shape_factor
      R_e: {from: terms.greatest_yield_strength, unit: MPa}
    let:
      λ: {formula: N / n, title: Speed ratio}
      τ_C: {formula: "τ_0 * (3 - 2 * min(λ, 0.9) ** 2)", unit: MPa, title: Limit in steady running}
      τ_T: {formula: 1.7 * τ_C / sqrt(c_K), unit: MPa, title: Limit in passing}
      τ_max: {formula: τ_T if passing and λ < 0.8 else τ_C, unit: MPa, title: Limit at this speed}

  misfiring-stresses:
    use: against-the-lenient-limit
    given:
      N: {from: torsion.surveyed_misfiring.speed, unit: rpm, title: Speed}
      τ: {from: torsion.surveyed_misfiring.stress, unit: MPa, title: Vibratory stress with the worst cylinder misfiring}
      passing: torsion.surveyed_misfiring.is_passed_through

  misfiring-restriction:
    use: misfiring-stresses
    kind: finding
    restricts: true
    wording: the vibratory stress passes its limit for steady running at one or more speeds
    clause: Screening
    evidence: {level: own, source: shaftwise}
    skip_if_missing: true
    applies_if: [terms.has_excitation, terms.has_engine, torsion.has_compression]
    given:
      τ_0: {from: terms.cautious_stress, unit: MPa}
    let:
      is_over: {formula: in_band and not passing and terms.is_metal_line_shaft and τ > τ_C, title: The stress is over its limit in steady running}
      z: {over: torsion.surveyed_misfiring, where: is_over, take: count, title: Speed steps at which the limit is passed}
      N_1: {over: torsion.surveyed_misfiring, where: is_over, take: min, of: N, unit: rpm, title: The lowest of them}
      N_2: {over: torsion.surveyed_misfiring, where: is_over, take: max, of: N, unit: rpm, title: The highest of them}
      N_below: {formula: N_1 - 0.01 * n, unit: rpm, title: One speed step below them}
      N_above: {formula: N_2 + 0.01 * n, unit: rpm, title: One speed step above them}
    require: z > 0

  misfiring-coupling:
    use: alarm
    topic: joint strength
    for_each: torsion.misfiring_couplings
    given:
      N: {from: torsion.misfiring_couplings.speed, unit: rpm, title: Speed of the greatest torque}
      T_v: {from: torsion.misfiring_couplings.torque, unit: kN*m, title: Greatest vibratory torque in steady running}
      T_KW: {from: torsion.misfiring_couplings.max_vibratory_torque, unit: kN*m, title: The maker's limit in steady running}
      T_p: {from: torsion.misfiring_couplings.passing_torque, unit: kN*m, title: Greatest vibratory torque in passing}
      T_Kmax: {from: torsion.misfiring_couplings.max_transient_torque, unit: kN*m, title: The maker's limit in passing}
    require: [T_v <= T_KW, T_p <= T_Kmax]

excitation-is-whole:
  use: given-limit
  clause: Screening
  title: An excitation that is given can be calculated
  topic: torsional vibration
  note: Every engine needs its own gas torques, and the propeller its inertia, water, damping and torque variation.
  applies_if: terms.has_excitation
  require: torsion.is_excited
  examples:
    - {given: {terms.has_excitation: true, torsion.is_excited: true}, expect: {verdict: pass}}
    - {given: {terms.has_excitation: true}, expect: {verdict: incomplete}}

shaft-in-torsional-system:
  use: doubt
  title: The torsional system holds every shaft
  for_each: shaft
  applies_if: [terms.has_excitation, not (known(shaft.role) and shaft.role == "machinery")]
  require: torsion.shaft_springs.is_carried
  unmet: incomplete
  says: "no torsional spring carries {shaft.id}, so its stress is not known; give its springs `shaft: {shaft.id}`, or append it with `shaft_line_at`"
  examples:
    - {given: {terms.has_excitation: true, torsion.shaft_springs.is_carried: true}, expect: {verdict: pass}}
    - {given: {terms.has_excitation: true, torsion.shaft_springs.is_carried: false}, expect: {verdict: incomplete}}

given-vibratory-torque:
  use: given-limit
  title: Vibratory torque within the maker's limit
  note: All cylinders fire. An elastic coupling needs its limit. The limit in passing holds inside a barred range and below the minimum speed.
  topic: joint strength
  for_each: torsion.couplings
  applies_if: terms.has_vibratory_limit
  given:
    T_v: {from: torsion.couplings.torque, unit: kN*m, title: Greatest vibratory torque in steady running}
    T_KW: {from: torsion.couplings.max_vibratory_torque, unit: kN*m, title: The maker's limit in steady running}
    T_p: {from: torsion.couplings.passing_torque, unit: kN*m, title: Greatest vibratory torque in passing}
    T_Kmax: {from: torsion.couplings.max_transient_torque, unit: kN*m, title: The maker's limit in passing}
  require: [T_v <= T_KW, T_p <= T_Kmax]
  examples:
    - {given: {terms.has_vibratory_limit: true, T_v: 10, T_KW: 10, T_p: 45, T_Kmax: 45}, expect: {verdict: pass}}
    - {given: {terms.has_vibratory_limit: true, T_v: 5, T_p: 16.9, T_Kmax: 5}, expect: {verdict: fail}}

vibratory-stress:
  use: against-the-lenient-limit
  title: The vibratory stress is within the most lenient class limit
  clause: Screening
  evidence: {level: own, source: shaftwise}
  note: The limit has the form of IACS M68, and is applied to any metal and any drive.
  topic: torsional vibration
  unmet: review
  confirmable: true
  skip_if_missing: true
  for_each: shaft
  worst_of: [segment, torsion.stresses]
  given:
    N: {from: torsion.stresses.speed, unit: rpm, title: Speed}
    τ: {from: torsion.stresses.stress, unit: MPa, title: Vibratory stress}
    passing: torsion.stresses.is_passed_through
  let:
    τ_top: {over: torsion.stresses, where: λ <= 1.05, take: max, of: τ, unit: MPa, title: Greatest stress in this part}
  require: (τ if λ <= 1.05 else 0) <= τ_max
  # Past these the shaft yields, or breaks by fatigue at a speed that is held.
  confirmable_if: [sqrt(3) * τ_top <= R_e, passing or τ <= 3 * τ_C]
  says: the vibratory stress is {τ} at {N}, where no class rule allows more than {τ_max}; bar that speed or change the system
  examples:
    - {given: {terms.has_excitation: true, n: 124, N: 62, τ_0: 26.62, passing: false, τ: 66.5}, expect: {τ_max: 66.55, verdict: pass}}
    - {given: {terms.has_excitation: true, n: 124, N: 62, τ_0: 26.62, passing: false, τ: 66.6}, expect: {verdict: review}}
    - {given: {terms.has_excitation: true, n: 124, N: 62, τ_0: 26.62, c_K: 1, passing: true, τ: 113}, expect: {verdict: pass}}

misfiring-passage:
  use: misfiring-stresses
  title: With one cylinder misfiring, every speed can still be passed
  clause: Screening
  evidence: {level: own, source: shaftwise}
  topic: torsional vibration
  unmet: review
  confirmable: true
  skip_if_missing: true
  for_each: shaft
  worst_of: torsion.surveyed_misfiring
  applies_if: [terms.has_excitation, terms.has_engine, torsion.has_compression, terms.is_metal_line_shaft, λ < 0.8]
  require: τ <= τ_T
  confirmable_if: sqrt(3) * τ <= R_e
  says: with one cylinder misfiring the stress is {τ} at {N}, where {τ_T} is the most that may even be passed through
  examples:
    - {given: {terms.has_excitation: true, terms.has_engine: true, n: 124, N: 62, τ_0: 26.62, c_K: 1, τ: 113}, expect: {τ_T: 113.1, verdict: pass}}
    - {given: {terms.has_excitation: true, terms.has_engine: true, n: 124, N: 62, τ_0: 26.62, c_K: 1, τ: 114}, expect: {verdict: review}}

misfiring-top-speed:
  use: misfiring-restriction
  title: With one cylinder misfiring, the speed must be reduced
  let:
    in_band: {formula: λ >= 0.7}
  says: keep below {N_below}, above which the stress passes the usual limit for steady running; the society's own limit may require a lower speed
  examples:
    - {given: {terms.has_excitation: true, terms.has_engine: true, n: 124, N: 105, τ_0: 26.62, passing: false, τ: 42}, expect: {N_1: 105, holds: true}}
    - {given: {terms.has_excitation: true, terms.has_engine: true, n: 124, N: 105, τ_0: 26.62, passing: false, τ: 41}, expect: {holds: false}}

misfiring-barred-range:
  use: misfiring-restriction
  title: With one cylinder misfiring, further speeds must be avoided
  let:
    in_band: {formula: λ < 0.7}
  says: do not run steadily from {N_below} to {N_above}, where the stress passes the usual limit; the society's own limit may require a wider range
  examples:
    - {given: {terms.has_excitation: true, terms.has_engine: true, n: 124, N: 62, τ_0: 26.62, passing: false, τ: 67}, expect: {N_2: 62, holds: true}}
    - {given: {terms.has_excitation: true, terms.has_engine: true, n: 124, N: 62, τ_0: 26.62, passing: true, τ: 67}, expect: {holds: false}}

misfiring-torque:
  use: misfiring-coupling
  title: With one cylinder misfiring, the vibratory torque is within the maker's limit
  applies_if: [terms.has_vibratory_limit, terms.has_engine, torsion.has_compression]
  says: >-
    with one cylinder misfiring it carries {T_v} at {N} (limit {T_KW}), and {T_p} in passing (limit {T_Kmax});
    agree a speed restriction with its maker, or choose another coupling
  examples:
    - {given: {terms.has_vibratory_limit: true, terms.has_engine: true, T_v: 0.6, T_KW: 0.6, T_p: 4.7, T_Kmax: 6}, expect: {verdict: pass}}
    - {given: {terms.has_vibratory_limit: true, terms.has_engine: true, T_v: 1.156, T_KW: 0.6, T_p: 4.7, T_Kmax: 6}, expect: {verdict: review}}

misfiring-is-known:
  use: misfiring-coupling
  title: Misfiring could not overload a coupling, or else it can be calculated
  note: Without the rows of load 0, the cylinder is taken to lose its compression too.
  applies_if: [terms.has_vibratory_limit, terms.has_engine, not torsion.has_compression]
  unmet: incomplete
  says: a misfiring cylinder could give it {T_v} at {N} against a limit of {T_KW}; give the engine's gas torques at load 0
  examples:
    - {given: {terms.has_vibratory_limit: true, terms.has_engine: true, T_v: 0.6, T_KW: 0.6}, expect: {verdict: pass}}
    - {given: {terms.has_vibratory_limit: true, terms.has_engine: true, torsion.has_compression: false, T_v: 0.7, T_KW: 0.6}, expect: {verdict: incomplete}}

vibratory-limit-size:
  use: doubt
  title: A limit on the vibratory torque is that of a real part
  for_each: torsion.spring_proportions
  applies_if: [known(torsion), known(T_KW) or known(T_Kmax)]
  given:
    T: {from: torsion.spring_proportions.torque, unit: kN*m, title: Mean torque}
    T_KW: {from: torsion.spring_proportions.max_vibratory_torque, unit: kN*m}
    T_Kmax: {from: torsion.spring_proportions.max_transient_torque, unit: kN*m}
  let:
    is_elastic: {formula: torsion.spring_proportions.kind == "elastic_coupling"}
  require: [T_KW <= (2.5 if is_elastic else 10) * T, T_Kmax <= 20 * T, T_KW <= T_Kmax]
  says: >-
    its limits of {T_KW} in steady running and {T_Kmax} in passing do not suit a mean torque of {T}, or each other; check
    them, their units, and that neither is the nominal torque
  examples:
    - {given: {torsion: given, is_elastic: true, T: 38, T_KW: 12.5, T_Kmax: 75}, expect: {verdict: pass}}
    - {given: {torsion: given, is_elastic: true, T: 38, T_KW: 12500, T_Kmax: 75000}, expect: {verdict: review}}
    - {given: {torsion: given, is_elastic: true, T: 38, T_KW: 75, T_Kmax: 12.5}, expect: {verdict: review}}

room-beside-barred-range:
  use: doubt
  title: A barred range leaves room to run
  note: The class formula bars at most an eighth of the rated speed round one critical, and nothing above 86 % of it.
  for_each: torsion.barred_ranges
  applies_if: known(torsion.barred_ranges)
  given:
    n: {from: drive.speed, unit: rpm, title: Rated speed}
    N_1: {from: torsion.barred_ranges.from, unit: rpm}
    N_2: {from: torsion.barred_ranges.to, unit: rpm}
    N_min: {from: torsion.minimum_speed, unit: rpm}
  let:
    N_slow: {formula: (N_min if known(N_min) else 0.2 * n) + 0.02 * n, unit: rpm, title: The slowest useful speed}
    N_all: {over: torsion.barred_ranges, take: sum, of: N_2 - N_1, unit: rpm, title: All barred ranges together}
  require:
    - N_2 <= 0.88 * n and (N_1 + N_2) / 2 <= 0.81 * n and N_2 - N_1 <= 0.22 * n and N_all <= 0.27 * n
    - N_1 >= N_slow or N_2 <= terms.slowest_share * n
  says: >-
    the barred range from {N_1} to {N_2}, with any others, leaves too little of the speeds up to {n} to manoeuvre or
    to run in service; narrow it, or move the critical
  examples:
    - {given: {torsion.barred_ranges: [given], n: 124, N_1: 50, N_2: 63}, expect: {verdict: pass}}
    - {given: {torsion.barred_ranges: [given], n: 124, N_1: 32, N_2: 123}, expect: {verdict: review}}
    - {given: {torsion.barred_ranges: [given], n: 124, N_1: 50, N_2: 63, N_min: 49, terms.slowest_share: 0.42}, expect: {verdict: review}}

minimum-speed-leaves-room:
  use: doubt
  title: The minimum speed lets the vessel run slowly
  note: Below it the limits for passing hold, so a high one is a barred range by another name.
  applies_if: known(N_min)
  given:
    n: {from: drive.speed, unit: rpm, title: Rated speed}
    N_min: {from: torsion.minimum_speed, unit: rpm}
  let:
    N_max: {formula: terms.slowest_share * n, unit: rpm}
  require: 0.02 * n <= N_min <= N_max
  says: >-
    a `minimum_speed` of {N_min} does not suit a rated speed of {n}, as such a drive runs at {N_max} or less; give the
    propeller's lowest steady speed, and bar any critical above it
  examples:
    - {given: {n: 124, N_min: 31, terms.slowest_share: 0.42}, expect: {verdict: pass}}
    - {given: {n: 124, N_min: 70, terms.slowest_share: 0.42}, expect: {verdict: review}}
