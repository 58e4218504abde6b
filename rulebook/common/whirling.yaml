formulas:
  whirling-margin:
    title: Whirling critical speeds clear of the rated speed
    note: >-
      Criticals of the shaft order and the blade order count, in forward and backward whirl. The nearest is reported.
      Where the propeller's inertias, water or thrust are left out, each critical is a band. Its nearest end counts if
      that passes, and its farthest if that fails; between the two, those inputs are needed.
    worst_of: whirling.criticals
    valid_if:
      - that: whirling.converged
        otherwise: the mesh is not shown to have converged; leave out analysis.whirling.elements, or ask for fewer modes
    given:
      n: {from: drive.speed, unit: rpm, title: Rated speed}
      n_c: {from: whirling.criticals.speed, unit: rpm, title: Critical speed}
      n_lo: {from: whirling.criticals.lowest, unit: rpm, title: Foot of its band}
      n_hi: {from: whirling.criticals.highest, unit: rpm, title: Top of its band}
    let:
      s_near: {formula: "100 * max(n_lo - n, n - n_hi, 0) / n", unit: "%", title: Least distance of the band}
      s_far: {formula: "100 * max(n_hi - n, n - n_lo) / n", unit: "%", title: Greatest distance of the band}
      s:
        title: Separation margin from the rated speed
        unit: "%"
        cases:
          - {if: known(n_lo) and s_near >= whirling_margin, then: s_near}
          - {if: known(n_lo) and s_far < whirling_margin, then: s_far}
          - {then: 100 * abs(n_c - n) / n}
    require: s >= whirling_margin

parameters:
  whirling_margin:
    value: 20
    unit: "%"
    title: Least distance of a whirling critical from the rated speed
