parameters:
  ice_fillet_ratio: {value: 0.08, title: Least fillet radius of a coupling flange ÷ actual diameter}

ice-keys:
  use: ice-keyed
  title: No key at the propeller or a coupling
  clause: UR I3, 6.5.1.2 and 6.5.4.2
  evidence: &i3 {level: issuer, source: i3}
  applies_if: [&covered terms.covers_ice_class, &shafting shaft.role != "machinery"]
  require: not keyed
  examples:
    - {given: {terms.shaft_has_key: false, shaft.role: propeller, propeller.fitting: keyless}, expect: {verdict: pass}}
    - {given: {terms.shaft_has_key: false, shaft.role: propeller, propeller.fitting: keyed}, expect: {verdict: fail}}
    - {given: {shaft_feature.kind: keyway_cylindrical}, expect: {verdict: fail}}

ice-flange-thickness:
  use: ice-flange-thickness
  clause: UR I3, 6.5.4.3
  evidence: *i3
  examples:
    - {given: {shaft.is_steel: true, shaft.role: intermediate, Q_peak: 1719.412, σ_y: 420, α_t: 1.7, d_i: 0, t: 80.2}, expect: {t_min: 80.19, verdict: pass}}
    - {given: {shaft.is_steel: true, d_min: 400.94, t: 80.1}, expect: {verdict: fail}}

ice-flange-fillet:
  title: Fillet radius of a coupling flange in ice
  topic: joint strength
  clause: UR I3, 6.5.4.3
  evidence: *i3
  note: The text does not say which diameter is meant; the actual one is taken, as in UR M34.
  for_each: coupling
  worst_of: flange
  applies_if: [*covered, coupling.kind == "flange", *shafting]
  valid_if: [{that: not (known(flange.recessed) and flange.recessed), otherwise: a recess may cut the fillet only if the flange is thickened to match}]
  given:
    r: {from: flange.fillet_radius, unit: mm}
    d: {from: flange.shaft_diameter, unit: mm}
  let:
    r_min: {formula: ice_fillet_ratio * d, unit: mm, title: Least radius}
  require: r >= r_min
  examples:
    - {given: {d: 500, r: 40}, expect: {verdict: pass}}
    - {given: {d: 500, r: 39.9}, expect: {verdict: fail}}

ice-bolt-diameter:
  use: ice-bolt-diameter
  clause: UR I3, 6.5.4.3
  evidence: *i3
  examples:
    - {given: {Q_peak: 1719.412, PCD: 0.8, z: 12, σ_b: 640, d_b: 48.2}, expect: {d_min: 48.1266, verdict: pass}}
    - {given: {Q_peak: 1719.412, PCD: 0.8, z: 12, σ_b: 640, d_b: 48.1}, expect: {verdict: fail}}

ice-pin-diameter:
  use: ice-pin-diameter
  clause: UR I3, 6.5.4.3
  evidence: *i3
  examples:
    - {given: {coupling.pins: given, Q_peak: 1719.412, PCD: 0.8, z: 12, σ_p: 640, d_p: 42.8}, expect: {d_min: 42.7616, verdict: pass}}
    - {given: {coupling.pins: given, Q_peak: 1719.412, PCD: 0.8, z: 12, σ_p: 640, d_p: 42.7}, expect: {verdict: fail}}

ice-bolt-tension: {use: ice-bolt-tension, clause: "UR I3, 6.5.4.3", evidence: *i3}

ice-shrink-fit:
  use: ice-shrink-fit
  clause: UR I3, 6.5.4.1
  evidence: *i3
  examples:
    - {given: {Q_peak: 1719.412, D_s: 0.45, L: 0.62, p: 104.7}, expect: {p_min: 104.6224, verdict: pass}}
    - {given: {Q_peak: 1719.412, D_s: 0.45, L: 0.62, p: 104.6}, expect: {verdict: fail}}

ice-other-coupling: {use: ice-other-coupling, clause: "UR I3, 6.5.4", evidence: *i3}
ice-spline: {use: ice-spline, clause: "UR I3, 6.5.4.4", evidence: *i3}

ice-elastic-peak:
  use: ice-elastic-peak
  clause: UR I3, 6.5.7
  evidence: *i3
  examples:
    - {given: {Q_peak: 1442.227, T_K: 1803}, expect: {verdict: pass}}
    - {given: {Q_peak: 1442.227, T_K: 1802}, expect: {verdict: fail}}

ice-elastic-repeated:
  use: ice-elastic-repeated
  clause: UR I3, 6.5.7
  evidence: *i3
  examples:
    - {given: {Q_peak: 1442.227, N: 67714290, T_K: 866}, expect: {Q: 865.181, verdict: pass}}
    - {given: {Q_peak: 1442.227, N: 67714290, T_K: 865}, expect: {verdict: fail}}

ice-elastic-vibratory:
  use: ice-elastic-vibratory
  clause: UR I3, 6.5.7
  evidence: *i3
  examples:
    - {given: {Q_peak: 1442.227, Q_A: 854.7451, N: 67714290, T_K: 506}, expect: {Q: 505.752, verdict: pass}}
    - {given: {Q_peak: 1442.227, Q_A: 854.7451, N: 67714290, T_K: 300}, expect: {Q_like: 299.737, verdict: review}}
    - {given: {Q_peak: 1442.227, Q_A: 854.7451, N: 67714290, T_K: 299}, expect: {verdict: fail}}

ice-elastic-range:
  use: ice-elastic-range
  clause: UR I3, 6.5.7
  evidence: *i3
  examples:
    - {given: {Q_A: 854.7451, N: 67714290, T_K: 1026}, expect: {Q: 512.755, verdict: pass}}
    - {given: {Q_A: 854.7451, N: 67714290, T_K: 1025}, expect: {verdict: review}}
    - {given: {Q_A: 854.7451, N: 67714290, T_K: 512}, expect: {verdict: fail}}

ice-thrust-bearing:
  use: ice-thrust-bearing
  clause: UR I3, 6.5.9
  evidence: *i3
  examples:
    - {given: {T_r: 2554, F_ex: 2400, F_max: 2554}, expect: {verdict: pass}}
    - {given: {T_r: 2554, F_ex: 2748, F_max: 2747}, expect: {verdict: fail}}
