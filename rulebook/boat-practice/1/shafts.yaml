parameters:
  torsion_factor: {value: 321000, title: "Factor of the diameter formula, in inches, horsepower and psi"}
  span_factor: {value: 3.21, title: "Factor of the span formula, in feet, inches, psi and lb/in³"}
  overhang_ratio: {value: 1, title: Most bare shaft between boss and bearing ÷ its diameter}
  tolerated_overhang_ratio:
    value: 1.5
    title: The same, up to which the matter is left to judgement
    evidence: {level: own, source: shaftwise}

formulas:
  trade-diameter:
    use: diameter-in-zone
    clause: The trade's diameter formula
    evidence: {level: quoted, source: westlawn}
    note: >-
      The power is the project's; Gerr takes 96 % of the brake power. A bore is allowed for by the section's modulus, which is
      our addition. The table shows the factor of safety that each segment has.
    valid_if: [{that: not shaft.is_laminated, otherwise: the formula is for metal shafts}]
    given:
      SHP: {from: drive.power, unit: hp_imperial, title: Shaft horsepower}
      n: {from: shaft.speed, unit: rpm, title: Speed of the shaft}
      C_d: {from: vessel.design_coefficient, title: Design coefficient}
      S_t: {from: shaft.material.torsional_yield_strength, unit: psi, title: Yield strength in torsion}
      d_i: {from: segment.bore, unit: mm}
      Δd: {from: terms.taper_allowance, unit: mm}
      x_2: {from: shaft.end, unit: mm}
      x_s: {from: segment.end, unit: in, title: Segment ends at}
    let:
      D: {formula: d / 25.4, unit: in, title: Least diameter}
      w: {formula: 1 - (d_i / d) ** 4, title: Share of the solid section's modulus}
      D_min: {formula: cbrt(torsion_factor * SHP * C_d / (S_t * n * w)) - Δd / 25.4, unit: in, title: Required diameter}
      SF: {formula: w * D ** 3 * S_t * n / (torsion_factor * SHP), title: Factor of safety}
    require: D >= D_min
    tabulate: {title: Factor of safety, over: segment, columns: [x_s, D, SF]}

propeller-shaft-diameter-aft:
  use: trade-diameter
  title: Diameter of the propeller shaft
  applies_if: ['shaft.role in ["propeller", "stern_tube", "water_jet"]', x_fwd > x_1 or terms.lies_in_boss]
  given:
    x_1: {from: shaft.hub_face, unit: mm, title: Forward face of the propeller boss}
  examples:
    - name: A consultant's sheet for Transport Canada
      given: {shaft.is_laminated: false, SHP: 414, C_d: 10, S_t: 63000, n: 1101, d_i: 0, d: 68.1}
      expect: {D_min: 2.68, verdict: pass}
    - name: Gerr's example
      given: {shaft.is_laminated: false, SHP: 403, C_d: 3, S_t: 70000, n: 1050, d_i: 0, d: 44.1}
      expect: {D_min: 1.74, verdict: fail}

intermediate-shaft-diameter:
  use: trade-diameter
  title: Diameter of the intermediate shaft
  applies_if: 'shaft.role in ["intermediate", "thrust"]'
  given:
    x_1: {from: shaft.start, unit: mm}
  examples:
    - {given: {shaft.is_laminated: false, SHP: 403, C_d: 3, S_t: 70000, n: 1050, d_i: 0, d: 44.45}, expect: {SF: 3.045, verdict: pass}}
    - {given: {shaft.is_laminated: false, SHP: 403, C_d: 3, S_t: 70000, n: 1050, d_i: 22.225, d: 44.45}, expect: {D_min: 1.78, verdict: fail}}

bearing-span:
  title: Span to the next bearing forward
  clause: The trade's span formula
  evidence: {level: quoted, source: speedafloat}
  note: >-
    The segment of the span that allows the least governs. Forward of the foremost bearing the span runs to the end of the line,
    where the shaft is bolted to its gear. The formula is for a solid shaft, and errs on the safe side for a tube.
  for_each: bearing
  applies_if: L > 0
  given:
    x: {from: bearing.at, unit: ft}
    L_next: {from: bearing.span, unit: ft}
    x_aft: {from: segment.start, unit: ft}
    x_fwd: {from: segment.end, unit: ft}
    D: {from: segment.diameter, unit: in}
    n: {from: shaft.speed, unit: rpm}
    E: {from: shaft.material.youngs_modulus, unit: psi}
    ρ: {from: shaft.material.density, unit: lb/in3}
  let:
    L: {formula: x_end - x if bearing.is_foremost else L_next, unit: ft, title: Span}
    x_to: {formula: x + L, unit: ft, title: Forward end of the span}
    L_segment:
      title: Longest span for this segment
      unit: ft
      cases: [{if: shaft.is_laminated, review: the formula is for metal shafts}, {then: sqrt(span_factor * D / n) * (E / ρ) ** 0.25}]
    L_shaft: {over: segment, where: x_fwd > x and x_aft < x_to, take: min, of: L_segment, otherwise: "1e9", unit: ft, title: Longest span for this shaft}
    L_max: {over: shaft, outer: [x, x_to], take: min, of: L_shaft, unit: ft, title: Longest span}
    x_shaft: {over: segment, take: max, of: x_fwd, unit: ft, title: Forward end of the shaft}
    x_end: {over: shaft, outer: [], take: max, of: x_shaft, unit: ft, title: Forward end of the line}
  require: L <= L_max
  examples:
    - {given: {shaft.is_laminated: false, D: 2, n: 1000, E: 28000000, ρ: 0.28, L: 8}, expect: {L_max: 8.012, verdict: pass}}
    - {given: {shaft.is_laminated: false, D: 2, n: 1000, E: 28000000, ρ: 0.28, L: 8.1}, expect: {verdict: fail}}

propeller-overhang:
  title: Bare shaft between the propeller's boss and the aft bearing
  clause: A propeller shop's advice
  evidence: {level: quoted, source: united-propeller}
  for_each: bearing
  applies_if: [bearing.is_aftmost, 'shaft.role in ["propeller", "stern_tube"]']
  given:
    x_h: {from: propeller.hub_face, unit: in}
    x_at: {from: bearing.at, unit: in}
    x_edge: {from: bearing.aft_edge, unit: in}
    L: {from: bearing.length, unit: in}
    D: {from: bearing.shaft_diameter, unit: in}
  let:
    x_e: {formula: x_edge if known(x_edge) else x_at - L / 2, unit: in, title: Aft edge of the bearing}
    gap: {formula: x_e - x_h, unit: in, title: Bare shaft}
    gap_max: {formula: overhang_ratio * D, unit: in, title: Most bare shaft}
  require: gap <= gap_max
  discretion: [{if: gap <= tolerated_overhang_ratio * D, review: "the gap is a little over one diameter, as a rope cutter may need"}]
  examples:
    - {given: {x_h: 5, x_at: 11, L: 8, D: 2}, expect: {gap: 2.0, verdict: pass}}
    - {given: {x_h: 4, x_at: 11, L: 8, D: 2}, expect: {verdict: review}}
    - {given: {x_h: 3, x_at: 11, L: 4, D: 1}, expect: {gap: 6.0, verdict: fail}}

propeller-shaft-arrangement:
  use: propeller-position
  clause: The trade's diameter formula
  evidence: {level: own, source: shaftwise}
