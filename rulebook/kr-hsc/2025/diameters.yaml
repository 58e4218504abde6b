parameters:
  propeller_shaft_cap: 800
  short_craft_length: {value: 25, unit: m, title: Longest craft whose propeller shaft is sized by K5}

terms:
  short_craft:
    title: The propeller shaft is sized as that of a short craft
    given:
      L_craft: {from: vessel.length, unit: m}
    formula: L_craft <= short_craft_length

  # The row of Table 5.3.1, if the material reaches its strengths.
  listed_material:
    title: The material's row in the table of K5
    given:
      kind: shaft.material.kind
      R_e: {from: shaft.material.yield_strength, unit: MPa, title: Specified minimum yield strength}
      R_m: {from: shaft.material.tensile_strength, unit: MPa, title: Specified minimum tensile strength}
    let:
      R_e_min:
        title: Yield strength of the table
        unit: MPa
        lookup: kind
        table:
          {carbon_steel: 200, austenitic_stainless: 175, martensitic_stainless: 675, duplex_stainless: 470,
           manganese_bronze: 245, nickel_aluminium_bronze: 390, nickel_copper: 350, nickel_copper_aluminium: 690}
      R_m_min:
        title: Tensile strength of the table
        unit: MPa
        lookup: kind
        table:
          {carbon_steel: 400, austenitic_stainless: 470, martensitic_stainless: 850, duplex_stainless: 660,
           manganese_bronze: 510, nickel_aluminium_bronze: 740, nickel_copper: 550, nickel_copper_aluminium: 960}
    cases:
      - {if: shaft.is_laminated, review: the formulas are for metal shafts}
      - if: >-
          (kind == "austenitic_stainless" and shaft.material.grade not in ["316", "316L"])
          or (kind == "martensitic_stainless" and shaft.material.grade != "431")
        review: the table has austenitic stainless of type 316 and martensitic of type 431 only
        nearest: the table's row for that type
        then: kind
      - if: kind in ["alloy_steel", "precipitation_hardened_stainless", "bronze"]
        review: the table has no row for this kind of material
        nearest: the row of the weakest metal of its family
        then: '"carbon_steel" if kind == "alloy_steel" else "manganese_bronze" if kind == "bronze" else "austenitic_stainless"'
      - if: kind == "carbon_steel" and not shaft.sea_water_protection
        review: a carbon steel shaft needs protection from sea water (Rules for Steel Ships, Pt 5, Ch 3, 204.3 (1))
        nearest: the formula for a shaft that is protected from sea water
        then: kind
      - {if: R_e >= R_e_min and R_m >= R_m_min, then: kind}
      - review: >-
          the material is weaker than the table presumes, which is a yield strength of {R_e_min} and a tensile strength of
          {R_m_min}; it has {R_e} and {R_m}
        nearest: the table's row for a material of those strengths
        then: kind

  aft_zone_diameter:
    replaces: true
    title: Rule diameter of the aft zone, solid
    unit: mm
    given: &read
      P: {from: drive.power, unit: kW, title: Rated power}
      n: {from: drive.speed, unit: rpm, title: Rated speed}
      short_craft: terms.short_craft
      material: terms.listed_material
      f_s: terms.service_factor
      k_f: terms.feature_factor
      d_pu: {from: terms.unrestricted_aft_diameter, unit: mm}
      d_tu: {from: terms.unrestricted_forward_diameter, unit: mm}
    let:
      K_5a:
        title: Material factor of the aft zone
        lookup: material
        table:
          {carbon_steel: 126, austenitic_stainless: 91, martensitic_stainless: 88, duplex_stainless: 63,
           manganese_bronze: 92, nickel_aluminium_bronze: 85, nickel_copper: 85, nickel_copper_aluminium: 71}
    cases: [{if: short_craft, then: K_5a * cbrt(P / n)}, {then: f_s * d_pu}]

  forward_zone_diameter:
    replaces: true
    title: Rule diameter between the aft zone and the seal, solid
    unit: mm
    given: *read
    let:
      K_5:
        title: Material factor
        lookup: material
        table:
          {carbon_steel: 114, austenitic_stainless: 81, martensitic_stainless: 80, duplex_stainless: 57,
           manganese_bronze: 84, nickel_aluminium_bronze: 77, nickel_copper: 77, nickel_copper_aluminium: 64}
    cases:
      - {if: not short_craft, then: f_s * d_tu}
      - {if: k_f > k_forward, review: a feature weakens the shaft more than the material factor allows for, nearest: the formula for a plain shaft}
      - {then: K_5 * cbrt(P / n)}

  inboard_diameter:
    replaces: true
    title: Rule diameter forward of the seal, solid
    unit: mm
    given:
      short_craft: terms.short_craft
      d_t: {from: terms.forward_zone_diameter, unit: mm}
      d_cu: {from: terms.unrestricted_inboard_diameter, unit: mm}
      f_s: terms.service_factor
      F_i: terms.intermediate_drive_factor
      k_f: terms.feature_factor
      d_1: {from: terms.unit_diameter, unit: mm}
      d_line: {from: terms.line_intermediate_diameter, unit: mm}
    cases:
      - {if: not short_craft, then: "min(d_t, f_s * d_cu)"}
      - {if: shaft.material.kind == "carbon_steel", then: "min(d_t, f_s * k_f * max(F_i * d_1, d_line))"}
      - {then: d_t}

