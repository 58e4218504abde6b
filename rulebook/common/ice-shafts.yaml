# Shafts in ice. The diameter formulas and the S-N curve are those of IACS UR I3.
imports: [common/ice-milling]

parameters:
  moment_at_second_bearing: {value: 0.25, title: Moment of blade failure at the second bearing ÷ that at the first}
  ice_plain_safety: {value: 1.5, title: Safety factor of a plain shaft on the peak torque}
  ice_notch_safety: {value: 1.0, title: Safety factor of a notch on the peak torque}
  low_cycle_safety: {value: 1.25, title: Safety factor on fatigue at 10⁴ cycles}
  knee_safety: {value: 1.6, title: Safety factor on fatigue at 3·10⁶ cycles}
  high_cycle_safety: {value: 1.8, title: Safety factor on fatigue at 10⁹ cycles}

terms:
  first_bearing_position:
    title: Position of the aft bearing
    unit: mm
    given: &position
      x_bearing: {from: bearing.at, unit: mm}
    over: bearing
    take: min
    of: x_bearing

  first_bearing_edge:
    title: Forward edge of the aft bearing
    unit: mm
    given:
      x_edge: {from: bearing.forward_edge, unit: mm}
    over: bearing
    where: bearing.is_aftmost
    take: first
    of: x_edge

  second_bearing_position:
    title: Position of the second bearing
    unit: mm
    given: *position
    over: bearing
    where: not bearing.is_aftmost
    take: min
    of: x_bearing

  third_bearing_position:
    title: Position of the third bearing
    unit: mm
    given:
      x_bearing: {from: bearing.at, unit: mm}
      x_2: {from: terms.second_bearing_position, unit: mm}
    over: bearing
    where: x_bearing > x_2
    take: min
    of: x_bearing

  bearing_count: {title: Number of bearings, over: bearing, take: count}

  shaft_fatigue_notch_factor:
    title: Notch factor in torsional fatigue
    note: A greater one that the project gives for a shoulder, a feature, a coupling or the propeller's seat on this shaft takes its place.
    given:
      K_shaft: shaft.ice_factors.notch_factor
      x_aft: {from: shaft.start, unit: mm}
      x_fwd: {from: shaft.end, unit: mm}
      x_c: {from: coupling.at, unit: mm}
    let:
      K_shoulders:
        over: segment
        where: known(segment.torsion_notch_factor) or known(segment.notch_factor)
        take: max
        of: segment.torsion_notch_factor if known(segment.torsion_notch_factor) else segment.notch_factor
        otherwise: "1"
        title: The greatest of its shoulders
      K_features:
        over: shaft_feature
        where: known(shaft_feature.torsion_notch_factor) or known(shaft_feature.notch_factor)
        take: max
        of: shaft_feature.torsion_notch_factor if known(shaft_feature.torsion_notch_factor) else shaft_feature.notch_factor
        otherwise: "1"
        title: The greatest of its features
      K_couplings:
        over: coupling
        where: (known(coupling.torsion_notch_factor) or known(coupling.notch_factor)) and x_aft - 1 <= x_c <= x_fwd + 1
        take: max
        of: coupling.torsion_notch_factor if known(coupling.torsion_notch_factor) else coupling.notch_factor
        otherwise: "1"
        title: The greatest of its couplings
      K_seat:
        title: That of the propeller's seat
        cases:
          - {if: shaft.role != "propeller", then: "1"}
          - {if: known(propeller.torsion_notch_factor), then: propeller.torsion_notch_factor}
          - {then: propeller.notch_factor if known(propeller.notch_factor) else 1}
    formula: max(K_shaft, K_shoulders, K_features, K_couplings, K_seat)
    examples:
      - {given: {K_shaft: 1.3, shaft.role: intermediate, segment.notch_factor: 2}, expect: {value: 2.0}}
      - {given: {K_shaft: 1.3, shaft.role: intermediate, segment.notch_factor: 2, segment.torsion_notch_factor: 1.5}, expect: {value: 1.5}}
      - {given: {K_shaft: 1.3, shaft.role: propeller, propeller.notch_factor: 1.8}, expect: {value: 1.8}}
      - {given: {K_shaft: 1.3, shaft.role: intermediate, coupling.notch_factor: 1.7, x_aft: 0, x_fwd: 900, x_c: 900}, expect: {value: 1.7}}
      - {given: {K_shaft: 1.3, shaft.role: intermediate, coupling.notch_factor: 1.7, x_aft: 0, x_fwd: 900, x_c: 990}, expect: {value: 1.3}}

