format: 1
id: lr-ssc/2022
title: Lloyd's Register, Rules and Regulations for the Classification of Special Service Craft, July 2022
revision: 4
extends: lr-ssc/2013
effective: {from: 2022-07-01}
not_covered:
  - The least strength of 500 N/mm² near the transient limit, and an approved alloy's credit in the vibration limits (Pt 11, Ch 2, 3.1.4 and 3.1.5)
  - The marks of the push-up on a keyless propeller's boss
