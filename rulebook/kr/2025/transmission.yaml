# Gear shafts and flexible couplings (Rules Pt 5, Ch 3, Sec 4).
parameters:
  transmission_threshold: {value: 100, unit: kW, title: Power from which the rules for power transmission apply}
  flexible_torque_factor: {value: 29330, title: Factor of a flexible coupling's least permissible torque}
  C_wheel: {value: 1.16, title: "Factor between the wheel's bearings, with one pinion or two close together"}
  C_wheel_opposed: {value: 1.10, title: "Factor between the wheel's bearings, with two pinions far apart"}
  opposed_pinion_angle: {value: 120, unit: deg, title: Angle above which two pinions are far apart}
  pinion_shaft_cap: {value: 1000, unit: MPa, title: Maximum strength counted for a pinion shaft}
  quill_strength: {value: 440, unit: MPa, title: Strength for which a quill shaft's material factor is 1}
  unlikely_ratio:
    value: 20
    title: Ratio to the rating beyond which a torque or a share of the power is taken for a slip
    evidence: {level: own, source: shaftwise}

flexible-coupling-torque:
  title: Permissible torque of a flexible coupling
  clause: Rules Pt 5, Ch 3, 406.2; Guidance 406.1 (1)
  evidence: &issuer {level: issuer, source: kr-2025}
  note: The Guidance does not say which of a maker's torques is the permissible one. Unless the project names it, we take the continuous rating.
  for_each: coupling
  applies_if: ['coupling.kind in ["elastic", "bushed_pin"]', P >= transmission_threshold]
  given:
    P: &power {from: drive.power, unit: kW, title: Rated power}
    n: {from: fittings.couplings.speed, unit: rpm, title: Rated speed of the coupling}
    T_named: {from: coupling.permissible_torque, unit: N*m}
    T_rated: {from: coupling.rating.torque, unit: N*m}
  let:
    T: {cases: [{if: known(T_named), then: T_named}, {then: T_rated}], unit: N*m, title: Permissible torque}
    T_min: {formula: flexible_torque_factor * P / n, unit: N*m, title: Least permissible torque}
  require: T >= T_min
  provisos: [{that: T <= unlikely_ratio * T_min, otherwise: the permissible torque is far above what this drive needs; check its unit}]
  examples:
    - {given: {P: 250, n: 400, T_rated: 8000, T_named: 18332}, expect: {T_min: 18331, verdict: pass}}
    - {given: {P: 250, n: 400, T_rated: 18331}, expect: {verdict: fail}}
    - {given: {P: 99}, expect: {verdict: not_applicable}}

gear-shaft-diameter:
  title: Diameter of the gear wheel's shaft
  clause: Rules Pt 5, Ch 3, 404.1
  evidence: *issuer
  note: >-
    We take for the wheel's shaft all that lies between the bearings of the role `gear`, and the whole of a `machinery`
    shaft that rests in one. A segment that reaches between them gets the factor over its whole length.
  for_each: shaft
  worst_of: segment
  applies_if: [between or (shaft.role == "machinery" and in_gear), P >= transmission_threshold]
  given:
    P: *power
    d: {from: segment.diameter, unit: mm, title: Least diameter of the segment}
    x_aft: {from: segment.start, unit: mm}
    x_fwd: {from: segment.end, unit: mm}
    own: shaft.id
    x_b: {from: bearing.at, unit: mm}
    φ: {from: drive.pinion_angle, unit: deg}
    F: terms.drive_factor
    k: terms.feature_factor
    d_1: {from: terms.unit_diameter, unit: mm}
    K_h: terms.hollow_factor
  let:
    z: {over: bearing, where: bearing.role == "gear", take: count, title: Number of gear bearings}
    x_1: {over: bearing, where: bearing.role == "gear", take: min, of: x_b, unit: mm, title: Aft gear bearing}
    x_2: {over: bearing, where: bearing.role == "gear", take: max, of: x_b, unit: mm, title: Forward gear bearing}
    between: {formula: z >= 2 and x_fwd > x_1 and x_aft < x_2, title: The segment reaches between the wheel's bearings}
    in_gear: {over: bearing, outer: [own], where: bearing.role == "gear" and shaft.id == own, take: any, title: The shaft rests in a gear bearing}
    C:
      title: Factor for the pinions' load
      cases:
        - {if: not between, then: "1"}
        - {if: known(φ) and φ > opposed_pinion_angle and drive.ahead_pinions == 2, then: C_wheel_opposed}
        - {then: C_wheel}
    d_min: {formula: C * K_h * F * k * d_1, unit: mm, title: Required diameter}
  require: d >= d_min
  examples:
    - {given: {between: true, P: 2000, n: 250, T: 400, F: 100, k: 1, K_h: 1, d: 232}, expect: {d_min: 232.0, verdict: pass}}
    - given: {between: true, φ: 180, drive.ahead_pinions: 2, P: 2000, n: 250, T: 400, F: 100, k: 1, K_h: 1, d: 219.9}
      expect: {d_min: 220.0, verdict: fail}

pinion-shaft-diameter:
  title: Diameter of a pinion shaft
  clause: Rules Pt 5, Ch 3, 404.1 and 205
  evidence: *issuer
  note: It is taken as a plain shaft. Its rigidity against the load of the mesh (404.2) is not checked.
  applies_if: [known(drive.pinion_shaft), P >= transmission_threshold]
  valid_if: [{that: w < 1, otherwise: the bore is not less than the diameter; check both}]
  given:
    P: *power
    P_own: {from: drive.pinion_shaft.power, unit: kW}
    n: {from: drive.pinion_shaft.speed, unit: rpm}
    R_m: {from: drive.pinion_shaft.tensile_strength, unit: MPa}
    d: {from: drive.pinion_shaft.diameter, unit: mm}
    d_i: {from: drive.pinion_shaft.bore, unit: mm}
  let:
    P_s: &share {cases: [{if: known(P_own), then: P_own}, {then: P}], unit: kW, title: Power through the shaft}
    w: {cases: [{if: known(d_i), then: d_i / d}, {then: "0"}], title: Bore ÷ diameter}
    K_h: {cases: [{if: w <= free_bore_ratio, then: "1"}, {then: cbrt(1 / (1 - w ** 4))}], title: Factor for the bore}
    T: {formula: "min(R_m, pinion_shaft_cap)", unit: MPa, title: Tensile strength that counts}
    d_min: {formula: K_h * F_general * cbrt(P_s / n * 560 / (T + 160)), unit: mm, title: Required diameter}
  require: d >= d_min
  provisos: &likely [{that: P <= unlikely_ratio * P_s, otherwise: this is a very small share of the rated power; check its unit}]
  examples:
    - {given: {drive.pinion_shaft: true, P: 1160, n: 560, R_m: 1100, d: 100}, expect: {d_min: 100.0, verdict: pass}}
    - {given: {drive.pinion_shaft: true, P: 1160, n: 560, R_m: 1100, d: 99.9}, expect: {verdict: fail}}

quill-shaft-diameter:
  title: Diameter of a quill shaft
  clause: Rules Pt 5, Ch 3, 405
  evidence: *issuer
  applies_if: [known(drive.quill_shaft), P >= transmission_threshold]
  given:
    P: *power
    P_own: {from: drive.quill_shaft.power, unit: kW}
    n: {from: drive.quill_shaft.speed, unit: rpm}
    R_m: {from: drive.quill_shaft.tensile_strength, unit: MPa}
    d: {from: drive.quill_shaft.diameter, unit: mm}
  let:
    P_s: *share
    d_min: {formula: 100 * cbrt(P_s / n * quill_strength / R_m), unit: mm, title: Required diameter}
  require: d >= d_min
  provisos: *likely
  examples:
    - {given: {drive.quill_shaft: true, P: 4000, P_own: 2000, n: 1000, R_m: 880, d: 100}, expect: {d_min: 100.0, verdict: pass}}
    - {given: {drive.quill_shaft: true, P: 4000, n: 1000, R_m: 880, d: 125.9}, expect: {d_min: 125.99, verdict: fail}}
