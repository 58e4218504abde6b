# What the Korean Register's rulebooks for high-speed craft and for large yachts both change in its Rules for Steel Ships.
parameters:
  coastal_share: {value: 0.95, title: Share of the rule diameter in coastal service}

terms:
  smooth_water:
    replaces: true
    title: The smooth-water reductions for ships apply in place of the coastal one
    formula: "false"

  service_factor:
    replaces: true
    title: Factor for restricted service
    cases:
      - {if: 'known(vessel.service) and vessel.service in ["coastal", "smooth_water"]', then: coastal_share}
      - {then: "1"}

  plain_diameter:
    replaces: true
    title: Rule diameter of this shaft for k = 1
    unit: mm
    given:
      f_s: terms.service_factor
      F: terms.drive_factor
      d_1: {from: terms.unit_diameter, unit: mm}
    formula: f_s * F * d_1

  line_shaft_diameter:
    replaces: true
    title: Rule diameter of a solid shaft
    unit: mm
    given:
      f_s: terms.service_factor
      F: terms.drive_factor
      k: terms.line_shaft_factor
      d_1: {from: terms.unit_diameter, unit: mm}
    formula: f_s * F * k * d_1

  # A craft's torsional calculation is as a rule made by the supplier of engine and gear, who holds their data.
  torsion_is_elsewhere:
    title: The torsional calculation is submitted apart from this project
    formula: not known(torsion) and known(drive.torsional_calculation) and drive.torsional_calculation == "separate"

  torsion_waived:
    replaces: true
    title: The power is low enough for a waiver, and the project has no torsional data
    given: {P: {from: drive.power, unit: kW, title: Rated power}}
    formula: not known(torsion) and not terms.torsion_is_elsewhere and P <= torsion_waiver_power

  torsion_applies:
    replaces: true
    title: The torsional limits apply to this drive
    formula: not terms.torsion_is_elsewhere and not terms.torsion_waived

formulas:
  torsion-elsewhere:
    kind: finding
    title: Torsional vibration is not judged here; the Rules ask for a calculation, which is to be submitted separately
    clause: Rules for Steel Ships, Pt 5, Ch 4, 102.1
    evidence: {level: issuer, source: kr-2025}
    applies_if: terms.torsion_is_elsewhere
    require: drive.torsional_calculation == "separate"
    topic: torsional vibration
    caveat: {holds: true, says: "torsional vibration is not judged, and the calculation that the Rules require must be submitted separately"}
    examples:
      - {given: {drive.torsional_calculation: separate}, expect: {holds: true}}
      - {given: {drive.torsional_calculation: separate, torsion: given}, expect: {verdict: not_applicable}}
