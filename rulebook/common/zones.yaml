# The three zones of a propeller or stern tube shaft: aft, forward as far as the seal, and inboard (IACS M68).
# common/diameters imports this file and gives the diameter that the aft zone's length rests on.

parameters:
  aft_zone_length: {value: 2.5, title: Least length of the aft zone ÷ rule diameter}
  aft_zone_length_in_water: {value: 2.5, title: "Least length of the aft zone ÷ rule diameter, water-lubricated"}

terms:
  aft_zone_end:
    title: Forward end of the aft zone
    unit: mm
    given:
      x_h: {from: shaft.hub_face, unit: mm, title: Forward face of the propeller boss}
      d_p: {from: terms.aft_zone_diameter, unit: mm}
      x_e: {from: bearing.forward_edge, unit: mm}
    let:
      x_b: {over: bearing, where: bearing.is_aftmost, take: first, of: x_e, unit: mm, title: Forward edge of the aft bearing}
      in_water: {over: bearing, where: bearing.is_aftmost, take: first, of: bearing.lubricant == "water", title: The aft bearing runs in water}
      c:
        title: Least length of the zone ÷ rule diameter
        cases:
          - {if: aft_zone_length_in_water > aft_zone_length and in_water, then: aft_zone_length_in_water}
          - {then: aft_zone_length}
    formula: max(x_b, x_h + c * d_p)

  reaches_aft_zone:
    title: The segment reaches into the aft zone
    given: &ends
      x_aft: {from: segment.start, unit: mm}
      x_fwd: {from: segment.end, unit: mm}
      x_h: {from: shaft.hub_face, unit: mm, title: Forward face of the propeller boss}
      x_a: {from: terms.aft_zone_end, unit: mm}
      x_s: {from: shaft.forward_seal, unit: mm, title: Forward seal}
    formula: x_fwd > x_h and (x_aft <= x_h or x_aft < x_a) or terms.lies_in_boss

  reaches_forward_zone:
    title: The segment reaches between the aft zone and the seal
    given: *ends
    formula: x_fwd > x_h and x_aft < x_s and min(x_fwd, x_s) > x_a

  reaches_inboard:
    title: The segment reaches forward of the seal
    given: *ends
    formula: x_fwd > x_s
