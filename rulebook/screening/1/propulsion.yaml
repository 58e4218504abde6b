# The rating, the propeller and the vessel agree with each other. The bounds lie well outside the ranges of some thirty
# published plants, from a yacht of 15 kW to a container ship of 80 MW.
formulas:
  of-the-propeller:
    use: doubt
    given:
      P: {from: drive.power, unit: kW}
      n: {from: drive.speed, unit: rpm}
      D: {from: propeller.diameter, unit: m}
      m: {from: propeller.mass, unit: kg}

propeller-tip-speed:
  use: of-the-propeller
  title: The propeller's tip speed is that of a real one
  applies_if: terms.is_submerged_screw
  let:
    v: {formula: pi * D * n / 60, unit: m/s, title: Tip speed}
  require: 8 <= v <= 90
  says: a propeller of {D} at {n} has a tip speed of {v}; `drive.speed` is that of the propeller shaft, not of the engine
  examples:
    - {given: {D: 3, n: 572}, expect: {v: 89.8, verdict: pass}}
    - {given: {D: 3, n: 1000}, expect: {v: 157.1, verdict: review}}

propeller-torque-coefficient:
  use: of-the-propeller
  title: The propeller can absorb the power
  applies_if: terms.is_submerged_screw
  let:
    K_Q: {formula: 1000 * P / (2 * pi * 1025 * (n / 60) ** 3 * D ** 5), title: Torque coefficient}
  require: 0.008 <= K_Q <= 0.2
  says: a propeller of {D} cannot absorb {P} at {n}, as its torque coefficient would be {K_Q}; check the diameter, the power and the shaft's speed
  examples:
    - {given: {P: 36540, n: 104, D: 7.9}, expect: {K_Q: 0.0354, verdict: pass}}
    - {given: {P: 36540, n: 208, D: 7.9}, expect: {verdict: review}}

propeller-loading:
  use: of-the-propeller
  title: The power suits the propeller's disc
  applies_if: [not known(n), terms.is_submerged_screw]
  let:
    q: {formula: P / D ** 2, title: Power ÷ diameter² in kW/m²}
  require: 10 <= q <= 6000
  says: "{P} is out of proportion to a propeller of {D}; check both and their units"
  examples:
    - {given: {P: 20000, D: 2.8}, expect: {verdict: pass}}
    - {given: {P: 20, D: 2.8}, expect: {verdict: review}}

propeller-mass:
  use: of-the-propeller
  title: The propeller's mass suits its diameter
  note: A small one may be of aluminium.
  let:
    ρ: {formula: m / D ** 3, unit: kg/m3, title: Mass ÷ diameter³}
  require: (15 if D < 0.6 else 30) <= ρ <= (2000 if terms.is_jet else 700)
  says: a mass of {m} is out of proportion to a propeller of {D}, at {ρ}; check both and their units
  examples:
    - {given: {m: 70000, D: 10}, expect: {verdict: pass}}
    - {given: {m: 70, D: 10}, expect: {verdict: review}}

propeller-mass-and-rating:
  use: of-the-propeller
  title: Some propeller of this mass can absorb the power
  note: Its diameter is not given, so it is taken as anything that a mass of 30 to 400 kg/m³ × diameter³ allows.
  applies_if: [not known(D), m > 0, terms.is_submerged_screw]
  let:
    D_power: {formula: (1000 * P / (2 * pi * 1025 * (n / 60) ** 3)) ** 0.2, unit: m, title: Diameter at a torque coefficient of 1}
    m_min: {formula: 30 * (D_power / 0.15 ** 0.2) ** 3, unit: kg, title: Lightest propeller}
    m_max: {formula: 400 * (D_power / 0.008 ** 0.2) ** 3, unit: kg, title: Heaviest propeller}
  require: m_min <= m <= m_max
  says: >-
    a propeller that absorbs {P} at {n} weighs {m_min} to {m_max}, and this one {m}; check its mass, the power, and that
    `drive.speed` is the propeller shaft's and not the engine's
  examples:
    - {given: {P: 2000, n: 250, m: 1800}, expect: {verdict: pass}}
    - {given: {P: 2000, n: 1000, m: 1800}, expect: {verdict: review}}

