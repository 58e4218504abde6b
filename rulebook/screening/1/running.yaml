# Running conditions, their oil, and the supports of whirling.
running-film:
  use: alarm
  title: An oil film carries the journal
  note: Each stern bearing needs its film, since leaving one out makes the others read too thick.
  topic: lubrication
  skip_if_missing: false
  for_each: every_condition
  worst_of: bearing
  applies_if:
    - known(n)
    - not known(bearing.lining) or bearing.lining == "white_metal"
    - not known(bearing.lubricant) or bearing.lubricant == "oil"
    - bearing.is_aftmost or known(bearing.role) and bearing.role == "stern" or film.bearings.has_film
  given:
    n: {from: condition.speed, unit: rpm}
    d: {from: bearing.diameter, unit: mm}
    h: {from: film.bearings.least_film, unit: um, title: Least film}
  let:
    h_min: {formula: 5 + 0.04 * d, unit: um, title: Thinnest sound film}
  require: h >= h_min
  says: at {n} the oil film is {h}, which is too thin for a journal of {d}; correct the slope, the offsets or the oil
  examples:
    - {given: {n: 30, d: 500, h: 25, bearing.lining: white_metal, bearing.lubricant: oil}, expect: {verdict: pass}}
    - {given: {n: 30, d: 500, h: 24, bearing.lining: white_metal, bearing.lubricant: oil}, expect: {verdict: review}}

running-speed:
  use: doubt
  title: A condition's speed is one at which the shaft runs
  for_each: condition
  applies_if: known(n)
  given:
    n: {from: condition.speed, unit: rpm}
    n_r: {from: drive.speed, unit: rpm, title: Rated speed}
  require: n <= 1.25 * n_r
  says: "{n} is far above the rated {n_r}, and makes the oil films too thick; give the propeller shaft's speed"
  examples:
    - {given: {n: 150, n_r: 120}, expect: {verdict: pass}}
    - {given: {n: 151, n_r: 120}, expect: {verdict: review}}

film-oil:
  use: doubt
  title: The oil and the clearance of a film are those of a real bearing
  for_each: every_condition
  worst_of: bearing
  applies_if: [known(n), known(c), film.bearings.has_film]
  given:
    n: {from: condition.speed, unit: rpm}
    c: {from: bearing.clearance, unit: mm}
    d: {from: bearing.diameter, unit: mm}
    ratio: {from: film.bearings.viscosity_ratio, title: Viscosity as given ÷ that of the grade}
  require: [c >= 0.0003 * d, c <= 0.01 * d, ratio <= 1.3, ratio >= 0.7]
  says: a clearance of {c} on a journal of {d}[[, or a viscosity that is {ratio} times its grade's at that temperature,]] is unlikely; check them
  examples:
    - {given: {n: 30, c: 0.8, d: 500, ratio: 1.3}, expect: {verdict: pass}}
    - {given: {n: 30, c: 0.8, d: 500, ratio: 1.31}, expect: {verdict: review}}

bearing-seat:
  use: doubt
  title: A bearing's seat and mass suit its journal
  for_each: bearing
  applies_if: known(k) or known(k_h) or known(m)
  given:
    k: {from: bearing.seating.stiffness, unit: N/m}
    k_h: {from: bearing.seating.horizontal_stiffness, unit: N/m}
    m: {from: bearing.mass, unit: kg}
    d: {from: bearing.shaft_diameter, unit: m}
  let:
    k_min: {formula: 40000000 * d ** 2, unit: N/m, title: Softest real support}
  require: [k >= k_min, k_h >= k_min, k_h <= 100 * k, k <= 100 * k_h, m <= 2400000 * d ** 3, m == 0 or m >= 1000 * d ** 3]
  says: its seat[[, {k} vertically]][[, {k_h} athwartships]], or its mass[[ of {m}]], does not suit a journal of {d}; check them and their units
  examples:
    - {given: {k: 1.0e+9, m: 2000, d: 0.5}, expect: {verdict: pass}}
    - {given: {k: 1.0e+6, d: 0.5}, expect: {verdict: review}}
