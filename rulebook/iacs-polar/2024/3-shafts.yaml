ice-shaft-blade-failure:
  use: ice-along-shaft
  title: Diameter of the propeller shaft for the blade failure load
  clause: UR I3, 6.5.2.1
  evidence: &i3 {level: issuer, source: i3}
  note: The whole moment is taken from the boss to the forward edge of the aft bearing.
  applies_if: [terms.covers_ice_class, 'shaft.role in ["propeller", "stern_tube"]', x_fwd > x_h]
  let:
    d_solid: {formula: d_bending, unit: mm, title: Least solid diameter}
  require: d >= d_min
  examples:
    - given: {shaft.is_steel: true, F_ex: 9356.455, D: 4.6, σ_y: 420, d_i: 0, x: 900, x_1: 1000, d: 748.8}
      expect: {d_min: 748.732, verdict: pass}
    - name: At the second bearing
      given: {shaft.is_steel: true, F_ex: 9356.455, D: 4.6, σ_y: 420, d_i: 0, x: 6000, x_1: 1000, x_e: 1800, x_2: 6000, z_bearings: 3, d: 471.6}
      expect: {d_min: 471.672, verdict: fail}
    - name: A hollow shaft
      given: {shaft.is_steel: true, F_ex: 2747.609, D: 4.2, σ_y: 360, d_i: 120, m: 1, d: 508.7}
      expect: {d_min: 508.787, verdict: fail}

ice-shaft-torque:
  use: ice-thinnest
  title: Diameter of a shaft for the peak torque in ice
  clause: UR I3, 6.5.2.2 and 6.5.3
  evidence: *i3
  note: The printed d⁴ is read as the shaft's outside diameter.
  let:
    d_solid: {formula: d_plain, unit: mm, title: Least solid diameter}
  require: d >= d_min
  examples:
    - {given: {shaft.is_steel: true, Q_peak: 1719.412, σ_y: 420, d_i: 0, d: 384.6}, expect: {d_min: 384.556, verdict: pass}}
    - {given: {shaft.is_steel: true, Q_peak: 1419.803, σ_y: 360, d_i: 120, d: 381}, expect: {d_min: 381.0562, verdict: fail}}

ice-shaft-notch:
  use: ice-thinnest
  title: Diameter of a shaft at a notch, for the peak torque in ice
  clause: UR I3, 6.5.2.2 and 6.5.3
  evidence: *i3
  note: The shaft's worst notch is taken to lie in each segment.
  let:
    d_solid: {formula: d_notched, unit: mm, title: Least solid diameter}
  require: d >= d_min
  examples:
    - {given: {shaft.is_steel: true, Q_peak: 1719.412, σ_y: 420, α_t: 1.7, d_i: 0, d: 401}, expect: {d_min: 400.940, verdict: pass}}
    - {given: {shaft.is_steel: true, Q_peak: 1419.803, σ_y: 360, α_t: 1.6, d_i: 120, d: 389.2}, expect: {d_min: 389.2377, verdict: fail}}

ice-shaft-fatigue:
  use: ice-shaft-fatigue
  clause: UR I3, 6.5.2.3 and 6.5.2.4
  evidence: *i3
  examples:
    - given: {shaft.is_steel: true, Q_A: 826.7477, d: 400, d_i: 120, N: 67714290, τ_1: 55, τ_2: 24, τ_3: 21}
      expect: {τ_A: 66.328, D_sum: 0.42860, verdict: pass}
    - given: {shaft.is_steel: true, τ_A: 260, N: 708521700, σ_y: 420, σ_u: 700, K_notch: 1.5, K_size: 1.25, K_mean: 1}
      expect: {τ_F: 150.1804, τ_1: 193.9897, τ_2: 50.060, verdict: fail}
