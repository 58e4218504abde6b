# Torsional vibration of intermediate, thrust, propeller and stern tube shafts (IACS M68).
imports: [common/torsion-factors]

parameters:
  level_speed_ratio: {value: 0.9, title: Speed ratio from which the continuous limit is level}
  top_speed_ratio: {value: 1.05, title: Highest speed ratio that has a limit}
  transient_speed_ratio: {value: 0.8, title: The transient limit holds below this speed ratio}
  transient_strength: {value: 500, unit: MPa, title: Least tensile strength where the stress nears the transient limit}

formulas:
  # The rule that uses this gives the speed N and the stress tau, from the rows that it goes through.
  torsional-limits:
    for_each: shaft
    valid_if: [&steel {that: shaft.is_steel, otherwise: the torsional limits are for steel shafts}]
    given:
      n: {from: drive.speed, unit: rpm, title: Rated speed}
      T_s: {from: terms.torsion_strength, unit: MPa}
      c_K: terms.shape_factor
      c_D: terms.size_factor
    let:
      lam: {formula: N / n, title: Speed ratio}
      tau_0: {formula: (T_s + 160) / 18 * c_K * c_D, unit: MPa, title: Basic limit}
      tau_C:
        title: Continuous limit
        unit: MPa
        cases:
          - {if: lam <= level_speed_ratio, then: tau_0 * (3 - 2 * lam ** 2)}
          - {if: lam <= top_speed_ratio, then: 1.38 * tau_0}
      tau_T:
        title: Transient limit
        unit: MPa
        cases:
          - {if: lam < transient_speed_ratio, then: 1.7 * tau_C / sqrt(c_K)}
          - {review: there is no transient limit at this speed}

  torsional-stress:
    use: torsional-limits
    title: Torsional vibration stress
    note: >-
      The transient limit is taken inside the project's barred ranges and below its minimum speed. Its formula is illegible
      in the copy consulted, so the usual form is taken. The source has no shape factor for a propeller shaft
      forward of the seal; our reading is that of an intermediate shaft, since that part is sized as one.
    worst_of: [segment, torsion.stresses]
    applies_if: [&drive terms.torsion_applies, &shafting 'shaft.role not in ["machinery", "water_jet"]', lam <= top_speed_ratio]
    given:
      N: {from: torsion.stresses.speed, unit: rpm, title: Speed}
      tau: {from: torsion.stresses.stress, unit: MPa, title: Vibratory stress}
      passing: torsion.stresses.is_passed_through
    let:
      tau_max:
        title: Limit at this speed
        unit: MPa
        cases:
          - {if: passing and lam < transient_speed_ratio, then: tau_T}
          - {then: tau_C}
    require: tau <= tau_max
    tabulate: {title: Vibratory stress and its limits, over: torsion.stresses, columns: [N, tau, tau_C, tau_T], chart: true}
    examples:
      - given: {shaft.is_steel: true, T_s: 600, c_K: 1, d: 400, n: 124, N: 62, passing: false, tau: 66.5}
        expect: {tau_C: 66.56, verdict: pass}
      - given: {shaft.is_steel: true, T_s: 600, c_K: 1, d: 400, n: 124, N: 62, passing: false, tau: 66.6}
        expect: {verdict: fail}
      - given: {shaft.is_steel: true, T_s: 600, c_K: 0.55, d: 500, n: 124, N: 62, passing: true, tau: 82.2}
        expect: {tau_C: 35.90, tau_T: 82.29, verdict: pass}
      - given: {shaft.is_steel: true, T_s: 600, c_K: 0.55, d: 500, n: 124, N: 62, passing: true, tau: 82.3}
        expect: {verdict: fail}
      - name: A barred range earns nothing from 80 % of the rated speed on
        given: {shaft.is_steel: true, T_s: 600, c_K: 1, d: 400, n: 100, N: 80, passing: true, tau: 45.9}
        expect: {tau_max: 45.79, verdict: fail}
      - given: {shaft.is_steel: true, T_s: 600, c_K: 1, d: 400, n: 100, N: 105, passing: false, tau: 36.7}
        expect: {tau_C: 36.74, verdict: pass}

  torsional-peaks:
    use: torsional-limits
    worst_of: [segment, torsion.peaks]
    given:
      N: {from: torsion.peaks.speed, unit: rpm, title: Speed of the peak}
      tau: {from: torsion.peaks.stress, unit: MPa, title: Vibratory stress at the peak}

  barred-range:
    use: torsional-peaks
    title: Width of the barred speed range
    note: >-
      A barred range is required around each peak above the continuous limit, from the minimum speed up. The formula is
      illegible in the copy consulted, so its usual form is taken.
    applies_if:
      - *drive
      - *shafting
      - torsion.peaks.is_resonance and (torsion.peaks.is_barred or not torsion.peaks.is_passed_through)
      - lam <= top_speed_ratio and tau > tau_C
    given:
      N_c: {from: torsion.peaks.critical_speed, unit: rpm, title: Critical speed}
      N_from: {from: torsion.peaks.barred_from, unit: rpm, title: Lower end of the barred range}
      N_to: {from: torsion.peaks.barred_to, unit: rpm, title: Upper end of the barred range}
    let:
      lam_c: {formula: N_c / n, title: Speed ratio of the critical}
      N_low: {formula: 16 * N_c / (18 - lam_c), unit: rpm, title: Required lower end of the barred range}
      N_high: {formula: (18 - lam_c) * N_c / 16, unit: rpm, title: Required upper end of the barred range}
    require: [N_from <= N_low, N_to >= N_high]
    examples:
      - given: {shaft.is_steel: true, n: 124, N_c: 62, N_from: 56.6, N_to: 67.9}
        expect: {N_low: 56.686, N_high: 67.81, verdict: pass}
      - {given: {shaft.is_steel: true, n: 124, N_c: 62, N_from: 56.7, N_to: 67.9}, expect: {verdict: fail}}
      - {given: {shaft.is_steel: true, n: 124, N_c: 62, N_from: 56.6, N_to: 67.8}, expect: {verdict: fail}}
      - {given: {n: 124, N: 62, tau: 66, tau_C: 66}, expect: {verdict: not_applicable}}

  transient-stress-material:
    use: torsional-peaks
    title: Strength of a shaft whose vibratory stress nears the transient limit
    note: >-
      The source gives no figure for how near. Our reading: the matter arises once the continuous limit is passed; a
      weaker steel then goes to review, and fails where the stress reaches the transient limit.
    applies_if: [*drive, *shafting, lam < transient_speed_ratio and tau > tau_C]
    valid_if:
      - *steel
      - that: R_m >= transient_strength or tau >= tau_T
        otherwise: the society decides whether this stress is near enough to the transient limit to need a stronger steel
    given:
      R_m: {from: shaft.material.tensile_strength, unit: MPa, title: Specified minimum tensile strength}
    require: R_m >= transient_strength
    examples:
      - {given: {shaft.is_steel: true, R_m: 500}, expect: {verdict: pass}}
      - {given: {shaft.is_steel: true, R_m: 499, tau: 99, tau_T: 100}, expect: {verdict: review}}
      - {given: {shaft.is_steel: true, R_m: 499, tau: 100, tau_T: 100}, expect: {verdict: fail}}
      - {given: {R_m: 400, n: 124, N: 62, tau: 50, tau_C: 50}, expect: {verdict: not_applicable}}

  keyway-with-barred-range:
    title: A keyway in a line with a barred speed range
    note: The keyway of a keyed propeller does not count; the aft zone's factors allow for it.
    for_each: shaft
    worst_of: notch
    applies_if:
      - *drive
      - *shafting
      - feature.kind in ["keyway_tapered", "keyway_cylindrical"]
      - not terms.is_propeller_keyway
      - torsion.has_barred_range
    review: keyways are in general not accepted together with a barred speed range
    examples:
      - {given: {feature.kind: keyway_tapered, torsion.has_barred_range: true}, expect: {verdict: review}}
      - {given: {feature.kind: keyway_tapered, torsion.has_barred_range: false}, expect: {verdict: not_applicable}}
