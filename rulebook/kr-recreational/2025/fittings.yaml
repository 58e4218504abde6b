parameters:
  liner_ratio: {value: 0.03, title: Bronze sleeve thickness per rule diameter}
  liner_addition: {value: 7.0, unit: mm, title: Added to a bronze sleeve's thickness}
  free_liner_share: {value: 0.75, title: Thickness of a sleeve clear of bearings ÷ that at a bearing}
  bolt_factor: {value: 0.75, title: Factor of the bolt formula}
  propeller_flange_ratio: {value: 0.25, title: Thickness of a propeller shaft's flange ÷ rule diameter of the intermediate shaft}
  fillet_ratio: {value: 0.125, title: Fillet radius ÷ actual diameter}
  bearing_length_ratio: {value: 4, title: Least length of the bearing ÷ rule diameter of the propeller shaft}

terms:
  bolt_diameter:
    title: Rule diameter of the bolts
    unit: mm
    given:
      d_0: {from: terms.intermediate_diameter, unit: mm}
      i: coupling.bolts.count
      D: {from: coupling.bolts.pitch_circle, unit: mm}
    formula: bolt_factor * sqrt(d_0 ** 3 / (i * D))

formulas:
  sleeve:
    clause: Ch 8, 201.7
    evidence: &issuer {level: issuer, source: kr-recreational-2025}
    worst_of: segment
    valid_if:
      - that: segment.liner.material.kind in ["bronze", "manganese_bronze", "nickel_aluminium_bronze"]
        otherwise: a thickness is given for bronze sleeves only
        nearest: the thickness in bronze
    given:
      t: {from: segment.liner.thickness, unit: mm}
      d_p: {from: terms.propeller_shaft_diameter, unit: mm}
    let:
      t_1: {formula: liner_ratio * d_p + liner_addition, unit: mm, title: Least thickness at a bearing}

  flange-half:
    clause: Ch 8, 201.10
    evidence: *issuer
    for_each: coupling
    worst_of: flange
    applies_if: [coupling.kind == "flange", shaft.role != "machinery"]

liner-thickness:
  use: sleeve
  title: Thickness of a sleeve
  for_each: shaft
  applies_if: [&outboard 'shaft.role in ["propeller", "stern_tube"]', known(segment.liner)]
  let:
    t_2: {formula: free_liner_share * t_1, unit: mm, title: Least thickness}
  require: t >= t_2
  examples:
    - {given: {segment.liner: true, segment.liner.material.kind: bronze, d_p: 100, t: 7.5}, expect: {t_2: 7.5, verdict: pass}}
    - {given: {segment.liner: true, segment.liner.material.kind: bronze, d_p: 100, t: 7.4}, expect: {verdict: fail}}

liner-thickness-at-bearing:
  use: sleeve
  title: Thickness of a sleeve at a stern tube or strut bearing
  for_each: bearing
  applies_if: [*outboard, known(segment.liner), bearing.role == "stern", x_aft < x_e + L and x_fwd > x_e]
  given:
    x_aft: {from: segment.start, unit: mm}
    x_fwd: {from: segment.end, unit: mm}
    x_at: {from: bearing.at, unit: mm}
    x_edge: {from: bearing.aft_edge, unit: mm}
    L: {from: bearing.length, unit: mm}
  let:
    x_e: {formula: x_edge if known(x_edge) else x_at - L / 2, unit: mm, title: Aft edge of the bearing}
  require: t >= t_1
  examples:
    - {given: {segment.liner: true, segment.liner.material.kind: bronze, d_p: 100, t: 10}, expect: {t_1: 10.0, verdict: pass}}
    - {given: {segment.liner: true, segment.liner.material.kind: bronze, d_p: 100, t: 9.9}, expect: {verdict: fail}}

bolt-diameter:
  use: flange-half
  title: Diameter of the coupling bolts
  clause: Ch 8, 201.9
  note: Our reading is that the formula presumes fitted bolts that are as strong as a shaft must be.
  given:
    d_b: {from: coupling.bolts.diameter, unit: mm}
    d_min: {from: terms.bolt_diameter, unit: mm}
    S_b: {from: coupling.bolts.tensile_strength, unit: kgf/mm2}
  require: d_b >= d_min
  provisos:
    - {that: coupling.bolts.fitted, otherwise: the formula is for fitted bolts}
    - {that: S_b >= least_strength, otherwise: the bolts are weaker than 45 kgf/mm²}
  discretion: [{if: S_b > least_strength, review: the society may accept thinner bolts of a material above 45 kgf/mm²}]
  examples:
    - {given: {coupling.bolts.fitted: true, d_0: 60, i: 6, D: 90, S_b: 45, d_b: 15}, expect: {d_min: 15.0, verdict: pass}}
    - {given: {coupling.bolts.fitted: true, d_0: 60, i: 6, D: 90, S_b: 45, d_b: 14.9}, expect: {verdict: fail}}
    - {given: {coupling.bolts.fitted: true, d_0: 60, i: 6, D: 90, S_b: 80, d_b: 14.9}, expect: {verdict: review}}

flange-thickness:
  use: flange-half
  title: Thickness of a coupling flange
  given:
    t: {from: flange.thickness, unit: mm}
    d_b: {from: terms.bolt_diameter, unit: mm}
    d_0: {from: terms.intermediate_diameter, unit: mm}
  let:
    t_p: {formula: propeller_flange_ratio * d_0 if shaft.role == "propeller" else 0, unit: mm, title: What a propeller shaft's flange must exceed}
  require: [t >= d_b, t > t_p]
  examples:
    - {given: {shaft.role: intermediate, d_0: 60, d_b: 12, t: 12}, expect: {verdict: pass}}
    - {given: {shaft.role: propeller, d_0: 60, d_b: 12, t: 15}, expect: {t_p: 15.0, verdict: fail}}

flange-fillet:
  use: flange-half
  title: Fillet radius of a coupling flange
  given:
    r: {from: flange.fillet_radius, unit: mm}
    d: {from: flange.shaft_diameter, unit: mm}
  let:
    r_min: {formula: fillet_ratio * d, unit: mm, title: What the radius must exceed}
  require: r > r_min
  examples:
    - {given: {d: 64, r: 8.1}, expect: {verdict: pass}}
    - {given: {d: 64, r: 8}, expect: {r_min: 8.0, verdict: fail}}

other-coupling:
  use: flange-half
  title: A rigid coupling that is no flange
  note: A flexible coupling is foreseen by 101.8, and is held to its maker's rating.
  applies_if: ['coupling.kind in ["shrink_fit", "muff", "clamp"]', shaft.role != "machinery"]
  review: the Guidance has no formula for this kind of coupling, which must hold at full power astern
  examples:
    - {given: {coupling.kind: clamp}, expect: {verdict: review}}
    - {given: {coupling.kind: flange}, expect: {verdict: not_applicable}}

bearing-length:
  title: Length of the bearing that carries the propeller
  clause: Ch 8, 201.11
  evidence: *issuer
  note: >-
    The clause speaks of the stern tube or strut bearing that supports the propeller shaft, with no exception for oil. Our reading
    is that it binds the aftmost; a shorter one further forward goes to review.
  for_each: bearing
  applies_if: [*outboard, bearing.is_aftmost or bearing.role == "stern"]
  given:
    L: {from: bearing.length, unit: mm}
    d_p: {from: terms.propeller_shaft_diameter, unit: mm}
  let:
    L_min: {formula: bearing_length_ratio * d_p, unit: mm, title: Least length}
  require: L >= L_min
  discretion: [{if: not bearing.is_aftmost, review: the society decides whether the length is asked of a bearing forward of the aftmost}]
  examples:
    - {given: {d_p: 60, L: 240}, expect: {L_min: 240.0, verdict: pass}}
    - {given: {d_p: 60, L: 239, bearing.is_aftmost: true}, expect: {verdict: fail}}
    - {given: {d_p: 60, L: 239, bearing.is_aftmost: false}, expect: {verdict: review}}

flexible-coupling-due:
  topic: alignment
  title: An engine on elastic mounts drives through a flexible coupling
  clause: Ch 8, 101.8
  evidence: *issuer
  applies_if: on_mounts
  let:
    z: {over: coupling, where: coupling.is_hinge, take: count, title: Flexible couplings}
    on_mounts:
      title: The engine stands on elastic mounts
      cases: [{if: known(drive.mounts), then: "true"}, {if: known(drive.resilient_mounts), then: drive.resilient_mounts}, {if: z >= 1, then: "false"}, {then: drive.resilient_mounts}]
  require: z >= 1
  examples:
    - {given: {drive.resilient_mounts: true, z: 1}, expect: {verdict: pass}}
    - {given: {drive.resilient_mounts: true, z: 0}, expect: {verdict: fail}}
    - {given: {drive.resilient_mounts: false, z: 0}, expect: {verdict: not_applicable}}
    - {given: {z: 0}, expect: {verdict: incomplete}}
