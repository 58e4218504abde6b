format: 1
id: ca-fishing/2023
title: Canada, Fishing Vessel Safety Regulations, C.R.C. c. 1486, as amended on 20 December 2023
issuer: Government of Canada
revision: 2
effective: {from: 2023-12-20}
notice: >-
  Sections 16 to 20 apply to Canadian fishing vessels of at most 24.4 m, and of more than 15 and at most 150 gross tonnage, that
  were begun on or after 6 January 1965 or were brought under Canadian registry from abroad (s. 2, 3 and 5).
sources:
  regulations: Fishing Vessel Safety Regulations, C.R.C. c. 1486, at github.com/justicecanada/laws-lois-xml
  shaftwise: This project's own choice, which no publication prescribes
imports: [common/geometry, common/arrangement]
inputs:
  vessel.gross_tonnage: {title: The gross tonnage., type: number, plausible: [1, 500000]}
not_covered:
  - Couplings, keyways and other features, liners, bearing loads, alignment and vibration, for which these sections have no figures
  - Drives other than diesel and gasoline engines, and hollow or composite shafts
  - {topic: "The gland and tube of section 16, and the material certificates of section 20", note: none is needed up to 373 kW}
