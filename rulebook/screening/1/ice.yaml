# An ice class is judged by an ice rulebook, and the data for ice and for a run-up agree with the rest.
ice-rulebook:
  use: contradiction
  title: A ship with an ice class is judged by an ice rulebook
  applies_if: known(ice)
  require: ice.has_rulebook
  unmet: incomplete
  lacks: "rules: an ice rulebook"
  says: the project has an ice block, but no ice load is judged; add iacs-polar/2024 or fsicr/2021 to its rules
  examples:
    - {given: {ice: given, ice.has_rulebook: true}, expect: {verdict: pass}}
    - {given: {ice: given, ice.has_rulebook: false}, expect: {verdict: incomplete}}

open-water-rulebook:
  use: doubt
  title: An ice rulebook stands beside one for open water
  applies_if: [known(ice), ice.has_rulebook]
  require: ice.has_open_water_rulebook
  unmet: incomplete
  lacks: "rules: an open-water rulebook"
  says: the ice rules add to those for open water, and no rulebook in use has those; add the society's, or iacs/2026 or iacs/2027
  examples:
    - {given: {ice: given, ice.has_rulebook: true, ice.has_open_water_rulebook: true}, expect: {verdict: pass}}
    - {given: {ice: given, ice.has_rulebook: true, ice.has_open_water_rulebook: false}, expect: {verdict: incomplete}}

ice-fixed-pitch:
  use: contradiction
  title: A fixed propeller has no data of a controllable one
  applies_if: [known(ice), not propeller.controllable]
  given:
    P_b: {from: ice.bollard_pitch, unit: m}
  require: not (known(P_b) or known(torsion.zero_pitch) or known(torsion.constant_speed) and torsion.constant_speed)
  says: the pitch is said to be fixed, which gives lower ice loads, but `ice.bollard_pitch`, `torsion.zero_pitch` or `torsion.constant_speed` is given; correct one
  examples:
    - {given: {ice: given, propeller.controllable: false}, expect: {verdict: pass}}
    - {given: {ice: given, propeller.controllable: false, torsion.constant_speed: true}, expect: {verdict: review}}
    - {given: {ice: given, propeller.controllable: false, P_b: 3}, expect: {verdict: review}}

ice-stress-concentration:
  use: doubt
  title: A shaft's stress concentration in ice allows for its holes, slots and keyways
  for_each: shaft
  worst_of: feature
  applies_if: [known(α_t), 'feature.kind in ["radial_hole", "slot", "keyway_tapered", "keyway_cylindrical"]']
  given:
    α_t: shaft.ice_factors.stress_concentration
  require: α_t >= 1.5
  says: a stress concentration of {α_t} is too low for a shaft with a hole, slot or keyway; give that of its worst notch
  examples:
    - {given: {α_t: 2.3, feature.kind: radial_hole}, expect: {verdict: pass}}
    - {given: {α_t: 1.3, feature.kind: slot}, expect: {verdict: review}}

ice-pitch-kind:
  use: contradiction
  title: In ice, the pitch is said to be fixed or controllable
  applies_if: known(ice) and known(propeller) and not known(torsion.zero_pitch)
  require: known(propeller.controllable) or (known(torsion.constant_speed) and torsion.constant_speed)
  unmet: incomplete
  lacks: propeller.controllable
  says: the pitch is taken to be fixed, which gives lower ice loads than a controllable one
  examples:
    - {given: {ice: given, propeller: given, propeller.controllable: false}, expect: {verdict: pass}}
    - {given: {ice: given, propeller: given}, expect: {verdict: incomplete}}

propeller-hub-ratio:
  use: doubt
  title: The hub suits the propeller
  given:
    d: {from: propeller.hub_diameter, unit: m}
    D: &diameter {from: propeller.diameter, unit: m}
  let:
    ratio: {formula: d / D, title: Hub ÷ diameter}
  require: 0.1 <= ratio <= 0.55
  says: a hub of {d} is out of proportion to a propeller of {D}; check both
  examples:
    - {given: {d: 0.95, D: 5.4}, expect: {verdict: pass}}
    - {given: {d: 3, D: 5.4}, expect: {verdict: review}}

propeller-pitch-ratio:
  use: doubt
  title: The pitch suits the propeller
  given:
    P: {from: propeller.pitch, unit: m}
    D: *diameter
  let:
    ratio: {formula: P / D, title: Pitch ÷ diameter}
  require: 0.4 <= ratio <= 2.5
  says: a pitch of {P} is out of proportion to a propeller of {D}; give the pitch itself, not its ratio
  examples:
    - {given: {P: 3.9, D: 5.4}, expect: {verdict: pass}}
    - {given: {P: 0.72, D: 5.4}, expect: {verdict: review}}

