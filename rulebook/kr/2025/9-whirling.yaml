whirling-margin:
  use: whirling-margin
  clause: Guidance Pt 5, Annex 5-12-1, 3 (6)
  evidence: {level: issuer, source: kr-2025}
  note: >-
    For the optional notations ESA1 and ESA2. The clause names no orders: the shaft order, the blade order and those
    of `analysis.whirling.orders` count, in forward and backward whirl. It asks for bearing and oil film stiffness, so
    every bearing needs a stiffness. Where a bearing's film is solved, it acts in series with that; elsewhere the
    stiffness is to include the film.
  applies_if: known(vessel.alignment_notation) and vessel.alignment_notation != "none"
  given:
    k: {from: bearing.stiffness, unit: MN/m}
  let:
    z_k: {over: bearing, where: known(bearing.stiffness_by_speed) or k > 0, take: count, title: Bearings with a stiffness}
  valid_if:
    - z_k > 0
    - {that: whirling.converged, otherwise: the mesh is not shown to have converged}
  examples:
    - given: {n: 120, n_c: 144.2, k: 1000, whirling.converged: true, vessel.alignment_notation: ESA1}
      expect: {s: 20.17, verdict: pass}
    - given: {n: 120, n_c: 96.2, k: 1000, whirling.converged: true, vessel.alignment_notation: ESA2}
      expect: {s: 19.83, verdict: fail}
    - {given: {n: 120, n_c: 300, whirling.converged: true, vessel.alignment_notation: ESA1}, expect: {verdict: incomplete}}
    - {given: {n: 120, n_c: 120}, expect: {verdict: not_applicable}}
