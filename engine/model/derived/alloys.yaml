# What `materials.NAME.alloy` stands for: by alloy and source, keys of a material.
# A figure without a source is left out, and so is a strength that depends on the size of the bar.
sources:
  name: The alloy's name
  kr: Least values of the Korean Register's Guidance for High Speed and Light Craft, 2025, Pt 5 Ch 3 101
  bar-2205: A stockist's least values for 2205 bar, shalco.in
  plate-2205: Aalco's data sheet for 1.4462 plate
  boat-table: The boat trade's table of shaft materials, as quoted at electricboats.co.uk and speedafloat.com
  chang-juang: Chang and Juang (2014), for a shaft of Aquamet 22

alloys:
  aquamet_17:
    name: {kind: precipitation_hardened_stainless}
    boat-table: {youngs_modulus: 28.5 Msi, density: 0.284 lb/in3, torsional_yield_strength: 70 ksi}
  aquamet_18:
    name: {kind: austenitic_stainless}
    boat-table: {youngs_modulus: 28.8 Msi, density: 0.281 lb/in3}
  aquamet_22:
    name: {kind: austenitic_stainless}
    boat-table: {youngs_modulus: 28.0 Msi, density: 0.285 lb/in3}
    chang-juang: {poisson_ratio: 0.272}
  duplex_2205:
    name: {kind: duplex_stainless, grade: "2205"}
    bar-2205: {tensile_strength: 620 MPa, yield_strength: 448 MPa}
    plate-2205: {youngs_modulus: 200 GPa, density: 7805 kg/m3}
  monel_400:
    name: {kind: nickel_copper}
    boat-table: {youngs_modulus: 26 Msi, density: 0.319 lb/in3, torsional_yield_strength: 40 ksi}
  monel_k500:
    name: {kind: nickel_copper_aluminium}
    boat-table: {youngs_modulus: 26 Msi, density: 0.306 lb/in3, torsional_yield_strength: 67 ksi}
  stainless_304:
    name: {kind: austenitic_stainless, grade: "304"}
    boat-table: {youngs_modulus: 28 Msi, density: 0.286 lb/in3, torsional_yield_strength: 20 ksi}
  stainless_316:
    name: {kind: austenitic_stainless, grade: "316"}
    kr: {tensile_strength: 470 MPa, yield_strength: 175 MPa}
  tobin_bronze:
    name: {kind: bronze}
    boat-table: {youngs_modulus: 16 Msi, density: 0.304 lb/in3, torsional_yield_strength: 20 ksi}

  # Bar that is ordered to the Korean Register's table. A commercial grade of the same family may be weaker.
  kr_duplex:
    name: {kind: duplex_stainless}
    kr: {tensile_strength: 660 MPa, yield_strength: 470 MPa}
  kr_manganese_bronze:
    name: {kind: manganese_bronze}
    kr: {tensile_strength: 510 MPa, yield_strength: 245 MPa}
  kr_nickel_aluminium_bronze:
    name: {kind: nickel_aluminium_bronze}
    kr: {tensile_strength: 740 MPa, yield_strength: 390 MPa}
  kr_nickel_copper:
    name: {kind: nickel_copper}
    kr: {tensile_strength: 550 MPa, yield_strength: 350 MPa}
  kr_nickel_copper_aluminium:
    name: {kind: nickel_copper_aluminium}
    kr: {tensile_strength: 960 MPa, yield_strength: 690 MPa}
