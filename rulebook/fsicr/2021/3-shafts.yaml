parameters:
  ice_yield_safety: {value: 1.3, title: Safety factor on yield under the extreme operating loads}
  blade_failure_safety: {value: 1.0, title: Safety factor on yield under the blade failure load}
  low_cycle_safety: 1.5
  knee_safety: 1.5
  high_cycle_safety: 1.5

ice-shaft-blade-failure:
  use: ice-along-shaft
  title: Strength of a shaft under the blade failure load
  clause: Traficom 2021, 6.6.4.1
  evidence:
    level: inferred
    source: traficom
    note: >-
      The regulations give the safety alone. The stress is the nominal one of a beam, with the drive's greatest torque,
      and the moment falls along the line as in IACS UR I3.
  given:
    Q_e: {from: terms.greatest_drive_torque, unit: kN*m}
  let:
    σ_n: {formula: m * 0.4 * D * F_ex * 10 ** 6 / (W_t / 2) + F_ex * 1000 / (pi / 4 * (d ** 2 - d_i ** 2)), unit: MPa, title: Bending and axial stress}
    τ: {formula: Q_e * 10 ** 6 / W_t, unit: MPa, title: Shear stress}
    S: {formula: σ_y / sqrt(σ_n ** 2 + 3 * τ ** 2), title: Safety factor}
  require: S >= blade_failure_safety
  examples:
    - given: {shaft.is_steel: true, F_ex: 755.6187, D: 2.6, σ_y: 300, d: 320, d_i: 70, m: 1, Q_e: 0}
      expect: {σ_n: 254.7072, S: 1.177823, verdict: pass}
    - given: {shaft.is_steel: true, F_ex: 755.6187, D: 2.6, σ_y: 255, d: 320, d_i: 70, m: 1, Q_e: 90.95}
      expect: {verdict: fail}

ice-shaft-torque:
  use: ice-thinnest
  title: Strength of a shaft under the peak torque in ice
  clause: Traficom 2021, 6.6.4
  evidence: &traficom {level: issuer, source: traficom}
  let:
    τ: &stress {formula: Q_peak * 10 ** 6 / W_t, unit: MPa, title: Nominal shear stress}
    S: {formula: σ_y / (sqrt(3) * τ), title: Safety factor}
  require: S >= ice_yield_safety
  examples:
    - {given: {shaft.is_steel: true, Q_peak: 197.6034, σ_y: 300, d: 320, d_i: 70}, expect: {τ: 30.78294, S: 5.62666, verdict: pass}}
    - {given: {shaft.is_steel: true, Q_peak: 1678.063, σ_y: 360, d: 420, d_i: 0}, expect: {S: 1.80182, verdict: pass}}
    - {given: {shaft.is_steel: true, Q_peak: 1678.063, σ_y: 259, d: 420, d_i: 0}, expect: {verdict: fail}}

ice-shaft-notch:
  use: ice-thinnest
  title: Strength of a shaft at a notch, under the peak torque in ice
  clause: Traficom 2021, 6.6.4
  evidence: *traficom
  note: The shaft's worst notch is taken to lie in each segment.
  let:
    τ: *stress
    S: {formula: σ_y / (sqrt(3) * α_t * τ), title: Safety factor}
  require: S >= ice_yield_safety
  unmet: review
  says: the regulations do not say whether their safety applies to the stress at a notch
  examples:
    - {given: {shaft.is_steel: true, Q_peak: 1678.063, σ_y: 360, d: 420, d_i: 0, α_t: 1.38}, expect: {verdict: pass}}
    - {given: {shaft.is_steel: true, Q_peak: 1678.063, σ_y: 360, d: 420, d_i: 0, α_t: 1.39}, expect: {verdict: review}}

ice-shaft-fatigue:
  use: ice-shaft-fatigue
  clause: Traficom 2021, 6.6.4
  evidence:
    level: inferred
    source: i3
    note: The regulations give the safety of 1.5 alone. It is applied to the S-N curve of IACS UR I3, with that rule's spectrum.
  unmet: review
  says: it falls short on the S-N curve of IACS UR I3, so the safety on fatigue must be shown separately
  examples:
    - {given: {shaft.is_steel: true, τ_A: 66.32775, N: 67714290, τ_1: 55, τ_2: 24, τ_3: 21}, expect: {D_sum: 0.42860, verdict: pass}}
    - given: {shaft.is_steel: true, τ_A: 260, N: 708521700, σ_y: 420, σ_u: 700, K_notch: 1.5, K_size: 1.25, K_mean: 1}
      expect: {τ_2: 53.397, verdict: review}
