# What every line is asked, whatever its rulebooks.
first-critical-speed:
  use: alarm
  title: The first bending critical lies above the running range
  topic: whirling
  applies_if: known(n)
  given:
    n_own: {from: shaft.speed, unit: rpm}
    n_c: {from: screening.first_critical, unit: rpm, title: First critical speed}
  let:
    n: {over: shaft, take: max, of: n_own, unit: rpm, title: Rated speed of the fastest shaft}
  require: n_c >= 1.2 * n
  says: >-
    the line's first shaft-order critical speed is at most {n_c}, in or near the running range up to {n}, so it
    whirls; shorten the longest span or the overhang, or thicken the shaft
  examples:
    - {given: {n: 250, n_c: 300}, expect: {verdict: pass}}
    - {given: {n: 250, n_c: 299}, expect: {verdict: review}}

bending-stress:
  use: alarm
  title: Bending stress is low
  topic: bending and fatigue
  note: A material of unknown strength is taken at 400 MPa.
  for_each: shaft
  applies_if:
    - not (known(shaft.role) and shaft.role == "machinery") and not (known(shaft.is_laminated) and shaft.is_laminated)
  given:
    σ: {from: screening.stresses.bending, unit: MPa, title: Greatest bending stress}
    x: {from: screening.stresses.bending_at, unit: mm}
    R_m: {from: shaft.material.tensile_strength, unit: MPa}
  let:
    σ_max: {formula: 0.08 * (R_m if known(R_m) else 400), unit: MPa}
  require: σ <= σ_max
  says: the rotating bending stress is {σ} at {x}; check the overhang, the spans, the offsets and the loads
  examples:
    - {given: {σ: 48, R_m: 600}, expect: {verdict: pass}}
    - {given: {σ: 33}, expect: {σ_max: 32.0, verdict: review}}

bearing-unloaded:
  use: alarm
  title: No bearing is nearly unloaded
  topic: bearing load
  note: A rolling bearing holds both ways, and a bearing with a `min_load` is judged by that.
  for_each: bearing
  worst_of: condition
  applies_if: not known(R_given) and not (known(bearing.lining) and bearing.lining == "rolling")
  given:
    R: {from: alignment.bearings.reaction, unit: kN, title: Bearing reaction}
    R_given: {from: bearing.min_load, unit: kN}
    W: {from: alignment.bearings.span_weight, unit: kN, title: Weight of a span beside it}
  require: R >= 0.1 * W
  says: >-
    the bearing is nearly or wholly unloaded: it carries {R} beside spans that weigh {W}; change the offsets, or give the
    maker's min_load
  examples:
    - {given: {R: 3.4, W: 33.3}, expect: {verdict: pass}}
    - {given: {R: 3.3, W: 33.3}, expect: {verdict: review}}

aft-bearing-slope:
  use: alarm
  title: The shaft lies true in the aft bearing
  topic: bearing slope
  note: White metal is rigid. Other linings, and one that is not given, are allowed ten times as much.
  for_each: bearing
  worst_of: condition
  applies_if: [bearing.is_aftmost, known(bearing.lining) and bearing.lining != "rolling" or known(propeller)]
  given:
    θ: {from: alignment.bearings.resultant_slope, unit: mrad, title: Slope between shaft and bore in both planes}
  let:
    θ_max: {formula: 0.5 if known(bearing.lining) and bearing.lining == "white_metal" else 5, unit: mrad}
  require: θ <= θ_max
  says: the shaft lies askew in the aft bearing, at a slope of {θ} in both planes together; check the overhang, the offsets and the bore's slope
  examples:
    - {given: {bearing.lining: white_metal, θ: 0.51}, expect: {verdict: review}}
    - {given: {bearing.lining: rubber, θ: 5}, expect: {verdict: pass}}

