# Parts fit where they are, and have the proportions of real ones.
parts-overlap:
  use: contradiction
  title: Neighbouring parts do not run into each other
  note: Where a bearing's edges are not given, only the length that it is sure to take up counts.
  worst_of: screening.neighbours
  given:
    gap: {from: screening.neighbours.gap, unit: mm, title: Gap}
  let:
    overlap: {formula: -gap, unit: mm}
  require: gap >= 0
  says: "{screening.neighbours.aft} and {screening.neighbours.forward} overlap by at least {overlap}; check their positions and lengths"
  examples:
    - {given: {gap: 0}, expect: {verdict: pass}}
    - {given: {gap: -1}, expect: {verdict: review}}

bolts-fit:
  use: contradiction
  title: The bolts fit between the shaft and the flange's rim
  for_each: coupling
  worst_of: flange
  applies_if: known(coupling.bolts) and coupling.kind != "clamp"
  given:
    D: {from: coupling.bolts.pitch_circle, unit: mm}
    d_b: {from: coupling.bolts.diameter, unit: mm}
    z: coupling.bolts.count
    d: {from: screening.couplings.shaft_diameter, unit: mm}
    D_f: {from: flange.diameter, unit: mm}
  require: [D > d, D - d_b >= d, D + d_b <= D_f, "d_b < D * sin(pi / max(z, 2))"]
  says: >-
    the[[ {z}]] bolts[[ of {d_b}]][[ on a pitch circle of {D}]] cut into the shaft[[ of {d}]], into each other or through the flange's rim;
    correct the bolts' `pitch_circle`, diameter or count
  examples:
    - {given: {coupling.bolts: given, D: 380, d_b: 32, z: 10, d: 250, D_f: 480}, expect: {verdict: pass}}
    - {given: {coupling.bolts: given, D: 281, d_b: 32, z: 10, d: 250, D_f: 480}, expect: {verdict: review}}

bolts-clear-the-fillet:
  use: doubt
  title: The bolt holes lie clear of a fillet that is not recessed
  for_each: coupling
  worst_of: flange
  applies_if: [known(coupling.bolts), not (known(flange.recessed) and flange.recessed), D - d_b >= d]
  given:
    D: {from: coupling.bolts.pitch_circle, unit: mm}
    d_b: {from: coupling.bolts.diameter, unit: mm}
    r: {from: flange.fillet_radius, unit: mm}
    d: {from: screening.couplings.shaft_diameter, unit: mm}
    d_own: {from: flange.shaft_diameter, unit: mm}
  require: D - d_b >= min(d, d_own) + 1.5 * r
  says: the bolt holes cut into the fillet of {r}, so it is recessed, which asks a larger radius; give `flange.recessed`, or correct the sizes
  examples:
    - {given: {coupling.bolts: given, D: 380, d_b: 32, r: 25, d: 250, d_own: 250}, expect: {verdict: pass}}
    - {given: {coupling.bolts: given, D: 310, d_b: 32, r: 25, d: 250, d_own: 250}, expect: {verdict: review}}

bolt-proportions:
  use: doubt
  title: The bolts are in proportion to their shaft
  for_each: coupling
  applies_if: known(coupling.bolts)
  given:
    D: {from: coupling.bolts.pitch_circle, unit: mm}
    d_b: {from: coupling.bolts.diameter, unit: mm}
    z: coupling.bolts.count
    d: {from: screening.couplings.least_diameter, unit: mm}
    D_f: {from: coupling.flange.diameter, unit: mm}
  require:
    - D <= (12 if coupling.is_hinge else 5) * d and 0.02 * d <= d_b and d_b <= 0.7 * d and z >= 3
    - 1.3 * d_b * z <= pi * D and D + 1.2 * d_b <= D_f
  says: >-
    the[[ {z}]] bolts[[ of {d_b}]][[ on a pitch circle of {D}]] are out of proportion to a shaft of {d}, or leave no room for their nuts or
    at the rim; check them and their units
  examples:
    - {given: {coupling.bolts: given, coupling.is_hinge: false, D: 1000, d_b: 32, z: 3, d: 200}, expect: {verdict: pass}}
    - {given: {coupling.bolts: given, coupling.is_hinge: false, D: 1001, d: 200}, expect: {verdict: review}}

