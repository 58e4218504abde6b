parameters:
  power_margin: {value: 0.10, title: Recommended power margin at the upper end of a barred range}
  light_running_margin: {value: 0.04, title: Recommended light running margin}

terms:
  has_run_up:
    title: The project describes a run-up through a barred range
    given:
      ratio: propeller.bollard_torque_ratio
    let:
      has_range: {over: torsion.barred_ranges, take: any, title: A speed range is barred}
    formula: known(ratio) and has_range

  run_up_time:
    title: Time through this barred range, as calculated
    unit: s
    given:
      N_peak: {from: torsion.peaks.barred_from, unit: rpm}
      N_from: {from: run_up.passages.barred_from, unit: rpm}
      t_run: {from: run_up.passages.transit_time, unit: s}
    over: run_up.passages
    where: N_from == N_peak
    take: first
    of: t_run

run-up-gets-through:
  title: The drive carries the shaft through the barred range
  topic: torsional vibration
  clause: UR M88, 5.4.1
  evidence: &m88 {level: issuer, source: m88}
  note: The rule prescribes no model. The run-up is calculated against the bollard curve, which is the slow case.
  for_each: run_up.passages
  applies_if: [terms.has_run_up]
  require: run_up.passages.gets_through
  examples:
    - {given: {terms.has_run_up: true, run_up.passages.gets_through: true}, expect: {verdict: pass}}
    - {given: {terms.has_run_up: true, run_up.passages.gets_through: false}, expect: {verdict: fail}}

run-up-transit:
  use: torsional-peaks
  title: The calculated run-up bears out the given transit time
  topic: torsional vibration
  clause: UR M88, 5.4.1
  evidence: *m88
  applies_if:
    - terms.has_run_up
    - terms.torsion_applies
    - shaft.role != "machinery"
    - torsion.peaks.is_barred and tau > 0 and known(t_given)
  given:
    t_given: {from: torsion.peaks.transit_time, unit: s}
    t: {from: terms.run_up_time, unit: s}
  let:
    t_max: {formula: transit_factor * (tau / tau_T) ** transit_exponent, unit: s, title: Time allowed}
  require: t <= t_max
  unmet: review
  says: the calculated run-up is too slow, so the given time must be shown on trial
  examples:
    - {given: {terms.has_run_up: true, shaft.is_steel: true, tau: 80, tau_T: 100, t_given: 10, t: 24.9}, expect: {verdict: pass}}
    - {given: {terms.has_run_up: true, shaft.is_steel: true, tau: 80, tau_T: 100, t_given: 10, t: 25}, expect: {verdict: review}}

run-up-stress:
  use: torsional-limits
  title: Torsional stress during the run-up
  topic: torsional vibration
  clause: UR M88, 5.4.1
  evidence: {level: inferred, source: m88, note: "The rule judges the steady stress. Its transient limit is applied here to the run-up, in which the engine's load is higher."}
  worst_of: [segment, run_up.stresses]
  applies_if: [terms.has_run_up, terms.torsion_applies, shaft.role != "machinery"]
  given:
    N: {from: run_up.stresses.speed, unit: rpm, title: Middle of the barred range}
    tau: {from: run_up.stresses.stress, unit: MPa, title: Half the range of the stress}
  require: tau <= tau_T
  unmet: review
  says: the stress in the run-up passes the transient limit
  examples:
    - {given: {terms.has_run_up: true, shaft.is_steel: true, tau: 100, tau_T: 100}, expect: {verdict: pass}}
    - {given: {terms.has_run_up: true, shaft.is_steel: true, tau: 100.1, tau_T: 100}, expect: {verdict: review}}

run-up-power-margin:
  title: Power margin at the upper end of the barred range
  topic: torsional vibration
  clause: UR M88, Figure 1
  evidence: *m88
  for_each: run_up.passages
  applies_if: [terms.has_run_up]
  given:
    margin: {from: run_up.passages.power_margin, title: "Limit power ÷ bollard power, less 1"}
  require: margin >= power_margin
  unmet: review
  says: the power margin is below the recommended one
  examples:
    - {given: {terms.has_run_up: true, margin: 0.10}, expect: {verdict: pass}}
    - {given: {terms.has_run_up: true, margin: 0.099}, expect: {verdict: review}}

light-running-margin:
  title: Light running margin of the propeller
  topic: torsional vibration
  clause: UR M88, Figure 1
  evidence: *m88
  applies_if: [known(margin) or terms.has_run_up]
  given:
    margin: propeller.light_running_margin
  require: margin >= light_running_margin
  unmet: review
  says: the light running margin is below the recommended one
  examples:
    - {given: {margin: 0.04}, expect: {verdict: pass}}
    - {given: {margin: 0.039}, expect: {verdict: review}}
