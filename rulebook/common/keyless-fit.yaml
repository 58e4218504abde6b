# The push-up of a keyless propeller (IACS K3), worked in N and mm. The rulebook that imports this gives, in its issuer's
# units, the terms boss_modulus, shaft_modulus, thrust_by_speed and thrust_by_pitch.
parameters:
  S: {value: 2.8, title: Safety factor against slip at 35 °C}
  μ: {value: 0.13, title: Coefficient of friction}
  c_direct: {value: 1.2, title: Torque factor of a direct diesel drive}
  boss_yield_share: {value: 0.7, title: Maximum equivalent stress in the boss at 0 °C ÷ yield strength}
  ν_steel: {value: 0.29, title: Poisson's ratio of steel}
  ν_copper: {value: 0.33, title: Poisson's ratio of copper alloys}
  α_steel: {value: 12.0e-6, unit: 1/K, title: Expansion of steel}
  α_copper: {value: 17.5e-6, unit: 1/K, title: Expansion of copper alloys}

formulas:
  keyless-fit:
    for_each: shaft
    valid_if:
      - &steel {that: shaft.is_steel, otherwise: the constants are for a steel shaft}
      - &solid {that: not hollow, otherwise: the formulas are for a solid shaft}
      - &plain {that: not (known(propeller.sleeved) and propeller.sleeved), otherwise: the formulas are for a boss without a sleeve}
      - &oiled
        that: not (known(propeller.fitted_dry) and propeller.fitted_dry)
        otherwise: the coefficient of friction is for fitting by oil injection
      - &slender {that: B > 0, otherwise: the cone is too steep to hold by friction}
      - &loaded {that: K > 1 and T > 0, otherwise: the formulas need a thrust and a boss that is wider than the shaft}
    given:
      z: propeller.taper.ratio
      D_large: {from: propeller.taper.large_end_diameter, unit: mm}
      L: {from: propeller.taper.length, unit: mm}
      D_b: {from: propeller.boss_diameter, unit: mm}
      T_given: {from: propeller.thrust, unit: N}
      h_m: {from: propeller.mean_pitch, unit: mm}
      T_V: {from: terms.thrust_by_speed, unit: N}
      T_H: {from: terms.thrust_by_pitch, unit: N}
      Q: {from: drive.torque, unit: kN*m}
      σ_y: {from: propeller.material.yield_strength, unit: MPa}
      E_b: {from: terms.boss_modulus, unit: MPa}
      E_s: {from: terms.shaft_modulus, unit: MPa}
      d_i: {from: segment.bore, unit: mm}
      x_aft: {from: segment.start, unit: mm}
      x_h: {from: shaft.hub_face, unit: mm}
    let:
      hollow: {over: segment, where: d_i > 0 and x_aft <= x_h + L, take: any, title: The shaft is hollow at the boss}
      θ: {formula: z / 2, title: Half taper}
      D_s: {formula: D_large - θ * L, unit: mm, title: Shaft diameter at the middle of the taper}
      A: {formula: pi * D_s * L, unit: mm2, title: Contact area}
      K: {formula: D_b / D_s, title: Boss ÷ shaft diameter}
      B: {formula: μ ** 2 - S ** 2 * θ ** 2, title: Friction left after the taper}
      c:
        title: Torque factor
        cases:
          - {if: known(drive.highly_elastic_coupling) and drive.highly_elastic_coupling, then: "1"}
          - {if: drive.kind == "diesel_direct", then: c_direct}
          - {then: "1"}
      F_v: {formula: 2 * c * Q * 10 ** 6 / D_s, unit: N, title: Shear force at the interface}
      grip_V: {formula: sqrt((μ * T_V) ** 2 + B * F_v ** 2) - S * θ * T_V, unit: N, title: What the pressure grows with for the thrust by speed}
      grip_H: {formula: sqrt((μ * T_H) ** 2 + B * F_v ** 2) - S * θ * T_H, unit: N, title: The same for the thrust by pitch}
      T:
        title: Thrust
        unit: N
        cases:
          - {if: known(T_given) or not known(h_m), then: T_given}
          - {if: grip_V >= grip_H, then: T_V}
          - {then: T_H}
      p_35: {formula: S * T / (A * B) * (-S * θ + sqrt(μ ** 2 + B * (F_v / T) ** 2)), unit: MPa, title: Least pressure at 35 °C}
      ν_b: {cases: [{if: propeller.boss_alloy == "steel", then: ν_steel}, {then: ν_copper}], title: Poisson's ratio of the boss}
      α_b: {cases: [{if: propeller.boss_alloy == "steel", then: α_steel}, {then: α_copper}], unit: 1/K, title: Expansion of the boss}
      δ_35:
        title: Least push-up at 35 °C
        unit: mm
        formula: p_35 * D_s / (2 * θ) * (((K ** 2 + 1) / (K ** 2 - 1) + ν_b) / E_b + (1 - ν_steel) / E_s)
      Δ: {formula: D_s / (2 * θ) * (α_b - α_steel), title: "Push-up per degree, in mm"}
      p_max: {formula: boss_yield_share * σ_y * (K ** 2 - 1) / sqrt(3 * K ** 4 + 1), unit: MPa, title: Maximum pressure at 0 °C}
      δ_max: {formula: δ_35 * p_max / p_35, unit: mm, title: Maximum push-up at 0 °C}
      δ_t: {formula: δ_35 + Δ * (35 - t), unit: mm, title: Least push-up}
      δ_top: {formula: δ_max - Δ * t, unit: mm, title: Maximum push-up}

  keyless-grip:
    use: keyless-fit
    title: The keyless fit holds at 35 °C without overstressing the boss at 0 °C
    note: The maximum push-up at a temperature is that which gives the maximum pressure once the boss has cooled to 0 °C.
    applies_if: [shaft.role == "propeller", propeller.fitting == "keyless"]
    let:
      δ_0: {formula: δ_35 + Δ * 35, unit: mm, title: Least push-up at 0 °C}
      t: {values: [0, 5, 10, 15, 20, 25, 30, 35], unit: degC, title: Temperature}
      p_t: {formula: p_35 * δ_t / δ_35, unit: MPa, title: Least pressure}
      W_t: {formula: A * p_t * (μ + θ) / 1000, unit: kN, title: Least push-up load}
    require: δ_0 <= δ_max
    tabulate: {title: Push-up by temperature, over: t, columns: [t, δ_t, δ_top, p_t, W_t]}

  keyless-push-up:
    use: keyless-fit
    title: The push-up lies within the limits for its temperature
    applies_if: [shaft.role == "propeller", known(δ), propeller.fitting == "keyless"]
    valid_if:
      - *steel
      - *solid
      - *plain
      - *oiled
      - *slender
      - *loaded
      - {that: t <= 35, otherwise: the push-up is given for fitting at 35 °C or less}
    given:
      δ: {from: propeller.push_up, unit: mm}
      t: {from: propeller.push_up_temperature, unit: degC}
    require: δ_t <= δ <= δ_top
