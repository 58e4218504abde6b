parameters:
  transit_factor: {value: 5, unit: s, title: Time allowed when the stress reaches the transient limit}
  transit_exponent: {value: -7.2, title: Exponent of the stress ratio in the time allowed}
  measurement_ratio: {value: 0.85, title: Stress ÷ transient limit above which it is measured}

barred-range-transit:
  use: torsional-peaks
  title: Time to pass through the barred speed range
  clause: UR M88, 5.4.1
  evidence: {level: issuer, source: m88}
  applies_if: [terms.torsion_applies, shaft.role != "machinery", torsion.peaks.is_barred and tau > 0]
  given:
    t_given: {from: torsion.peaks.transit_time, unit: s, title: Time through the range as given}
    t_run_up: {from: terms.run_up_time, unit: s}
  let:
    t:
      title: Time through the range, accelerating ahead
      unit: s
      cases: [{if: not known(t_given) and terms.has_run_up, then: t_run_up}, {then: t_given}]
    t_max: {formula: transit_factor * (tau / tau_T) ** transit_exponent, unit: s, title: Time allowed}
  require: t <= t_max
  examples:
    - {given: {shaft.is_steel: true, tau: 80, tau_T: 100, t: 24.9}, expect: {t_max: 24.93, verdict: pass}}
    - {given: {shaft.is_steel: true, tau: 80, tau_T: 100, t: 25}, expect: {verdict: fail}}
    - {given: {torsion.peaks.is_barred: false}, expect: {verdict: not_applicable}}

torsional-measurement:
  use: torsional-peaks
  kind: finding
  title: The torsional vibration stress is to be measured
  clause: UR M88, 5.4.2
  evidence: {level: issuer, source: m88}
  worst_of: []
  applies_if: [terms.torsion_applies, shaft.role != "machinery"]
  let:
    r_part: {over: torsion.peaks, where: lam < transient_speed_ratio, take: max, of: tau / tau_T, otherwise: "0", title: Stress ÷ transient limit in this part}
    r: {over: segment, take: max, of: r_part, title: Greatest stress ÷ transient limit}
  require: r > measurement_ratio
  examples:
    - {given: {shaft.is_steel: true, tau: 85.1, tau_T: 100}, expect: {holds: true}}
    - {given: {shaft.is_steel: true, tau: 85, tau_T: 100}, expect: {holds: false}}
