parameters:
  least_strength: {value: 45, unit: kgf/mm2, title: Least tensile strength of a shaft}
  shaft_factor: {value: 102, title: Factor of the diameter formula}
  propeller_shaft_ratio: {value: 1.2, title: Propeller shaft ÷ intermediate shaft}
  shortest_craft: {value: 2.5, unit: m, title: Shortest craft that the Guidance covers}
  longest_craft: {value: 24, unit: m, title: Longest craft that the Guidance covers}
  torsion_power: {value: 500, unit: PS, title: Output above which a torsional calculation is submitted}

terms:
  intermediate_diameter:
    title: Rule diameter of the intermediate shaft
    unit: mm
    given:
      H: {from: drive.power, unit: PS, title: Greatest continuous output}
      n: {from: shaft.speed, unit: rpm, title: Speed of the shaft at that output}
    formula: shaft_factor * cbrt(H / n)

  can_rust:
    title: The shaft is of carbon or alloy steel
    formula: shaft.material.kind in ["carbon_steel", "alloy_steel"]

  propeller_shaft_diameter:
    title: Rule diameter of the propeller shaft
    unit: mm
    given:
      d_0: {from: terms.intermediate_diameter, unit: mm}
      S: {from: shaft.material.tensile_strength, unit: kgf/mm2, title: Specified minimum tensile strength}
    let:
      K:
        title: Material factor
        cases:
          - {if: shaft.is_laminated, review: the formulas are for metal shafts}
          - {if: terms.can_rust or S <= least_strength, then: "1"}
          - {then: cbrt(least_strength / (least_strength + 2 / 3 * (S - least_strength)))}
    formula: K * propeller_shaft_ratio * d_0

within-scope:
  kind: finding
  title: The craft is of a length that the Guidance covers
  clause: Ch 1, 101
  evidence: &issuer {level: issuer, source: kr-recreational-2025}
  note: "`vessel.length` stands for the hull's length. The craft's use is not checked, and this switches no rule off."
  given:
    L: {from: vessel.length, unit: m}
  require: shortest_craft <= L <= longest_craft
  caveat: {holds: false, says: "the craft's length is outside the Guidance for Recreational Crafts, so another rulebook applies"}
  examples:
    - {given: {L: 24}, expect: {holds: true}}
    - {given: {L: 24.1}, expect: {holds: false}}

torsional-calculation-due:
  kind: finding
  title: A torsional calculation is to be submitted
  clause: Ch 1, 104.1 (27)
  evidence: *issuer
  given:
    H: {from: drive.power, unit: PS, title: Greatest continuous output}
  require: H > torsion_power
  topic: torsional vibration
  caveat: {holds: true, says: "the Guidance asks for a torsional calculation at this power, and has no limits by which to judge one here"}
  examples:
    - {given: {H: 501}, expect: {holds: true}}
    - {given: {H: 500}, expect: {holds: false}}

shaft-material:
  title: Tensile strength of the shaft
  clause: Ch 8, 201.1
  evidence: *issuer
  note: Alloy steel counts as mild steel, as in 201.6.
  for_each: shaft
  applies_if: shaft.role != "machinery"
  valid_if:
    - that: shaft.material.kind not in ["other", "lamina"]
      otherwise: the Guidance admits mild steel, stainless steel, bronze and Monel
      nearest: the limit for those metals
  given:
    S: {from: shaft.material.tensile_strength, unit: kgf/mm2, title: Specified minimum tensile strength}
  require: S >= least_strength
  examples:
    - {given: {shaft.material.kind: nickel_copper, S: 45}, expect: {verdict: pass}}
    - {given: {shaft.material.kind: bronze, S: 44.9}, expect: {verdict: fail}}

sea-water-protection:
  topic: material
  title: A propeller shaft that can rust is kept from sea water
  clause: Ch 8, 201.2 and 201.3
  evidence: *issuer
  for_each: shaft
  applies_if: ['shaft.role in ["propeller", "stern_tube"]', terms.can_rust]
  require: shaft.sea_water_protection
  examples:
    - {given: {shaft.sea_water_protection: true}, expect: {verdict: pass}}
    - {given: {shaft.sea_water_protection: false}, expect: {verdict: fail}}
    - {given: {shaft.material.kind: duplex_stainless}, expect: {verdict: not_applicable}}

intermediate-shaft-diameter:
  title: Diameter of the intermediate shaft
  clause: Ch 8, 201.4
  evidence: *issuer
  note: A stronger material earns nothing here. The Guidance names no thrust shaft; one is judged as an intermediate shaft.
  for_each: shaft
  worst_of: segment
  applies_if: 'shaft.role in ["intermediate", "thrust", "water_jet"]'
  valid_if:
    - &metal {that: not shaft.is_laminated, otherwise: the formulas are for metal shafts}
    - &solid {that: d_i == 0, otherwise: the formulas make no allowance for a bore, nearest: the formula for a solid shaft}
    - {that: shaft.role != "water_jet", otherwise: the Guidance has no formula for a water jet's main shaft, nearest: the formula for an intermediate shaft}
  given:
    d: {from: segment.diameter, unit: mm, title: Least diameter of the segment}
    d_i: {from: segment.bore, unit: mm}
    d_min: {from: terms.intermediate_diameter, unit: mm}
  require: d >= d_min
  examples:
    - {given: {shaft.role: intermediate, shaft.is_laminated: false, d_i: 0, H: 125, n: 1000, d: 51}, expect: {d_min: 51.0, verdict: pass}}
    - {given: {shaft.role: intermediate, shaft.is_laminated: false, d_i: 0, H: 125, n: 1000, d: 50.9}, expect: {verdict: fail}}
    - {given: {shaft.role: intermediate, shaft.is_laminated: false, d_i: 20, H: 125, n: 1000, d: 60}, expect: {nearest: 51.0, verdict: review}}

propeller-shaft-diameter-aft:
  use: diameter-in-zone
  title: Diameter of the propeller or stern tube shaft
  clause: Ch 8, 201.5 and 201.6
  evidence: *issuer
  note: The Guidance has no zones, so this holds for the whole shaft, and for the top of the cone in the boss.
  applies_if: ['shaft.role in ["propeller", "stern_tube"]', x_fwd > x_1 or terms.lies_in_boss]
  valid_if: [*metal, *solid]
  given:
    x_1: {from: shaft.hub_face, unit: mm, title: Forward face of the propeller boss}
    x_2: {from: shaft.end, unit: mm}
    d_i: {from: segment.bore, unit: mm}
    d_p: {from: terms.propeller_shaft_diameter, unit: mm}
    Δd: {from: terms.taper_allowance, unit: mm}
  let:
    d_min: {formula: d_p - Δd, unit: mm, title: Required diameter}
  examples:
    - given: {shaft.is_laminated: false, shaft.material.kind: carbon_steel, S: 60, d_i: 0, H: 125, n: 1000, d: 61.1}
      expect: {d_min: 61.2, verdict: fail}
    - given: {shaft.is_laminated: false, shaft.material.kind: nickel_copper, S: 67.5, d_i: 0, H: 125, n: 1000, d: 55.7}
      expect: {K: 0.9086, d_min: 55.60, verdict: pass}

propeller-shaft-arrangement:
  use: propeller-position
  clause: Ch 8, 201.5
  evidence: {level: own, source: shaftwise}
