parameters:
  least_strength: {value: 372, unit: MPa, title: Least tensile strength of a shaft}
  shaft_factor: {value: 106.41, title: Factor of the diameter formula}
  basic_strength: {value: 414, unit: MPa, title: Strength for which the material factor is 1}
  least_material_factor: {value: 0.85, title: Least material factor}
  fresh_water_share: {value: 0.9825, title: Share of the diameter for a vessel in fresh water only}
  tailshaft_ratio: {value: 1.05, title: Tailshaft ÷ intermediate shaft}
  propeller_factor: {value: 0.00079, title: K per millimetre of propeller diameter}
  C_plain: {value: 100, title: C of a plain steel shaft}
  C_protected: {value: 144, title: "C of a shaft that is lined, runs in oil or resists corrosion"}
  least_diesel_tailshaft: {value: 32, unit: mm, title: Least tailshaft with a diesel engine}
  least_gasoline_tailshaft: {value: 28.5, unit: mm, title: Least tailshaft with a gasoline engine}
  bearing_length_ratio: {value: 3.5, title: Least length of the stern bearing ÷ shaft diameter}

terms:
  formula_diameter:
    title: Diameter by the formula of section 18
    unit: mm
    given:
      P: {from: drive.power, unit: kW, title: Rated power}
      n: {from: shaft.speed, unit: rpm, title: Rated speed}
      R_m: {from: shaft.material.tensile_strength, unit: MPa, title: Tensile strength}
    let:
      m:
        title: Material factor
        cases:
          - {if: shaft.is_laminated, review: the formulas are for metal shafts}
          - {then: "max(cbrt(basic_strength / R_m), least_material_factor)"}
    formula: shaft_factor * cbrt(P / n) * m

  service_factor:
    title: Factor for fresh water
    cases: [{if: known(vessel.service) and vessel.service == "fresh_water", then: fresh_water_share}, {then: "1"}]

shaft-material:
  title: Tensile strength of the shaft
  clause: s. 18(1)(a), 19(1)(a) and 19(2)(a)
  evidence: &issuer {level: issuer, source: regulations}
  for_each: shaft
  applies_if: shaft.role != "machinery"
  valid_if: [&metal {that: not shaft.is_laminated, otherwise: the formulas are for metal shafts}]
  given:
    R_m: {from: shaft.material.tensile_strength, unit: MPa, title: Tensile strength}
  require: R_m >= least_strength
  examples:
    - {given: {shaft.is_laminated: false, R_m: 372}, expect: {verdict: pass}}
    - {given: {shaft.is_laminated: false, R_m: 371}, expect: {verdict: fail}}

intermediate-shaft-diameter:
  title: Diameter of the intermediate shaft
  clause: s. 18
  evidence: *issuer
  note: The Regulations name no thrust shaft; one is judged as an intermediate shaft.
  for_each: shaft
  worst_of: segment
  applies_if: 'shaft.role in ["intermediate", "thrust"]'
  valid_if:
    - *metal
    - &engine {that: 'drive.kind not in ["turbine", "electric"]', otherwise: the formulas are for diesel and gasoline engines, nearest: the formula for a diesel}
    - &solid {that: d_i == 0, otherwise: the formulas make no allowance for a bore, nearest: the formula for a solid shaft}
  given:
    d: {from: segment.diameter, unit: mm, title: Least diameter of the segment}
    d_i: {from: segment.bore, unit: mm}
    d_s: {from: terms.formula_diameter, unit: mm}
    f_s: terms.service_factor
  let:
    d_min: {formula: f_s * d_s, unit: mm, title: Required diameter}
  require: d >= d_min
  examples:
    - given: {shaft.is_laminated: false, drive.kind: gasoline, vessel.service: fresh_water, d_i: 0, P: 300, n: 400, R_m: 500, d: 89.2}
      expect: {d_min: 89.196, verdict: pass}
    - given: {shaft.is_laminated: false, drive.kind: diesel_geared, d_i: 0, P: 300, n: 400, R_m: 800, d: 82.1}
      expect: {m: 0.85, d_min: 82.18, verdict: fail}