propeller-and-shaft:
  use: at-the-propeller
  title: The propeller is in proportion to its shaft
  given:
    m: {from: propeller.mass, unit: kg}
    D: {from: propeller.diameter, unit: mm}
  let:
    m_d: {formula: 7850 * (d / 1000) ** 3, unit: kg, title: Mass of a steel cube on the shaft's diameter}
    is_stand_in: {formula: m == 0 and not known(propeller.fitting) and not known(D), title: It only marks where the torque leaves}
  require: [m >= 0.5 * m_d or is_stand_in,  m <= 300 * m_d, D >= 3 * d, D <= 35 * d]
  says: a propeller[[ of {m}]][[ with a diameter of {D}]] is out of proportion to a shaft of {d}; check them and their units
  examples:
    - {given: {m: 1800, d: 250}, expect: {verdict: pass}}
    - {given: {m: 1.8, d: 250}, expect: {verdict: review}}

propeller-inertia:
  use: of-the-propeller
  title: The propeller's inertia suits its mass
  note: Where the diameter is not given, it is taken as anything that the mass allows.
  applies_if: m > 0
  given:
    J: {from: propeller.polar_inertia, unit: kg*m2}
    J_d: {from: propeller.diametral_inertia, unit: kg*m2}
  let:
    k: {formula: sqrt(J / m) if known(J) else sqrt(2 * J_d / m), unit: m, title: Radius of gyration}
    k_min: {formula: 0.12 * (D if known(D) else cbrt(m / 700)), unit: m}
    k_max: {formula: 0.36 * (D if known(D) else cbrt(m / 30)), unit: m}
  require: [k_min <= k <= k_max, J_d >= 0.4 * J, J_d <= 2 * J]
  says: >-
    the propeller's `polar_inertia`[[ of {J}]] and `diametral_inertia`[[ of {J_d}]] do not suit its mass of {m}, as its radius of gyration
    would be {k}; check their units, and that neither is GD²
  examples:
    - {given: {m: 15900, J: 22000}, expect: {k: 1.176, verdict: pass}}
    - {given: {m: 15900, J: 22}, expect: {verdict: review}}

entrained-water:
  use: doubt
  title: The entrained water is in proportion to the propeller
  applies_if: known(m_w) or known(m_a) or known(J_w) or known(J_t) or known(B)
  given:
    m: {from: propeller.mass, unit: kg}
    J: {from: propeller.polar_inertia, unit: kg*m2}
    J_d: {from: propeller.diametral_inertia, unit: kg*m2}
    m_w: {from: propeller.entrained_mass, unit: kg}
    m_a: {from: propeller.entrained_axial_mass, unit: kg}
    J_w: {from: propeller.entrained_polar_inertia, unit: kg*m2}
    J_t: {from: propeller.entrained_diametral_inertia, unit: kg*m2}
    B: {from: propeller.buoyancy, unit: N}
  require:
    - m_w <= 2 * m and m_a <= 4 * m and J_w <= 2 * J and J_t <= 4 * J_d and B <= 7.5 * m
    - (m_w == 0 or m_w >= 0.01 * m) and (m_a == 0 or m_a >= 0.02 * m) and (B == 0 or B >= 0.3 * m)
    - (J_w == 0 or J_w >= 0.02 * J) and (J_t == 0 or J_t >= 0.02 * J_d)
  says: the propeller's entrained water or buoyancy is out of proportion to its own mass and inertia; check them and their units
  examples:
    - {given: {J: 22000, J_w: 6000}, expect: {verdict: pass}}
    - {given: {J: 22000, J_w: 6}, expect: {verdict: review}}

propeller-thrust:
  use: of-the-propeller
  title: The thrust suits the power
  note: No propeller gives more than an ideal ducted one at the bollard, 1.5·(P·D)^⅔ in kN, kW and m.
  applies_if: known(T)
  given:
    T: {from: propeller.thrust, unit: kN}
    V: {from: vessel.speed, unit: m/s}
  require: [T >= 0.01 * P, T <= 0.6 * P, T <= 1.5 * (P * D) ** (2 / 3), T * V <= 1.6 * P, T * V >= 0.2 * P]
  says: a thrust of {T} does not suit a power of {P}, with this propeller and this `vessel.speed`; check them and their units
  examples:
    - {given: {T: 1176, P: 9480, V: 7.36}, expect: {verdict: pass}}
    - {given: {T: 1.176, P: 9480}, expect: {verdict: review}}

propeller-advance:
  use: of-the-propeller
  title: The vessel's speed suits the propeller's
  applies_if: terms.is_submerged_screw
  given:
    V: {from: vessel.speed, unit: m/s}
  let:
    J: {formula: 60 * V / (n * D), title: Advance ratio}
  require: 0.1 <= J <= 2.5
  says: a propeller of {D} at {n} cannot drive a vessel at {V}; check `vessel.speed` and `drive.speed`
  examples:
    - {given: {V: 6.7, n: 167, D: 3.4}, expect: {verdict: pass}}
    - {given: {V: 0.67, n: 167, D: 3.4}, expect: {verdict: review}}

engine-speed:
  use: doubt
  title: The engine's speed is that of a real one of its power
  note: A diesel's speed falls as its power rises; the bound is twice that of the fastest large ones.
  applies_if: drive.kind in ["diesel_direct", "diesel_geared", "diesel_slip_coupled"]
  given:
    n: {from: drive.speed, unit: rpm}
    P: {from: drive.power, unit: kW}
  let:
    n_e: {formula: n * (drive.gear_ratio if known(drive.gear_ratio) else 1), unit: rpm, title: Engine speed}
  require: n_e <= min(6000, 400000 / sqrt(P))
  says: a diesel of {P} would turn at {n_e}; `drive.speed` is that of the propeller shaft, and `gear_ratio` the engine's over that
  examples:
    - {given: {n: 1000, drive.gear_ratio: 2.5, P: 1000}, expect: {verdict: pass}}
    - {given: {n: 2500, drive.gear_ratio: 2.5, P: 1000}, expect: {verdict: review}}

rating-and-shaft:
  use: doubt
  title: The rating is in proportion to the shafts
  note: A rating that hardly stresses the thinnest shaft is a slip of unit, and would pass every diameter.
  applies_if: known(T)
  given:
    T: {from: drive.torque, unit: N*mm}
    P: {from: drive.power, unit: kW}
    n: {from: drive.speed, unit: rpm}
    d_s: {from: segment.diameter, unit: mm}
  let:
    d_own: {over: segment, take: min, of: d_s, unit: mm}
    d: {over: shaft, take: min, of: d_own, unit: mm}
    τ: {formula: 16 * T / (pi * d ** 3), unit: MPa, title: Shear stress in the thinnest shaft}
  require: τ >= (1.5 if known(propeller) else 0.1)
  says: "{P} at {n} stresses the thinnest shaft to only {τ}; check `drive.power`, `drive.speed` and their units"
  examples:
    - {given: {T: 76400000, propeller: given, d: 200}, expect: {τ: 48.6, verdict: pass}}
    - {given: {T: 76400, propeller: given, d: 200}, expect: {verdict: review}}

vessel-length:
  use: doubt
  title: The vessel's length suits its line, its power and its displacement
  applies_if: known(L)
  given:
    L: {from: vessel.length, unit: m}
    L_s: {from: screening.length, unit: m}
    P: {from: drive.power, unit: kW}
    D: {from: propeller.diameter, unit: m}
    Vol: {from: vessel.displacement_volume, unit: m3}
  require: [L_s <= 0.8 * L, P <= 12 * L ** 2, P >= 0.005 * L ** 2, D <= 0.2 * L, L >= 2 * cbrt(Vol), L <= 16 * cbrt(Vol)]
  says: a `vessel.length` of {L} does not suit the line[[ of {L_s}]], the power[[ of {P}]], the propeller or the displacement; check them
  examples:
    - {given: {L: 24, L_s: 8, P: 1000}, expect: {verdict: pass}}
    - {given: {L: 24, L_s: 14, P: 9480}, expect: {verdict: review}}

propeller-pitch:
  use: of-the-propeller
  title: The propeller's pitch suits its diameter and the vessel's speed
  note: In a full ship's wake a propeller may advance a little further than its pitch.
  applies_if: [known(h_7) or known(h_m), terms.is_submerged_screw]
  given:
    h_7: {from: propeller.pitch, unit: m}
    h_m: {from: propeller.mean_pitch, unit: m}
    V: {from: vessel.speed, unit: kn}
  let:
    h: {formula: h_7 if known(h_7) else h_m, unit: m, title: Pitch}
    V_h: {formula: 60 * h * n / 1852, unit: kn, title: Pitch × speed}
  require: [V <= 1.3 * V_h, 0.3 * D <= h <= 2.6 * D, 0.75 * h_m <= h_7 <= 1.33 * h_m]
  says: >-
    a pitch of {h}[[, which advances {V_h},]] does not suit the propeller's diameter, its `mean_pitch` or the
    vessel's speed[[ of {V}]]; check them
  examples:
    - {given: {terms.is_submerged_screw: true, h_7: 4, n: 124, V: 14.5}, expect: {V_h: 16.07, verdict: pass}}
    - {given: {terms.is_submerged_screw: true, h_7: 2.4, n: 124, V: 14.5}, expect: {verdict: review}}

propeller-buoyancy:
  use: of-the-propeller
  title: The propeller's buoyancy suits its material
  note: A hollow hub displaces more than its metal.
  applies_if: known(B)
  given:
    B: {from: propeller.buoyancy, unit: kN}
    ρ: {from: propeller.material.density, unit: kg/m3}
  let:
    B_solid: {formula: 10.05 * m / ρ, unit: kN, title: Buoyancy of its metal}
  require: B <= 2.5 * B_solid
  says: its `buoyancy` is {B}, but its material displaces {B_solid}; check it
  examples:
    - {given: {B: 22, m: 16000, ρ: 7600}, expect: {verdict: pass}}
    - {given: {B: 100, m: 16000, ρ: 7600}, expect: {verdict: review}}

vessel-particulars:
  use: doubt
  title: The vessel's tonnage, displacement and draughts suit each other
  worst_of: condition
  applies_if: known(vessel.gross_tonnage) or known(Vol) or known(L) and known(T)
  given:
    L: {from: vessel.length, unit: m}
    Vol: {from: vessel.displacement_volume, unit: m3}
    T: {from: condition.draught, unit: m}
    P: {from: drive.power, unit: kW}
  require: [0.0002 * L ** 3 <= vessel.gross_tonnage <= 0.06 * L ** 3, P <= 500 * Vol, T <= 0.3 * L]
  says: the vessel's `gross_tonnage`, its `displacement_volume` or a `draught` does not suit its length[[ of {L}]] or its power; check them
  examples:
    - {given: {L: 90, vessel.gross_tonnage: 3000, T: 6}, expect: {verdict: pass}}
    - {given: {L: 24, T: 20}, expect: {verdict: review}}