bolt-preload-stress:
  use: doubt
  title: A bolt's preload suits its size
  for_each: coupling
  given:
    F: {from: coupling.bolts.preload, unit: N}
    d_b: {from: coupling.bolts.diameter, unit: mm}
    R_b: {from: coupling.bolts.tensile_strength, unit: MPa}
  applies_if: known(F)
  let:
    σ: {formula: 4 * F / (pi * d_b ** 2), unit: MPa, title: Stress from the preload}
  require: [σ >= 10, σ <= 0.8 * (R_b if known(R_b) else 1300)]
  says: the preload stresses each bolt to {σ}; check it and its unit
  examples:
    - {given: {F: 1, σ: 640, R_b: 800}, expect: {verdict: pass}}
    - {given: {F: 1, σ: 641, R_b: 800}, expect: {verdict: review}}

flange-fits:
  use: contradiction
  title: A flange is larger than its shaft and its fillet
  for_each: coupling
  worst_of: flange
  applies_if: known(coupling.flange)
  given:
    D_f: {from: flange.diameter, unit: mm}
    r: {from: flange.fillet_radius, unit: mm}
    d: {from: screening.couplings.least_diameter, unit: mm}
    d_max: {from: screening.couplings.shaft_diameter, unit: mm}
  require: [D_f > d_max, D_f >= d + 2 * r]
  says: a flange of {D_f}[[ with a fillet of {r}]] does not fit on its shaft[[ of {d_max}]]; check its diameter and `fillet_radius`
  examples:
    - {given: {coupling.flange: given, D_f: 480, r: 25, d: 200, d_max: 250}, expect: {verdict: pass}}
    - {given: {coupling.flange: given, D_f: 250, d_max: 250}, expect: {verdict: review}}

flange-proportions:
  use: doubt
  title: A flange is in proportion to its shaft
  for_each: coupling
  worst_of: flange
  applies_if: known(coupling.flange)
  given:
    D_f: {from: flange.diameter, unit: mm}
    t: {from: flange.thickness, unit: mm}
    r: {from: flange.fillet_radius, unit: mm}
    d: {from: screening.couplings.least_diameter, unit: mm}
  require: [D_f <= (14 if coupling.is_hinge else 7) * d, t >= 0.04 * d, t <= 1.2 * d, r <= 0.6 * d, r == 0 or r >= 0.004 * d]
  says: a flange[[ of {D_f}]][[ {t} thick]][[ with a fillet of {r}]] is out of proportion to a shaft of {d}; check them and their units
  examples:
    - {given: {coupling.flange: given, t: 240, d: 200}, expect: {verdict: pass}}
    - {given: {coupling.flange: given, t: 241, d: 200}, expect: {verdict: review}}

sleeve-fits:
  use: contradiction
  title: A sleeve is larger than its shafts
  for_each: coupling
  applies_if: known(coupling.sleeve)
  given:
    D: {from: coupling.sleeve.diameter, unit: mm}
    d: {from: screening.couplings.shaft_diameter, unit: mm}
  require: D > d
  says: a sleeve of {D} does not go over a shaft of {d}; correct its diameter
  examples:
    - {given: {coupling.sleeve: given, D: 175, d: 114}, expect: {verdict: pass}}
    - {given: {coupling.sleeve: given, D: 114, d: 114}, expect: {verdict: review}}

sleeve-proportions:
  use: doubt
  title: A sleeve and its interference are in proportion to the shaft
  for_each: coupling
  applies_if: known(coupling.sleeve)
  given:
    D: {from: coupling.sleeve.diameter, unit: mm}
    L: {from: coupling.sleeve.grip_length, unit: mm}
    i_given: {from: coupling.sleeve.interference, unit: mm}
    s: {from: coupling.sleeve.drive_up, unit: mm}
    d: {from: screening.couplings.least_diameter, unit: mm}
  let:
    i: {formula: i_given if known(i_given) else s * coupling.sleeve.taper, unit: mm, title: Interference}
  require: [D <= 4 * d, D >= 1.1 * d, L >= 0.3 * d, L <= 5 * d, i >= 0.0001 * d, i <= 0.006 * d]
  says: a sleeve[[ of {D}]][[ with a `grip_length` of {L}]][[ and an interference of {i}]] is out of proportion to a shaft of {d}
  examples:
    - {given: {coupling.sleeve: given, L: 500, i: 0.6, d: 100}, expect: {verdict: pass}}
    - {given: {coupling.sleeve: given, i: 0.61, d: 100}, expect: {verdict: review}}

