propeller-submerged: {use: propeller-submerged, clause: "Traficom 2021, 2.2", evidence: &traficom {level: issuer, source: traficom}}
ice-blade-strength: {use: ice-blade-strength, clause: "Traficom 2021, 6.6.2", evidence: *traficom}

ice-blade-fatigue:
  use: ice-blade-fatigue
  clause: Traficom 2021, 6.6.2
  evidence: *traficom
  given:
    σ_exp: {from: propeller.blade_fatigue_strength, unit: MPa, title: Mean fatigue strength}

ice-blade-bolts:
  use: ice-blade-bolts
  clause: Traficom 2021, 6.6.3
  evidence: &borrowed {level: inferred, source: i3, note: "The regulations give a safety factor and no formula, so that of IACS UR I3 is taken."}
  unmet: review
  says: &short it falls short of IACS UR I3, so the safety that the regulations ask for must be shown separately
  examples:
    - {given: {propeller.controllable: true, d_min: 97.14, d_b: 97.2}, expect: {verdict: pass}}
    - {given: {propeller.controllable: true, d_min: 97.14, d_b: 97.1}, expect: {verdict: review}}

ice-propeller-fit:
  use: ice-propeller-fit
  clause: Traficom 2021, 6.6.3
  evidence: *borrowed
  unmet: review
  says: *short
  examples:
    - {given: {Q_peak: 1719.412, D_s: 0.72, L: 1.25, K: 2, K_i: 0, μ: 0.15, p: 22.53}, expect: {verdict: pass}}
    - {given: {Q_peak: 1719.412, D_s: 0.72, L: 1.25, K: 2, K_i: 0, μ: 0.15, p: 22.52}, expect: {verdict: review}}

ice-propeller-flange-thickness:
  use: ice-propeller-flange-thickness
  clause: Traficom 2021, 6.6.4
  evidence: *borrowed
  unmet: review
  says: *short
  examples:
    - {given: {shaft.is_steel: true, d_min: 508.8, t: 127.2}, expect: {verdict: pass}}
    - {given: {shaft.is_steel: true, d_min: 508.8, t: 127.1}, expect: {verdict: review}}

ice-propeller-bolts:
  use: ice-propeller-bolts
  clause: Traficom 2021, 6.6.3
  evidence: *borrowed
  unmet: review
  says: *short
  examples:
    - {given: {d_min: 69.04, d_b: 69.1}, expect: {verdict: pass}}
    - {given: {d_min: 69.04, d_b: 69}, expect: {verdict: review}}

ice-propeller-pins:
  use: ice-propeller-pins
  clause: Traficom 2021, 6.6.3
  evidence: {level: inferred, source: traficom, note: "The safety of 1.3 on yield is applied to the mean shear stress, in the form of IACS UR I3."}
