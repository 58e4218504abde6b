# What `bolts.size` and `bolts.class` stand for.
sources:
  iso-898: ISO 898-1:2013 Table 3, as quoted at github.com/berketez/HRMA
  iso-3506: ISO 3506-1, as public tables quote it; the proof stress is Rp0.2

# In mm, by nominal diameter; as quoted at github.com/Piter-T-UC/MecaPy.
coarse_pitches: {8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4}

# Least values. `up_to` is a nominal diameter in mm; a bolt that no row covers needs its own strength.
classes:
  "8.8":
    - {up_to: 16, tensile_strength: 800 MPa, proof_stress: 580 MPa, source: iso-898}
    - {tensile_strength: 830 MPa, proof_stress: 600 MPa, source: iso-898}
  "10.9": [{tensile_strength: 1040 MPa, proof_stress: 830 MPa, source: iso-898}]
  "12.9": [{tensile_strength: 1220 MPa, proof_stress: 970 MPa, source: iso-898}]
  A4-70: [{up_to: 20, tensile_strength: 700 MPa, proof_stress: 450 MPa, source: iso-3506}]
  A4-80: [{tensile_strength: 800 MPa, proof_stress: 600 MPa, source: iso-3506}]
