parameters:
  propeller_fillet_ratio: {value: 0.1, title: Least fillet radius of the propeller flange ÷ required diameter}

propeller-submerged: {use: propeller-submerged, clause: "UR I3, 2.2.4", evidence: &i3 {level: issuer, source: i3}}
ice-blade-strength: {use: ice-blade-strength, clause: "UR I3, 6.3.1 and 6.3.2", evidence: *i3}

ice-blade-fatigue:
  use: ice-blade-fatigue
  clause: UR I3, 6.3.3.1
  evidence: *i3
  note: >-
    The formula holds for materials with a two-slope S-N curve. Steel with 12 % chromium has about 30 MPa less
    without full galvanic protection; give that as its fatigue strength.
  given:
    σ_given: {from: propeller.blade_fatigue_strength, unit: MPa}
  let:
    σ_table:
      title: Fatigue strength of the alloy
      unit: MPa
      lookup: propeller.blade_alloy
      table: {cu1: 84, cu2: 84, cu3: 120, cu4: 113, 12cr_1ni: 144, 13cr_4ni: 156, 16cr_5ni: 168, austenitic_19cr: 132}
    σ_exp:
      title: Mean fatigue strength
      unit: MPa
      cases:
        - {if: not known(σ_given), then: σ_table}
        - {if: known(σ_table), then: "min(σ_given, σ_table)"}
        - {then: σ_given}

ice-blade-bolts: {use: ice-blade-bolts, clause: "UR I3, 6.4.2", evidence: *i3}

ice-propeller-fit:
  use: ice-propeller-fit
  clause: UR I3, 6.5.1.1
  evidence: *i3
  examples:
    - given: {Q_peak: 1719.412, D_s: 0.72, L: 1.25, K: 2, K_i: 0, propeller.material.kind: martensitic_stainless, p: 22.53}
      expect: {p_min: 22.5229, verdict: pass}
    - name: A solid shaft and a boss of one steel give p = E·ε·(K² − 1)/(2·K²)
      given: {p_min: 75.1, D_s: 0.5, K: 2, K_i: 0, δ: 0.01, z: 0.05, t: 20, E_b: 200000, E_s: 200000, ν_b: 0.3, ν_s: 0.3, α_b: 1.2e-5, α_s: 1.2e-5}
      expect: {p: 75.00, verdict: fail}

ice-propeller-flange-thickness:
  use: ice-propeller-flange-thickness
  clause: UR I3, 6.5.1.3
  evidence: *i3
  examples:
    - {given: {shaft.is_steel: true, d_min: 508.8, t: 127.2}, expect: {verdict: pass}}
    - {given: {shaft.is_steel: true, d_min: 508.8, t: 127.1}, expect: {verdict: fail}}

ice-propeller-flange-fillet:
  use: ice-propeller-flange
  title: Fillet radius of the propeller flange in ice
  clause: UR I3, 6.5.1.3
  evidence: *i3
  given:
    r: {from: propeller.flange_fillet_radius, unit: mm}
  let:
    r_min: {formula: propeller_fillet_ratio * d_min, unit: mm, title: Least radius}
  require: r >= r_min
  examples:
    - {given: {shaft.is_steel: true, d_min: 508, r: 50.8}, expect: {verdict: pass}}
    - {given: {shaft.is_steel: true, d_min: 508, r: 50.7}, expect: {verdict: fail}}

ice-propeller-bolts: {use: ice-propeller-bolts, clause: "UR I3, 6.5.1.3", evidence: *i3}
ice-propeller-pins: {use: ice-propeller-pins, clause: "UR I3, 6.5.1.3", evidence: *i3}
