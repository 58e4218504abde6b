parameters:
  least_stern_film:
    title: Least oil film in the aftmost bearing
    value: 30
    unit: um
    evidence: {level: issuer, source: kr-2025}
  film_for_roughness:
    title: Constant part of the least oil film
    value: 5
    unit: um
    evidence: {level: quoted, source: trumpler}
  film_per_diameter:
    title: Addition to the least oil film ÷ journal diameter
    value: 0.00004
    evidence: {level: quoted, source: trumpler}
  eal_viscosity_factor:
    title: Factor on the viscosity of an environmentally acceptable lubricant
    value: 0.75
    evidence: {level: quoted, source: dnv-eal}
  oil_density:
    title: Density of lubricating oil
    value: 880
    unit: kg/m3
    evidence: {level: own, source: shaftwise}
  vg68_viscosity_at_100: {title: Usual viscosity of ISO VG 68 at 100 °C, value: 8.5, unit: mm2/s, evidence: &usual {level: quoted, source: iso-vg}}
  vg100_viscosity_at_100: {title: Usual viscosity of ISO VG 100 at 100 °C, value: 11.4, unit: mm2/s, evidence: *usual}
  vg150_viscosity_at_100: {title: Usual viscosity of ISO VG 150 at 100 °C, value: 14.5, unit: mm2/s, evidence: *usual}

film-thickness:
  title: Least oil film while running, by the Reynolds equation
  clause: After Trumpler, and KR Guidance Pt 5, Annex 5-12-1, 3 (5)
  evidence:
    level: inferred
    source: trumpler
    note: Trumpler's limit is for machinery in general. KR's figure is applied here to the aftmost bearing of any ship.
  note: Contact is a film of zero. A stern or line bearing in oil needs its film, since leaving one out makes the others read too thick.
  for_each: [bearing, every_condition]
  applies_if:
    - known(n)
    - bearing.lubricant == "oil"
    - bearing.lining != "rolling"
    - film.bearings.has_film or not known(bearing.role) or bearing.role in ["stern", "intermediate"]
  given:
    n: {from: condition.speed, unit: rpm, title: Shaft speed}
    d: {from: bearing.diameter, unit: um, title: Journal diameter}
    h: {from: film.bearings.least_film, unit: um, title: Least film}
  let:
    h_T: {formula: film_for_roughness + film_per_diameter * d, unit: um, title: Trumpler's limit}
    h_min:
      title: Least film allowed
      unit: um
      cases: [{if: bearing.is_aftmost, then: "max(h_T, least_stern_film)"}, {then: h_T}]
  require: h >= h_min
  examples:
    - {given: {n: 124, d: 500000, h: 30, bearing.is_aftmost: true}, expect: {h_min: 30.0, verdict: pass}}
    - {given: {n: 124, d: 500000, h: 29.9, bearing.is_aftmost: true}, expect: {verdict: fail}}
    - {given: {n: 124, d: 500000, h: 25, bearing.is_aftmost: false}, expect: {h_min: 25.0, verdict: pass}}
    - {given: {n: 124, d: 800000, h: 36.9, bearing.is_aftmost: true}, expect: {h_min: 37.0, verdict: fail}}
    - {given: {d: 500000, h: 0}, expect: {verdict: not_applicable}}

film-condition-given:
  title: The oil film that is asked for has a running condition
  clause: Shaftwise
  evidence: {level: own, source: shaftwise}
  applies_if: '"film" in analysis.include'
  given:
    n: {from: condition.speed, unit: rpm, title: Shaft speed}
  let:
    n_max: {over: every_condition, where: known(n), take: max, of: n, unit: rpm, title: Highest speed of a condition}
  require: n_max > 0
  examples:
    - {given: {n: 124}, expect: {verdict: pass}}
    - {given: {analysis.include: [film]}, expect: {verdict: incomplete}}
