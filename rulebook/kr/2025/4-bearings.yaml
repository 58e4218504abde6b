bearing-length:
  use: bearing-length
  clause: Rules Pt 5, Ch 3, 206.1
  evidence: {level: issuer, source: kr-2025}

shortened-bearing-moment:
  use: shortened-bearing
  title: Bending moment of the propeller shaft with a shortened aft bearing
  clause: Guidance Pt 5, Ch 3, 206.1 (1) (B)
  note: >-
    No section may bend more than that at the aft end of the bearing. The moment always grows for some way into a bearing
    that carries an overhang, so our reading is that the sections outside it count. One that bends more than the aft end,
    but no more than the shaft in the bearing, goes to review.
  for_each: [bearing, condition]
  given:
    M: {from: alignment.moments.beyond, unit: kN*m, title: Greatest moment outside the bearing}
    M_a: {from: alignment.moments.at_aft_edge, unit: kN*m, title: Moment at the aft end of the bearing}
    M_b: {from: alignment.moments.within, unit: kN*m, title: Greatest moment in the bearing}
  require: M <= M_a
  discretion: [{if: M <= M_b, review: "the shaft bends more than at the bearing's aft end, though no more than inside the bearing"}]
  examples:
    - {given: {L: 850, d_r: 467, M: 100, M_a: 100, M_b: 120}, expect: {verdict: pass}}
    - {given: {L: 850, d_r: 467, M: 120, M_a: 100, M_b: 120}, expect: {verdict: review}}
    - {given: {L: 850, d_r: 467, M: 120.1, M_a: 100, M_b: 120}, expect: {verdict: fail}}
    - {given: {L: 934, d_r: 467}, expect: {verdict: not_applicable}}

shortened-bearing-measures:
  use: shortened-bearing
  kind: finding
  title: A shortened aft bearing needs an approved slope alignment, forced oil circulation and an alarm at 60 °C or less
  clause: Guidance Pt 5, Ch 3, 206.1 (1) and (2)
  for_each: bearing
  require: bearing.lubricant == "oil"
  examples:
    - {given: {bearing.lubricant: oil, L: 933, d_r: 467}, expect: {holds: true}}
    - {given: {bearing.lubricant: oil, L: 934, d_r: 467}, expect: {verdict: not_applicable}}

formulas:
  shortened-bearing:
    evidence: {level: issuer, source: kr-2025}
    applies_if:
      - bearing.is_aftmost
      - shaft.role in ["propeller", "stern_tube"]
      - bearing.lubricant == "oil"
      - L < oil_length_ratio * d_r
    given:
      L: {from: bearing.length, unit: mm}
      d_r: {from: terms.rule_diameter, unit: mm}
