high-speed-craft:
  use: high-speed-craft
  clause: IMO HSC Code
  evidence: {level: quoted, source: chang-juang-2014}

torsion-elsewhere:
  use: torsion-elsewhere
