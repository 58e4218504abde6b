# The kinds of screening rule. Only a limit that the project itself gives can fail.
formulas:
  # A result that no sound line has. The engineer may vouch for it.
  alarm:
    clause: Screening
    evidence: {level: own, source: shaftwise}
    unmet: review
    confirmable: true
    skip_if_missing: true
  # Inputs that are unlikely together. The engineer may vouch for them.
  doubt:
    use: alarm
    cross_check: true
  # Inputs that cannot all be true.
  contradiction:
    use: doubt
    confirmable: false
  # What the engineer should know, though it is no fault.
  remark:
    kind: finding
    clause: Screening
    evidence: {level: own, source: shaftwise}
    skip_if_missing: true
    cross_check: true
  # A limit that the project gives. What is needed to judge it is asked for.
  given-limit:
    clause: The project's limit
    evidence: {level: own, source: shaftwise}

terms:
  resists_sea_water:
    title: The shaft's material does not corrode in sea water
    formula: shaft.is_laminated or shaft.material.kind not in ["carbon_steel", "alloy_steel"]
  is_jet:
    title: The line drives a water jet, so `propeller` is its impeller
    let:
      on_its_shaft: {over: shaft, where: known(shaft.role) and shaft.role == "water_jet", take: any}
    formula: known(arrangement.propulsor) and arrangement.propulsor == "water_jet" or known(on_its_shaft) and on_its_shaft
  is_submerged_screw:
    title: The ranges of real propellers hold, as they do not for a water jet or a surface drive
    formula: not terms.is_jet and not (known(arrangement.propulsor) and arrangement.propulsor == "surface_propeller")
  has_bearings:
    title: The project gives bearings
    let: {z: {over: bearing, take: count}}
    formula: known(z)
  has_laminate:
    title: A segment is laminated
    let:
      in_shaft: {over: segment, where: known(segment.layup), take: any}
      in_line: {over: shaft, where: in_shaft, take: any}
    formula: known(in_line) and in_line
