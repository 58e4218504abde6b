# A label chooses the formulas, so it must agree with the data.
machinery-in-line:
  use: doubt
  title: A shaft with the role machinery is part of a machine
  for_each: shaft
  applies_if: [shaft.role == "machinery", known(propeller) or x_last > 0]
  given:
    x_aft: {from: shaft.start, unit: mm}
    x_fwd: {from: shaft.end, unit: mm}
    x_b: {from: bearing.at, unit: mm}
    d_s: {from: segment.diameter, unit: mm}
  let:
    is_fast: shaft.at_engine_speed and x_gear < x_aft
    x_gear: {over: bearing, where: known(bearing.role) and bearing.role == "gear", take: max, of: x_b, otherwise: "-1", unit: mm}
    # A V-drive's gear lies between the propeller shaft and a shaft at engine speed.
    x_last: {over: shaft, outer: [is_fast], where: shaft.role != "machinery" and (is_fast or not shaft.at_engine_speed), take: max, of: x_fwd, otherwise: "0", unit: mm}
    x_bush: {over: bearing, where: 'known(bearing.role) and bearing.role in ["stern", "intermediate"]', take: max, of: x_b, otherwise: "-1", unit: mm}
    x_first: {over: bearing, where: 'known(bearing.role) and bearing.role in ["gear", "engine"]', take: min, of: x_b, otherwise: x_fwd, unit: mm}
    d: {over: segment, take: max, of: d_s, unit: mm}
    in_line: x_fwd <= x_last or x_aft < x_bush and x_bush <= x_first or min(x_first, x_fwd) - x_aft > 15 * d
  require: not in_line
  says: >-
    this shaft has the role machinery, which no shafting rule judges, but it lies within the line: it runs in a line
    bearing, drives through another shaft or is long and free; give it the role intermediate
  examples:
    - {given: {x_aft: 5500, x_fwd: 7000, x_last: 5500, x_bush: 4700, x_first: 6000, d: 200}, expect: {verdict: pass}}
    - {given: {x_aft: 5500, x_fwd: 11000, x_last: 5500, x_bush: 8000, x_first: 11000, d: 400}, expect: {verdict: review}}

inboard-shaft-in-sea:
  use: doubt
  title: A shaft that is judged as an inboard one is inboard
  note: A shaft that resists sea water passes if it is nearly as thick as the propeller shaft.
  for_each: shaft
  applies_if: ['shaft.role in ["intermediate", "thrust"]', is_wet or in_bush]
  given:
    x_aft: {from: shaft.start, unit: mm}
    x_fwd: {from: shaft.end, unit: mm}
    x_b: {from: bearing.at, unit: mm}
    d_s: {from: segment.diameter, unit: mm}
  let:
    is_wet: {over: segment, where: 'known(segment.immersed_in) and segment.immersed_in in ["sea_water", "fresh_water"]', take: any}
    x_bush: {over: bearing, where: known(bearing.role) and bearing.role == "stern", take: max, of: x_b, otherwise: "-1", unit: mm}
    in_bush: x_aft < x_bush
    d: {over: segment, take: min, of: d_s, unit: mm}
    d_own: {over: segment, take: max, of: d_s, unit: mm}
    d_p: {over: shaft, where: shaft.role == "propeller", take: max, of: d_own, otherwise: "0", unit: mm}
  require: terms.resists_sea_water and d >= 0.9 * d_p
  says: this shaft lies in the sea or runs in a stern bearing, but its role {shaft.role} sizes it as an inboard one; give it the role `stern_tube`
  examples:
    - {given: {terms.resists_sea_water: true, d: 205, d_p: 205}, expect: {verdict: pass}}
    - {given: {terms.resists_sea_water: false}, expect: {verdict: review}}

