parameters:
  liner_ratio: {value: 0.03, title: Bronze liner thickness per rule diameter}
  liner_addition: {value: 7.5, unit: mm, title: Added to a bronze liner's thickness}
  free_liner_share: {value: 0.75, title: Thickness of a liner clear of bearings ÷ that at a bearing}
  stainless_liner_share: {value: 0.5, title: Thickness of a stainless liner ÷ that of a bronze one}
  least_stainless_liner: {value: 6.5, unit: mm, title: Least thickness of a stainless liner}

liner-thickness:
  use: liner
  title: Thickness of a liner
  for_each: shaft
  applies_if: ['shaft.role in ["propeller", "stern_tube"]', known(segment.liner)]
  let:
    t_b: {formula: free_liner_share * t_1, unit: mm, title: Least thickness in bronze}
  examples:
    - {given: {segment.liner: true, kind: bronze, d_r: 400, t: 14.7}, expect: {t_min: 14.625, verdict: pass}}
    - {given: {segment.liner: true, kind: austenitic_stainless, d_r: 200, t: 6.4}, expect: {t_min: 6.5, verdict: fail}}

liner-thickness-at-bearing:
  use: liner
  title: Thickness of a liner at a stern tube or strut bearing
  for_each: bearing
  applies_if:
    - 'shaft.role in ["propeller", "stern_tube"]'
    - known(segment.liner)
    - bearing.role == "stern"
    - x_aft < x_e + L and x_fwd > x_e
  given:
    x_aft: {from: segment.start, unit: mm}
    x_fwd: {from: segment.end, unit: mm}
    x_at: {from: bearing.at, unit: mm}
    x_edge: {from: bearing.aft_edge, unit: mm}
    L: {from: bearing.length, unit: mm}
  let:
    x_e: {cases: [{if: known(x_edge), then: x_edge}, {then: x_at - L / 2}], unit: mm, title: Aft edge of the bearing}
    t_b: {formula: t_1, unit: mm, title: Least thickness in bronze}
  examples:
    - {given: {segment.liner: true, kind: bronze, d_r: 400, t: 19.5}, expect: {t_min: 19.5, verdict: pass}}
    - {given: {segment.liner: true, kind: duplex_stainless, d_r: 400, t: 9.7}, expect: {t_min: 9.75, verdict: fail}}

formulas:
  liner:
    clause: Rules Pt 5, Ch 3, 204.3 (3)
    evidence: {level: issuer, source: kr-2025}
    worst_of: segment
    given:
      t: {from: segment.liner.thickness, unit: mm}
      kind: segment.liner.material.kind
      d_r: {from: terms.rule_diameter, unit: mm}
    let:
      t_1: {formula: liner_ratio * d_r + liner_addition, unit: mm, title: Least thickness in bronze at a bearing}
      t_min:
        title: Least thickness
        unit: mm
        cases:
          - {if: 'kind in ["bronze", "manganese_bronze", "nickel_aluminium_bronze"]', then: t_b}
          - if: 'kind in ["austenitic_stainless", "martensitic_stainless", "duplex_stainless", "precipitation_hardened_stainless"]'
            then: max(stainless_liner_share * t_b, least_stainless_liner)
          - {review: thicknesses are given for bronze and stainless liners only, nearest: the thickness in bronze, then: t_b}
    require: t >= t_min