water-jet-shaft-diameter:
  title: Diameter of a water jet's main shaft
  clause: s. 18 and 19
  evidence: {level: own, source: shaftwise}
  for_each: shaft
  worst_of: segment
  applies_if: shaft.role == "water_jet"
  valid_if:
    - {that: shaft.role != "water_jet", otherwise: the Regulations have no formula for a water jet's main shaft, nearest: the formula for an intermediate shaft}
  given:
    d: {from: segment.diameter, unit: mm, title: Least diameter of the segment}
    d_min: {from: terms.formula_diameter, unit: mm}
  require: d >= d_min
  examples:
    - {given: {shaft.role: water_jet, shaft.is_laminated: false, P: 1000, n: 1000, R_m: 414, d: 120}, expect: {nearest: 106.41, verdict: review}}
    - {given: {shaft.role: propeller}, expect: {verdict: not_applicable}}

propeller-shaft-diameter-aft:
  use: diameter-in-zone
  title: Diameter of the tailshaft
  clause: s. 19
  evidence: *issuer
  note: The Regulations have no zones, so this holds for the whole shaft, and for the top of the cone in the boss.
  applies_if: ['shaft.role in ["propeller", "stern_tube"]', x_fwd > x_1 or terms.lies_in_boss]
  valid_if:
    - *metal
    - *engine
    - *solid
    - that: drive.kind != "gasoline" or d < d_min or d + Δd >= d_fitted
      otherwise: the tailshaft is thinner than the intermediate shaft as fitted, though not than as required
  given:
    x_1: {from: shaft.hub_face, unit: mm, title: Forward face of the propeller boss}
    x_2: {from: shaft.end, unit: mm}
    d_i: {from: segment.bore, unit: mm}
    d_o: {from: segment.diameter, unit: mm}
    D_p: {from: propeller.diameter, unit: mm}
    Δd: {from: terms.taper_allowance, unit: mm}
    d_s: {from: terms.formula_diameter, unit: mm}
    f_s: terms.service_factor
  let:
    K: {formula: "min(propeller_factor * D_p, 1)", title: Factor for the propeller's size}
    C:
      title: Factor for corrosion
      cases:
        - {if: 'shaft.material.kind not in ["carbon_steel", "alloy_steel", "other"] or shaft.sea_water_protection', then: C_protected}
        - {then: C_plain}
    d_0: {over: shaft, where: shaft.role == "intermediate", take: max, of: d_s, otherwise: d_s, unit: mm, title: Rule diameter of the intermediate shaft}
    d_body: {over: segment, take: min, of: d_o, unit: mm, title: Least diameter of the shaft}
    d_fitted: {over: shaft, where: shaft.role == "intermediate", take: max, of: d_body, otherwise: "0", unit: mm, title: The intermediate shaft as fitted}
    d_min:
      title: Required diameter
      unit: mm
      cases:
        - {if: drive.kind == "gasoline", then: "max(least_gasoline_tailshaft, f_s * d_0) - Δd"}
        - {then: "max(least_diesel_tailshaft, f_s * (tailshaft_ratio * d_s + K * D_p / C)) - Δd"}
  examples:
    - given: {shaft.is_laminated: false, drive.kind: diesel_geared, shaft.material.kind: duplex_stainless, d_i: 0, P: 300, n: 400, R_m: 500, D_p: 1200, d: 103.3}
      expect: {C: 144, d_min: 103.22, verdict: pass}
    - given: {shaft.is_laminated: false, drive.kind: diesel_geared, C: 100, d_i: 0, P: 300, n: 400, R_m: 500, D_p: 1500, d: 110.3}
      expect: {K: 1.000, d_min: 110.32, verdict: fail}
    - given: {shaft.is_laminated: false, drive.kind: gasoline, d_i: 0, d_0: 25, d: 28.4}
      expect: {d_min: 28.5, verdict: fail}

bearing-length:
  title: Length of the stern bearing
  clause: s. 16(a)
  evidence: *issuer
  for_each: bearing
  applies_if: [bearing.is_aftmost, 'bearing.role == "stern" or shaft.role in ["propeller", "stern_tube"]']
  given:
    L: {from: bearing.length, unit: mm}
    d: {from: bearing.shaft_diameter, unit: mm}
  let:
    L_min: {formula: bearing_length_ratio * d, unit: mm, title: Least length}
  require: L >= L_min
  examples:
    - {given: {d: 100, L: 350}, expect: {L_min: 350.0, verdict: pass}}
    - {given: {d: 100, L: 349}, expect: {verdict: fail}}

propeller-shaft-arrangement:
  use: propeller-position
  clause: s. 19
  evidence: {level: own, source: shaftwise}
