# Length of the aftmost bearing (IACS M52).
imports: [common/diameters]

parameters:
  oil_length_ratio: {value: 2.0, title: Length of an oil-lubricated bearing ÷ rule diameter}
  short_length_ratio: {value: 1.5, title: Shortest oil-lubricated bearing ÷ actual diameter}
  short_white_metal_pressure: {value: 0.8, unit: MPa, title: Maximum pressure in a shortened white-metal bearing}
  short_synthetic_pressure: {value: 0.6, unit: MPa, title: Maximum pressure in a shortened synthetic bearing}
  water_length_ratio: {value: 4.0, title: Length of a water-lubricated bearing ÷ rule diameter}
  tested_length_ratio: {value: 2.0, title: Shortest tested synthetic bearing in water ÷ rule diameter}
  grease_length_ratio: {value: 4.0, title: Length of a grease-lubricated bearing ÷ rule diameter}

formulas:
  bearing-length:
    title: Length of the aft bearing
    note: >-
      The pressure is a condition for the shorter length only. It is taken with the greater of the weight of
      propeller and propeller shaft, and the largest calculated load.
    for_each: bearing
    applies_if: [bearing.is_aftmost, 'bearing.role == "stern" and shaft.role != "water_jet" or shaft.role in ["propeller", "stern_tube"]']
    given:
      L: {from: bearing.length, unit: mm}
      d: {from: bearing.diameter, unit: mm, title: Actual diameter of the journal}
      d_r: {from: terms.rule_diameter, unit: mm}
      m_p: {from: propeller.mass, unit: kg}
      m: {from: shaft.mass, unit: kg}
      R: {from: alignment.bearings.load, unit: N}
    let:
      synthetic: {formula: 'bearing.lining in ["synthetic", "reinforced_resin", "rubber"]', title: The lining counts as synthetic}
      m_s: {over: shaft, where: shaft.role == "propeller", take: sum, of: m, unit: kg, title: Mass of the propeller shaft}
      W: {formula: 9.80665 * (m_p + m_s), unit: N, title: Weight of propeller and propeller shaft}
      R_max: {over: condition, take: max, of: R, unit: N, title: Largest calculated load}
      p: {formula: "max(W, R_max) / (L * d)", unit: MPa, title: Nominal pressure}
      p_max:
        title: Maximum pressure for the shorter length
        unit: MPa
        cases: [{if: synthetic, then: short_synthetic_pressure}, {then: short_white_metal_pressure}]
      c:
        title: Full length ÷ rule diameter
        cases:
          - {if: bearing.lubricant == "water", then: water_length_ratio}
          - {if: bearing.lubricant == "grease", then: grease_length_ratio}
          - {if: bearing.lining == "white_metal" or synthetic, then: oil_length_ratio}
          - review: no length is given for an oil-lubricated bearing of this lining
            nearest: the length for white metal
            then: oil_length_ratio
      L_full: {formula: c * d_r, unit: mm, title: Full length}
      L_min:
        title: Least length
        unit: mm
        cases:
          - {if: L >= L_full, then: L_full}
          - {if: bearing.lubricant == "oil" and p <= p_max, then: "min(L_full, short_length_ratio * d)"}
          - if: bearing.lubricant == "water" and synthetic and L >= tested_length_ratio * d_r
            review: a synthetic bearing of less than the full length needs test evidence
            nearest: the length without such evidence
          - {then: L_full}
    require: L >= L_min
    examples:
      - given: {bearing.lubricant: oil, bearing.lining: white_metal, d_r: 467.68, d: 500, L: 750, m_p: 15000, m_s: 8000, R_max: 300000}
        expect: {p: 0.800, L_min: 750.0, verdict: pass}
      - given: {bearing.lubricant: oil, bearing.lining: white_metal, d_r: 467.68, d: 500, L: 750, m_p: 15000, m_s: 8000, R_max: 301000}
        expect: {L_min: 935.36, verdict: fail}
      - given: {bearing.lubricant: water, bearing.lining: rubber, d_r: 200, L: 799}
        expect: {verdict: review}
