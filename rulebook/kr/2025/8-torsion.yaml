parameters:
  # An approved alloy steel counts in full (Guidance Ch 4, 202.2), so only the cap of Ch 3 binds.
  torsion_alloy_cap: 950
  cK_smooth_plain: {value: 0.75, title: "Shape factor of a plain shaft, with turbine, electric or slip-coupled drive"}
  cK_smooth_keyway: {value: 0.45, title: "Shape factor at a keyway, with such a drive"}
  cK_smooth_thrust: {value: 0.65, title: "Shape factor of a thrust shaft, with such a drive"}
  cK_smooth_propeller: {value: 0.35, title: "Shape factor of a propeller or stern tube shaft, with such a drive"}
  major_free_from: {value: 0.8, title: Lowest speed ratio that is kept free of major criticals}
  major_free_to: {value: 1.1, title: Highest speed ratio that is kept free of major criticals}
  torsion_waiver_power: {value: 100, unit: kW, title: Power up to which the torsional calculation may be waived}

terms:
  torsion_waived:
    title: The power is low enough for a waiver, and the project has no torsional data
    given: {P: {from: drive.power, unit: kW, title: Rated power}}
    formula: not known(torsion) and P <= torsion_waiver_power

  torsion_applies:
    replaces: true
    title: The torsional limits apply to this drive
    formula: not terms.torsion_waived

  has_smooth_drive:
    title: The drive is a turbine or electric or slip-coupled one
    formula: drive.kind in ["turbine", "electric", "diesel_slip_coupled"]

  smooth_shape_factor:
    title: Shape factor with turbine, electric or slip-coupled drive
    evidence: &read {level: issuer, source: kr-2025}
    let:
      cK_role:
        title: Shape factor of the shaft
        lookup: shaft.role
        table: {intermediate: cK_smooth_plain, thrust: cK_smooth_thrust}
        otherwise: cK_smooth_propeller
      cK_kind:
        title: Shape factor of the feature
        lookup: shaft_feature.kind
        table: {keyway_tapered: cK_smooth_keyway, keyway_cylindrical: cK_smooth_keyway, thrust_collar: cK_smooth_thrust}
      cK_feature:
        title: Least shape factor of the features in this part
        over: shaft_notch
        where: terms.feature_reaches_part
        take: min
        of: cK_kind
        otherwise: cK_role
    formula: min(cK_role, cK_feature)
    examples:
      - {given: {shaft.role: intermediate, terms.feature_reaches_part: false}, expect: {value: 0.75}}
      - {given: {shaft.role: propeller, shaft_feature.kind: keyway_tapered}, expect: {value: 0.35}}
      - {given: {shaft.role: intermediate, shaft_feature.kind: radial_hole}, expect: {value: review}}

  torsion_strength:
    replaces: true
    title: Tensile strength that counts in torsional vibration
    unit: MPa
    evidence: *read
    given:
      T_d: {from: terms.calculation_strength, unit: MPa}
    cases:
      - if: shaft.material.kind not in ["carbon_steel", "alloy_steel"]
        review: >-
          the torsional limits are for carbon and alloy steel, and for an engine's propeller shaft of austenitic or
          precipitation-hardened stainless steel; there is none for duplex or any other metal, so agree one with the society
        nearest: the limit for an alloy steel of this strength
      - if: shaft.role in ["propeller", "stern_tube"] and not shaft.sea_water_protection
        review: the torsional limits are for shafts that are protected from sea water
        nearest: the limit for a shaft that is protected from sea water
      - {if: 'shaft.role in ["propeller", "stern_tube"]', then: "min(T_d, torsion_propeller_cap)"}
      - {if: shaft.material.kind == "carbon_steel", then: "min(T_d, torsion_carbon_cap)"}
      - {then: "min(T_d, torsion_alloy_cap)"}

  shape_factor:
    replaces: true
    title: Shape factor
    cases:
      - {if: terms.has_smooth_drive, then: terms.smooth_shape_factor}
      - {then: terms.engine_shape_factor}

  has_stainless_limit:
    title: The shaft is a stainless propeller shaft that an engine drives
    formula: >-
      shaft.role == "propeller" and not terms.has_smooth_drive
      and shaft.material.kind in ["precipitation_hardened_stainless", "austenitic_stainless"]

torsional-waiver:
  title: The torsional calculation is left out
  clause: Rules Pt 5, Ch 4, 102.2 (3)
  evidence: *read
  applies_if: terms.torsion_waived
  review: at this power the society may waive the torsional calculation; ask for that, or describe the engine under `torsion`
  examples:
    - {given: {P: 100}, expect: {verdict: review}}
    - {given: {P: 100.1}, expect: {verdict: not_applicable}}
    - {given: {P: 100, torsion: true}, expect: {verdict: not_applicable}}

