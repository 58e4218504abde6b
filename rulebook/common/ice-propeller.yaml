# Blades, and the propeller's seat on the shaft. The formulas for the seat and for bolts are those of IACS UR I3.
imports: [common/ice-shafts]

parameters:
  blade_stress_factor: {value: 1.6, title: Actual stress at the blade root ÷ that by beam theory}
  blade_safety: {value: 1.3, title: Safety factor of the blade root}
  ice_fit_safety: {value: 2.0, title: Safety factor of a keyless propeller against slip}
  ice_friction_steel: {value: 0.15, title: Friction of steel on steel}
  ice_friction_bronze: {value: 0.13, title: Friction of steel on bronze}
  ice_friction_glycerine: {value: 0.04, title: Addition to the coefficient of friction for mounting with glycerine}
  propeller_flange_ratio: {value: 0.25, title: Least thickness of the propeller flange ÷ required diameter}
  propeller_pin_safety: {value: 1.3, title: Safety factor of the propeller's shear pins}

terms:
  blade_design_stress:
    title: Stress that the blade may reach
    unit: MPa
    given:
      σ_u_blade: {from: propeller.material.tensile_strength, unit: MPa}
      σ_ref1: {from: terms.blade_reference_stress, unit: MPa}
    formula: min(0.7 * σ_u_blade, σ_ref1)

formulas:
  propeller-submerged:
    title: The propeller is submerged at the lower ice waterline
    applies_if: [&covered terms.covers_ice_class]
    given:
      h: {from: ice.depth, unit: m}
      D: &diameter {from: propeller.diameter, unit: m}
    let:
      h_min: {formula: D / 2, unit: m, title: Radius of the propeller}
    require: h >= h_min
    examples:
      - {given: {h: 2.1, D: 4.2}, expect: {verdict: pass}}
      - {given: {h: 2.09, D: 4.2}, expect: {verdict: fail}}

  ice-blade-strength:
    title: Strength of the blade root in ice
    worst_of: propeller.sections
    applies_if: [*covered, terms.section_is_near_root]
    given:
      r: {from: propeller.sections.radius, unit: m}
      c: {from: propeller.sections.chord, unit: m}
      t: {from: propeller.sections.thickness, unit: m}
      D: *diameter
      F_b: {from: terms.backward_force, unit: kN}
      F_f: {from: terms.forward_force, unit: kN}
      σ_ref2: {from: terms.blade_design_stress, unit: MPa}
    let:
      M: {formula: "(0.75 * D / 2 - r) * max(F_b, F_f)", unit: kN*m, title: Bending moment}
      σ_st: {formula: blade_stress_factor * M / (100 * c * t ** 2), unit: MPa, title: Stress}
      S: {formula: σ_ref2 / σ_st, title: Safety factor}
    require: S >= blade_safety
    examples:
      - {given: {r: 0.85, c: 1.45, t: 0.26, D: 4.6, F_b: 1646.201, F_f: 899.3, σ_ref2: 525}, expect: {σ_st: 235.124, S: 2.23287, verdict: pass}}
      - {given: {r: 0.85, c: 1.45, t: 0.26, D: 4.6, F_b: 1646.201, F_f: 899.3, σ_ref2: 305}, expect: {verdict: fail}}

  # The rule that uses this gives σ_exp.
  ice-blade-fatigue:
    title: The blade needs no fatigue calculation
    note: The formula holds for materials with a two-slope S-N curve.
    applies_if: [*covered]
    given:
      σ_ref2: {from: terms.blade_design_stress, unit: MPa}
      N_ice: terms.ice_cycles
    let:
      σ_min:
        title: Fatigue strength above which no calculation is required
        unit: MPa
        cases:
          - {if: terms.is_ducted, then: 0.00223 * σ_ref2 ** 1.0071 * log10(N_ice) ** 2.471}
          - {then: 0.00328 * σ_ref2 ** 1.0076 * log10(N_ice) ** 2.101}
    require: σ_exp >= σ_min
    unmet: review
    says: the blade needs a fatigue calculation, which is not made here
    examples:
      - {given: {σ_ref2: 383, N_ice: 16928570, σ_exp: 84}, expect: {σ_min: 83.865, verdict: pass}}
      - {given: {σ_ref2: 383, N_ice: 73984620, propeller.ducted: true, σ_exp: 145}, expect: {σ_min: 145.774, verdict: review}}

  ice-blade-bolts:
    title: Diameter of the blade bolts
    applies_if: [*covered, terms.pitch_is_controllable or known(propeller.blade_bolts)]
    given:
      d_b: {from: propeller.blade_bolts.diameter, unit: mm}
      z: propeller.blade_bolts.count
      PCD: {from: propeller.blade_bolts.pitch_circle, unit: m}
      σ_b: {from: propeller.blade_bolts.yield_strength, unit: MPa}
      F_ex: &failure {from: terms.blade_failure_load, unit: kN}
      D: *diameter
      d_hub: {from: propeller.hub_diameter, unit: m}
    let:
      a: {lookup: propeller.blade_bolts.tightening, table: &tightening {torque: 1.6, elongation: 1.3, angle: 1.2, stretching: 1.1}, title: Factor of the tightening}
      d_min: {formula: 41 * sqrt(F_ex * (0.8 * D - d_hub) * a / (σ_b * z * PCD)), unit: mm, title: Least thread diameter}
    require: d_b >= d_min
    examples:
      - given: {propeller.controllable: true, F_ex: 9356.455, D: 4.6, d_hub: 1.4, z: 8, PCD: 0.95, σ_b: 650, propeller.blade_bolts.tightening: elongation, d_b: 97.2}
        expect: {d_min: 97.1438, verdict: pass}
      - {given: {propeller.controllable: true, d_min: 97.14, d_b: 97.1}, expect: {verdict: fail}}

  ice-propeller-fit:
    title: Pressure of the keyless propeller fit at 0 °C
    topic: propeller fit
    note: The pressure is that of Lamé's thick cylinders. The stress in the boss is left to the open-water rulebook.
    for_each: shaft
    applies_if: [*covered, &tail shaft.role == "propeller", propeller.fitting == "keyless"]
    valid_if:
      - {that: not (known(propeller.sleeved) and propeller.sleeved), otherwise: the pressure is calculated for a boss without a sleeve}
      - {that: K > 1 and K_i < 1, otherwise: the boss must be wider than the shaft and the shaft wider than its bore}
    given:
      Q_peak: &torque {from: ice.propeller_torque, unit: kN*m, title: Peak torque in ice}
      z: propeller.taper.ratio
      D_large: {from: propeller.taper.large_end_diameter, unit: m}
      L: {from: propeller.taper.length, unit: m}
      D_b: {from: propeller.boss_diameter, unit: m}
      δ: {from: propeller.push_up, unit: m}
      t: {from: propeller.push_up_temperature, unit: degC}
      E_b: {from: propeller.material.youngs_modulus, unit: MPa}
      ν_b: propeller.material.poisson_ratio
      α_b: {from: propeller.material.thermal_expansion, unit: 1/K}
      E_s: {from: shaft.material.youngs_modulus, unit: MPa}
      ν_s: shaft.material.poisson_ratio
      α_s: {from: shaft.material.thermal_expansion, unit: 1/K}
      bore: {from: segment.bore, unit: m}
    let:
      d_i: {over: segment, take: first, of: bore, unit: m, title: Bore at the boss}
      D_s: {formula: D_large - z * L / 2, unit: m, title: Diameter at the middle of the taper}
      K: {formula: D_b / D_s, title: Boss ÷ shaft diameter}
      K_i: {formula: d_i / D_s, title: Bore ÷ shaft diameter}
      μ_dry:
        title: Coefficient of friction of the two materials
        cases:
          - {if: 'propeller.material.kind in ["bronze", "manganese_bronze", "nickel_aluminium_bronze"]', then: ice_friction_bronze}
          - {if: 'propeller.material.kind in ["carbon_steel", "alloy_steel", "austenitic_stainless", "martensitic_stainless", "duplex_stainless", "precipitation_hardened_stainless"]', then: ice_friction_steel}
          - {review: the rules give the friction of steel and bronze only}
      μ: {formula: μ_dry + (ice_friction_glycerine if known(propeller.glycerine_mounted) and propeller.glycerine_mounted else 0), title: Friction}
      ε: {formula: δ * z / D_s + (α_b - α_s) * t, title: Interference ÷ diameter at 0 °C}
      p: {formula: ε / (((K ** 2 + 1) / (K ** 2 - 1) + ν_b) / E_b + ((1 + K_i ** 2) / (1 - K_i ** 2) - ν_s) / E_s), unit: MPa, title: Pressure at 0 °C}
      p_min: {formula: 2 * ice_fit_safety * Q_peak / (pi * μ * D_s ** 2 * L * 1000), unit: MPa, title: Least pressure}
    require: p >= p_min

  ice-flanged:
    topic: propeller fit
    applies_if: [*covered, propeller.fitting == "flanged"]

  ice-propeller-flange:
    use: ice-section
    topic: propeller fit
    for_each: shaft
    worst_of: segment
    applies_if: [*covered, *tail, propeller.fitting == "flanged", x <= x_h < x_fwd]
    given:
      x: {from: segment.start, unit: mm}
      x_fwd: {from: segment.end, unit: mm}
      x_h: {from: shaft.hub_face, unit: mm}

  ice-propeller-flange-thickness:
    use: ice-propeller-flange
    title: Thickness of the propeller flange in ice
    given:
      t: {from: propeller.flange_thickness, unit: mm}
    let:
      t_min: {formula: propeller_flange_ratio * d_min, unit: mm, title: Least thickness}
    require: t >= t_min

  ice-propeller-bolts:
    use: ice-flanged
    title: Diameter of the propeller's flange bolts
    given:
      d_b: {from: propeller.flange_bolts.diameter, unit: mm}
      z: propeller.flange_bolts.count
      PCD: {from: propeller.flange_bolts.pitch_circle, unit: m}
      σ_b: {from: propeller.flange_bolts.yield_strength, unit: MPa}
      F_ex: *failure
      D: *diameter
    let:
      a: {lookup: propeller.flange_bolts.tightening, table: *tightening, title: Factor of the tightening}
      d_min: {formula: 41 * sqrt(F_ex * (0.8 * D / PCD + 1) * a / (σ_b * z)), unit: mm, title: Least diameter}
    require: d_b >= d_min
    examples:
      - given: {F_ex: 2747.609, D: 4.2, z: 12, PCD: 0.85, σ_b: 640, propeller.flange_bolts.tightening: torque, d_b: 69.1}
        expect: {d_min: 69.0355, verdict: pass}
      - {given: {d_min: 69.04, d_b: 69}, expect: {verdict: fail}}

  ice-propeller-pins:
    use: ice-flanged
    title: Diameter of the propeller's shear pins
    given:
      d_p: {from: propeller.flange_pins.diameter, unit: mm}
      z: propeller.flange_pins.count
      PCD: {from: propeller.flange_pins.pitch_circle, unit: m}
      σ_p: {from: propeller.flange_pins.yield_strength, unit: MPa}
      Q_peak: *torque
    let:
      d_min: {formula: 66 * sqrt(propeller_pin_safety * Q_peak / (PCD * z * σ_p)), unit: mm, title: Least diameter}
    require: d_p >= d_min
    examples:
      - {given: {Q_peak: 1419.803, z: 12, PCD: 0.85, σ_p: 640, d_p: 35.1}, expect: {d_min: 35.0945, verdict: pass}}
      - {given: {Q_peak: 1419.803, z: 12, PCD: 0.85, σ_p: 640, d_p: 35}, expect: {verdict: fail}}