blade-section-size:
  use: doubt
  title: Each blade section suits the propeller
  worst_of: propeller.sections
  given:
    c: {from: propeller.sections.chord, unit: m}
    t: {from: propeller.sections.thickness, unit: m}
    D: *diameter
  require: [0.08 <= c / D <= 0.8, 0.002 <= t / D <= 0.1]
  says: a section of {c} by {t} is out of proportion to a propeller of {D}; check both
  examples:
    - {given: {c: 1.3, t: 0.235, D: 5.4}, expect: {verdict: pass}}
    - {given: {c: 0.13, t: 0.0235, D: 5.4}, expect: {verdict: review}}

blade-root-section:
  use: doubt
  title: A blade section lies at the root
  given:
    r: {from: propeller.sections.radius, unit: m}
    d: {from: propeller.hub_diameter, unit: m}
    D: *diameter
  let:
    r_root: {over: propeller.sections, take: min, of: r, unit: m, title: Radius of the innermost section}
    r_max: {formula: d / 2 + 0.075 * D, unit: m, title: End of any usual root fillet}
  require: r_root <= r_max
  says: the innermost section lies at {r_root}, far from the hub, so the root is not judged; add the one at the fillet
  examples:
    - {given: {r: 0.68, d: 0.95, D: 5.4}, expect: {verdict: pass}}
    - {given: {r: 1.3, d: 0.95, D: 5.4}, expect: {verdict: review}}

bollard-condition:
  use: doubt
  title: The bollard speed, thrust and pitch suit those running free
  applies_if: known(n_b) or known(T_b) or known(P_b)
  given:
    n_b: {from: ice.bollard_speed, unit: rpm}
    n: &speed {from: drive.speed, unit: rpm}
    T_b: {from: ice.bollard_thrust, unit: kN}
    T: {from: propeller.thrust, unit: kN}
    P_b: {from: ice.bollard_pitch, unit: m}
    P: {from: propeller.pitch, unit: m}
  require:
    - not known(n_b / n) or 0.55 <= n_b / n <= 1.05
    - not known(T_b / T) or 0.6 <= T_b / T <= 3
    - not known(P_b / P) or 0.4 <= P_b / P <= 1.05
  says: the bollard speed, thrust or pitch is out of proportion to that running free; check it and its unit
  examples:
    - {given: {n_b: 108, n: 127}, expect: {verdict: pass}}
    - {given: {T_b: 70, T: 830}, expect: {verdict: review}}

drive-peak-torque:
  use: doubt
  title: The drive's peak torque suits its rating
  given:
    Q_peak: {from: drive.peak_torque, unit: kN*m}
    Q: &torque {from: drive.torque, unit: kN*m}
  let:
    least:
      title: Least peak ÷ rated torque
      cases:
        - {if: 'drive.kind in ["electric", "turbine"] or known(propeller.controllable) and propeller.controllable', then: "1"}
        - {then: "0.6"}
  require: 0.99 * least <= Q_peak / Q <= 4
  says: a peak torque of {Q_peak} does not suit a rated torque of {Q}; give it at the propeller shaft
  examples:
    - {given: {Q_peak: 820, Q: 546, drive.kind: electric}, expect: {verdict: pass}}
    - {given: {Q_peak: 410, Q: 546, drive.kind: electric}, expect: {verdict: review}}
    - {given: {Q_peak: 410, Q: 546, drive.kind: diesel_geared}, expect: {verdict: pass}}
    - {given: {Q_peak: 410, Q: 546, drive.kind: diesel_geared, propeller.controllable: true}, expect: {verdict: review}}

