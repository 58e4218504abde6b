parameters:
  shortest_yacht: {value: 24, unit: m, title: Shortest yacht that the Guidance covers}

terms:
  inboard_diameter:
    replaces: true
    title: Rule diameter forward of the seal, solid
    unit: mm
    given:
      d_t: {from: terms.forward_zone_diameter, unit: mm}
      d_cu: {from: terms.unrestricted_inboard_diameter, unit: mm}
      f_s: terms.service_factor
    formula: min(d_t, f_s * d_cu)

within-scope:
  kind: finding
  title: The yacht is of a length that the Guidance covers
  clause: Pt 1, Ch 1, 101.1
  evidence: &issuer {level: issuer, source: kr-yacht-2025}
  note: Its use is not checked, and this switches no rule off.
  given:
    L: {from: vessel.length, unit: m}
  require: L >= shortest_yacht
  caveat: {holds: false, says: "the yacht is shorter than the Guidance for Large Yachts covers, so another rulebook applies"}
  examples:
    - {given: {L: 24}, expect: {holds: true}}
    - {given: {L: 23.9}, expect: {holds: false}}

torsion-elsewhere:
  use: torsion-elsewhere

intermediate-shaft-diameter:
  replaces: true
  use: inherited
  clause: Pt 5, Ch 3, 101.1 (1)
  evidence: *issuer
  examples:
    - given: {shaft.is_steel: true, vessel.service: coastal, T: 400, F: 100, k: 1, P: 1000, n: 1000, K_h: 1, d: 95}
      expect: {d_min: 95.0, verdict: pass}
    - given: {shaft.is_steel: true, T: 400, F: 100, k: 1, P: 1000, n: 1000, K_h: 1, d: 99.9}
      expect: {d_min: 100.0, verdict: fail}

thrust-shaft-diameter:
  replaces: true
  use: inherited
  clause: Pt 5, Ch 3, 101.1 (1)
  evidence: *issuer

propeller-shaft-diameter-aft:
  replaces: true
  use: inherited
  clause: Pt 5, Ch 3, 101.1 (2)
  evidence: *issuer
  examples:
    - given: {shaft.role: propeller, shaft.is_steel: true, shaft.sea_water_protection: true, k_a: 1.26, R_m: 800, k_f: 1, P: 1000, n: 1000, K_h: 1, d: 113.8}
      expect: {d_min: 113.81, verdict: fail}
    - given: {shaft.is_steel: true, shaft.sea_water_protection: false, hardened: true, vessel.service: coastal, k_f: 1, P: 1000, n: 1000, K_h: 1, d: 99.8}
      expect: {d_min: 99.75, verdict: pass}

propeller-shaft-diameter-forward:
  replaces: true
  use: inherited
  clause: Pt 5, Ch 3, 101.1 (2)
  evidence: *issuer

propeller-shaft-diameter-inboard:
  replaces: true
  use: inherited
  clause: Pt 5, Ch 3, 101.1 (2)
  evidence: *issuer
