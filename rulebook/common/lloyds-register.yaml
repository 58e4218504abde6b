# What Lloyd's Register's Ships and Special Service Craft rules have in common.
imports: [common/feature-geometry, common/couplings, common/aft-bearing, common/positive-load]

parameters:
  bolt_factor: {value: 240, title: Factor of the bolt formula}
  resin_pressure: {value: 0.55, unit: MPa, title: Maximum pressure in a water-lubricated reinforced resin bush}
  white_metal_pressure: {value: 0.8, unit: MPa, title: Maximum pressure in an oil-lubricated white-metal bush}
  intermediate_load_share: {value: 0.8, title: Maximum load on an intermediate bearing ÷ the maker's limit}

formulas:
  bolt-diameter:
    use: fitted-bolts
    given:
      P: {from: drive.power, unit: kW, title: Rated power}
      n: {from: coupling.speed, unit: rpm, title: Rated speed}
    let:
      d_min: {formula: sqrt(bolt_factor * 10 ** 6 * P / (i * D * T_b * n)), unit: mm, title: Required diameter}
    examples:
      - given: {coupling.bolts.fitted: true, P: 9480, n: 124, i: 12, D: 640, R_b: 1100, T: 600, d_b: 48.9}
        expect: {T_b: 1000, d_min: 48.88, verdict: pass}
      - given: {coupling.bolts.fitted: true, P: 9480, n: 124, i: 12, D: 640, R_b: 600, T: 600, d_b: 63.1}
        expect: {d_min: 63.102, verdict: fail}

  bearing-pressure:
    title: Pressure in a stern tube or strut bush
    for_each: [bearing, condition]
    applies_if: bearing.role == "stern"
    given:
      R: {from: alignment.bearings.load, unit: N, title: Bearing load}
      L: {from: bearing.length, unit: mm}
      d: {from: bearing.diameter, unit: mm, title: Diameter of the journal}
      p_maker: {from: bearing.max_pressure, unit: MPa}
    let:
      p: {formula: R / (L * d), unit: MPa, title: Nominal pressure}
      p_max:
        title: Maximum pressure
        unit: MPa
        cases:
          - {if: bearing.lining == "reinforced_resin" and bearing.lubricant == "water", then: resin_pressure}
          - {if: bearing.lining == "white_metal" and bearing.lubricant == "oil", then: white_metal_pressure}
          - {then: p_maker}
    require: p <= p_max
    examples:
      - {given: {bearing.lining: reinforced_resin, bearing.lubricant: water, R: 55000, L: 500, d: 200}, expect: {p: 0.550, verdict: pass}}
      - {given: {bearing.lining: white_metal, bearing.lubricant: oil, R: 80100, L: 500, d: 200}, expect: {p: 0.801, verdict: fail}}

  bearing-load:
    title: Load on an intermediate or gear wheel bearing
    for_each: [bearing, condition]
    applies_if: 'bearing.role in ["intermediate", "gear"]'
    given:
      R: {from: alignment.bearings.load, unit: kN, title: Bearing load}
      R_maker: {from: bearing.max_load, unit: kN}
    let:
      R_max:
        title: Maximum load
        unit: kN
        cases: [{if: bearing.role == "gear", then: R_maker}, {then: intermediate_load_share * R_maker}]
    require: R <= R_max
    examples:
      - {given: {bearing.role: gear, R_maker: 150, R: 150}, expect: {verdict: pass}}
      - {given: {bearing.role: intermediate, R_maker: 150, R: 120.1}, expect: {R_max: 120.0, verdict: fail}}

  gear-bearing-difference:
    title: Difference between the loads on the gear wheel's bearings
    for_each: condition
    applies_if: z >= 2
    given:
      R: {from: alignment.bearings.reaction, unit: kN, title: Bearing reaction}
      ΔR_max: {from: drive.max_gear_bearing_difference, unit: kN}
    let:
      z: {over: bearing, where: bearing.role == "gear", take: count, title: Number of gear bearings}
      R_high: {over: bearing, where: bearing.role == "gear", take: max, of: R, unit: kN, title: Greatest gear bearing load}
      R_low: {over: bearing, where: bearing.role == "gear", take: min, of: R, unit: kN, title: Least gear bearing load}
      ΔR: {formula: R_high - R_low, unit: kN, title: Difference}
    require: ΔR <= ΔR_max
    examples:
      - {given: {z: 2, R_high: 60, R_low: 45, ΔR_max: 15}, expect: {verdict: pass}}
      - {given: {z: 2, R_high: 60, R_low: 44.9, ΔR_max: 15}, expect: {ΔR: 15.1, verdict: fail}}
