bearing-length:
  use: bearing-length
  clause: UR M52.1 to M52.4
  evidence: {level: issuer, source: m52}
  discretion:
    - if: bearing.lubricant == "oil" and synthetic and L >= short_length_ratio * d
      review: the society may accept a higher pressure in a synthetic lining that tests and service have proved
  examples:
    - given: {bearing.lubricant: oil, bearing.lining: white_metal, d_r: 467.68, d: 500, L: 750, W: 225000, R_max: 300000}
      expect: {p: 0.800, L_min: 750.0, verdict: pass}
    - given: {bearing.lubricant: oil, bearing.lining: white_metal, d_r: 467.68, d: 500, L: 750, W: 225000, R_max: 301000}
      expect: {L_min: 935.36, verdict: fail}
    - given: {bearing.lubricant: oil, bearing.lining: synthetic, d_r: 467.68, d: 500, L: 750, W: 225000, R_max: 226000}
      expect: {verdict: review}
    - given: {bearing.lubricant: oil, bearing.lining: synthetic, d_r: 467.68, d: 500, L: 749, W: 225000, R_max: 226000}
      expect: {verdict: fail}
