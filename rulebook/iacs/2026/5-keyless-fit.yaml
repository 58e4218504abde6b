# UR K3 is stated in kgf, mm and metric horsepower.
parameters:
  E_steel: {value: 21000, unit: kgf/mm2, title: Modulus of steel}
  E_cu12: {value: 11000, unit: kgf/mm2, title: Modulus of Cu1 and Cu2}
  E_cu34: {value: 12000, unit: kgf/mm2, title: Modulus of Cu3 and Cu4}
  thrust_speed_factor: {value: 132, title: Factor of the thrust by ship speed}
  thrust_pitch_factor: {value: 4.3e+6, title: Factor of the thrust by pitch}

terms:
  boss_modulus:
    title: Modulus of the boss
    unit: kgf/mm2
    lookup: propeller.boss_alloy
    table: {cu1: E_cu12, cu2: E_cu12, cu3: E_cu34, cu4: E_cu34, steel: E_steel}

  shaft_modulus: {title: Modulus of the shaft, unit: kgf/mm2, formula: E_steel}

  thrust_by_speed:
    title: Thrust by the ship's speed
    unit: kgf
    given: {H: {from: drive.power, unit: PS}, V: {from: vessel.speed, unit: kn}}
    formula: thrust_speed_factor * H / V
    examples:
      - {given: {H: 10000, V: 15}, expect: {value: 88000}}

  thrust_by_pitch:
    title: Thrust by the propeller's pitch
    unit: kgf
    given: {H: {from: drive.power, unit: PS}, h: {from: propeller.mean_pitch, unit: mm}, n: {from: drive.speed, unit: rpm}}
    formula: thrust_pitch_factor * H / (h * n)
    examples:
      - {given: {H: 10000, h: 4300, n: 125}, expect: {value: 80000}}

propeller-taper:
  use: propeller-taper
  clause: UR K3.1
  evidence: &k3 {level: issuer, source: k3}

keyless-fit:
  use: keyless-grip
  clause: UR K3.1 to K3.3
  evidence: *k3
  examples:
    - given:
        {shaft.is_steel: true, hollow: false, drive.kind: diesel_direct, propeller.boss_alloy: cu3,
         z: 0.05, D_large: 500, L: 1000, D_b: 950, T: 900000, Q: 730.059, σ_y: 220}
      expect: {p_35: 55.93, δ_35: 10.846, δ_0: 12.675, δ_max: 12.800, verdict: pass}
    - given:
        {shaft.is_steel: true, hollow: false, drive.kind: diesel_direct, propeller.boss_alloy: cu3,
         z: 0.05, D_large: 500, L: 1000, D_b: 950, T: 900000, Q: 730.059, σ_y: 215}
      expect: {δ_max: 12.509, verdict: fail}

keyless-push-up:
  use: keyless-push-up
  clause: UR K3.3
  evidence: *k3
  examples:
    - given:
        {shaft.is_steel: true, hollow: false, drive.kind: diesel_direct, propeller.boss_alloy: cu3,
         z: 0.05, D_large: 500, L: 1000, D_b: 950, T: 900000, Q: 730.059, σ_y: 245, t: 20, δ: 11.64}
      expect: {δ_t: 11.630, δ_top: 13.209, verdict: pass}
    - given:
        {shaft.is_steel: true, hollow: false, drive.kind: diesel_direct, propeller.boss_alloy: cu3,
         z: 0.05, D_large: 500, L: 1000, D_b: 950, T: 900000, Q: 730.059, σ_y: 245, t: 20, δ: 13.22}
      expect: {verdict: fail}
    - {given: {shaft.is_steel: true, hollow: false, B: 0.012, K: 2, T: 900000, t: 36, δ: 11}, expect: {verdict: review}}
