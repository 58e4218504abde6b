parameters:
  single_ahead_down: {value: -5, unit: "%", title: "Propeller moment ÷ torque: single screw, ahead, downward"}
  single_ahead_up: {value: 30, unit: "%", title: "Propeller moment ÷ torque: single screw, ahead, upward"}
  single_turning: {value: -30, unit: "%", title: "Propeller moment ÷ torque: single screw, turning"}
  twin_ahead_down: {value: -20, unit: "%", title: "Propeller moment ÷ torque: twin screw, ahead, downward"}
  twin_ahead_up: {value: 20, unit: "%", title: "Propeller moment ÷ torque: twin screw, ahead, upward"}
  twin_turning: {value: -40, unit: "%", title: "Propeller moment ÷ torque: twin screw, turning"}
  film_for_slope: {value: 30, unit: um, title: Least oil film that may stand in for the limit on the slope}

terms:
  seeks_esa:
    title: The notation ESA1 or ESA2 is sought
    formula: known(vessel.alignment_notation) and vessel.alignment_notation != "none"
  takes_table_loads:
    title: The propeller's loads are those of the table
    formula: not known(propeller.hydrodynamic_loads) or propeller.hydrodynamic_loads == "table"
  in_service:
    title: The condition is a hot one at a draught of service, at rest
    given:
      n_c: {from: condition.speed, unit: rpm}
    let:
      z_rest: {over: condition, where: not known(n_c), take: count, outer: [], title: Conditions at rest}
    cases:
      - {if: known(n_c), then: "false"}
      - {if: known(condition.in_service), then: condition.in_service}
      - {if: known(condition.propeller_immersion), then: condition.propeller_immersion >= 1}
      - {then: not condition.is_first or z_rest == 1}
    examples:
      - {given: {condition.is_first: true, z_rest: 2}, expect: {value: false}}
      - {given: {condition.is_first: true, condition.propeller_immersion: 1}, expect: {value: true}}
      - {given: {condition.is_first: false, condition.in_service: false}, expect: {value: false}}

formulas:
  table-moment:
    clause: Guidance Pt 5, Annex 5-12-1, 3 (2) (C), Table 1, and 3 (4)
    evidence: &issuer {level: issuer, source: kr-2025}
    topic: alignment
    note: >-
      The condition is calculated again at the rated speed, with this moment at the propeller. Our reading is that the
      table's upward moment lifts the propeller; a moment here is positive when it presses the propeller down.
    for_each: condition
    applies_if: [terms.seeks_esa, terms.takes_table_loads, terms.in_service]
    given:
      n: {from: drive.speed, unit: rpm, title: Rated speed}
      Q: {from: drive.torque, unit: kN*m, title: Rated torque}
      x: {from: propeller.at, unit: mm, title: Position of the propeller}
    let:
      M: {formula: -share * Q / 100, unit: kN*m, title: Moment at the propeller}

running-ahead-down:
  use: table-moment
  title: Running ahead, with the propeller pressed down
  let:
    share: {cases: [{if: arrangement.shaft_lines == 1, then: single_ahead_down}, {then: twin_ahead_down}], unit: "%", title: Share of the torque}
  adds_condition: {name: ahead-down, set: {speed: n}, loads: &moment [{at: x, moment: M}]}
  examples:
    - {given: {n: 124, Q: 730, x: 0, arrangement.shaft_lines: 1, terms.seeks_esa: true}, expect: {M: 36.5, verdict: pass}}
    - {given: {n: 124, Q: 730, x: 0, arrangement.shaft_lines: 2, terms.seeks_esa: true}, expect: {M: 146.0, verdict: pass}}
    - &unsought {given: {n: 124, Q: 730, x: 0}, expect: {verdict: not_applicable}}

running-ahead-up:
  use: table-moment
  title: Running ahead, with the propeller lifted
  let:
    share: {cases: [{if: arrangement.shaft_lines == 1, then: single_ahead_up}, {then: twin_ahead_up}], unit: "%", title: Share of the torque}
  adds_condition: {name: ahead-up, set: {speed: n}, loads: *moment}
  examples:
    - {given: {n: 124, Q: 730, x: 0, arrangement.shaft_lines: 1, terms.seeks_esa: true}, expect: {M: -219.0, verdict: pass}}
    - {given: {n: 124, Q: 730, x: 0, arrangement.shaft_lines: 2, terms.seeks_esa: true}, expect: {M: -146.0, verdict: pass}}
    - *unsought

running-turning:
  use: table-moment
  title: Turning at full rudder
  let:
    share: {cases: [{if: arrangement.shaft_lines == 1, then: single_turning}, {then: twin_turning}], unit: "%", title: Share of the torque}
  adds_condition: {name: turning, set: {speed: n}, loads: *moment}
  examples:
    - {given: {n: 124, Q: 730, x: 0, arrangement.shaft_lines: 1, terms.seeks_esa: true}, expect: {M: 219.0, verdict: pass}}
    - {given: {n: 124, Q: 730, x: 0, arrangement.shaft_lines: 2, terms.seeks_esa: true}, expect: {M: 292.0, verdict: pass}}
    - *unsought

