format: 1
id: practice/1
title: Yard and textbook practice
revision: 3
notice: These checks are not class rules. They come from published design practice and from the makers' limits that the project gives.
sources:
  chang-juang-2014: Chang and Juang, on shaft alignment for high-speed craft, Brodogradnja, 2014
  boddapati-2015: Boddapati et al., "Design of Marine Propulsion Shafting System for 53000 DWT Bulk Carrier", IJMERR 4(2), 2015
  somireddy: SomiReddy, Vivek Kumar and Dandu, "Design and FEA Analysis of Shafting System in a Fleet Support Vessel"
  samad: Samad, lecture on shafts, keys and couplings
  more-swami: More and Swami, on a composite drive shaft for a truck
  kr-2025: Korean Register, Rules and Guidance for the Classification of Steel Ships, Pt 5, 2025
  iacs-k3: IACS Unified Requirement K3, on the keyless fitting of propellers
  trumpler: Trumpler's criterion for journal bearings, after Shigley, as given at github.com/Piter-T-UC/MecaPy
  dnv-eal: DNV's factor for environmentally acceptable lubricants, as reported at safety4sea.com
  iso-vg: The table of ISO viscosity grades at lubesolut.com
  shaftwise: This project's own choice, which no publication prescribes
imports: [common/positive-load, common/whirling]
not_covered:
  - Any requirement of a class society or flag state, such as rule diameters and limits on torsional vibration stress
  - topic: Strength, fittings, lubrication, laminates, whirling and axial vibration, unless the project asks for them
    formerly: ["Strength, fittings, lubrication, laminates and whirling, unless the project asks for them"]
  - A bearing's load or pressure and a flange's moment and shear, where the project gives no maker's limit
  - The slope in any bearing but an aft one of white metal in oil, and gap, sag and bore slope as built
  - The oil film outside running conditions, and that of any lining but white metal, or of water
  - topic: The amplitudes of whirling and of axial vibration, and the axial vibration of a crankshaft
    formerly: ["Axial vibration, which is calculated but has no limit, and the amplitude of whirling"]
  - Ice and shock loads, fretting, finite fatigue life, and the fatigue and joints of laminates
