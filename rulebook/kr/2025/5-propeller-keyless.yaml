parameters:
  E_steel: {value: 206000, unit: MPa, title: Modulus of steel}
  E_cu12: {value: 108000, unit: MPa, title: Modulus of CU1 and CU2}
  E_cu34: {value: 118000, unit: MPa, title: Modulus of CU3 and CU4}
  thrust_speed_factor: {value: 1762, title: Factor of the thrust by ship speed}
  thrust_pitch_factor: {value: 57.4e+6, title: Factor of the thrust by pitch}

terms:
  boss_modulus:
    title: Modulus of the boss
    unit: MPa
    lookup: propeller.boss_alloy
    table: {cu1: E_cu12, cu2: E_cu12, cu3: E_cu34, cu4: E_cu34, steel: E_steel}

  shaft_modulus: {title: Modulus of the shaft, unit: MPa, formula: E_steel}

  thrust_by_speed:
    title: Thrust by the ship's speed
    unit: N
    given: {P: {from: drive.power, unit: kW}, V: {from: vessel.speed, unit: kn}}
    formula: thrust_speed_factor * P / V

  thrust_by_pitch:
    title: Thrust by the propeller's pitch
    unit: N
    given: {P: {from: drive.power, unit: kW}, h: {from: propeller.mean_pitch, unit: mm}, n: {from: drive.speed, unit: rpm}}
    formula: thrust_pitch_factor * P / (h * n)

keyless-fit:
  use: keyless-grip
  clause: Guidance Pt 5, Ch 3, 305.2
  evidence: &read
    level: harmonised
    source: k3
    note: The formulas and moduli are the issuer's. The source's copy lacks the safety factor and the coefficient of friction, which are UR K3's.
  examples:
    - given:
        {shaft.is_steel: true, hollow: false, drive.kind: diesel_direct, propeller.boss_alloy: cu3,
         z: 0.05, D_large: 500, L: 1000, D_b: 950, T: 900000, Q: 730.059, σ_y: 220}
      expect: {p_35: 55.93, δ_35: 10.821, δ_max: 12.770, verdict: pass}
    - given:
        {shaft.is_steel: true, hollow: false, drive.kind: diesel_direct, propeller.boss_alloy: cu3,
         z: 0.05, D_large: 500, L: 1000, D_b: 950, T: 900000, Q: 730.059, σ_y: 215}
      expect: {δ_max: 12.480, verdict: fail}

keyless-push-up:
  use: keyless-push-up
  clause: Guidance Pt 5, Ch 3, 305.2
  evidence: *read
  examples:
    - given:
        {shaft.is_steel: true, hollow: false, drive.kind: diesel_direct, propeller.boss_alloy: cu3,
         z: 0.05, D_large: 500, L: 1000, D_b: 950, T: 900000, Q: 730.059, σ_y: 245, t: 20, δ: 11.61}
      expect: {δ_t: 11.605, δ_top: 13.177, verdict: pass}
    - given:
        {shaft.is_steel: true, hollow: false, drive.kind: diesel_direct, propeller.boss_alloy: cu3,
         z: 0.05, D_large: 500, L: 1000, D_b: 950, T: 900000, Q: 730.059, σ_y: 245, t: 20, δ: 11.59}
      expect: {verdict: fail}
