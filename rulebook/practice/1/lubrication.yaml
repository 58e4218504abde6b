parameters:
  bearing_heat_transfer:
    value: 550
    unit: W/(m2*K)
    title: Heat that a bearing's housing sheds, per projected area and degree
    evidence: {level: issuer, source: boddapati-2015}
  oil_specific_heat:
    value: 1840
    unit: J/(kg*K)
    title: Specific heat of lubricating oil
    evidence: {level: issuer, source: boddapati-2015}
  oil_temperature_rise:
    value: 15
    unit: K
    title: Rise of the cooling oil's temperature through a bearing
    evidence: {level: issuer, source: boddapati-2015}

formulas:
  plain-oil-bearing:
    for_each: bearing
    worst_of: condition
    applies_if:
      - '"lubrication" in analysis.include'
      - bearing.role in ["stern", "intermediate"]
      - bearing.lubricant == "oil"
      - bearing.lining != "rolling"

oil-film:
  title: Mean pressure below the empirical limit of the oil film
  note: An empirical formula for a parallel shaft at rated speed. The Reynolds film of a running condition is judged by film-thickness.
  clause: Design of bearings
  evidence: {level: issuer, source: boddapati-2015}
  use: plain-oil-bearing
  given:
    p: {from: lubrication.bearings.pressure, unit: MPa}
    p_crit: {from: lubrication.bearings.critical_pressure, unit: MPa}
  require: p < p_crit
  examples:
    - {given: {p: 0.835, p_crit: 0.8354}, expect: {verdict: pass}}
    - {given: {p: 0.836, p_crit: 0.8354}, expect: {verdict: fail}}

bearing-heat-balance:
  title: Housing and cooling oil take the heat of friction
  clause: Design of bearings
  evidence: {level: issuer, source: boddapati-2015}
  use: plain-oil-bearing
  given:
    Q: {from: lubrication.bearings.heat_made, unit: W}
    Q_housing: {from: lubrication.bearings.heat_shed, unit: W}
    Q_oil: {from: lubrication.bearings.heat_carried, unit: W}
  let:
    Q_max: {formula: Q_housing + Q_oil, unit: W}
  require: Q <= Q_max
  examples:
    - {given: {Q: 1665, Q_housing: 1320, Q_oil: 346}, expect: {Q_max: 1666, verdict: pass}}
    - {given: {Q: 1665, Q_housing: 1320, Q_oil: 333.5}, expect: {verdict: fail}}
