format: 1
id: screening/1
title: Screening of the description
revision: 2
notice: >-
  These checks are not class rules. They test whether the line as described could be built and its data are consistent, and whether
  every given limit is met. Their bounds are wide, and are meant to find input errors.
sources:
  shaftwise: This project's own choice, which no publication prescribes
calculations: [screening, alignment, film, strength, fittings, composite, torsion, whirling, ice, axial, lubrication]
topics:
  strength:
    part: shaft
    essential: true
    rules: ["*-shaft-diameter*", "shaft-diameter*", composite-shaft, "combined-*", yield-safety, tube-buckling, shaft-twist, laminate-strength, laminate-buckling]
    otherwise: no rulebook in use has a rule for this shaft, and screening lacks the rating or the sizes
  material:
    part: shaft
    rules: [shaft-material, transient-stress-material]
    otherwise: no rulebook in use has a rule on this shaft's material
  bending and fatigue:
    part: shaft
    rules: [fatigue-safety]
    otherwise: it is part of a machine or a laminate, or the line cannot be solved
  notches and liners:
    part: shaft
    rules: [keyway-root-radius, radial-hole-diameter, slot-proportions, "liner-*"]
    otherwise: it has none, or no rulebook in use has a rule on their shape
  torsional vibration:
    part: shaft
    rules: ["torsional-*", "barred-range*", keyway-with-barred-range, "misfiring-*", major-critical]
    otherwise: no rulebook in use judges it for this drive and this shaft
  joint strength:
    part: joint
    essential: true
    rules: ["flange-*", "bolt-*", "coupling-slip", "coupling-*-rating", "coupling-vibratory-torque", sleeve-stress, other-coupling, flexible-coupling-torque, "shrink-fit*"]
    otherwise: the project gives no sizes or rating of this joint that a rule could judge
  bearing load:
    part: bearing
    essential: true
    rules: [bearing-load, bearing-positive-load, reference-load-deviation, measured-load-deviation]
    otherwise: it is part of a machine, or the line cannot be solved
  bearing size:
    part: bearing
    rules: [bearing-length, bearing-pressure, shortened-bearing-moment]
    otherwise: no rulebook in use sizes this bearing, and no maker's limit on its pressure is given
  bearing slope:
    part: bearing
    rules: ["bearing-slope*", "slope-boring*"]
    otherwise: only the aft bearing, and a bearing with a length and a clearance, are held against the shaft's slope
  lubrication:
    part: bearing
    rules: ["oil-film*", "film-*", "*-film", bearing-heat-balance]
    otherwise: it is not asked for, or this is no plain bearing in oil
  propeller fit:
    part: propeller seat
    essential: true
    rules: [propeller-taper, "propeller-key*", "keyless-*", "propeller-flange*", "propeller-bolt*"]
    otherwise: no rulebook in use judges the propeller's fit, key or bolts
  keys and splines:
    part: line
    rules: [key-shear, key-crushing]
    otherwise: the line has none, or their sizes are not given
  thrust:
    part: thrust path
    rules: ["thrust-bearing*"]
    otherwise: the thrust bearing's capacity is its maker's matter
  alignment:
    part: line
    rules: [load-balance, solver-agreement, gear-bearing-difference, "gap-sag*"]
    otherwise: no declared weight or reading is given to hold the model against
  arrangement:
    part: line
    rules: [propeller-shaft-arrangement, propeller-position, bearing-span, propeller-overhang]
    otherwise: no rulebook in use has a rule on the spans, the overhang or the order of the parts
  whirling:
    part: line
    essential: true
    rules: ["whirling-*", "laminate-*critical-speed"]
    otherwise: the rated speed is not given, or the line cannot be solved
  ice:
    part: line
    rules: [ice-class, propeller-submerged, "ice-blade-*", "ice-elastic-*"]
    otherwise: the project gives no ice class
  axial vibration:
    part: line
    rules: [axial-margin]
    otherwise: it is not asked for, or no rulebook in use has a limit for it
