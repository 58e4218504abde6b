"""The society books, and a bulk carrier that a test can change and judge."""

from copy import deepcopy
from functools import cache

from shaftwise.engine.engine import default_engine
from shaftwise.engine.rules.language.symbols import Read
from tests.data import project_data

LLOYDS = ["lr-ships/2016", "lr-ships/2022", "lr-ssc/2013", "lr-ssc/2022"]
CLASS_BOOKS = [*LLOYDS, "iacs/2026", "iacs/2027", "kr/2025", "kr-hsc/2025"]
SOCIETY_BOOKS = [*CLASS_BOOKS, "ca-fishing/2023"]
LAMINA = {
    "kind": "lamina",
    "longitudinal_modulus": "130 GPa",
    "transverse_modulus": "9 GPa",
    "shear_modulus": "5 GPa",
    "poisson_ratio": 0.3,
    "density": "1550 kg/m3",
}
_BULK_CARRIER = project_data("bulk-carrier")
_BULK_CARRIER["vessel"]["length"] = "183 m"  # assumed; the book for high-speed craft needs one


def assess_without_vibration(project, books, chosen=lambda rule: True):
    """The published projects have no engine data, so their vibration checks cannot be decided."""
    return default_engine().assess(
        project, books, only=lambda rule: chosen(rule) and _is_static(rule), screening=False
    )


@cache
def _is_static(rule):
    reads = [symbol.definition for symbol in rule.symbols if isinstance(symbol.definition, Read)]
    return all(read.fact.calculation in (None, "alignment") for read in reads)


def rule_diameter(factor, strength=600):
    """In mm, at the bulk carrier's rating; `factor` is F·k."""
    return factor * (9480 / 124 * 560 / (strength + 160)) ** (1 / 3)


def segments(*rows):
    """From rows of length and diameter in mm, each perhaps with further keys."""
    return [
        {"length": f"{length} mm", "diameter": f"{diameter} mm", **(more[0] if more else {})}
        for length, diameter, *more in rows
    ]


class Ship:
    """The bulk carrier as plain data, with short names for its parts."""

    def __init__(self):
        self.data = data = deepcopy(_BULK_CARRIER)
        self.propeller, self.drive, self.vessel = data["propeller"], data["drive"], data["vessel"]
        self.tail, self.intermediate, self.crank = data["shafts"]
        self.aft_flange, self.engine_flange = data["couplings"]
        self.aft_bearing = data["bearings"][0]

    def material(self, name, kind, strength, **more):
        """Adds a metal, and returns its name."""
        steel = self.data["materials"]["ck45"]
        self.data["materials"][name] = {**steel, "kind": kind, "tensile_strength": f"{strength} MPa", **more}
        return name
