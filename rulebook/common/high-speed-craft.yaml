# The IMO HSC Code's definition.
parameters:
  high_speed_factor: {value: 3.7, title: Factor of the speed from which a craft is a high-speed craft}

formulas:
  high-speed-craft:
    title: The vessel is a high-speed craft
    kind: finding
    note: The rulebook also covers other craft, so this switches no rule on or off.
    given:
      V: {from: vessel.speed, unit: m/s}
      Vol: {from: vessel.displacement_volume, unit: m3}
    let:
      V_min: {formula: high_speed_factor * Vol ** 0.1667, unit: m/s, title: Least speed of a high-speed craft}
    require: V >= V_min
    examples:
      - {given: {Vol: 200, V: 8.95}, expect: {V_min: 8.949, holds: true}}
      - {given: {Vol: 200, V: 8.94}, expect: {holds: false}}
