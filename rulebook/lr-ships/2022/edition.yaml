format: 1
id: lr-ships/2022
title: Lloyd's Register, Rules and Regulations for the Classification of Ships, July 2022
revision: 4
extends: lr-ships/2016
effective: {from: 2022-07-01}
sources:
  lr-naval-2023: Lloyd's Register, Naval Ships, January 2023, Vol 2, Pt 5, at imorules.com
  lr-inland-2022: Lloyd's Register, Inland Waterways Ships, July 2022, Pt 5, Ch 6, at imorules.com
