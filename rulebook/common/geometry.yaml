parameters:
  steepest_cone:
    value: 10
    title: A cone that is typed as a cylinder is taken to taper by 1 in
    evidence: {level: own, source: shaftwise}

terms:
  lies_in_boss:
    title: The segment lies in the boss, where it carries the torque
    given:
      x_fwd: {from: segment.end, unit: mm}
      x_h: {from: shaft.hub_face, unit: mm, title: Forward face of the propeller boss}
      x_p: {from: propeller.at, unit: mm, title: Centre of the propeller}
    formula: (x_fwd == x_h or known(x_p) and x_p < x_fwd < x_h) and not (known(propeller.fitting) and propeller.fitting == "flanged")

  # A rule's diameter is that of the top of the cone, so a cylinder that stands for the cone may be thinner.
  taper_allowance:
    title: Allowance for the taper inside the boss
    unit: mm
    given:
      x_aft: {from: segment.start, unit: mm}
      x_fwd: {from: segment.end, unit: mm}
      x_h: {from: shaft.hub_face, unit: mm, title: Forward face of the propeller boss}
      d_aft: {from: segment.aft_diameter, unit: mm}
      d_fwd: {from: segment.forward_diameter, unit: mm}
    cases:
      - {if: known(x_fwd) and x_fwd <= x_h and d_fwd <= d_aft, then: (x_h - (x_aft + x_fwd) / 2) / steepest_cone}
      - {then: "0"}

formulas:
  # The rule that uses this gives d_min, and the ends of its zone as x_1 and x_2.
  diameter-in-zone:
    for_each: shaft
    worst_of: segment
    given:
      x_aft: {from: segment.start, unit: mm}
      x_fwd: {from: segment.end, unit: mm}
      d_aft: {from: segment.aft_diameter, unit: mm}
      d_fwd: {from: segment.forward_diameter, unit: mm}
    let:
      x: {formula: "max(x_aft, x_1) if d_aft < d_fwd else min(x_fwd, x_2)", unit: mm, title: Position of the least diameter within the zone}
      d:
        title: Least diameter within the zone
        unit: mm
        cases:
          - {if: d_aft == d_fwd, then: d_aft}
          - {then: d_aft + (d_fwd - d_aft) * (x - x_aft) / (x_fwd - x_aft)}
    require: d >= d_min
