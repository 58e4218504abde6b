# What the line must bear beyond the rated torque at the design offsets, and the calculations that the project asks for.
terms:
  has_peak:
    title: The project gives the most that the drive can give
    given: {T_peak: {from: drive.peak_torque, unit: kN*m}}
    formula: known(T_peak) or known(drive.torque_limit)

peak-torque-strength:
  use: plain-strength
  title: The shaft does not yield under the drive's peak torque
  topic: strength
  for_each: shaft
  applies_if: [terms.has_peak, not (known(shaft.is_laminated) and shaft.is_laminated)]
  given:
    T: {from: drive.torque, unit: kN*m}
    T_peak: {from: screening.peak_torque, unit: kN*m}
    τ: {from: screening.stresses.shear, unit: MPa, title: Shear stress of the rated torque}
    R_e: {from: terms.greatest_yield_strength, unit: MPa}
  let:
    σ: {formula: sqrt(3) * τ * T_peak / T, unit: MPa, title: Von Mises stress}
  require: σ <= R_e
  confirmable: false
  says: the drive's peak of {T_peak} stresses the shaft to {σ}, so it yields; check `drive.peak_torque` or `torque_limit`
  examples:
    - {given: {terms.has_peak: true, T: 100, T_peak: 300, τ: 50, R_e: 320}, expect: {σ: 259.8, verdict: pass}}
    - {given: {terms.has_peak: true, T: 100, T_peak: 400, τ: 50, R_e: 320}, expect: {verdict: review}}

peak-torque-joint:
  use: plain-strength
  title: A joint neither shears its bolts nor slips under the drive's peak torque
  topic: joint strength
  for_each: coupling
  applies_if: [terms.has_peak, known(coupling.bolts) or known(coupling.sleeve)]
  given:
    T_peak: {from: screening.peak_torque, unit: kN*m}
    T_s: {from: fittings.couplings.slip_torque, unit: kN*m, title: Torque at which it slips}
    D: {from: coupling.bolts.pitch_circle, unit: mm}
    d_b: {from: coupling.bolts.diameter, unit: mm}
    R_b: {from: coupling.bolts.tensile_strength, unit: MPa}
  let:
    T_own: {formula: T_peak / terms.coupling_speed_ratio, unit: kN*m, title: The peak at its own speed}
    T_b: {formula: 0.5 * R_b * coupling.bolts.count * pi / 8 * d_b ** 2 * D / 1000000, unit: kN*m, title: Torque at which the bolts yield}
  require: [T_own <= T_b, T_own <= T_s]
  says: the drive's peak of {T_own} is more than this joint carries[[; its bolts yield at {T_b}]][[; it slips at {T_s}]]
  examples:
    - {given: {terms.has_peak: true, coupling.bolts: given, T_peak: 500, coupling.bolts.count: 10, d_b: 32, D: 380, R_b: 700}, expect: {T_b: 534.8, verdict: pass}}
    - {given: {terms.has_peak: true, coupling.sleeve: given, T_peak: 420, T_s: 312}, expect: {verdict: review}}

shafts-in-proportion:
  use: doubt
  title: Without a rating, no line shaft is far thinner than the propeller shaft
  for_each: shaft
  applies_if: [not known(T), 'shaft.role in ["intermediate", "stern_tube", "thrust"]', not shaft.at_engine_speed]
  given:
    T: {from: drive.torque, unit: kN*m}
    d_s: {from: segment.diameter, unit: mm}
  let:
    d: {over: segment, take: min, of: d_s, unit: mm}
    d_p: {over: shaft, where: shaft.role == "propeller", take: max, of: d, unit: mm}
  require: d >= 0.55 * d_p
  says: this shaft of {d} carries the torque of a propeller shaft of {d_p}; check it, and give the `drive` so that both can be judged
  examples:
    - {given: {shaft.role: intermediate, shaft.at_engine_speed: false, d: 200, d_p: 250}, expect: {verdict: pass}}
    - {given: {shaft.role: intermediate, shaft.at_engine_speed: false, d: 110, d_p: 250}, expect: {verdict: review}}

bearing-may-pull:
  use: doubt
  title: Where the line cannot be solved, usual masses and materials leave each bearing loaded
  for_each: bearing
  worst_of: screening.estimated
  applies_if: [terms.has_bearings, not (known(bearing.lining) and bearing.lining == "rolling")]
  given:
    R: {from: screening.estimated.reaction, unit: kN, title: Estimated reaction}
  require: R > 0
  unmet: incomplete
  lacks: "{screening.estimated.keys}"
  says: the line cannot be solved without {screening.estimated.keys}, and with usual values there this bearing would pull, with {R}
  examples:
    - {given: {terms.has_bearings: true, R: 5}, expect: {verdict: pass}}
    - {given: {terms.has_bearings: true, R: -11}, expect: {verdict: incomplete}}

