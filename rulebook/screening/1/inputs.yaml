doubtful-input:
  use: doubt
  title: No input is in doubt
  note: Each key has a range that real parts keep to. The reader of a table, and each calculation, may raise doubts too.
  for_each: inputs.doubts
  require: not known(inputs.doubts.message)
  says: "{inputs.doubts.message}"
  examples:
    - {given: {inputs.doubts.message: too long}, expect: {verdict: review}}
    - {expect: {verdict: pass}}

limit-unjudged:
  use: contradiction
  title: Every limit, rating and measurement that is given is judged
  for_each: inputs.unused
  applies_if: inputs.unused.role != "decisive"
  require: inputs.unused.role not in ["limit", "measurement"]
  unmet: incomplete
  says: >-
    {inputs.unused.key} is given, but no check could judge it; give what it applies to, add a rulebook that reads it,
    or remove it
  examples:
    - {given: {inputs.unused.role: limit}, expect: {verdict: incomplete}}
    - {given: {inputs.unused.role: decisive}, expect: {verdict: not_applicable}}

data-unused:
  use: doubt
  title: Data that could change a verdict are used
  for_each: inputs.unused
  applies_if: inputs.unused.role == "decisive"
  require: inputs.unused.role != "decisive"
  unmet: incomplete
  says: "{inputs.unused.key} could change a verdict, but reached no check; {inputs.unused.remedy}"
  examples:
    - {given: {inputs.unused.role: decisive}, expect: {verdict: incomplete}}
    - {given: {inputs.unused.role: limit}, expect: {verdict: not_applicable}}