intermediate-shaft-diameter:
  replaces: true
  use: inherited
  clause: Guidance Pt 5, Ch 3, 101.1 (1)
  evidence: &issuer {level: issuer, source: kr-hsc-2025}

thrust-shaft-diameter:
  replaces: true
  use: inherited
  clause: Guidance Pt 5, Ch 3, 101.1 (1)
  evidence: *issuer

propeller-shaft-diameter-aft:
  replaces: true
  use: inherited
  clause: Guidance Pt 5, Ch 3, 101.1 (2)
  evidence: *issuer
  examples:
    - given: {L_craft: 25, shaft.is_laminated: false, kind: duplex_stainless, R_e: 470, R_m: 660, P: 1000, n: 500, k_f: 1, K_h: 1, d: 79.4}
      expect: {d_min: 79.38, verdict: pass}
    - given: {L_craft: 25.1, shaft.role: propeller, shaft.is_steel: true, shaft.sea_water_protection: true, k_a: 1.22, R_m: 850, P: 9480, n: 124, k_f: 1, K_h: 1, d: 432.6}
      expect: {d_min: 432.64, verdict: fail}

propeller-shaft-diameter-forward:
  replaces: true
  use: inherited
  clause: Guidance Pt 5, Ch 3, 101.1 (2)
  evidence: *issuer
  examples:
    - given: {L_craft: 20, shaft.is_laminated: false, kind: duplex_stainless, R_e: 470, R_m: 660, P: 1000, n: 500, k_f: 1, K_h: 1, d: 71.9}
      expect: {d_min: 71.82, verdict: pass}
    - given: {L_craft: 20, shaft.is_laminated: false, kind: duplex_stainless, R_e: 470, R_m: 660, P: 1000, n: 500, k_f: 1, K_h: 1, d: 71.8}
      expect: {verdict: fail}

propeller-shaft-diameter-inboard:
  replaces: true
  use: inherited
  clause: Guidance Pt 5, Ch 3, 101.1 (2) and Table 5.3.1, note 2
  evidence: *issuer
  note: >-
    Up to 25 m the shaft may come down to the intermediate shaft's rule diameter. We take that for carbon steel, and never
    below what the shaft's own strength asks; the other metals keep their K5, which is about as small or smaller.
  examples:
    - given: {L_craft: 20, shaft.is_laminated: false, shaft.material.kind: duplex_stainless, R_e: 470, R_m: 660, P: 1000, n: 500, k_f: 1, K_h: 1, d: 71.9}
      expect: {d_min: 71.82, verdict: pass}
    - given: {L_craft: 20, shaft.is_laminated: false, shaft.material.kind: duplex_stainless, R_e: 470, R_m: 660, P: 1000, n: 500, k_f: 1, K_h: 1, d: 71.8}
      expect: {verdict: fail}
    - given: {L_craft: 20, shaft.material.kind: carbon_steel, d_t: 114, F_i: 100, P: 500, n: 500, T: 600, d_line: 90.32, k_f: 1, K_h: 1, d: 90.4}
      expect: {d_min: 90.32, verdict: pass}

bolt-diameter:
  replaces: true
  use: inherited
  note: Bolts, like flanges that go by them and the propeller's key, are sized by the intermediate shaft's rule diameter. Our reading is that the coastal reduction does not reach them.
