parameters:
  shrink_fit_factor: {value: 8000, title: Factor of a shrink fit's least interference}
  inner_sleeve_factor: {value: 1.1, title: Factor for a hub that is driven up an inner sleeve}
  hub_yield_share: {value: 0.75, title: Maximum stress in a shrink fit's hub ÷ yield strength}

flange-thickness:
  use: flange-thickness-with-bolts
  clause: Rules Pt 5, Ch 3, 207.2 (1)
  evidence: {level: issuer, source: kr-2025}
  given:
    d_r: {from: terms.rule_diameter, unit: mm}

flange-fillet:
  use: flange-fillet
  clause: Rules Pt 5, Ch 3, 207.2 (2)
  evidence: {level: issuer, source: kr-2025}

bolt-diameter:
  use: bolt-diameter
  clause: Rules Pt 5, Ch 3, 207.1
  evidence: {level: issuer, source: kr-2025}

other-coupling:
  use: other-coupling
  clause: Rules Pt 5, Ch 3, 207.3 and 406.2
  evidence: {level: issuer, source: kr-2025}
  review: the strength of this kind of coupling, and its maker's limits in service, are to be shown to the society

shrink-fit-unchecked:
  use: shrink-fit-unchecked
  clause: Rules Pt 5, Ch 3, 207.3
  evidence: {level: own, source: shaftwise}
  applies_if: [known(coupling.kind) and coupling.kind == "shrink_fit", on_shafting, not known(coupling.sleeve)]

shrink-fit-grip:
  use: shrink-fit
  title: Interference of a shrink fit
  clause: Guidance Pt 5, Ch 3, 207.1 (1) and (2)
  note: >-
    A cone's pull-up is compared as the interference that it makes. A cone is taken to have an inner sleeve unless
    `sleeve.bore` shows that it has none. The thrust counts unless a thrust bearing lies aft of the coupling.
  let:
    shielded: {over: bearing, where: bearing.role == "thrust" and x_b < x_c, take: any, title: A thrust bearing lies aft of the coupling}
    T: {cases: [{if: shielded, then: "0"}, {then: T_p}], unit: kN, title: Thrust through the coupling}
    F: {formula: sqrt((19100 * P / (n * D_w)) ** 2 + T ** 2), unit: kN, title: Force to be held}
    k:
      title: Factor for an inner sleeve
      cases:
        - {if: known(D_bore) and D_bore > D_w, then: inner_sleeve_factor}
        - {if: known(z) and not known(D_bore), then: inner_sleeve_factor}
        - {then: "1"}
    C_min: {formula: k * shrink_fit_factor * B * F / h, unit: mm, title: Least interference}
  require: C >= C_min
  examples:
    - given: {steels: true, D_w: 200, D_z: 300, d_i: 0, E_y: 205900, E_w: 205900, ν_y: 0.3, ν_w: 0.3, P: 2000, n: 500, T: 0, h: 250, C: 0.214}
      expect: {B: 0.0000175, F: 382.0, C_min: 0.2137, verdict: pass}
    - given: {steels: true, D_w: 200, D_z: 300, d_i: 0, E_y: 205900, E_w: 205900, ν_y: 0.3, ν_w: 0.3, P: 2000, n: 500, T: 0, h: 250, z: 0.0125, Δh: 18.8}
      expect: {C: 0.235, C_min: 0.2351, verdict: review}

shrink-fit-hub-stress:
  use: shrink-fit
  title: Stress in the hub of a shrink fit
  clause: Guidance Pt 5, Ch 3, 207.1 (3)
  let:
    A: {formula: sqrt(1 + 3 * y ** 4) / (y ** 2 - 1), title: Shape factor of the hub}
    σ: {formula: A / B * C / D_y, unit: MPa, title: Stress at the hub's bore}
    σ_max: {formula: hub_yield_share * R_e, unit: MPa, title: Maximum stress}
  require: σ <= σ_max
  examples:
    - given: {steels: true, D_w: 200, D_z: 400, d_i: 0, E_y: 205900, E_w: 205900, ν_y: 0.3, ν_w: 0.3, C: 0.3, R_e: 361}
      expect: {A: 2.33, σ: 270.2, verdict: pass}
    - given: {steels: true, D_w: 200, D_z: 400, d_i: 0, E_y: 205900, E_w: 205900, ν_y: 0.3, ν_w: 0.3, C: 0.3, R_e: 360}
      expect: {verdict: review}

formulas:
  shrink-fit:
    evidence: {level: issuer, source: kr-2025}
    for_each: coupling
    worst_of: flange
    applies_if: [coupling.kind == "shrink_fit", shaft.role != "machinery"]
    valid_if:
      - {that: steels, otherwise: "the terms for temperature are left out, so hub and shaft must both be of carbon or alloy steel"}
      - {that: D_z > D_y >= D_w, otherwise: "the hub's outside, its bore and the shaft do not fit one in another; check them"}
    discretion: [{if: D_z > D_y, review: "the Guidance's formula is not met, and the society may approve the maker's own calculation instead"}]
    given:
      P: {from: drive.power, unit: kW, title: Rated power}
      n: {from: coupling.speed, unit: rpm, title: Rated speed}
      T_p: {from: propeller.thrust, unit: kN}
      x_b: {from: bearing.at, unit: mm}
      x_c: {from: coupling.at, unit: mm}
      D_w: {from: flange.shaft_diameter, unit: mm}
      d_i: {from: segment.bore, unit: mm}
      D_z: {from: coupling.sleeve.diameter, unit: mm}
      D_bore: {from: coupling.sleeve.bore, unit: mm}
      h: {from: coupling.sleeve.grip_length, unit: mm}
      z: coupling.sleeve.taper
      Δh: {from: coupling.sleeve.drive_up, unit: mm}
      ΔD: {from: coupling.sleeve.interference, unit: mm}
      E_y: {from: coupling.sleeve.material.youngs_modulus, unit: MPa}
      ν_y: coupling.sleeve.material.poisson_ratio
      R_e: {from: coupling.sleeve.material.yield_strength, unit: MPa}
      E_w: {from: shaft.material.youngs_modulus, unit: MPa}
      ν_w: shaft.material.poisson_ratio
    let:
      steels:
        title: Hub and shaft are of carbon or alloy steel
        formula: shaft.material.kind in ["carbon_steel", "alloy_steel"] and coupling.sleeve.material.kind in ["carbon_steel", "alloy_steel"]
      D_y: {cases: [{if: known(D_bore), then: D_bore}, {then: D_w}], unit: mm, title: Bore of the hub}
      y: {formula: D_z / D_y, title: Outside ÷ bore of the hub}
      w: {formula: d_i / D_w, title: Bore ÷ outside of the shaft}
      B:
        title: Material and shape factor, in mm²/N
        formula: ((y ** 2 + 1) / (y ** 2 - 1) + ν_y) / E_y + ((1 + w ** 2) / (1 - w ** 2) - ν_w) / E_w
      C: {cases: [{if: known(Δh), then: Δh * z}, {then: ΔD}], unit: mm, title: Interference on the diameter}
