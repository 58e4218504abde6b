parameters:
  axial_margin:
    value: 20
    unit: "%"
    title: Least distance of an axial critical from the rated speed
    evidence: {level: own, source: shaftwise}

axial-margin:
  title: Axial critical speeds clear of the rated speed
  clause: Shaftwise
  evidence: {level: own, source: shaftwise}
  note: >-
    Criticals of the blade order count, and the nearest is reported. The margin is that of whirling. The vibration of a
    crankshaft under its own engine's orders is left to the engine's maker.
  worst_of: axial.criticals
  applies_if: ['"axial" in analysis.include', axial.criticals.excitation == "blade"]
  valid_if:
    - that: axial.converged
      otherwise: the mesh is not shown to have converged; ask for fewer modes
  given:
    n: {from: drive.speed, unit: rpm, title: Rated speed}
    n_c: {from: axial.criticals.speed, unit: rpm, title: Critical speed}
  let:
    s: {formula: 100 * abs(n_c - n) / n, unit: "%", title: Separation margin from the rated speed}
  require: s >= axial_margin
  unmet: review
  says: the blades excite an axial mode at {n_c}, near the rated {n}; show that the thrust bearing can take its amplitude
  examples:
    - {given: {n: 120, n_c: 144.2, axial.converged: true}, expect: {s: 20.17, verdict: pass}}
    - {given: {n: 120, n_c: 143.8, axial.converged: true}, expect: {s: 19.83, verdict: review}}
    - {given: {n: 120, n_c: 96.2, axial.converged: true}, expect: {s: 19.83, verdict: review}}
    - {given: {n: 120, n_c: 300, axial.converged: false}, expect: {verdict: review}}
