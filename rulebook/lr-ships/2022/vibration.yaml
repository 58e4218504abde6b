parameters:
  axial_length_ratio: {value: 60, title: Length to the thrust bearing ÷ intermediate shaft above which an axial calculation is due}

axial-calculation-due:
  title: An axial vibration calculation is due
  kind: finding
  clause: Pt 5, Ch 8
  evidence: {level: inferred, source: lr-inland-2022, note: "From the Inland Waterways rules (Pt 5, Ch 6, 3.3.1); the Naval rules agree."}
  note: >-
    Without a bearing of the role `thrust`, the length is taken to the forward end of the line. The diameter is the least of the
    intermediate shafts, or of the others where there is none.
  given:
    x_p: {from: propeller.at, unit: mm}
    x_b: {from: bearing.at, unit: mm}
    x_s: {from: shaft.end, unit: mm}
    d_o: {from: segment.diameter, unit: mm}
  let:
    x_end: {over: shaft, take: max, of: x_s, unit: mm, title: Forward end of the line}
    x_t: {over: bearing, where: bearing.role == "thrust", take: max, of: x_b, otherwise: x_end, unit: mm, title: Thrust bearing}
    d_s: {over: segment, take: min, of: d_o, unit: mm, title: Least diameter of the shaft}
    d: {over: shaft, where: terms.is_reference_shaft, take: min, of: d_s, unit: mm, title: Diameter of the intermediate shaft}
  require: drive.kind == "diesel_direct" or x_t - x_p > axial_length_ratio * d
  wording: >-
    a diesel drives the line directly, or the thrust bearing lies more than {axial_length_ratio} diameters of the
    intermediate shaft from the propeller
  examples:
    - {given: {drive.kind: diesel_direct}, expect: {holds: true}}
    - {given: {drive.kind: diesel_geared, x_p: 0, x_t: 12001, d: 200}, expect: {holds: true}}
    - {given: {drive.kind: electric, x_p: 0, x_t: 12000, d: 200}, expect: {holds: false}}

lateral-calculation-due:
  title: A lateral vibration calculation is due for a line with a cardan shaft
  kind: finding
  clause: Pt 5, Ch 8
  evidence: {level: inferred, source: lr-inland-2022, note: "From the Inland Waterways rules (Pt 5, Ch 6, 4.2.1 to 4.4.1)."}
  note: >-
    It takes in the stiffness of bearings, oil films and structure, and by the Naval rules the orders of shaft, twice shaft and
    blades. Service experience may waive it. A marked response within 20 % of the rated speed may lead to a measurement.
  applies_if: has_joint
  let:
    has_joint: {over: coupling, where: known(coupling.kind) and coupling.kind == "universal", take: any, title: The line has a universal joint}
  require: has_joint
  examples:
    - {given: {coupling.kind: universal}, expect: {holds: true}}
    - {given: {coupling.kind: flange}, expect: {verdict: not_applicable}}