tolerances-not-survived:
  kind: finding
  title: Within the tolerances on the offsets, the bearing lifts or leaves its maker's limits
  clause: Screening
  evidence: {level: own, source: shaftwise}
  skip_if_missing: true
  caveat: {holds: true, says: a bearing lifts or leaves its limits within the tolerances on the offsets}
  for_each: bearing
  applies_if: known(tolerances)
  given:
    R_lo: {from: screening.toleranced.least, unit: kN}
    R_hi: {from: screening.toleranced.greatest, unit: kN}
    R_min: {from: bearing.min_load, unit: kN}
    F_max: {from: bearing.max_load, unit: kN}
  let:
    R_least: {over: screening.toleranced, take: min, of: R_lo, unit: kN}
    R_most: {over: screening.toleranced, take: max, of: R_hi, unit: kN}
    lifts: R_least < 0 and not (known(bearing.lining) and bearing.lining == "rolling")
  require: lifts or known(R_min) and R_least < R_min or known(F_max) and R_most > F_max
  says: it carries {R_least} to {R_most}; see the study of the installation tolerance
  examples:
    - {given: {tolerances: given, R_least: -3, R_most: 60}, expect: {holds: true}}
    - {given: {tolerances: given, R_least: 20, R_most: 60, F_max: 100}, expect: {holds: false}}

open-flanges-meet:
  use: alarm
  title: Open flanges lie near enough to be drawn together
  topic: alignment
  for_each: alignment.openings
  applies_if: [known(installation.temporary_supports), known(installation.open_couplings)]
  given:
    s: {from: alignment.openings.sag, unit: mm}
    d: {from: screening.couplings.least_diameter, unit: mm}
  require: abs(s) <= max(5, 0.02 * d)
  says: the flanges are to be set with a sag of {s}; check the temporary supports and their offsets
  examples:
    - {given: {installation.temporary_supports: [b], installation.open_couplings: [a], s: 1.5, d: 420}, expect: {verdict: pass}}
    - {given: {installation.temporary_supports: [b], installation.open_couplings: [a], s: -10.7, d: 420}, expect: {verdict: review}}

asked-strength:
  use: alarm
  title: The strength calculation that is asked for finds no failure in fatigue
  topic: bending and fatigue
  for_each: shaft
  worst_of: [segment, condition]
  applies_if: ['"strength" in analysis.include', not (known(shaft.role) and shaft.role == "machinery"), not shaft.is_laminated]
  given:
    n_f: {from: strength.stresses.fatigue_safety_factor, title: Safety factor in fatigue}
  require: n_f >= 1
  says: the safety factor in fatigue is {n_f}; see `shaftwise calc strength`, and add practice/1 to judge the margins
  examples:
    - {given: {analysis.include: [strength], shaft.is_laminated: false, n_f: 1.2}, expect: {verdict: pass}}
    - {given: {analysis.include: [strength], shaft.is_laminated: false, n_f: 0.9}, expect: {verdict: review}}

asked-lubrication:
  use: alarm
  title: The lubrication calculation that is asked for finds a film
  topic: lubrication
  for_each: bearing
  worst_of: condition
  applies_if: ['"lubrication" in analysis.include', 'bearing.role in ["stern", "intermediate"]', bearing.lubricant == "oil", bearing.lining != "rolling"]
  given:
    p: {from: lubrication.bearings.pressure, unit: MPa}
    p_crit: {from: lubrication.bearings.critical_pressure, unit: MPa}
  require: p < p_crit
  says: the mean pressure of {p} is above the {p_crit} at which the oil film breaks down; see `shaftwise calc lubrication`
  examples:
    - {given: {analysis.include: [lubrication], bearing.role: stern, bearing.lubricant: oil, bearing.lining: white_metal, p: 0.5, p_crit: 2}, expect: {verdict: pass}}
    - {given: {analysis.include: [lubrication], bearing.role: stern, bearing.lubricant: oil, bearing.lining: white_metal, p: 0.5, p_crit: 0.4}, expect: {verdict: review}}

asked-axial:
  use: alarm
  title: The axial calculation that is asked for finds no resonance of the blades at the rated speed
  topic: axial vibration
  worst_of: axial.criticals
  applies_if: ['"axial" in analysis.include', axial.criticals.excitation == "blade"]
  given:
    n: {from: drive.speed, unit: rpm, title: Rated speed}
    n_c: {from: axial.criticals.speed, unit: rpm, title: Critical speed}
  require: abs(n_c - n) >= 0.05 * n
  says: the blades excite an axial mode at {n_c}, at the rated {n}; show that the thrust bearing can take its amplitude
  examples:
    - {given: {analysis.include: [axial], axial.criticals.excitation: blade, n: 100, n_c: 110}, expect: {verdict: pass}}
    - {given: {analysis.include: [axial], axial.criticals.excitation: blade, n: 100, n_c: 99}, expect: {verdict: review}}