formulas:
  key-proportions:
    use: doubt
    title: A key is in proportion to its shaft
    require: [b >= 0.06 * d, b <= 0.5 * d, h >= 0.04 * d, h <= 0.45 * d, l >= 0.2 * d, l <= 6 * d]
    says: a key[[ {l} long]][[ {b} wide]][[ {h} high]] is out of proportion to a shaft of {d}; check its length, width and height
    examples:
      - {given: {l: 170, b: 28, h: 16, d: 114}, expect: {verdict: pass}}
      - {given: {l: 170, b: 58, h: 16, d: 114}, expect: {verdict: review}}
  at-the-propeller:
    use: doubt
    for_each: shaft
    applies_if: (not known(shaft.role) or shaft.role == "propeller") and x_aft <= x_p <= x_fwd
    given:
      x_aft: {from: shaft.start, unit: mm}
      x_fwd: {from: shaft.end, unit: mm}
      x_p: {from: propeller.at, unit: mm}
      d: {from: terms.seat_diameter, unit: mm}

terms:
  seat_diameter:
    title: The shaft's greatest diameter at the forward face of the boss
    unit: mm
    given:
      x_h: {from: shaft.hub_face, unit: mm}
      x_aft: {from: segment.start, unit: mm}
      d_aft: {from: segment.aft_diameter, unit: mm}
      d_fwd: {from: segment.forward_diameter, unit: mm}
    over: segment
    where: x_aft <= x_h + d_aft / 2
    take: max
    of: max(d_aft, d_fwd)

coupling-key-proportions:
  use: key-proportions
  for_each: coupling
  applies_if: known(l) or known(b) or known(h)
  given:
    l: {from: coupling.key.length, unit: mm}
    b: {from: coupling.key.width, unit: mm}
    h: {from: coupling.key.height, unit: mm}
    d: {from: screening.couplings.least_diameter, unit: mm}

feature-key-proportions:
  use: key-proportions
  for_each: shaft
  worst_of: feature
  given:
    l: {from: feature.key.length, unit: mm}
    b: {from: feature.key.width, unit: mm}
    h: {from: feature.key.height, unit: mm}
    d: {from: feature.shaft_diameter, unit: mm}

propeller-key-proportions:
  use: key-proportions
  for_each: shaft
  applies_if: [known(l) or known(b) or known(h), shaft.role == "propeller"]
  given:
    l: {from: propeller.key.length, unit: mm}
    b: {from: propeller.key.width, unit: mm}
    h: {from: propeller.key.height, unit: mm}
    d: {from: terms.seat_diameter, unit: mm}

propeller-key-fits:
  use: contradiction
  title: The propeller's key lies within its cone
  applies_if: known(propeller.key)
  given:
    l: {from: propeller.key.length, unit: mm}
    s_given: {from: propeller.key.set_back, unit: mm}
    b: {from: propeller.key.width, unit: mm}
    r: {from: propeller.key.root_radius, unit: mm}
    L_c: {from: propeller.taper.length, unit: mm}
    x_h: {from: propeller.hub_face, unit: mm}
    x_p: {from: propeller.at, unit: mm}
  let:
    L: {formula: L_c if known(L_c) else x_h if x_p > 0 else 2 * x_h, unit: mm, title: "Length of the cone, or of the shaft in the boss"}
    reach: {formula: l + (s_given if known(s_given) else 0), unit: mm, title: Key and set-back}
  require: [reach <= L, r <= b / 2]
  says: the key does not fit[[; with its `set_back` it takes {reach} of a cone of {L}]][[; its `root_radius` is {r} in a width of {b}]]
  examples:
    - {given: {propeller.key: given, l: 191, s_given: 25, L: 216}, expect: {verdict: pass}}
    - {given: {propeller.key: given, l: 192, s_given: 25, L: 216}, expect: {verdict: review}}