drive-torque-limit:
  use: doubt
  title: The drive's limit curve suits its rating
  worst_of: drive.torque_limit
  given:
    n_point: {from: drive.torque_limit.speed, unit: rpm}
    Q_point: {from: drive.torque_limit.torque, unit: kN*m}
    P_point: {from: drive.torque_limit.power, unit: kW}
    Q_peak: {from: drive.peak_torque, unit: kN*m}
    N_barred: {from: torsion.barred_ranges.to, unit: rpm}
    n: *speed
    Q: *torque
  let:
    Q_limit: {formula: Q_point if known(Q_point) else 30 * P_point / (pi * n_point), unit: kN*m, title: Torque of the point}
    most: {formula: 1.01 * Q_peak if known(Q_peak) else 2.5 * Q, unit: kN*m, title: The most that is likely}
    N_top: {over: torsion.barred_ranges, take: max, of: N_barred, otherwise: "0", unit: rpm, title: End of the barred ranges}
    k:
      title: Least share of the propeller law
      cases:
        - {if: known(torsion.zero_pitch) or known(torsion.constant_speed) and torsion.constant_speed or known(propeller.controllable) and propeller.controllable, then: "0.5"}
        - {if: known(N_top) and n_point <= 1.1 * N_top, then: "1"}
        - {then: "0.8"}
    least: {formula: "k * min(n_point / n, 1) ** 2 * Q", unit: kN*m, title: The least that turns the propeller}
  require: [n_point <= 1.3 * n, Q_limit <= most, Q_limit >= least or n_point > n]
  says: >-
    {Q_limit} at {n_point} does not suit the drive's rating or its peak torque, or is less than the {least} that the propeller law asks
    to get past that speed; give the curve at the propeller shaft
  examples:
    - {given: {n_point: 65, Q_point: 150, n: 124, Q: 730, N_top: 0}, expect: {verdict: review}}
    - {given: {n_point: 65, Q_point: 190, n: 124, Q: 730, N_top: 0}, expect: {verdict: pass}}
    - {given: {n_point: 65, Q_point: 190, n: 124, Q: 730, N_top: 62}, expect: {verdict: review}}
    - {given: {n_point: 75, Q_point: 520, n: 124, Q: 730}, expect: {verdict: pass}}
    - {given: {n_point: 600, Q_point: 120, n: 124, Q: 730}, expect: {verdict: review}}
    - {given: {n_point: 119, Q_point: 730, Q_peak: 600, n: 124, Q: 730}, expect: {verdict: review}}

bollard-speed-and-torque:
  use: doubt
  title: At the bollard speed the propeller takes what the drive gives
  applies_if: [known(n_b), n_b < 0.9 * n, is_controllable or known(r)]
  given:
    n_b: {from: ice.bollard_speed, unit: rpm}
    n: *speed
    Q: *torque
    r: propeller.bollard_torque_ratio
    n_point: {from: drive.torque_limit.speed, unit: rpm}
    Q_point: {from: drive.torque_limit.torque, unit: kN*m}
    P_point: {from: drive.torque_limit.power, unit: kW}
  let:
    is_controllable: known(propeller.controllable) and propeller.controllable
    Q_limit: {formula: Q_point if known(Q_point) else 30 * P_point / (pi * n_point), unit: kN*m}
    n_1: {over: drive.torque_limit, where: n_point <= n_b, take: max, of: n_point, unit: rpm}
    n_2: {over: drive.torque_limit, where: n_point > n_b, take: min, of: n_point, unit: rpm}
    Q_1: {over: drive.torque_limit, outer: [n_1], where: n_point == n_1, take: max, of: Q_limit, unit: kN*m}
    Q_2: {over: drive.torque_limit, outer: [n_2], where: n_point == n_2, take: max, of: Q_limit, unit: kN*m}
    Q_drive:
      title: What the drive gives at that speed
      unit: kN*m
      cases:
        - {if: known(Q_1) and known(Q_2), then: Q_1 + (Q_2 - Q_1) * (n_b - n_1) / (n_2 - n_1)}
        - {if: 'drive.kind in ["electric", "turbine"]', then: Q}
        - {then: 0.7 * Q}
    Q_b: {formula: r * Q * (n_b / n) ** 2, unit: kN*m, title: What the propeller takes}
  require: n_b >= 0.8 * n if is_controllable else Q_b >= 0.8 * Q_drive
  says: >-
    an `ice.bollard_speed` of {n_b} is too low for full power, and lowers the ice torque[[: by `bollard_torque_ratio` the propeller takes
    {Q_b} there, and the drive gives {Q_drive}]]; correct one
  examples:
    - {given: {n_b: 95, n: 124, Q: 730, r: 1.4, Q_drive: 600}, expect: {Q_b: 599.9, verdict: pass}}
    - {given: {n_b: 70, n: 124, Q: 730, r: 1.4, Q_drive: 491}, expect: {verdict: review}}
    - {given: {n_b: 70, n: 124, propeller.controllable: true}, expect: {verdict: review}}

ice-immersion:
  use: remark
  title: The propeller is taken to be submerged in ballast, but is partly out of the water in this condition
  note: That is usual while the line is aligned afloat.
  for_each: condition
  applies_if: [known(ice), 'known(h_b) or known(N) or ice_class in ["IB", "IC"]']
  given:
    ice_class: {from: ice.class}
    N: {from: condition.speed, unit: rpm}
    h: {from: ice.depth, unit: m}
    h_b: {from: ice.ballast_depth, unit: m}
    s: {from: condition.propeller_immersion, unit: "%"}
    D: *diameter
  require: 0 < s < 90 and (h_b if known(h_b) else h) >= D / 2
  says: it is {s} immersed; if the ship meets ice so, correct `ice.depth` and `ice.ballast_depth`
  examples:
    - {given: {ice: given, h_b: 5.2, D: 5.6, s: 50}, expect: {holds: true}}
    - {given: {ice: given, h_b: 5.2, D: 5.6, s: 100}, expect: {holds: false}}
