parameters:
  usual_flange_diameter:
    value: 2.2
    title: Flange diameter ÷ shaft diameter
    evidence: {level: issuer, source: boddapati-2015}
  usual_flange_pitch_circle:
    value: 1.6
    title: Pitch circle ÷ shaft diameter
    evidence: {level: issuer, source: boddapati-2015}
  usual_flange_thickness:
    value: 0.27
    title: Flange thickness ÷ shaft diameter, before the allowance
    evidence: {level: issuer, source: boddapati-2015}
  usual_flange_allowance:
    value: 5
    unit: mm
    title: What is added to that thickness
    evidence: {level: issuer, source: boddapati-2015}
  spline_load_share:
    value: 0.75
    title: Share of a spline's teeth that bear
    evidence: {level: own, source: shaftwise}
  bolt_shear_ratio:
    value: 0.5
    title: Shear strength of a bolt ÷ its tensile strength
    evidence: {level: own, source: shaftwise}
  bolt_preload_ratio:
    value: 0.5
    title: Greatest preload stress, on the bolt's full diameter, ÷ its tensile strength
    evidence: {level: own, source: shaftwise}
  friction_coefficient:
    value: 0.13
    title: Friction of steel on steel in a joint that grips
    evidence: {level: inferred, source: iacs-k3, note: that of a keyless propeller's fit}
  slip_safety_factor:
    value: 2
    title: Least grip ÷ design load of a joint that holds by friction
    evidence: {level: own, source: shaftwise}
  shrink_fit_yield_ratio:
    value: 0.7
    title: Greatest von Mises stress in a shrink-fit sleeve ÷ its yield strength
    evidence: {level: inferred, source: iacs-k3, note: that of a keyless propeller's boss}

formulas:
  metal-key:
    for_each: fittings.keys
    applies_if: ['"fittings" in analysis.include']
    valid_if:
      - that: not fittings.keys.is_laminated
        otherwise: this limit is for metals, and the shaft is a laminate
      - that: fittings.keys.fits
        otherwise: the key is larger than its keyway or cone, so not all of it can bear
  metal-joint:
    for_each: coupling
    worst_of: flange
    valid_if:
      - that: not shaft.is_laminated
        otherwise: this limit is for a joint between metal shafts, and one is a laminate

key-shear:
  title: Shear in a key or in a spline's teeth
  clause: Keys
  evidence: {level: own, source: shaftwise}
  note: The stress is Samad's; the allowable is this project's.
  use: metal-key
  given:
    tau: {from: fittings.keys.shear_stress, unit: MPa}
    R_e: {from: fittings.keys.shear_yield_strength, unit: MPa}
  let:
    tau_max: {formula: R_e / (2 * yield_safety_factor), unit: MPa}
  require: tau <= tau_max
  examples:
    - {given: {fittings.keys.is_laminated: false, fittings.keys.fits: true, R_e: 340, tau: 84.9}, expect: {tau_max: 85.0, verdict: pass}}
    - {given: {fittings.keys.is_laminated: false, fittings.keys.fits: true, R_e: 340, tau: 85.1}, expect: {verdict: fail}}
    - {given: {fittings.keys.is_laminated: true, fittings.keys.fits: true, R_e: 340, tau: 1}, expect: {verdict: review}}
    - {given: {fittings.keys.is_laminated: false, fittings.keys.fits: false, R_e: 340, tau: 1}, expect: {verdict: review}}

key-crushing:
  title: Crushing of a key's or a spline's flanks
  clause: Keys
  evidence: {level: own, source: shaftwise}
  note: The stress is Samad's; the allowable is this project's.
  use: metal-key
  given:
    sigma_c: {from: fittings.keys.crushing_stress, unit: MPa}
    R_e: {from: fittings.keys.flank_yield_strength, unit: MPa}
  let:
    sigma_max: {formula: R_e / yield_safety_factor, unit: MPa}
  require: sigma_c <= sigma_max
  examples:
    - {given: {fittings.keys.is_laminated: false, fittings.keys.fits: true, R_e: 340, sigma_c: 169.9}, expect: {sigma_max: 170.0, verdict: pass}}
    - {given: {fittings.keys.is_laminated: false, fittings.keys.fits: true, R_e: 340, sigma_c: 170.1}, expect: {verdict: fail}}

key-weakest-link:
  kind: finding
  title: The key yields before its shaft
  clause: Keys
  evidence: {level: issuer, source: samad}
  note: This is a finding, because a society may ask the opposite of a propeller's key.
  use: metal-key
  applies_if: ['"fittings" in analysis.include', fittings.keys.kind == "key"]
  given:
    T_key: {from: fittings.keys.yield_torque, unit: kN*m}
    T_shaft: {from: fittings.keys.shaft_yield_torque, unit: kN*m}
  require: T_key < T_shaft
  examples:
    - {given: {fittings.keys.is_laminated: false, fittings.keys.fits: true, T_key: 33.3, T_shaft: 33.4}, expect: {holds: true}}
    - {given: {fittings.keys.is_laminated: false, fittings.keys.fits: true, T_key: 33.5, T_shaft: 33.4}, expect: {holds: false}}

flange-shear:
  title: Shear where a flange meets its shaft
  clause: Fittings
  evidence: {level: own, source: shaftwise}
  use: metal-joint
  applies_if: ['"fittings" in analysis.include', coupling.kind == "flange", terms.is_judged_for_strength]
  given:
    tau: {from: fittings.flanges.shear_stress, unit: MPa}
    R_e: {from: shaft.material.yield_strength, unit: MPa}
  let:
    tau_max: {formula: R_e / (2 * yield_safety_factor), unit: MPa}
  require: tau <= tau_max
  examples:
    - {given: {shaft.is_laminated: false, R_e: 340, tau: 84.9}, expect: {tau_max: 85.0, verdict: pass}}
    - {given: {shaft.is_laminated: false, R_e: 340, tau: 85.1}, expect: {verdict: fail}}

flange-crushing:
  title: Crushing of a flange under its fitted bolts
  clause: Fittings
  evidence: {level: own, source: shaftwise}
  use: metal-joint
  applies_if:
    - '"fittings" in analysis.include'
    - coupling.kind == "flange"
    - coupling.bolts.fitted
    - terms.is_judged_for_strength
  given:
    sigma_c: {from: fittings.flanges.crushing_stress, unit: MPa}
    R_e: {from: shaft.material.yield_strength, unit: MPa}
  let:
    sigma_max: {formula: R_e / yield_safety_factor, unit: MPa}
  require: sigma_c <= sigma_max
  examples:
    - {given: {shaft.is_laminated: false, R_e: 340, sigma_c: 169.9}, expect: {sigma_max: 170.0, verdict: pass}}
    - {given: {shaft.is_laminated: false, R_e: 340, sigma_c: 170.1}, expect: {verdict: fail}}

bolt-shear:
  title: Shear in fitted bolts
  clause: Fittings
  evidence: {level: own, source: shaftwise}
  for_each: coupling
  applies_if: ['"fittings" in analysis.include', coupling.kind == "flange", coupling.bolts.fitted]
  given:
    tau: {from: fittings.couplings.bolt_shear_stress, unit: MPa}
    R_b: {from: coupling.bolts.tensile_strength, unit: MPa}
  let:
    tau_max: {formula: bolt_shear_ratio * R_b / ultimate_safety_factor, unit: MPa}
  require: tau <= tau_max
  examples:
    - {given: {R_b: 600, tau: 74.9}, expect: {tau_max: 75.0, verdict: pass}}
    - {given: {R_b: 600, tau: 75.1}, expect: {verdict: fail}}

bolt-preload:
  title: Tension in bolts that make a joint grip
  clause: Fittings
  evidence: {level: own, source: shaftwise}
  for_each: coupling
  applies_if:
    - '"fittings" in analysis.include'
    - coupling.kind == "clamp" or (coupling.kind == "flange" and not coupling.bolts.fitted)
  given:
    sigma: {from: fittings.couplings.bolt_tension, unit: MPa}
    R_b: {from: coupling.bolts.tensile_strength, unit: MPa}
  let:
    sigma_max: {formula: bolt_preload_ratio * R_b, unit: MPa}
  require: sigma <= sigma_max
  examples:
    - {given: {R_b: 800, sigma: 399}, expect: {sigma_max: 400.0, verdict: pass}}
    - {given: {R_b: 800, sigma: 401}, expect: {verdict: fail}}

coupling-slip:
  title: Safety against slip
  clause: Fittings
  evidence: {level: own, source: shaftwise}
  use: metal-joint
  applies_if:
    - '"fittings" in analysis.include'
    - coupling.kind in ["shrink_fit", "clamp"] or (coupling.kind == "flange" and not coupling.bolts.fitted)
  given:
    S: {from: fittings.couplings.slip_safety}
  require: S >= slip_safety_factor
  examples:
    - {given: {shaft.is_laminated: false, S: 2.0}, expect: {verdict: pass}}
    - {given: {shaft.is_laminated: false, S: 1.99}, expect: {verdict: fail}}

sleeve-stress:
  title: Von Mises stress in a coupling's sleeve
  clause: Fittings
  evidence: {level: own, source: shaftwise}
  use: metal-joint
  applies_if: ['"fittings" in analysis.include', 'coupling.kind in ["shrink_fit", "muff"]']
  given:
    sigma_v: {from: fittings.couplings.sleeve_stress, unit: MPa}
    R_e: {from: coupling.sleeve.material.yield_strength, unit: MPa}
  let:
    sigma_max:
      unit: MPa
      cases:
        - {if: coupling.kind == "shrink_fit", then: shrink_fit_yield_ratio * R_e}
        - {then: R_e / yield_safety_factor}
  require: sigma_v <= sigma_max
  examples:
    - given: {shaft.is_laminated: false, coupling.kind: shrink_fit, R_e: 600, sigma_v: 419}
      expect: {sigma_max: 420.0, verdict: pass}
    - given: {shaft.is_laminated: false, coupling.kind: muff, R_e: 600, sigma_v: 301}
      expect: {sigma_max: 300.0, verdict: fail}

coupling-torque-rating:
  title: Design torque within a flexible coupling's rating
  clause: The maker's limit
  evidence: {level: own, source: shaftwise}
  for_each: coupling
  applies_if: ['"fittings" in analysis.include', terms.is_flexible]
  given:
    T: {from: fittings.couplings.torque, unit: kN*m, title: Design torque at the coupling's own speed}
    T_max: {from: coupling.rating.torque, unit: kN*m}
  require: T <= T_max
  examples:
    - {given: {T: 6.3, T_max: 6.3}, expect: {verdict: pass}}
    - {given: {T: 6.31, T_max: 6.3}, expect: {verdict: fail}}

coupling-angle-rating:
  title: Angle within a flexible coupling's rating
  clause: The maker's limit
  evidence: {level: own, source: shaftwise}
  for_each: coupling
  applies_if: ['"fittings" in analysis.include', terms.is_flexible]
  given:
    beta: {from: fittings.couplings.angle, unit: deg}
    beta_max: {from: coupling.rating.angle, unit: deg}
  require: beta <= beta_max
  examples:
    - {given: {beta: 0.5, beta_max: 0.5}, expect: {verdict: pass}}
    - {given: {beta: 0.51, beta_max: 0.5}, expect: {verdict: fail}}

coupling-speed-rating:
  title: Speed within a flexible coupling's rating
  clause: The maker's limit
  evidence: {level: own, source: shaftwise}
  for_each: coupling
  applies_if: ['"fittings" in analysis.include', terms.is_flexible, known(n_max)]
  given:
    n: {from: fittings.couplings.speed, unit: rpm, title: The coupling's own speed}
    n_max: {from: coupling.rating.speed, unit: rpm}
  require: n <= n_max
  examples:
    - {given: {n: 1800, n_max: 1800}, expect: {verdict: pass}}
    - {given: {n: 1801, n_max: 1800}, expect: {verdict: fail}}

terms:
  is_flexible:
    title: The coupling is known to be flexible
    formula: coupling.kind in ["bushed_pin", "elastic", "universal", "oldham"]
    examples:
      - {given: {coupling.kind: elastic}, expect: {value: true}}
      - {given: {coupling.kind: clamp}, expect: {value: false}}