protection-is-shown:
  use: doubt
  title: A shaft that is said to be protected from sea water is lined or runs in oil
  for_each: shaft
  applies_if: [shaft.sea_water_protection, not terms.resists_sea_water, is_relied_on]
  given:
    x_aft: {from: shaft.start, unit: mm}
    x_fwd: {from: shaft.end, unit: mm}
    x_b: {from: bearing.at, unit: mm}
    d_j: {from: bearing.diameter, unit: mm}
    d_s: {from: bearing.shaft_diameter, unit: mm}
  let:
    is_relied_on: {formula: '"shafts.sea_water_protection" in inputs.used', title: A check relies on the protection}
    is_bare: (bearing.lubricant == "water" if known(bearing.lubricant) else known(bearing.lining) and bearing.lining in ["rubber", "lignum_vitae"]) and d_j == d_s
    x_bare: {over: bearing, outer: [], where: is_bare and shaft.sea_water_protection and not terms.resists_sea_water, take: min, of: x_b, otherwise: "-1", unit: mm}
    is_wet: {over: segment, where: known(segment.immersed_in) and segment.immersed_in == "sea_water" and not known(segment.liner), take: any}
    is_lined: {over: segment, where: known(segment.liner), take: any}
    in_oil: {over: segment, where: known(segment.immersed_in) and segment.immersed_in == "oil", take: any}
  require: not (x_aft <= x_bare <= x_fwd) and (is_lined or in_oil or not is_wet)
  says: >-
    `sea_water_protection` is true, but this shaft has no liner where it runs in a water-lubricated bearing or lies in the sea;
    give its liner, or set it to false
  examples:
    - {given: {x_aft: 0, x_fwd: 5000, x_bare: -1, is_wet: false}, expect: {verdict: pass}}
    - {given: {x_aft: 0, x_fwd: 5000, x_bare: 800}, expect: {verdict: review}}

liner-resists-water:
  use: doubt
  title: A liner in water does not rust
  for_each: shaft
  worst_of: segment
  applies_if: [known(segment.liner), known(segment.immersed_in) and segment.immersed_in == "sea_water" or in_wet_bush]
  given:
    x_aft: {from: segment.start, unit: mm}
    x_fwd: {from: segment.end, unit: mm}
    x_b: {from: bearing.at, unit: mm}
  let:
    in_wet_bush: {over: bearing, outer: [x_aft, x_fwd], where: x_aft <= x_b <= x_fwd and bearing.lubricant == "water", take: any}
  require: segment.liner.material.kind not in ["carbon_steel", "alloy_steel"]
  says: the liner is of {segment.liner.material.kind}, which protects nothing in sea water; check its material
  examples:
    - {given: {segment.liner: given, segment.liner.material.kind: bronze}, expect: {verdict: pass}}
    - {given: {segment.liner: given, segment.liner.material.kind: carbon_steel}, expect: {verdict: review}}

propeller-on-its-shaft:
  use: doubt
  title: The propeller sits on the propeller shaft
  for_each: shaft
  applies_if: x_aft <= x_p < x_fwd
  given:
    x_aft: {from: shaft.start, unit: mm}
    x_fwd: {from: shaft.end, unit: mm}
    x_p: {from: propeller.at, unit: mm}
  require: shaft.role in ["propeller", "water_jet"]
  says: the propeller at {x_p} sits on this shaft, whose role is {shaft.role}; correct the role or propeller.at
  examples:
    - {given: {shaft.role: propeller}, expect: {verdict: pass}}
    - {given: {shaft.role: stern_tube}, expect: {verdict: review}}

propeller-overhangs:
  use: doubt
  title: The propeller overhangs the bearings
  applies_if: not terms.is_jet
  given:
    x_p: {from: propeller.at, unit: mm}
    x_b: {from: bearing.at, unit: mm}
    d_b: {from: bearing.shaft_diameter, unit: mm}
  let:
    x_first: {over: bearing, take: min, of: x_b, unit: mm}
    x_last: {over: bearing, take: max, of: x_b, unit: mm}
    d: {over: bearing, take: min, of: d_b, unit: mm}
  require: x_p < x_first - (0.25 * d if known(d) else 0) or x_p > x_last
  says: the propeller at {x_p} does not lie clear aft of the aft bearing at {x_first}; check propeller.at and the direction of the positions
  examples:
    - {given: {x_p: 250, x_first: 800, x_last: 9000}, expect: {verdict: pass}}
    - {given: {x_p: 2500, x_first: 800, x_last: 9000}, expect: {verdict: review}}

