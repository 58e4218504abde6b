parameters:
  torsion_speed_range:
    value: 1.2
    title: Highest speed of the torsional calculation ÷ rated speed
    evidence: {level: issuer, source: kr-2025}
  coupling_speed_range:
    value: 1.05
    title: Highest speed at which a maker's limit on vibratory torque is applied ÷ rated speed
    evidence: {level: own, source: shaftwise}

coupling-vibratory-torque:
  title: Vibratory torque of a coupling or spring
  clause: The maker's limit
  evidence: {level: own, source: shaftwise}
  note: >-
    All cylinders fire. Inside a barred range and below the minimum speed the maker's limit for passing applies or, if
    there is none, the limit for steady running.
  for_each: torsion.couplings
  applies_if: '"torsion" in analysis.include or coupling_has_limit or (known(torsion.springs) and spring_has_limit)'
  let:
    coupling_has_limit: {over: coupling, where: known(T_c), take: any, title: A coupling has a maker's limit}
    spring_has_limit: {over: torsion.springs, where: known(T_s), take: any, title: A spring has a maker's limit}
  given:
    T_c: {from: coupling.max_vibratory_torque, unit: kN*m}
    T_s: {from: torsion.springs.max_vibratory_torque, unit: kN*m}
    T_v: {from: torsion.couplings.torque, unit: kN*m, title: Greatest vibratory torque in steady running}
    T_KW: {from: torsion.couplings.max_vibratory_torque, unit: kN*m, title: Maker's limit in steady running}
    T_p: {from: torsion.couplings.passing_torque, unit: kN*m, title: Greatest vibratory torque in passing}
    T_Kmax: {from: torsion.couplings.max_transient_torque, unit: kN*m, title: Maker's limit in passing}
  require: [T_v <= T_KW, T_p <= T_Kmax]
  examples:
    - {given: {T_v: 10, T_KW: 10, T_p: 45, T_Kmax: 45}, expect: {verdict: pass}}
    - {given: {T_v: 10.1, T_KW: 10, T_p: 20, T_Kmax: 45}, expect: {verdict: fail}}
    - {given: {T_v: 5, T_KW: 10, T_p: 45.1, T_Kmax: 45}, expect: {verdict: fail}}
