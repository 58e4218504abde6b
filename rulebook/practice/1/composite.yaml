parameters:
  laminate_strength_factor:
    value: 3
    title: Least safety factor against first-ply failure
    evidence: {level: own, source: shaftwise}
  laminate_buckling_factor:
    value: 3
    title: Least safety factor against buckling of a laminated tube
    evidence: {level: own, source: shaftwise}
  laminate_speed_factor:
    value: 1.25
    title: Least first bending frequency ÷ rated speed, with a laminated tube
    evidence: {level: own, source: shaftwise}
  laminate_wall_ratio:
    value: 0.2
    title: Greatest wall thickness ÷ mean radius for laminate and shell theory
    evidence: {level: own, source: shaftwise}

laminate-strength:
  title: First-ply failure of a laminated tube
  clause: Composite shafts, strength
  evidence: {level: own, source: shaftwise}
  note: Static strength under design torque, thrust and bending. It does not cover fatigue or the end fittings.
  for_each: shaft
  worst_of: segment
  applies_if: ['"composite" in analysis.include', shaft.is_laminated]
  given:
    h_r: {from: composite.segments.wall_ratio, title: Wall thickness ÷ mean radius}
    S: {from: composite.service.strength_factor, title: Safety factor by the worse of Tsai-Wu and maximum stress}
  let:
    notched: {over: shaft_notch, take: any, title: The shaft has a feature}
  valid_if:
    - {that: h_r <= laminate_wall_ratio, otherwise: the wall is too thick for laminate theory}
    - {that: not notched, otherwise: "the theory is for a plain wall, and this shaft has a hole, keyway or other feature"}
  require: S >= laminate_strength_factor
  examples:
    - {given: {h_r: 0.2, S: 3, notched: false}, expect: {verdict: pass}}
    - {given: {h_r: 0.2, S: 2.99, notched: false}, expect: {verdict: fail}}
    - {given: {h_r: 0.201, S: 10, notched: false}, expect: {verdict: review}}
    - {given: {h_r: 0.05, S: 10, notched: true}, expect: {verdict: review}}

laminate-buckling:
  title: Buckling of a laminated tube
  clause: Composite shafts, buckling
  evidence: {level: own, source: shaftwise}
  note: The safety factor also stands for imperfections and for shear through the wall, which the theory leaves out.
  for_each: shaft
  worst_of: segment
  applies_if: ['"composite" in analysis.include', shaft.is_laminated]
  given:
    h_r: {from: composite.segments.wall_ratio, title: Wall thickness ÷ mean radius}
    S_w: {from: composite.service.shell_buckling_factor, title: Safety factor of the wall}
    S_c: {from: composite.service.column_buckling_factor, title: Safety factor of the span}
  valid_if:
    - {that: h_r <= laminate_wall_ratio, otherwise: the wall is too thick for shell theory}
  require: [S_w >= laminate_buckling_factor, S_c >= laminate_buckling_factor]
  examples:
    - {given: {h_r: 0.2, S_w: 3, S_c: 3}, expect: {verdict: pass}}
    - {given: {h_r: 0.05, S_w: 2.99, S_c: 20}, expect: {verdict: fail}}
    - {given: {h_r: 0.05, S_w: 20, S_c: 2.99}, expect: {verdict: fail}}
    - {given: {h_r: 0.201, S_w: 20, S_c: 20}, expect: {verdict: review}}

laminate-critical-speed:
  title: Critical speed of a laminated tube's span
  clause: Composite shafts, critical speed
  evidence: {level: own, source: shaftwise}
  note: The span is taken as a simply supported Euler-Bernoulli beam.
  for_each: shaft
  worst_of: segment
  applies_if: ['"composite" in analysis.include', shaft.is_laminated]
  given:
    n: {from: shaft.speed, unit: rpm}
    f: {from: composite.segments.span_frequency, unit: Hz}
  let:
    f_min: {formula: laminate_speed_factor * n / 60, unit: Hz}
  require: f >= f_min
  examples:
    - {given: {n: 2400, f: 50}, expect: {f_min: 50.0, verdict: pass}}
    - {given: {n: 2400, f: 49.9}, expect: {verdict: fail}}

laminate-line-critical-speed:
  title: Critical speed of a line with a laminated tube
  clause: Composite shafts, critical speed
  evidence: {level: own, source: shaftwise}
  note: The whole line on its bearings, at standstill; a bearing without a stiffness is rigid. Resonance with the blade rate is left to the whirling checks.
  applies_if: ['"composite" in analysis.include', laminated, composite.on_bearings]
  given:
    n_s: {from: shaft.speed, unit: rpm}
    f: {from: composite.line_frequency, unit: Hz}
  let:
    n: {over: shaft, take: max, of: n_s, unit: rpm, title: Speed of the fastest shaft}
    laminated: {over: shaft, take: any, where: shaft.is_laminated, title: The line has a laminated shaft}
    f_min: {formula: laminate_speed_factor * n / 60, unit: Hz}
  require: f >= f_min
  examples:
    - {given: {n: 240, f: 5}, expect: {f_min: 5.0, verdict: pass}}
    - {given: {n: 240, f: 4.99}, expect: {verdict: fail}}