stern-bearing-role:
  use: doubt
  title: The bearings in the stern tube have the role stern, and no others
  for_each: bearing
  applies_if: [known(propeller), known(bearing.role), not terms.is_jet]
  given:
    x: {from: bearing.at, unit: mm}
  let:
    x_bush: {over: bearing, where: known(bearing.role) and bearing.role == "stern", take: max, of: x, otherwise: "-1", unit: mm}
    in_water: known(bearing.lubricant) and bearing.lubricant == "water"
  require: bearing.role == "stern" or not (bearing.is_aftmost or x < x_bush or in_water and (shaft.role == "propeller" or bearing.role in ["gear", "engine"]))
  says: this bearing carries the propeller, runs in water or lies aft of a stern bearing, but its role is {bearing.role}; correct the roles
  examples:
    - {given: {propeller: given, bearing.role: stern}, expect: {verdict: pass}}
    - {given: {propeller: given, bearing.role: intermediate, bearing.is_aftmost: true}, expect: {verdict: review}}

bearing-lining-and-lubricant:
  use: doubt
  title: A bearing's lining suits its lubricant
  for_each: bearing
  applies_if: known(bearing.lining)
  let:
    is_wet: bearing.lubricant == "water"
  require: >-
    not (bearing.lining in ["white_metal", "rolling", "cast_iron"] and is_wet
    or bearing.lining in ["rubber", "lignum_vitae"] and not is_wet)
  says: a bearing of {bearing.lining} does not run in {bearing.lubricant}; correct its lining or its lubricant
  examples:
    - {given: {bearing.lining: rubber, bearing.lubricant: water}, expect: {verdict: pass}}
    - {given: {bearing.lining: white_metal, bearing.lubricant: water}, expect: {verdict: review}}

bearing-in-its-fluid:
  use: doubt
  title: A bearing runs in the fluid that its shaft lies in
  for_each: bearing
  applies_if: [bearing.role == "stern", segment.immersed_in != "air", not (known(x_1) and x < x_1), not (known(x_2) and x > x_2)]
  given:
    x: {from: bearing.at, unit: mm}
    x_1: {from: segment.immersed_from, unit: mm}
    x_2: {from: segment.immersed_to, unit: mm}
  require: (bearing.lubricant == "oil") == (segment.immersed_in == "oil")
  says: the bearing runs in {bearing.lubricant}, but its shaft is immersed in {segment.immersed_in} there; correct one
  examples:
    - {given: {bearing.lubricant: oil, segment.immersed_in: oil}, expect: {verdict: pass}}
    - {given: {bearing.lubricant: oil, segment.immersed_in: sea_water}, expect: {verdict: review}}

seal-position:
  use: doubt
  title: The forward seal lies forward of the stern bearings
  for_each: bearing
  applies_if: [bearing.role == "stern", x_s < x_fwd]
  given:
    x: {from: bearing.at, unit: mm}
    x_s: {from: shaft.forward_seal, unit: mm}
    x_fwd: {from: shaft.end, unit: mm}
  require: x <= x_s
  says: this stern bearing lies forward of the `forward_seal` at {x_s}, where its shaft counts as inboard; check both
  examples:
    - {given: {x: 4700, x_s: 4700}, expect: {verdict: pass}}
    - {given: {x: 4701, x_s: 4700}, expect: {verdict: review}}

drive-kind:
  use: doubt
  title: A direct drive has no gear
  applies_if: drive.kind == "diesel_direct"
  let:
    has_gear: {over: bearing, where: known(bearing.role) and bearing.role == "gear", take: any}
  require: [not (known(drive.gear_ratio) and drive.gear_ratio != 1), not has_gear]
  says: >-
    `drive.kind` is `diesel_direct`, but the project has a `gear_ratio` or gear bearings; correct one
  examples:
    - {given: {drive.gear_ratio: 1, has_gear: false}, expect: {verdict: pass}}
    - {given: {drive.gear_ratio: 4}, expect: {verdict: review}}

