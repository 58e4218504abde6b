# Bolts, and the flange thickness that rests on them, as IACS M34 writes them.
imports: [common/couplings]

parameters:
  bolt_factor: {value: 0.65, title: Factor of the bolt formula}

terms:
  line_intermediate_diameter:
    title: Rule diameter of the line's intermediate shaft, k = 1
    unit: mm
    given:
      is_reference: terms.is_reference_shaft
      F: terms.drive_factor
      d_1: {from: terms.unit_diameter, unit: mm}
    over: shaft
    where: is_reference
    take: max
    of: F * d_1

formulas:
  bolt-diameter:
    use: fitted-bolts
    given:
      F: terms.drive_factor
      d_1: {from: terms.unit_diameter, unit: mm}
      d_line: {from: terms.line_intermediate_diameter, unit: mm}
    let:
      d_0:
        title: Rule diameter of the intermediate shaft, k = 1
        unit: mm
        over: flange
        where: is_reference
        take: max
        of: F * d_1
        otherwise: d_line
      d_min: {formula: bolt_factor * sqrt(d_0 ** 3 * (T_i + 160) / (i * D * T_b)), unit: mm, title: Least bolt diameter}
    examples:
      - given: {coupling.bolts.fitted: true, P: 9480, n: 124, F: 100, T: 600, i: 12, D: 640, R_b: 600, d_b: 62.7}
        expect: {d_min: 62.65, verdict: pass}
      - given: {coupling.bolts.fitted: true, P: 9480, n: 124, F: 100, T: 600, i: 12, D: 640, R_b: 600, d_b: 62.6}
        expect: {verdict: fail}

  # The rule that uses this gives d_r, the rule diameter that the thickness is a share of.
  flange-thickness-with-bolts:
    use: bolt-diameter
    title: Thickness of a coupling flange
    worst_of: flange
    applies_if: [coupling.kind == "flange", terms.is_shafting]
    valid_if: [{that: shaft.is_steel, otherwise: the formulas are for steel shafts, nearest: the formula for a steel of this strength}]
    given:
      t: {from: flange.thickness, unit: mm}
      R_b: {from: shaft.material.tensile_strength, unit: MPa, title: "Strength of this flange's shaft, in place of the bolts'"}
    let:
      t_min: {formula: "max(flange_thickness_ratio * d_r, d_min)", unit: mm, title: Least thickness}
    require: t >= t_min
    examples:
      - given: {shaft.is_steel: true, d_0: 383.34, d_r: 383.34, T_i: 600, R_b: 600, i: 12, D: 640, t: 76.7}
        expect: {t_min: 76.67, verdict: pass}
      - given: {shaft.is_steel: true, d_0: 383.34, d_r: 383.34, T_i: 600, R_b: 600, i: 6, D: 640, t: 88.6}
        expect: {t_min: 88.60, verdict: fail}
