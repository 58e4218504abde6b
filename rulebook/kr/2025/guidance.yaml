# What the Korean Register adds to the common diameter formulas: a longer aft zone in water, smooth-water service,
# and stainless shafts that are not protected from sea water (Guidance Ch 3, 203 and 204).
parameters:
  aft_zone_length_in_water: 4.0
  F_smooth_water: {value: 95, title: Drive factor in smooth-water service}
  smooth_water_share: {value: 0.92, title: Share of a propeller shaft's rule diameter in smooth-water service}
  K4_aft_hardened: {value: 105, title: "K4 of precipitation-hardened stainless, aft zone"}
  K4_hardened: {value: 94, title: "K4 of precipitation-hardened stainless, elsewhere"}
  K4_aft_austenitic: {value: 128, title: "K4 of austenitic stainless, aft zone"}
  K4_austenitic: {value: 116, title: "K4 of austenitic stainless, elsewhere"}
  largest_316: {value: 200, unit: mm, title: Largest unprotected shaft of type 316}
  inboard_stainless_strength: {value: 410, unit: MPa, title: Strength counted for an unprotected shaft forward of the seal}

terms:
  smooth_water:
    title: Smooth-water service is claimed
    cases: [{if: known(vessel.service), then: vessel.service == "smooth_water"}, {then: "false"}]

  drive_factor:
    replaces: true
    title: Drive factor of this shaft
    given: {F_i: terms.intermediate_drive_factor, smooth_water: terms.smooth_water}
    cases:
      - {if: 'shaft.role in ["propeller", "stern_tube"]', then: F_general}
      - {if: smooth_water, then: F_smooth_water}
      - {if: shaft.role == "intermediate", then: F_i}
      - {then: F_general}

  service_factor:
    title: Factor for restricted service
    given: {smooth_water: terms.smooth_water}
    cases: [{if: smooth_water, then: smooth_water_share}, {then: "1"}]

  hardened_stainless:
    title: The unprotected shaft is precipitation-hardened, not austenitic
    given:
      d_seg: {from: segment.diameter, unit: mm}
    let:
      d_big: {over: segment, take: max, of: d_seg, unit: mm, title: Diameter of the thickest segment}
    cases:
      - {if: shaft.material.kind == "precipitation_hardened_stainless", then: "true"}
      - if: >-
          shaft.material.kind == "austenitic_stainless" and (shaft.material.grade in ["304", "304L"]
          or (shaft.material.grade in ["316", "316L"] and d_big <= largest_316))
        then: "false"
      - review: no formula is given for an unprotected shaft of this material and size
        nearest: the formula for a bare shaft of type 316
        then: "false"

  unrestricted_aft_diameter:
    title: Rule diameter of the aft zone in unrestricted service
    unit: mm
    given: &read
      P: {from: drive.power, unit: kW, title: Rated power}
      n: {from: drive.speed, unit: rpm, title: Rated speed}
      k_a: terms.fitting_factor
      k_f: terms.feature_factor
      d_1: {from: terms.unit_diameter, unit: mm}
      hardened: terms.hardened_stainless
    let:
      K_4a: {cases: [{if: hardened, then: K4_aft_hardened}, {then: K4_aft_austenitic}], title: Material factor of the aft zone}
    cases:
      - &steel {if: not shaft.is_steel, review: the formulas are for steel shafts, nearest: the formula for a steel of this strength}
      - {if: shaft.sea_water_protection, then: F_general * k_a * d_1}
      - {then: K_4a * cbrt(P / n)}

  unrestricted_forward_diameter:
    title: Rule diameter aft of the seal in unrestricted service
    unit: mm
    given: *read
    let:
      K_4: {cases: [{if: hardened, then: K4_hardened}, {then: K4_austenitic}], title: Material factor}
    cases:
      - *steel
      - {if: shaft.sea_water_protection, then: "F_general * max(k_forward, k_f) * d_1"}
      - {if: k_f > k_forward, review: a feature weakens the shaft more than the material factor allows for, nearest: the formula for a plain shaft}
      - {then: K_4 * cbrt(P / n)}

  unrestricted_inboard_diameter:
    title: Rule diameter forward of the seal in unrestricted service
    unit: mm
    given: *read
    cases:
      - *steel
      - {if: shaft.sea_water_protection, then: F_general * k_f * d_1}
      - {then: terms.intermediate_drive_factor * k_f * cbrt(P / n * 560 / (inboard_stainless_strength + 160))}

  aft_zone_diameter:
    replaces: true
    title: Rule diameter of the aft zone, solid
    unit: mm
    given: {f_s: terms.service_factor, d_pu: {from: terms.unrestricted_aft_diameter, unit: mm}}
    formula: f_s * d_pu

  forward_zone_diameter:
    replaces: true
    title: Rule diameter between the aft zone and the seal, solid
    unit: mm
    given: {f_s: terms.service_factor, d_tu: {from: terms.unrestricted_forward_diameter, unit: mm}}
    formula: f_s * d_tu

  # Forward of the seal the shaft may be reduced, so it never needs more than aft of it.
  inboard_diameter:
    replaces: true
    unit: mm
    title: Rule diameter forward of the seal, solid
    given:
      d_t: {from: terms.forward_zone_diameter, unit: mm}
      d_cu: {from: terms.unrestricted_inboard_diameter, unit: mm}
    formula: min(d_t, d_cu)
