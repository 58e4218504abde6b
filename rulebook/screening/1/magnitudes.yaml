# Masses, loads, stiffnesses, limits and materials are of the size that the shaft leads one to expect.
formulas:
  carried-mass:
    use: doubt
    title: A mass and its inertias are in proportion to the shaft
    let:
      m_d: {formula: 7850 * (d / 1000) ** 3, unit: kg, title: Mass of a steel cube on the shaft's diameter}
    require:
      - m <= 300 * m_d and (m == 0 or m >= 0.015 * m_d)
      - J == 0 or m == 0 or 0.04 * d ** 2 <= 1000000 * J / m <= 150 * d ** 2
      - J_d == 0 or m == 0 or 0.02 * d ** 2 <= 1000000 * J_d / m <= 150 * d ** 2
    says: a mass[[ of {m}]][[, with a polar inertia of {J},]][[ and a diametral one of {J_d}]] is out of proportion to a shaft of {d}; check them and their units
    examples:
      - {given: {m: 1800, J: 520, J_d: 280, d: 320}, expect: {verdict: pass}}
      - {given: {m: 1800, J: 0.52, d: 320}, expect: {verdict: review}}

coupling-mass:
  use: carried-mass
  for_each: coupling
  given:
    m: {from: coupling.mass, unit: kg}
    J: {from: coupling.polar_inertia, unit: kg*m2}
    J_d: {from: coupling.diametral_inertia, unit: kg*m2}
    d: {from: screening.couplings.least_diameter, unit: mm}

carried-mass:
  use: carried-mass
  for_each: mass
  given:
    m: {from: mass.mass, unit: kg}
    J: {from: mass.polar_inertia, unit: kg*m2}
    J_d: {from: mass.diametral_inertia, unit: kg*m2}
    d: {from: mass.shaft_diameter, unit: mm}

load-size:
  use: doubt
  title: A load is in proportion to the line's weight
  for_each: screening.loads
  given:
    share: {from: screening.loads.share, title: Load ÷ weight of the shafts}
  require: 0.0008 <= share <= 50
  says: "{screening.loads.key} is {share} times the weight of the shafts; check it and its unit"
  examples:
    - {given: {share: 0.5}, expect: {verdict: pass}}
    - {given: {share: 0.0005}, expect: {verdict: review}}

bearing-stiffness:
  use: doubt
  title: A bearing's stiffness suits its journal
  for_each: bearing
  applies_if: known(k) or known(k_h) or known(k_a) or known(m_a)
  given:
    k: {from: bearing.stiffness, unit: N/m}
    k_h: {from: bearing.horizontal_stiffness, unit: N/m}
    k_a: {from: bearing.axial_stiffness, unit: N/m}
    m_a: {from: bearing.axial_mass, unit: kg}
    d: {from: bearing.shaft_diameter, unit: m}
  let:
    k_min: {formula: 40000000 * d ** 2, unit: N/m, title: Softest real support}
  require: [k >= k_min, k_h >= k_min, k_a >= k_min, k_h <= 100 * k, k <= 100 * k_h, m_a <= 2400000 * d ** 3]
  says: its stiffness[[, {k} vertically]][[, {k_h} athwartships]][[, {k_a} axially]], or its `axial_mass`, does not suit a journal of {d}; check them and their units
  examples:
    - {given: {k: 3000000000, d: 0.6}, expect: {verdict: pass}}
    - {given: {k: 3000000, d: 0.6}, expect: {verdict: review}}

bearing-limit-size:
  use: doubt
  title: A bearing's limits are those of a real one
  note: A limit far above any load would pass whatever the load.
  for_each: bearing
  applies_if: known(F_max) or known(p_max) or known(ΔR) and bearing.role == "gear"
  given:
    F_max: {from: bearing.max_load, unit: kN}
    p_max: {from: bearing.max_pressure, unit: MPa}
    ΔR: {from: drive.max_gear_bearing_difference, unit: kN}
    d: {from: bearing.shaft_diameter, unit: mm}
  let:
    is_plain: known(bearing.role) and bearing.role in ["stern", "intermediate"] and not (known(bearing.lining) and bearing.lining == "rolling")
  require:
    - F_max <= (0.015 if is_plain else 0.06) * d ** 2
    - p_max <= (5 if is_plain else 40)
    - bearing.role != "gear" or ΔR <= 0.01 * d ** 2
  says: >-
    its `max_load`[[ ({F_max})]], `max_pressure`[[ ({p_max})]] or the gear's `max_gear_bearing_difference` is far above what a bearing for a
    shaft of {d} can take; check it and its unit
  examples:
    - {given: {F_max: 150, d: 400, is_plain: true}, expect: {verdict: pass}}
    - {given: {F_max: 150000, d: 400, is_plain: true}, expect: {verdict: review}}

coupling-limit-size:
  use: doubt
  title: A coupling's limits are those of a real one
  for_each: coupling
  applies_if: known(coupling.rating) or known(coupling.envelope)
  given:
    T_max: {from: coupling.rating.torque, unit: kN*m}
    T: {from: drive.torque, unit: kN*m}
    β_max: {from: coupling.rating.angle, unit: deg}
    M: {from: screening.couplings.envelope_moment, unit: N*mm}
    Q: {from: screening.couplings.envelope_shear, unit: N}
    d: {from: screening.couplings.least_diameter, unit: mm}
  require: [T_max <= 30 * T, coupling.kind == "universal" or β_max <= 10, M <= 20 * d ** 3, Q <= 30 * d ** 2]
  says: its rating or envelope is far above what a coupling for this shaft and torque can take; check it and its unit
  examples:
    - {given: {coupling.rating: given, T_max: 8, T: 6}, expect: {verdict: pass}}
    - {given: {coupling.rating: given, T_max: 8000, T: 6}, expect: {verdict: review}}

metal-strengths:
  use: doubt
  title: A metal's strengths and moduli agree with each other
  for_each: material
  applies_if: not (known(material.kind) and material.kind in ["lamina", "other"])
  given:
    R_m: {from: material.tensile_strength, unit: MPa}
    R_e: {from: material.yield_strength, unit: MPa}
    R_s: {from: material.shear_strength, unit: MPa}
    R_f: {from: material.fatigue_strength, unit: MPa}
    E: {from: material.youngs_modulus, unit: GPa}
    G: {from: material.shear_modulus, unit: GPa}
    ν: material.poisson_ratio
  require:
    - R_e >= 0.2 * R_m and R_s >= 0.3 * R_m and R_s <= R_m and R_f <= 0.65 * R_m and R_s <= 4 * R_e
    - abs(2 * G * (1 + ν) - E) <= 0.15 * E
  says: its tensile, yield, shear and fatigue strengths, or its two moduli and Poisson's ratio, contradict each other
  examples:
    - {given: {R_m: 600, R_e: 340, R_s: 295}, expect: {verdict: pass}}
    - {given: {R_m: 600, R_s: 601}, expect: {verdict: review}}

material-kind:
  use: doubt
  title: A material's kind agrees with its data
  for_each: material
  applies_if: material.kind not in ["lamina", "other"]
  given:
    R_m: {from: material.tensile_strength, unit: MPa}
    R_e: {from: material.yield_strength, unit: MPa}
    E: {from: material.youngs_modulus, unit: GPa}
    E_1: {from: material.longitudinal_modulus, unit: GPa}
    ρ: {from: material.density, unit: kg/m3}
    α: {from: material.thermal_expansion, unit: 1/K}
  let:
    is_bronze: material.kind in ["bronze", "manganese_bronze", "nickel_aluminium_bronze"]
  require:
    - ρ >= 7000 and ρ <= 9200 and E >= 70 and E <= (150 if is_bronze else 230) and α >= 0.000008 and α <= 0.000024
    - R_e >= 60 and R_m <= (1100 if is_bronze or material.kind == "carbon_steel" else 2200)
    - not known(E_1) and (material.kind == "alloy_steel" or not material.fatigue_approved)
  says: its density, modulus, strength, expansion or approval is not that of {material.kind}; check them and its kind
  examples:
    - {given: {material.kind: bronze, ρ: 8700, E: 110}, expect: {verdict: pass}}
    - {given: {material.kind: bronze, ρ: 8700, E: 207}, expect: {verdict: review}}

lamina-data:
  use: doubt
  title: A ply's moduli and strengths agree with each other
  for_each: material
  applies_if: known(E_1)
  given:
    E_1: {from: material.longitudinal_modulus, unit: MPa}
    E_2: {from: material.transverse_modulus, unit: MPa}
    G: {from: material.shear_modulus, unit: MPa}
    X_t: {from: material.strengths.longitudinal_tension, unit: MPa}
    X_c: {from: material.strengths.longitudinal_compression, unit: MPa}
    Y_t: {from: material.strengths.transverse_tension, unit: MPa}
    Y_c: {from: material.strengths.transverse_compression, unit: MPa}
    S: {from: material.strengths.shear, unit: MPa}
    ρ: {from: material.density, unit: kg/m3}
  require:
    - E_2 <= 1.1 * E_1 and G <= 0.5 * E_1 and ρ >= 900 and ρ <= 3000 and material.poisson_ratio >= 0.01
    - X_t <= 0.06 * E_1 and X_c <= 0.06 * E_1 and Y_t <= 0.06 * E_2 and Y_c <= 0.08 * E_2 and S <= 0.08 * G
  says: no ply has these moduli, strengths and density together; check them, their units, and that none are swapped
  examples:
    - {given: {E_1: 181000, E_2: 10300, X_t: 1500, Y_t: 40}, expect: {verdict: pass}}
    - {given: {E_1: 181000, E_2: 10300, X_t: 40, Y_t: 1500}, expect: {verdict: review}}

oil-temperatures:
  use: doubt
  title: The oil is warmer than the air around it
  for_each: bearing
  applies_if: known(lubrication) or known(bearing.lubrication)
  given:
    t_all: {from: lubrication.oil_temperature, unit: degC}
    a_all: {from: lubrication.ambient_temperature, unit: degC}
    t_own: {from: bearing.lubrication.oil_temperature, unit: degC}
    a_own: {from: bearing.lubrication.ambient_temperature, unit: degC}
  let:
    t: {formula: t_own if known(t_own) else t_all, unit: degC, title: Oil temperature}
    a: {formula: a_own if known(a_own) else a_all, unit: degC, title: Ambient temperature}
  require: [t >= a, t <= 100]
  says: the oil is said to run at {t}[[, in surroundings of {a}]]; check the temperatures
  examples:
    - {given: {lubrication: given, t: 50, a: 32}, expect: {verdict: pass}}
    - {given: {lubrication: given, t: 32, a: 50}, expect: {verdict: review}}
