# The strength that a shaft is calculated with (IACS M68).
parameters:
  least_strength: {value: 400, unit: MPa, title: Least tensile strength of a shaft}
  carbon_steel_cap: {value: 760, unit: MPa, title: Maximum strength counted for carbon steel}
  alloy_steel_cap: {value: 800, unit: MPa, title: Maximum strength counted for alloy steel}
  propeller_shaft_cap: {value: 600, unit: MPa, title: Maximum strength counted for a propeller or stern tube shaft}
  approved_alloy_ceiling: {value: 950, unit: MPa, title: An approved alloy intermediate shaft counts in full below this strength}

terms:
  calculation_strength:
    title: Tensile strength that counts
    unit: MPa
    given:
      R_m: {from: shaft.material.tensile_strength, unit: MPa, title: Specified minimum tensile strength}
    cases:
      - {if: not shaft.is_steel, review: the formulas are for steel shafts, nearest: the formula for a steel of this strength}
      - {if: 'shaft.role in ["propeller", "stern_tube"]', then: "min(R_m, propeller_shaft_cap)"}
      - {if: shaft.material.kind == "carbon_steel", then: "min(R_m, carbon_steel_cap)"}
      - if: >-
          shaft.material.fatigue_approved and shaft.material.kind == "alloy_steel"
          and shaft.role == "intermediate" and R_m < approved_alloy_ceiling
        then: R_m
      - {then: "min(R_m, alloy_steel_cap)"}

formulas:
  shaft-material:
    title: Tensile strength of the shaft
    note: A steel above the strengths that count is not refused; it earns no smaller diameter.
    for_each: shaft
    applies_if: shaft.role != "machinery"
    valid_if: [{that: shaft.is_steel, otherwise: the strength limits are for steel shafts, nearest: the limit for steel}]
    given:
      R_m: {from: shaft.material.tensile_strength, unit: MPa, title: Specified minimum tensile strength}
    require: R_m >= least_strength
    examples:
      - {given: {shaft.is_steel: true, R_m: 400}, expect: {verdict: pass}}
      - {given: {shaft.is_steel: true, R_m: 399}, expect: {verdict: fail}}