gasoline-engine:
  use: doubt
  title: A gasoline engine has the power of one
  applies_if: drive.kind == "gasoline"
  given: {P: {from: drive.power, unit: kW}}
  require: P <= 2500
  says: >-
    `drive.kind` is gasoline, which some rulebooks reward, but no such engine gives {P}; correct one
  examples:
    - {given: {P: 2500}, expect: {verdict: pass}}
    - {given: {P: 2501}, expect: {verdict: review}}

propeller-fitting:
  use: contradiction
  title: The propeller's fitting agrees with its key and its cone
  applies_if: known(propeller)
  given:
    r: {from: propeller.flange_fillet_radius, unit: mm}
    t: {from: propeller.flange_thickness, unit: mm}
    s: {from: propeller.push_up, unit: mm}
  require:
    - propeller.fitting == "keyed" or not known(propeller.key)
    - propeller.fitting != "flanged" or not (known(propeller.taper) or known(s))
    - propeller.fitting == "flanged" or not (known(r) or known(t) or known(propeller.flange_bolts) or known(propeller.flange_pins))
  says: >-
    `propeller.fitting` is {propeller.fitting}, but the propeller has the key, taper or flange of another fitting; correct one
  examples:
    - {given: {propeller: given, propeller.fitting: keyed, propeller.key: given}, expect: {verdict: pass}}
    - {given: {propeller: given, propeller.fitting: keyless, propeller.key: given}, expect: {verdict: review}}

boss-alloy:
  use: doubt
  title: The boss's alloy is of its material's family
  applies_if: known(propeller.boss_alloy)
  let:
    is_bronze: propeller.material.kind in ["bronze", "manganese_bronze", "nickel_aluminium_bronze"]
  require: (propeller.boss_alloy == "steel") != is_bronze
  says: >-
    `propeller.boss_alloy` is {propeller.boss_alloy}, but the propeller's material is {propeller.material.kind}; correct one
  examples:
    - {given: {propeller.boss_alloy: cu3, is_bronze: true}, expect: {verdict: pass}}
    - {given: {propeller.boss_alloy: steel, is_bronze: true}, expect: {verdict: review}}

coupling-kind:
  use: doubt
  title: A coupling's kind agrees with its data
  for_each: coupling
  given:
    k: {from: coupling.axial_stiffness, unit: N/m}
    β: {from: coupling.installed_angle, unit: deg}
  require: coupling.is_hinge or not (known(k) or known(coupling.rating) or known(β) and β > 0)
  says: this coupling is taken as rigid, but it has the rating, angle or axial stiffness of a flexible one; give its kind
  examples:
    - {given: {coupling.is_hinge: true, k: 0}, expect: {verdict: pass}}
    - {given: {coupling.is_hinge: false, k: 0}, expect: {verdict: review}}

notation-is-judged:
  use: doubt
  title: A notation that is sought is judged
  applies_if: [vessel.alignment_notation != "none", not is_read]
  let:
    is_read: {formula: '"vessel.alignment_notation" in inputs.used', title: A check reads the notation}
  require: vessel.alignment_notation == "none"
  unmet: incomplete
  says: the notation {vessel.alignment_notation} is sought, but no rulebook in use has its rules; add kr/2025, or remove it
  examples:
    - {given: {vessel.alignment_notation: ESA1, inputs.used: [vessel.alignment_notation]}, expect: {verdict: not_applicable}}
    - {given: {vessel.alignment_notation: ESA1, inputs.used: [drive.power]}, expect: {verdict: incomplete}}

vessel-service:
  use: doubt
  title: A restricted service suits the vessel
  applies_if: vessel.service != "unrestricted"
  given:
    L: {from: vessel.length, unit: m}
    P: {from: drive.power, unit: kW}
  let:
    in_shaft: {over: segment, where: known(segment.immersed_in) and segment.immersed_in == "sea_water", take: any}
    in_sea: {over: shaft, where: in_shaft, take: any}
    on_lakes: {formula: vessel.service == "fresh_water", title: "It may be a lake ship, and those are large"}
  require: [not (vessel.service == "fresh_water" and in_sea), L <= (320 if on_lakes else 150), P <= (16000 if on_lakes else 8000)]
  says: >-
    `vessel.service` is {vessel.service}, which some rulebooks reward, but the vessel is a large ship or its shaft lies in sea water
  examples:
    - {given: {vessel.service: coastal, L: 150, P: 8000}, expect: {verdict: pass}}
    - {given: {vessel.service: fresh_water, in_sea: true}, expect: {verdict: review}}