feature-fits:
  use: contradiction
  title: A keyway, hole, slot or spline fits in its shaft
  for_each: shaft
  worst_of: feature
  given:
    x: {from: feature.at, unit: mm}
    x_aft: {from: shaft.start, unit: mm}
    x_fwd: {from: shaft.end, unit: mm}
    l: {from: feature.length, unit: mm}
    b: {from: feature.width, unit: mm}
    t: {from: feature.depth, unit: mm}
    d_h: {from: feature.diameter, unit: mm}
    r: {from: feature.root_radius, unit: mm}
    r_e: {from: feature.end_radius, unit: mm}
    l_k: {from: feature.key.length, unit: mm}
    b_k: {from: feature.key.width, unit: mm}
    h_k: {from: feature.key.height, unit: mm}
    d: {from: feature.shaft_diameter, unit: mm}
    d_i: {from: segment.bore, unit: mm}
  let:
    room: {formula: "2 * min(x - x_aft, x_fwd - x)", unit: mm, title: Length that the shaft leaves it}
  require:
    - l <= room and l_k <= room and l_k <= l and b_k <= b and t < (d - d_i) / 2 and h_k < d - d_i
    - b < d and feature.count * b < pi * d and r <= b / 2 and r <= d / 4 and r_e <= l / 2 and (feature.kind != "radial_hole" or d_h < d)
  says: >-
    the {feature.kind} at {x} does not fit: it runs off its shaft, is wider or deeper than a shaft of {d} allows, or is
    smaller than its key or its radii; check its sizes
  examples:
    - {given: {l: 100, room: 100, t: 4, d: 100, d_i: 0}, expect: {verdict: pass}}
    - {given: {l: 101, room: 100}, expect: {verdict: review}}

feature-proportions:
  use: doubt
  title: A keyway, slot or spline is in proportion to its shaft
  for_each: shaft
  worst_of: feature
  given:
    l: {from: feature.length, unit: mm}
    b: {from: feature.width, unit: mm}
    t: {from: feature.depth, unit: mm}
    d_h: {from: feature.diameter, unit: mm}
    d: {from: feature.shaft_diameter, unit: mm}
  require:
    - l >= 0.05 * d and b >= 0.005 * d and t >= 0.003 * d and t <= 0.25 * d and d_h >= 0.003 * d
    - d_h <= 0.6 * d and (feature.kind != "slot" or b <= 0.5 * d and feature.count * b <= 1.2 * d)
    - feature.kind == "thrust_collar" or feature.notch_factor >= 1.2
  says: the sizes or the `notch_factor` of this {feature.kind} are unlike a real one's in a shaft of {d}; check them and their units
  examples:
    - {given: {l: 5, d: 100}, expect: {verdict: pass}}
    - {given: {l: 0.1, d: 100}, expect: {verdict: review}}

cone-fits:
  use: at-the-propeller
  confirmable: false
  title: The propeller's cone is one that the shaft has
  note: Where the model starts at the propeller's centre, the cone may reach aft of it.
  given:
    d_c: {from: propeller.taper.large_end_diameter, unit: mm}
    L: {from: propeller.taper.length, unit: mm}
    x_h: {from: propeller.hub_face, unit: mm}
    D_b: {from: propeller.boss_diameter, unit: mm}
    D: {from: propeller.diameter, unit: mm}
  require:
    - d_c <= 1.01 * d and L * propeller.taper.ratio < d_c and D_b > d_c and D_b < D
    - x_p == x_aft or L <= 1.05 * (x_h - x_aft)
  says: >-
    the cone[[ of {d_c}]][[, {L} long,]] does not fit a shaft of {d}[[ with its `hub_face` at {x_h}]], or the boss does not fit the cone;
    correct `propeller.taper`, the boss or the segments
  examples:
    - {given: {d_c: 250, d: 250, L: 500, x_h: 500, x_aft: 0, x_p: 250}, expect: {verdict: pass}}
    - {given: {d_c: 320, d: 250}, expect: {verdict: review}}

cone-proportions:
  use: at-the-propeller
  title: The propeller's cone and boss are in proportion to the shaft
  given:
    d_c: {from: propeller.taper.large_end_diameter, unit: mm}
    L: {from: propeller.taper.length, unit: mm}
    D_b: {from: propeller.boss_diameter, unit: mm}
    s: {from: propeller.push_up, unit: mm}
    r: {from: propeller.flange_fillet_radius, unit: mm}
    r_k: {from: propeller.key.root_radius, unit: mm}
    s_k: {from: propeller.key.set_back, unit: mm}
  require:
    - d_c >= 0.85 * d and L >= 0.7 * d and L <= 5 * d and D_b <= 4 * d and D_b >= 1.2 * d_c and r <= d
    - s * propeller.taper.ratio <= 0.005 * d and s * propeller.taper.ratio >= 0.0001 * d
    - (r_k == 0 or r_k >= 0.001 * d) and (s_k == 0 or s_k >= 0.005 * d)
  says: the cone[[ of {d_c}]][[, {L} long]], or its boss, keyway or `push_up`, is out of proportion to a shaft of {d}; check them and their units
  examples:
    - {given: {d_c: 250, L: 1250, d: 250}, expect: {verdict: pass}}
    - {given: {d_c: 250, L: 1251, d: 250}, expect: {verdict: review}}