running-draughts:
  title: The ship runs in ballast and at full draught
  clause: Guidance Pt 5, Annex 5-12-1, 3 (2) to 3 (4)
  evidence: *issuer
  topic: alignment
  note: With the table's loads, a running condition that the project gives does not count, since it does not carry them.
  applies_if: terms.seeks_esa
  given:
    n: {from: condition.speed, unit: rpm}
    T: {from: condition.draught, unit: m}
  let:
    is_loaded: terms.in_service if terms.takes_table_loads else known(n)
    counts: is_loaded and known(T) and known(condition.propeller_immersion) and condition.propeller_immersion >= 1
    T_min: {over: condition, where: counts, take: min, of: T, otherwise: 0, unit: m, title: Least draught while running}
    T_max: {over: condition, where: counts, take: max, of: T, otherwise: 0, unit: m, title: Greatest draught while running}
  require: T_max > T_min
  unmet: incomplete
  says: the notation needs two hot conditions, in ballast and at full draught, each with its draught and a propeller that is fully immersed; for the table's loads, give them without a speed
  lacks: [conditions.draught, conditions.propeller_immersion]
  provisos:
    - that: terms.takes_table_loads
      otherwise: the society is to accept the calculated propeller loads, ahead and turning to either side at each draught
    - that: arrangement.shaft_lines <= 2
      otherwise: the table has no loads for more than two shaft lines, so those of a twin screw are taken
  examples:
    - {given: {terms.seeks_esa: true, T_min: 6, T_max: 12, arrangement.shaft_lines: 1}, expect: {verdict: pass}}
    - {given: {terms.seeks_esa: true, T_min: 6, T_max: 12, arrangement.shaft_lines: 3}, expect: {verdict: review}}
    - {given: {terms.seeks_esa: true, T_min: 6, T_max: 6}, expect: {verdict: incomplete}}

running-bearing-load:
  title: Load on a bearing while running
  clause: Guidance Pt 5, Annex 5-12, 2 (3) (A), and Annex 5-12-1, 1 (1)
  evidence: *issuer
  topic: bearing load
  for_each: [bearing, every_condition]
  applies_if: [terms.seeks_esa, known(R_max), known(n)]
  given:
    n: {from: condition.speed, unit: rpm}
    R_v: {from: alignment.bearings.reaction, unit: kN, title: Vertical reaction}
    R_h: {from: alignment.bearings.horizontal_reaction, unit: kN, title: Reaction athwartships}
    R_max: {from: bearing.max_load, unit: kN, title: The maker's limit}
  let:
    R: {formula: sqrt(R_v ** 2 + R_h ** 2), unit: kN, title: Bearing load}
  require: R <= R_max
  examples:
    - {given: {terms.seeks_esa: true, n: 124, R_v: -120, R_h: 90, R_max: 150}, expect: {verdict: pass}}
    - {given: {terms.seeks_esa: true, n: 124, R_v: 150.1, R_h: 0, R_max: 150}, expect: {verdict: fail}}

bearing-slope-running:
  title: Slope between the shaft and the aft bearing while running
  clause: Guidance Pt 5, Annex 5-12-1, 3 (5)
  evidence: *issuer
  note: It is the slope of the alignment, in which the bearings have no film, in both planes together.
  for_each: [bearing, every_condition]
  applies_if: [terms.seeks_esa, bearing.is_aftmost, known(n)]
  given:
    n: {from: condition.speed, unit: rpm}
    θ: {from: alignment.bearings.resultant_slope, unit: mrad, title: Angle between shaft and bore}
    h: {from: film.bearings.least_film, unit: um, title: Least film}
  require: θ <= most_relative_slope
  discretion:
    - if: h >= film_for_slope
      review: the slope is over its limit, and the society is to say whether the oil film may stand in for it
  examples:
    - {given: {terms.seeks_esa: true, n: 124, θ: 0.3}, expect: {verdict: pass}}
    - {given: {terms.seeks_esa: true, n: 124, θ: 0.301}, expect: {verdict: fail}}
    - {given: {terms.seeks_esa: true, n: 124, θ: 0.301, h: 29.9}, expect: {verdict: fail}}
    - {given: {terms.seeks_esa: true, n: 124, θ: 0.301, h: 30}, expect: {verdict: review}}

film-thickness:
  title: Oil film in place of the limit on the slope
  clause: Guidance Pt 5, Annex 5-12-1, 3 (5)
  evidence: *issuer
  note: It applies where the slope is over its limit in any running condition, and must then hold in all of them.
  for_each: [bearing, every_condition]
  applies_if: [terms.seeks_esa, bearing.is_aftmost, known(n), θ_max > most_relative_slope]
  given:
    n: {from: condition.speed, unit: rpm}
    θ: {from: alignment.bearings.resultant_slope, unit: mrad}
    h: {from: film.bearings.least_film, unit: um, title: Least film}
  let:
    θ_max: {over: every_condition, where: known(n), take: max, of: θ, outer: [], unit: mrad, title: Greatest slope while running}
  require: h >= film_for_slope
  provisos:
    - that: film.is_three_dimensional
      otherwise: the clause names a three-dimensional model with fluid-structure interaction, and this is a beam on Reynolds films
  examples:
    - {given: {terms.seeks_esa: true, n: 124, θ_max: 0.4, h: 30, film.is_three_dimensional: true}, expect: {verdict: pass}}
    - {given: {terms.seeks_esa: true, n: 124, θ_max: 0.4, h: 30, film.is_three_dimensional: false}, expect: {verdict: review}}
    - {given: {terms.seeks_esa: true, n: 124, θ_max: 0.4, h: 29.9}, expect: {verdict: fail}}
    - {given: {terms.seeks_esa: true, n: 124, θ_max: 0.3, h: 20}, expect: {verdict: not_applicable}}
