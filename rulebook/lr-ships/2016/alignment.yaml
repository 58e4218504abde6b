parameters:
  geared_screwshaft_threshold: {value: 300, unit: mm, title: Screwshaft from which a geared line needs an alignment calculation}
  screwshaft_threshold: {value: 800, unit: mm, title: Screwshaft from which any line needs an alignment calculation}
  few_bearings: {value: 3, title: A direct drive with at most this many bearings aft of the engine needs one}

alignment-calculation-due:
  title: An alignment calculation is due
  kind: finding
  clause: Pt 5, Ch 8, 5.2.1
  evidence: {level: quoted, source: lr-ships-2016}
  note: A calculation is to be made for every main line (5.1.1). This says whether it is also to be submitted.
  given:
    d_j: {from: bearing.shaft_diameter, unit: mm}
  let:
    d: {over: bearing, where: bearing.is_aftmost, take: first, of: d_j, unit: mm, title: Screwshaft diameter at the aft bearing}
    z: {over: bearing, where: 'bearing.role in ["stern", "intermediate"]', take: count, title: Bearings aft of the engine}
    geared:
      title: The drive is geared
      formula: drive.kind == "diesel_geared" or (drive.kind != "diesel_direct" and drive.gear_ratio != 1)
    soft_bearing:
      title: A shaftline bearing stands on resilient mounts
      over: bearing
      where: known(bearing.resilient_mounts) and bearing.resilient_mounts
      take: any
  require: >-
    d >= screwshaft_threshold or (geared and (d >= geared_screwshaft_threshold or drive.gear_inputs > 1))
    or (not geared and (z <= few_bearings or known(drive.mounts) or drive.resilient_mounts)) or soft_bearing
  wording: >-
    the screwshaft has a diameter of {screwshaft_threshold} or more; or a geared drive has a screwshaft of
    {geared_screwshaft_threshold} or more, or several inputs; or a direct drive has at most {few_bearings} bearings aft of
    the engine, or resilient mounts; or a shaftline bearing stands on resilient mounts
  examples:
    - {given: {drive.kind: diesel_geared, d: 300}, expect: {holds: true}}
    - {given: {drive.kind: diesel_geared, d: 299, drive.gear_inputs: 1, drive.resilient_mounts: true}, expect: {holds: false}}
    - {given: {drive.kind: diesel_geared, d: 299, bearing.resilient_mounts: true}, expect: {holds: true}}
    - {given: {drive.kind: diesel_direct, d: 799, z: 3}, expect: {holds: true}}
    - {given: {drive.kind: diesel_direct, d: 799, z: 4, drive.resilient_mounts: false}, expect: {holds: false}}
