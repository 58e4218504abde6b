# Flange couplings (IACS M34), less the bolt formula, in which the societies differ.
imports: [common/diameters]

parameters:
  bolt_strength_ratio: {value: 1.7, title: Maximum bolt strength counted ÷ shaft strength}
  bolt_strength_cap: {value: 1000, unit: MPa, title: Maximum bolt strength counted}
  flange_thickness_ratio: {value: 0.2, title: Least flange thickness ÷ rule diameter}
  fillet_ratio: {value: 0.08, title: Least fillet radius ÷ actual diameter}
  recessed_fillet_ratio: {value: 0.125, title: Least radius of a recessed fillet ÷ actual diameter}

terms:
  is_shafting:
    title: The coupling rules cover this shaft
    formula: shaft.role != "machinery"

  joins_shafting:
    title: The coupling joins a shaft that the rules cover
    over: flange
    where: terms.is_shafting
    take: any

  # Bolts and keys are sized by the intermediate shaft. In a line without one, the other shafts stand in.
  is_reference_shaft:
    title: The shaft is an intermediate one or stands in for it
    let:
      has_intermediate: {over: shaft, where: shaft.role == "intermediate", take: any, title: The line has an intermediate shaft}
    formula: shaft.role == "intermediate" or (terms.is_shafting and not has_intermediate)

  intermediate_strength:
    title: Strength of the intermediate shaft
    unit: MPa
    given:
      T: {from: terms.calculation_strength, unit: MPa}
      is_reference: terms.is_reference_shaft
    let:
      T_line: {over: shaft, where: is_reference, take: min, of: T, unit: MPa, title: Strength of the line's intermediate shaft}
    over: flange
    where: is_reference
    take: min
    of: T
    otherwise: T_line

formulas:
  # The rule that uses this gives d_min.
  fitted-bolts:
    title: Diameter of fitted coupling bolts
    for_each: coupling
    applies_if:
      - coupling.kind == "flange" or (coupling.kind == "shrink_fit" and known(coupling.bolts))
      - on_shafting
    valid_if:
      - {that: coupling.bolts.fitted, otherwise: the formula is for fitted bolts, nearest: the formula for fitted bolts}
      - {that: R_b >= T_max, otherwise: the formula is for bolts at least as strong as the shaft, nearest: the formula with these bolts' own strength}
    given:
      d_b: {from: coupling.bolts.diameter, unit: mm}
      on_shafting: terms.joins_shafting
      is_reference: terms.is_reference_shaft
      i: coupling.bolts.count
      D: {from: coupling.bolts.pitch_circle, unit: mm}
      R_b: {from: coupling.bolts.tensile_strength, unit: MPa}
      T: {from: terms.calculation_strength, unit: MPa}
      T_i: {from: terms.intermediate_strength, unit: MPa}
    let:
      T_max:
        title: Strength that the bolts must reach
        unit: MPa
        over: flange
        where: is_reference or shaft.is_laminated
        take: max
        of: T
        otherwise: T_i
      T_b: {formula: "min(R_b, bolt_strength_ratio * T_i, bolt_strength_cap)", unit: MPa, title: Bolt strength that counts}
    require: d_b >= d_min

  flange-half:
    for_each: coupling
    worst_of: flange
    applies_if: [coupling.kind == "flange", terms.is_shafting]
    valid_if: [{that: shaft.is_steel, otherwise: the formulas are for steel shafts, nearest: the formula for a steel of this strength}]

  flange-thickness:
    use: flange-half
    title: Thickness of a coupling flange
    given:
      t: {from: flange.thickness, unit: mm}
      d_r: {from: terms.rule_diameter, unit: mm}
    let:
      t_min: {formula: flange_thickness_ratio * d_r, unit: mm, title: Least thickness}
    require: t >= t_min
    examples:
      - {given: {shaft.is_steel: true, d_r: 467.68, t: 93.6}, expect: {t_min: 93.54, verdict: pass}}
      - {given: {shaft.is_steel: true, d_r: 467.68, t: 93.5}, expect: {verdict: fail}}

  flange-fillet:
    use: flange-half
    title: Fillet radius of a coupling flange
    given:
      r: {from: flange.fillet_radius, unit: mm}
      d: {from: flange.shaft_diameter, unit: mm}
    let:
      r_min:
        title: Least radius
        unit: mm
        cases:
          - {if: known(flange.recessed) and flange.recessed, then: recessed_fillet_ratio * d}
          - {then: fillet_ratio * d}
    require: r >= r_min
    examples:
      - {given: {shaft.is_steel: true, d: 500, r: 40}, expect: {r_min: 40.0, verdict: pass}}
      - {given: {shaft.is_steel: true, d: 500, r: 39.9}, expect: {verdict: fail}}

  other-coupling:
    title: A coupling that is neither flange nor shrink fit
    for_each: coupling
    applies_if: ['coupling.kind not in ["flange", "shrink_fit"]', on_shafting]
    given: {on_shafting: terms.joins_shafting}
    review: the rulebook has no formula for this kind of coupling
    examples:
      - {given: {coupling.kind: muff}, expect: {verdict: review}}
      - {given: {coupling.kind: flange}, expect: {verdict: not_applicable}}

  shrink-fit-unchecked:
    title: The rulebook does not check the grip of the shrink fit
    kind: finding
    for_each: coupling
    applies_if: [known(coupling.kind) and coupling.kind == "shrink_fit", on_shafting]
    given: {on_shafting: terms.joins_shafting}
    require: coupling.kind == "shrink_fit"
    examples:
      - {given: {coupling.kind: shrink_fit}, expect: {holds: true}}
      - {given: {coupling.kind: flange}, expect: {verdict: not_applicable}}