torsional-stress:
  use: torsional-stress
  clause: Rules Pt 5, Ch 4, 202; Guidance 202
  evidence: *read
  # The zone of the shape factor keeps its length with water lubrication (Table 5.4.1, note 6).
  parameters: &zone {aft_zone_length_in_water: 2.5}
  let: &limits
    A: {lookup: shaft.material.kind, table: {precipitation_hardened_stainless: 61.1, austenitic_stainless: 40.7}, unit: MPa, title: Limit of a stainless shaft at rest}
    B: {lookup: shaft.material.kind, table: {precipitation_hardened_stainless: 47.3, austenitic_stainless: 30.5}, unit: MPa, title: Its fall with the speed ratio}
    C: {lookup: shaft.material.kind, table: {precipitation_hardened_stainless: 22.8, austenitic_stainless: 16.0}, unit: MPa, title: Its level part}
    tau_C:
      title: Continuous limit
      unit: MPa
      cases:
        - {if: lam > top_speed_ratio, review: there is no limit at this speed}
        - {if: terms.has_stainless_limit and lam <= level_speed_ratio, then: A - B * lam ** 2}
        - {if: terms.has_stainless_limit, then: C}
        - {if: lam <= level_speed_ratio, then: tau_0 * (3 - 2 * lam ** 2)}
        - {then: 1.38 * tau_0}
  examples:
    - given: {shaft.is_steel: true, terms.has_stainless_limit: false, T_s: 600, c_K: 0.55, d: 500, n: 124, N: 62, passing: true, tau: 82.2}
      expect: {tau_C: 35.90, tau_T: 82.29, verdict: pass}
    - given: {shaft.is_steel: true, terms.has_stainless_limit: false, T_s: 600, c_K: 1, d: 400, n: 100, N: 100, passing: false, tau: 36.8}
      expect: {tau_C: 36.74, verdict: fail}
    - given: {shaft.is_steel: true, terms.has_stainless_limit: true, shaft.material.kind: austenitic_stainless, n: 100, N: 50, passing: false, tau: 33}
      expect: {tau_C: 33.075, verdict: pass}
    - given: {shaft.is_steel: true, terms.has_stainless_limit: true, shaft.material.kind: precipitation_hardened_stainless, n: 100, N: 95, passing: false, tau: 22.9}
      expect: {tau_C: 22.8, verdict: fail}

barred-range:
  use: barred-range
  clause: Rules Pt 5, Ch 4, 206.1 (1)
  evidence: *read
  parameters: *zone
  let: *limits

transient-stress-material:
  use: transient-stress-material
  clause: Rules Pt 5, Ch 3, 202.3
  evidence: *read
  parameters: *zone
  let: *limits

keyway-with-barred-range:
  use: keyway-with-barred-range
  clause: Rules Pt 5, Ch 4, Table 5.4.1, note 2
  evidence: *read

misfiring-stress:
  use: misfiring-stress
  clause: Rules Pt 5, Ch 4, 102.1 (4) and 206.1 (3)
  evidence: *read
  parameters: *zone
  let: *limits

major-critical:
  title: No major one-node critical near the rated speed
  clause: Rules Pt 5, Ch 4, 204
  evidence: *read
  note: The society may approve such a critical in a particular case; record that under `deviations`.
  worst_of: torsion.engine_criticals
  applies_if:
    - terms.torsion_applies
    - drive.kind not in ["turbine", "electric"]
    - torsion.engine_criticals.is_in_line and torsion.engine_criticals.mode == 1
    - i == z or (torsion.engine_criticals.is_four_stroke and i == z / 2)
  given:
    i: {from: torsion.engine_criticals.order, title: Order}
    z: {from: torsion.engine_criticals.cylinders, title: Number of cylinders}
    N_c: {from: torsion.engine_criticals.speed, unit: rpm, title: Critical speed}
    n: {from: drive.speed, unit: rpm, title: Rated speed}
  let:
    N_low: {formula: major_free_from * n, unit: rpm, title: Lower end of the range that is kept free}
    N_high: {formula: major_free_to * n, unit: rpm, title: Upper end of that range}
    ΔN: {formula: "max(N_low - N_c, N_c - N_high)", unit: rpm, title: Distance of the critical from that range}
  require: ΔN > 0
  examples:
    - {given: {i: 6, z: 6, n: 100, N_c: 79.9}, expect: {verdict: pass}}
    - {given: {i: 6, z: 6, n: 100, N_c: 80}, expect: {verdict: fail}}
    - {given: {i: 3, z: 6, torsion.engine_criticals.is_four_stroke: true, n: 100, N_c: 109.9}, expect: {verdict: fail}}
    - {given: {i: 3, z: 6, torsion.engine_criticals.is_four_stroke: false}, expect: {verdict: not_applicable}}

formulas:
  misfiring-stress:
    use: torsional-stress
    title: Torsional vibration stress with one cylinder misfiring
    note: >-
      The source asks for this stress and for speed restrictions that leave safe navigation, and gives it no limit of
      its own. Our reading: within the limits of normal firing it passes; above them a restriction goes to review; above
      the transient limit, where the speed cannot even be passed, it fails.
    worst_of: [segment, torsion.misfiring_stresses]
    applies_if: [terms.torsion_applies, not terms.has_smooth_drive, 'shaft.role not in ["machinery", "water_jet"]', lam <= top_speed_ratio]
    valid_if:
      - {that: shaft.is_steel, otherwise: the torsional limits are for steel shafts}
      - that: tau <= tau_max or (lam < transient_speed_ratio and tau > tau_T)
        otherwise: with a cylinder misfiring, further speeds must be restricted, and the society decides whether that leaves safe navigation
    given:
      N: {from: torsion.misfiring_stresses.speed, unit: rpm, title: Speed}
      tau: {from: torsion.misfiring_stresses.stress, unit: MPa, title: Vibratory stress with the worst cylinder misfiring}
      passing: torsion.misfiring_stresses.is_passed_through
    tabulate: {title: Stress with one cylinder misfiring, over: torsion.misfiring_stresses, columns: [N, tau, tau_C, tau_T], chart: true}
    examples:
      - {given: {shaft.is_steel: true, n: 100, N: 50, passing: false, tau_C: 60, tau_T: 102, tau: 60}, expect: {verdict: pass}}
      - {given: {shaft.is_steel: true, n: 100, N: 50, passing: false, tau_C: 60, tau_T: 102, tau: 60.1}, expect: {verdict: review}}
      - {given: {shaft.is_steel: true, n: 100, N: 50, passing: false, tau_C: 60, tau_T: 102, tau: 102.1}, expect: {verdict: fail}}