propeller-in-its-boss:
  use: at-the-propeller
  title: The propeller's centre lies within its boss
  given:
    x_h: {from: propeller.hub_face, unit: mm}
  let:
    reach: {formula: x_h - x_p, unit: mm, title: From the centre to the hub face}
  require: reach >= 0 and reach <= 4 * d
  says: the `hub_face` at {x_h} does not lie just forward of the propeller's centre at {x_p}; check both
  examples:
    - {given: {x_h: 500, x_p: 250, d: 250}, expect: {verdict: pass}}
    - {given: {x_h: 249, x_p: 250, d: 250}, expect: {verdict: review}}

cone-outside-model:
  use: remark
  title: The propeller's cone lies aft of the line as it is modelled
  note: The propeller is then nearer to the aft bearing than it can be, which understates its overhang.
  applies_if: known(L) and not known(x_h) and x_p == 0
  given:
    L: {from: propeller.taper.length, unit: mm}
    x_h: {from: propeller.hub_face, unit: mm}
    x_p: {from: propeller.at, unit: mm}
  require: x_p < L / 2
  examples:
    - {given: {L: 1250, x_p: 0}, expect: {holds: true}}
    - {given: {L: 1250, x_p: 0, x_h: 625}, expect: {verdict: not_applicable}}

segment-proportions:
  use: doubt
  title: A segment's wall, bore, liner and entrained water are in proportion to it
  for_each: shaft
  worst_of: segment
  applies_if: d_i > 0 or known(t) or known(w) or d_aft != d_fwd
  given:
    d: {from: segment.diameter, unit: mm}
    d_aft: {from: segment.aft_diameter, unit: mm}
    d_fwd: {from: segment.forward_diameter, unit: mm}
    d_i: {from: segment.bore, unit: mm}
    t: {from: segment.liner.thickness, unit: mm}
    w: {from: segment.entrained_water, unit: kg/m}
  require:
    - d_i <= 0.99 * d and t >= 0.005 * d and t <= 0.4 * d and max(d_aft, d_fwd) <= 4 * d
    - w <= 0.008 * d ** 2 and (w == 0 or w >= 0.00004 * d ** 2)
  says: the bore of {d_i}, the liner, the cone or the `entrained_water` of this segment is out of proportion to its diameter of {d}
  examples:
    - {given: {d: 100, d_i: 99}, expect: {verdict: pass}}
    - {given: {d: 100, d_i: 0, t: 41}, expect: {verdict: review}}

bearing-proportions:
  use: doubt
  title: A bearing's length and clearance are in proportion to its journal
  for_each: bearing
  applies_if: known(L) or known(c)
  given:
    L: {from: bearing.length, unit: mm}
    c: {from: bearing.clearance, unit: mm}
    d: {from: bearing.diameter, unit: mm}
  let:
    is_aft_bush: known(propeller) and bearing.is_aftmost and known(bearing.lining) and bearing.lining != "rolling" and not terms.is_jet
  require: [L >= (0.7 if known(is_aft_bush) and is_aft_bush else 0.1) * d, L <= 8 * d, 'c <= (0.012 if known(bearing.lining) and bearing.lining == "white_metal" else 0.05) * d', c == 0 or c >= 0.0001 * d]
  says: its length[[ of {L}]] or its clearance[[ of {c}]] is out of proportion to a journal of {d}; check them and their units
  examples:
    - {given: {L: 800, c: 0.3, d: 100}, expect: {verdict: pass}}
    - {given: {L: 801, d: 100}, expect: {verdict: review}}

column-length:
  use: doubt
  title: A shaft's unsupported length is one that the line has
  for_each: shaft
  applies_if: known(l)
  given:
    l: {from: shaft.column_length, unit: mm}
    L: {from: screening.length, unit: mm}
    L_s: {from: shaft.length, unit: mm}
  require: [l >= 0.05 * L_s, l <= 2 * L]
  says: a `column_length` of {l} does not suit a shaft of {L_s}; check it and its unit
  examples:
    - {given: {l: 250, L_s: 5000, L: 9000}, expect: {verdict: pass}}
    - {given: {l: 249, L_s: 5000, L: 9000}, expect: {verdict: review}}
