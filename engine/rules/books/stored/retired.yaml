# Symbols that a released formula or rule has dropped, by its name. A rule that builds on it may still read them.
radial-hole-diameter:
  given:
    F: terms.drive_factor
    d_1: {from: terms.unit_diameter, unit: mm}

torsional-measurement:
  let:
    r_part: {over: torsion.peaks, where: lam < transient_speed_ratio, take: max, of: tau / tau_T, otherwise: "0", title: Stress ÷ transient limit in this part}
    r: {over: segment, take: max, of: r_part, title: Greatest stress ÷ transient limit}

whirling-margin:
  let:
    k_min: {over: bearing, take: min, of: k, unit: MN/m, title: Least bearing stiffness}