formulas:
  # The rule that uses this gives the position x. One that asks for d_min gives d_solid too.
  ice-section:
    valid_if: [&steel {that: shaft.is_steel, otherwise: the formulas are for steel shafts}]
    given:
      σ_y: {from: shaft.material.yield_strength, unit: MPa}
      d_i: {from: segment.bore, unit: mm}
      Q_peak: {from: ice.segments.peak_torque, unit: kN*m, title: Peak torque in ice}
      α_t: shaft.ice_factors.stress_concentration
      F_ex: {from: terms.blade_failure_load, unit: kN}
      D: {from: propeller.diameter, unit: m}
      x_1: {from: terms.first_bearing_position, unit: mm}
      x_e: {from: terms.first_bearing_edge, unit: mm}
      x_2: {from: terms.second_bearing_position, unit: mm}
      x_3: {from: terms.third_bearing_position, unit: mm}
      z_bearings: terms.bearing_count
    let:
      m:
        title: Moment of blade failure ÷ that at the aft bearing
        cases:
          - {if: x <= x_1 or z_bearings < 2 or x < x_e, then: "1"}
          - {if: x <= x_2, then: 1 - (1 - moment_at_second_bearing) * (x - x_1) / (x_2 - x_1)}
          - {if: z_bearings < 3, then: moment_at_second_bearing}
          - {then: "moment_at_second_bearing * max(0, (x_3 - x) / (x_3 - x_2))"}
      d_bending: {formula: 160 * cbrt(m * F_ex * D / σ_y), unit: mm, title: Solid diameter for blade failure}
      d_plain: {formula: 210 * cbrt(ice_plain_safety * Q_peak / σ_y), unit: mm, title: Solid diameter of a plain shaft}
      d_notched: {formula: 210 * cbrt(ice_notch_safety * α_t * Q_peak / σ_y), unit: mm, title: Solid diameter at a notch}
      d_solid: {formula: 'max(d_plain, d_notched, 0 if shaft.role in ["intermediate", "thrust"] else d_bending)', unit: mm, title: Least solid diameter}
      # Newton's method on d⁴ − d_solid³·d = d_i⁴; three steps leave less than one part in 10⁹.
      d_0: {formula: (d_solid ** 4 + d_i ** 4) ** 0.25, unit: mm, title: First estimate with the bore}
      d_1: {formula: (3 * d_0 ** 4 + d_i ** 4) / (4 * d_0 ** 3 - d_solid ** 3), unit: mm, title: Second estimate}
      d_2: {formula: (3 * d_1 ** 4 + d_i ** 4) / (4 * d_1 ** 3 - d_solid ** 3), unit: mm, title: Third estimate}
      d_min:
        title: Least diameter
        unit: mm
        cases:
          - {if: d_i == 0, then: d_solid}
          - {then: (3 * d_2 ** 4 + d_i ** 4) / (4 * d_2 ** 3 - d_solid ** 3)}

  # Five places in each segment, as far as it lies forward of the boss.
  ice-along-shaft:
    use: ice-section
    topic: strength
    for_each: shaft
    worst_of: [segment, place]
    applies_if: [&covered terms.covers_ice_class, &shafting shaft.role != "machinery", &outside x_fwd > x_h]
    given:
      x_aft: {from: segment.start, unit: mm}
      x_fwd: {from: segment.end, unit: mm}
      x_h: {from: shaft.hub_face, unit: mm, title: Forward face of the propeller boss}
      d_aft: {from: segment.aft_diameter, unit: mm}
      d_fwd: {from: segment.forward_diameter, unit: mm}
    let:
      place: {values: [0, 0.25, 0.5, 0.75, 1], title: Share of the segment}
      x: {formula: "max(x_aft, x_h) * (1 - place) + x_fwd * place", unit: mm, title: Position}
      d:
        title: Diameter at the section
        unit: mm
        cases:
          - {if: d_aft == d_fwd, then: d_aft}
          - {then: d_aft + (d_fwd - d_aft) * (x - x_aft) / (x_fwd - x_aft)}
      W_t: {formula: pi * (d ** 4 - d_i ** 4) / (16 * d), unit: mm3, title: Polar section modulus}

  ice-thinnest:
    use: ice-along-shaft
    worst_of: segment
    let:
      x: {formula: "max(x_aft, x_h) if d_aft < d_fwd else x_fwd", unit: mm, title: Where the segment is thinnest}

  ice-shaft-fatigue:
    use: ice-thinnest
    topic: bending and fatigue
    title: Fatigue of a shaft in ice
    note: >-
      Miner's sum over ten equal steps of amplitude, each counted at its upper end. The S-N curve is straight in
      logarithms between its three points, and goes on beyond them. The notch, size and mean stress factors are the
      designer's. The amplitude holds the engine's vibration during milling; that in open water is judged by the
      open-water rulebook.
    given:
      Q_A: {from: ice.segments.amplitude, unit: kN*m, title: Greatest amplitude in ice}
      N: terms.line_ice_cycles
      σ_u: {from: shaft.material.tensile_strength, unit: MPa}
      K_notch: terms.shaft_fatigue_notch_factor
      K_size: shaft.ice_factors.size_factor
      K_mean: shaft.ice_factors.mean_stress_factor
    let:
      τ_A: {formula: Q_A * 10 ** 6 / W_t, unit: MPa, title: Greatest stress amplitude}
      τ_F: {formula: (0.436 * σ_y + 77) / sqrt(3), unit: MPa, title: Fatigue strength of a polished specimen}
      τ_1: {formula: "min(σ_y, 0.7 * σ_u) / sqrt(3) / low_cycle_safety", unit: MPa, title: Amplitude allowed for 10⁴ cycles}
      τ_2: {formula: τ_F / (K_notch * K_size * K_mean * knee_safety), unit: MPa, title: Amplitude allowed for 3·10⁶ cycles}
      τ_3: {formula: τ_F / (K_notch * K_size * K_mean * high_cycle_safety), unit: MPa, title: Amplitude allowed for 10⁹ cycles}
      k_upper: {formula: log(3 * 10 ** 6 / 10 ** 4) / log(τ_1 / τ_2), title: Slope above the knee}
      k_lower: {formula: log(10 ** 9 / (3 * 10 ** 6)) / log(τ_2 / τ_3), title: Slope below the knee}
      step: {values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], title: Step}
      τ_step: {formula: τ_A * (1 - (step - 1) / 10), unit: MPa, title: Amplitude}
      n_step: {formula: N ** (step / 10) - (N ** ((step - 1) / 10) if step > 1 else 0), title: Cycles}
      D_step:
        title: Damage
        cases:
          - {if: τ_step >= τ_2, then: n_step / (3 * 10 ** 6) * (τ_step / τ_2) ** k_upper}
          - {if: τ_3 < τ_2, then: n_step / (3 * 10 ** 6) * (τ_step / τ_2) ** k_lower}
          - {then: "0"}
      D_sum: {over: step, take: sum, of: D_step, title: Miner's sum}
    valid_if:
      - *steel
      - {that: τ_1 > τ_2, otherwise: the S-N curve does not fall for this steel and these factors}
    require: D_sum <= 1
    tabulate: {title: Damage by step, over: step, columns: [step, τ_step, n_step, τ_1, τ_2, τ_3, D_step]}
