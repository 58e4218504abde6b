"""A seeded sample of the sweep in tests/benchmarks/slips.py."""

import random

from tests.benchmarks.slips import outcome, slips_of, sound_examples


def test_nine_in_ten_slips_do_not_pass():
    examples = sound_examples(("starter", "workboat", "installation", "bulk-carrier"))
    assert len(examples) == 4
    slips = [slip for name, project in examples.items() for slip in slips_of(name, project)[0]]
    sample = random.Random(1).sample(slips, 40)
    passing = [str(slip) for slip in sample if outcome(examples[slip.example], slip) == "pass"]
    assert len(passing) <= 0.1 * len(sample), passing
