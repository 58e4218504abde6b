whirling-margin:
  use: whirling-margin
  clause: After KR Guidance Pt 5, Annex 5-12-1, 3 (6)
  evidence: {level: issuer, source: kr-2025}
  applies_if: ['"whirling" in analysis.include', whirling.criticals.excitation != "other"]
  examples:
    - {given: {n: 120, n_c: 144.2, whirling.converged: true}, expect: {s: 20.17, verdict: pass}}
    - {given: {n: 120, n_c: 143.8, whirling.converged: true}, expect: {s: 19.83, verdict: fail}}
    - {given: {n: 120, n_c: 96.2, whirling.converged: true}, expect: {s: 19.83, verdict: fail}}
    - {given: {n: 120, n_c: 95.8, whirling.converged: true}, expect: {s: 20.17, verdict: pass}}
    - {given: {n: 120, n_c: 300, whirling.converged: false}, expect: {verdict: review}}
    - {given: {n: 120, n_lo: 145, n_hi: 200, whirling.converged: true}, expect: {s: 20.83, verdict: pass}}
    - {given: {n: 120, n_lo: 110, n_hi: 143, whirling.converged: true}, expect: {s: 19.17, verdict: fail}}
    - {given: {n: 120, n_lo: 110, n_hi: 145, whirling.converged: true}, expect: {verdict: incomplete}}