bush-duty:
  use: doubt
  title: The aft bush takes no thrust, and each stern bush stands on the hull
  note: The forward bush may stand for a thrust bearing beside it.
  for_each: bearing
  applies_if: [known(k_a) or known(bearing.on_mounts), bearing.role == "stern"]
  given: {k_a: {from: bearing.axial_stiffness, unit: N/m}}
  require: [not known(k_a) or not bearing.is_aftmost or bearing.lining == "rolling", not bearing.on_mounts]
  says: this stern bush is said to take the thrust, by its `axial_stiffness`, or to stand on the engine's mounts; give that to another bearing
  examples:
    - {given: {bearing.role: stern, bearing.lining: rolling, k_a: 1e9}, expect: {verdict: pass}}
    - {given: {bearing.role: stern, bearing.lining: rubber, bearing.is_aftmost: true, k_a: 1e9}, expect: {verdict: review}}

water-behind-oil:
  use: doubt
  title: No water-lubricated bush lies forward of an oil-lubricated one on the same shaft
  for_each: bearing
  applies_if: [bearing.lubricant == "water", bearing.role == "stern"]
  given: {x: {from: bearing.at, unit: mm}, x_aft: {from: shaft.start, unit: mm}}
  let:
    in_oil_tube: bearing.role == "stern" and bearing.lubricant == "oil" and not (known(bearing.housing) and bearing.housing == "strut")
    x_oil: {over: bearing, outer: [x_aft], where: x >= x_aft and in_oil_tube, take: min, of: x, unit: mm}
  require: x < x_oil
  says: this bush runs in water, but the one at {x_oil}, aft of it, runs in oil; a stern tube holds one fluid
  examples:
    - {given: {bearing.lubricant: water, bearing.role: stern, x: 800, x_oil: 4000}, expect: {verdict: pass}}
    - {given: {bearing.lubricant: water, bearing.role: stern, x: 4000, x_oil: 800}, expect: {verdict: review}}

bare-between-liners:
  use: remark
  title: The shaft is said to be protected, but part of it lies in sea water without a liner, so it needs a coating there
  for_each: shaft
  applies_if: [shaft.sea_water_protection, is_lined, not terms.resists_sea_water]
  given:
    x_aft: {from: segment.start, unit: mm}
    x_fwd: {from: segment.end, unit: mm}
    x_b: {from: bearing.at, unit: mm}
  let:
    is_lined: {over: segment, where: known(segment.liner), take: any}
    in_water: bearing.role == "stern" and known(bearing.lubricant) and bearing.lubricant == "water"
    x_1: {over: bearing, where: in_water, take: min, of: x_b, unit: mm}
    x_2: {over: bearing, where: in_water, take: max, of: x_b, unit: mm}
    is_bare: {over: segment, where: not known(segment.liner) and x_1 < x_aft and x_fwd < x_2, take: any}
  require: is_bare
  examples:
    - {given: {shaft.sea_water_protection: true, is_lined: true, terms.resists_sea_water: false, is_bare: true}, expect: {holds: true}}
    - {given: {shaft.sea_water_protection: true, is_lined: true, terms.resists_sea_water: false, is_bare: false}, expect: {holds: false}}

alloy-agrees:
  use: doubt
  title: What is given of a named alloy agrees with that alloy
  for_each: material
  applies_if: known(material.alloy)
  given:
    k: {from: screening.alloys.strength_ratio, title: Given strength ÷ the alloy's}
  require: [k <= 3, material.kind == screening.alloys.kind]
  says: "{material.alloy} is {screening.alloys.kind}; this is given another `kind`, or up to {k} times its strength, so correct one"
  examples:
    - {given: {material.alloy: stainless_304, k: 1.4}, expect: {verdict: pass}}
    - {given: {material.alloy: stainless_304, k: 3.15}, expect: {verdict: review}}
