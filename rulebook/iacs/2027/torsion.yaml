parameters:
  transit_factor: {value: 5, unit: s, title: Time allowed when the stress reaches the transient limit}
  transit_exponent: {value: -7.2, title: Exponent of the stress ratio in the time allowed}
  measurement_ratio: {value: 0.85, title: Stress ÷ transient limit above which it is measured by strain gauge}

barred-range-transit:
  use: torsional-peaks
  title: Time to pass through the barred speed range
  clause: UR M88, 5.4.1
  evidence: {level: issuer, source: m88}
  applies_if: [terms.torsion_applies, shaft.role != "machinery", torsion.peaks.is_barred and tau > 0]
  given:
    t_given: {from: torsion.peaks.transit_time, unit: s, title: Declared transit time}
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
  note: It is measured wherever a barred range is needed, which we take as one being declared or the continuous limit being passed.
  worst_of: []
  applies_if: [terms.torsion_applies, shaft.role != "machinery"]
  let:
    in_part:
      title: A peak in this part needs a barred range
      over: torsion.peaks
      where: not torsion.peaks.is_passed_through and lam <= top_speed_ratio and tau > tau_C
      take: any
    needs_range: {over: segment, where: in_part, take: any, title: A peak needs a barred range}
  require: torsion.has_barred_range or needs_range
  examples:
    - {given: {shaft.is_steel: true, torsion.has_barred_range: true}, expect: {holds: true}}
    - {given: {shaft.is_steel: true, torsion.has_barred_range: false, tau: 50.1, tau_C: 50}, expect: {holds: true}}
    - {given: {shaft.is_steel: true, torsion.has_barred_range: false, tau: 50, tau_C: 50}, expect: {holds: false}}

torsional-strain-gauge:
  use: torsional-peaks
  kind: finding
  title: The torsional vibration stress is to be measured by strain gauge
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
