"""Makes one slip at a time in every example that passes, and counts the slips that still pass.

    python -m tests.benchmarks.slips [--most N] [EXAMPLE ...]

A slip is a number times or divided by 1000, or a part left out. It counts if no real part has the value
that it gives, or if it drops a part. The patterns below say, by the meaning of each key, which do not count.
"""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import random
import re
import sys
from argparse import ArgumentParser
from collections import Counter
from typing import NamedTuple

from shaftwise.engine import InputError, Verdict, assess, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.engine.model.varying import item_names
from shaftwise.engine.model.walking import walk
from shaftwise.examples import example_projects

# A thousandth of these is next to nothing, and real lines have next to nothing of them.
REAL_WHEN_SMALL = re.compile(
    r"(offsets?|slope|wear|temperature_rise|rake|phase|installed_angle|gauges\.moment|envelope\.\w+|"
    r"harmonics\.(pressure|torque)|measured_\w+|min_load)$"
)
# A thousand times these is a rigid support, or an angle of another turn.
REAL_WHEN_LARGE = re.compile(r"(bearings\.\w*stiffness|phase)$")
# These describe no part of the line.
NO_PART = re.compile(
    r"format|analysis\.(?!shear_factor|fluid)|composite\.|optimise\.|tolerances\.|document\."
)
PARTS = (
    "shafts", "shafts.segments", "shafts.features", "couplings", "bearings", "masses", "torsion.masses",
    "torsion.springs", "torsion.engines",
)  # fmt: skip


class Slip(NamedTuple):
    example: str
    kind: str
    path: str
    value: object

    def __str__(self):
        return f"{self.example}: {self.path} {self.kind}"


def sound_examples(names=()):
    projects = {
        name: load_project(path) for name, path in example_projects().items() if name in (names or [name])
    }
    return {name: project for name, project in projects.items() if assess(project).verdict is Verdict.PASS}


def slips_of(name, project):
    """Those that count, and the number of those that do not."""
    counted, others = [], 0
    for path, value, schema in walk(project, default_engine().project_schema()):
        key = re.sub(r"\[.*?\](?=\.|\[|$)", "", path)
        if isinstance(value, float | int) and not isinstance(value, bool) and value:
            if path in project.source.filled:
                continue
            for kind, factor, is_real in (
                ("× 1000", 1e3, REAL_WHEN_LARGE),
                ("÷ 1000", 1e-3, REAL_WHEN_SMALL),
            ):
                if schema.get("x-dimension") == "temperature":  # as it is typed, in °C
                    slipped = (value - 273.15) * factor + 273.15
                else:
                    slipped = round(value * factor) if isinstance(value, int) else value * factor
                if NO_PART.match(key) or is_real.search(key):
                    others += 1
                else:
                    counted.append(Slip(name, kind, path, slipped))
        elif key in PARTS and isinstance(value, tuple):
            for index, item in enumerate(item_names(value)):
                counted.append(Slip(name, f"without {item}", path, value[:index] + value[index + 1 :]))
        elif key == "propeller":
            counted.append(Slip(name, "left out", path, None))
    return counted, others


def outcome(project, slip):
    try:
        return assess(project.vary({slip.path: slip.value})).verdict.value
    except InputError:
        return "refused"


def main(names, most):
    outcomes, uncounted = Counter(), 0
    examples = sound_examples(names)
    for name, project in examples.items():
        counted, others = slips_of(name, project)
        uncounted += others
        tried = random.Random(1).sample(counted, min(most or len(counted), len(counted)))
        print(f"{name}: {len(tried)} of {len(counted)}", flush=True)
        for slip in tried:
            outcomes[result := outcome(project, slip)] += 1
            if result in ("pass", "error"):
                print(f"{result}: {slip}", flush=True)
    share = 1 - outcomes["pass"] / outcomes.total()
    print(f"{outcomes.total()} slips in {len(examples)} examples, and {uncounted} more: {dict(outcomes)}")
    print(f"{share:.1%} do not pass")
    return 0 if share >= 0.9 else 1


if __name__ == "__main__":
    parser = ArgumentParser()
    parser.add_argument("names", nargs="*")
    parser.add_argument("--most", type=int, help="try a seeded sample of this many in each example")
    sys.exit(main(**vars(parser.parse_args())))