journal-jams:
  use: alarm
  title: The sloping shaft has room in the bearing
  topic: bearing slope
  for_each: bearing
  worst_of: condition
  applies_if: c > 0
  given:
    θ: {from: alignment.bearings.resultant_slope, unit: rad}
    L: {from: bearing.length, unit: mm}
    c: {from: bearing.clearance, unit: mm}
  let:
    rise: {formula: θ * L, unit: mm, title: Rise of the shaft along the bearing}
  require: rise <= c
  says: the shaft rises {rise} along the bearing, which is more than its clearance of {c}, so it jams
  examples:
    - {given: {θ: 0.0003, L: 1000, c: 0.3}, expect: {verdict: pass}}
    - {given: {θ: 0.00031, L: 1000, c: 0.3}, expect: {verdict: review}}

bearing-overloaded:
  use: alarm
  title: The pressure in a plain bearing is one that a lining can bear
  topic: bearing size
  note: Engine, gear and thrust bearings are their makers' matter.
  for_each: bearing
  worst_of: condition
  applies_if:
    - bearing.role in ["stern", "intermediate"] and not known(p_max)
    - not (known(bearing.lining) and bearing.lining == "rolling")
  given:
    R: {from: alignment.bearings.reaction, unit: N}
    H: {from: alignment.bearings.horizontal_reaction, unit: N}
    L: {from: bearing.length, unit: mm}
    d: {from: bearing.diameter, unit: mm}
    p_max: {from: bearing.max_pressure, unit: MPa}
  let:
    p: {formula: sqrt(R ** 2 + H ** 2) / (L * d), unit: MPa, title: Mean pressure}
  require: p <= 2
  says: the mean pressure is {p}, far above what shaft bearings carry; check its length and load, or give the maker's max_pressure
  examples:
    - {given: {p: 2}, expect: {verdict: pass}}
    - {given: {p: 2.1}, expect: {verdict: review}}

open-support-pulls:
  use: alarm
  title: No support has to pull while the couplings are open
  topic: alignment
  for_each: alignment.open_supports
  applies_if: known(installation.open_couplings)
  given:
    R: {from: alignment.open_supports.reaction, unit: kN, title: Its load}
  require: R >= -0.000001
  says: >-
    with the couplings open this support would have to pull, with {R}, so the gap and sag would not be as calculated;
    move a temporary support, or hold the shaft down with a force in installation.loads
  examples:
    - {given: {installation.open_couplings: [given], R: 0}, expect: {verdict: pass}}
    - {given: {installation.open_couplings: [given], R: -0.1}, expect: {verdict: review}}

jack-position:
  use: alarm
  title: A jack stands where it can weigh its bearing
  topic: alignment
  for_each: alignment.jacks
  applies_if: known(installation.jacks)
  given:
    c: {from: alignment.jacks.correction_factor, title: Correction factor}
  require: 0.4 <= c <= 2.5
  says: the jack's correction factor is {c}, so it stands too far from its bearing to weigh it
  examples:
    - {given: {installation.jacks: [given], c: 0.4}, expect: {verdict: pass}}
    - {given: {installation.jacks: [given], c: 0.39}, expect: {verdict: review}}

elastic-coupling-is-shown:
  use: doubt
  title: A highly elastic coupling stands in the torsional model
  applies_if: [known(drive.highly_elastic_coupling) and drive.highly_elastic_coupling, known(torsion)]
  let:
    on_line: {over: coupling, where: coupling.kind == "elastic", take: any}
    in_model: {over: torsion.springs, where: known(torsion.springs.kind) and torsion.springs.kind == "elastic_coupling", take: any}
  require: on_line or in_model
  says: drive.highly_elastic_coupling eases a keyless fit, but no coupling or spring is an elastic one; check it
  examples:
    - {given: {drive.highly_elastic_coupling: true, torsion: given, on_line: false, in_model: true}, expect: {verdict: pass}}
    - {given: {drive.highly_elastic_coupling: true, torsion: given, on_line: false, in_model: false}, expect: {verdict: review}}
