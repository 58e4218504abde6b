parameters:
  ice_bolt_safety: 1.3
  ice_pin_safety: 1.3
  ice_thrust_safety: 1.3

ice-keys:
  use: ice-keyed
  title: A key at the propeller or a coupling
  clause: &clause Traficom 2021, 6.6.4
  evidence: &traficom {level: issuer, source: traficom}
  applies_if: [&covered terms.covers_ice_class, shaft.role != "machinery", keyed]
  review: the regulations allow keys, but their strength under the peak torque must be shown separately
  examples:
    - {given: {shaft.role: propeller, propeller.fitting: keyed}, expect: {verdict: review}}
    - {given: {terms.shaft_has_key: false, shaft.role: intermediate}, expect: {verdict: not_applicable}}

ice-flange-thickness:
  use: ice-flange-thickness
  clause: *clause
  evidence: &borrowed {level: inferred, source: i3, note: "The regulations give a safety factor and no formula, so that of IACS UR I3 is taken."}
  unmet: review
  says: &short it falls short of IACS UR I3, so the safety that the regulations ask for must be shown separately
  examples:
    - {given: {shaft.is_steel: true, d_min: 400, t: 80}, expect: {verdict: pass}}
    - {given: {shaft.is_steel: true, d_min: 400, t: 79.9}, expect: {verdict: review}}

ice-bolt-diameter:
  use: ice-bolt-diameter
  clause: *clause
  evidence: &shear {level: inferred, source: traficom, note: "The safety of 1.3 on yield is applied to the mean shear stress, in the form of IACS UR I3."}
  examples:
    - {given: {Q_peak: 1419.803, PCD: 0.85, z: 12, σ_b: 640, d_b: 35.1}, expect: {d_min: 35.0945, verdict: pass}}
    - {given: {Q_peak: 1419.803, PCD: 0.85, z: 12, σ_b: 640, d_b: 35}, expect: {verdict: fail}}

ice-pin-diameter:
  use: ice-pin-diameter
  clause: *clause
  evidence: *shear
  examples:
    - {given: {coupling.pins: given, Q_peak: 1419.803, PCD: 0.85, z: 12, σ_p: 640, d_p: 35.1}, expect: {verdict: pass}}
    - {given: {coupling.pins: given, Q_peak: 1419.803, PCD: 0.85, z: 12, σ_p: 640, d_p: 35}, expect: {verdict: fail}}

ice-bolt-tension: {use: ice-bolt-tension, clause: *clause, evidence: *traficom}

ice-shrink-fit:
  use: ice-shrink-fit
  clause: *clause
  evidence: *borrowed
  unmet: review
  says: *short
  examples:
    - {given: {Q_peak: 1719.412, D_s: 0.45, L: 0.62, p: 104.7}, expect: {verdict: pass}}
    - {given: {Q_peak: 1719.412, D_s: 0.45, L: 0.62, p: 104.6}, expect: {verdict: review}}

ice-other-coupling: {use: ice-other-coupling, clause: *clause, evidence: *traficom}
ice-spline: {use: ice-spline, clause: *clause, evidence: *traficom}

ice-elastic-peak:
  use: ice-elastic-peak
  clause: *clause
  evidence: {level: inferred, source: traficom, note: "The safety of 1.3 on yield is applied to the maker's peak torque for one cycle."}
  let:
    Q_max: {formula: T_K / ice_yield_safety, unit: kN*m, title: Limit}
  require: Q_peak <= Q_max
  examples:
    - {given: {Q_peak: 1000, T_K: 1300}, expect: {verdict: pass}}
    - {given: {Q_peak: 1000, T_K: 1299}, expect: {verdict: fail}}

ice-elastic-repeated:
  use: ice-elastic-repeated
  clause: *clause
  evidence: *borrowed
  unmet: review
  says: *short
  examples:
    - {given: {Q_peak: 1442.227, N: 67714290, T_K: 866}, expect: {verdict: pass}}
    - {given: {Q_peak: 1442.227, N: 67714290, T_K: 865}, expect: {verdict: review}}

ice-elastic-vibratory:
  use: ice-elastic-vibratory
  clause: *clause
  evidence: *borrowed
  unmet: review
  says: *short
  examples:
    - {given: {Q_peak: 1442.227, Q_A: 854.7451, N: 67714290, T_K: 506}, expect: {verdict: pass}}
    - {given: {Q_peak: 1442.227, Q_A: 854.7451, N: 67714290, T_K: 299}, expect: {verdict: review}}

ice-elastic-range:
  use: ice-elastic-range
  clause: *clause
  evidence: *borrowed
  unmet: review
  says: *short
  examples:
    - {given: {Q_A: 854.7451, N: 67714290, T_K: 1026}, expect: {verdict: pass}}
    - {given: {Q_A: 854.7451, N: 67714290, T_K: 512}, expect: {verdict: review}}

ice-thrust-bearing:
  use: ice-thrust-bearing
  clause: *clause
  evidence: *traficom
  examples:
    - {given: {T_r: 2000, F_ex: 2400, F_max: 2600}, expect: {verdict: pass}}
    - {given: {T_r: 2000, F_ex: 2400, F_max: 2599}, expect: {verdict: fail}}
