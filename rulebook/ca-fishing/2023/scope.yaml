parameters:
  longest_vessel: {value: 24.4, unit: m, title: Longest vessel that the Regulations cover}
  most_tonnage: {value: 150, title: Maximum gross tonnage that they cover}
  small_tonnage: {value: 15, title: Gross tonnage up to which sections 16 to 20 do not apply}

within-scope:
  title: The vessel is of a size that sections 16 to 20 cover
  kind: finding
  clause: s. 3 and 5
  evidence: {level: issuer, source: regulations}
  note: The vessel's age and registry are not checked, and this switches no rule off.
  given:
    L: {from: vessel.length, unit: m}
    GT: vessel.gross_tonnage
  require: [L <= longest_vessel, small_tonnage < GT <= most_tonnage]
  caveat: {holds: false, says: the vessel's length or tonnage is outside sections 16 to 20 of Canada's Regulations}
  examples:
    - {given: {L: 24.4, GT: 150}, expect: {holds: true}}
    - {given: {L: 24.5}, expect: {holds: false}}
    - {given: {L: 12, GT: 15}, expect: {holds: false}}
