"""Compares attached results with recomputed ones, allowing only for another machine's rounding."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from shaftwise.engine.errors import quoted

RELATIVE = 1e-6
ABSOLUTE = 1e-9
NEGLIGIBLE_UTILISATION = 1e-3
TOLERANCE = f"{RELATIVE:g} of a value (in a calculation, of the largest of its kind), plus {ABSOLUTE:g}"
# Sentences are reworded between releases and quote rounded numbers; among equals, rounding picks the worst.
_WORDING = ("reason", "location", "warnings", "version")
_IDENTITY = ("rulebook", "rule", "subject", "condition")
# What results of any release hold. Other fields may have been added since, so they are compared only if they
# are attached, or if the same version of a calculation made both.
_ALWAYS = {
    *("verdict", "holds", "actual", "limit", "value", "unit", "utilisation", "clause", "evidence", "missing"),
    *("data", "outcome", "revision"),
}
_ABSENT = object()


class Comparison:
    """`differences` are in words, and `values` counts the numbers that were compared."""

    def __init__(self, attached: Mapping[str, Any], recomputed: Mapping[str, Any]) -> None:
        self.needs_every_field = False
        self.values = 0
        self.differences: list[str] = []
        self.scales: dict[str, float] = {}
        for key in sorted(
            {"verdict", "rulebooks", *attached} - {"checks", "findings", "calculations", "format", *_WORDING}
        ):
            self.compare(attached.get(key, _ABSENT), recomputed.get(key, _ABSENT), f"the overall {key}")
        for key, noun in (("checks", "check"), ("findings", "finding")):
            self.compare_named(_by_identity(attached[key], noun), _by_identity(recomputed[key], noun))
        stated, found = (
            {f"calculation {name}": data for name, data in results["calculations"].items()}
            for results in (attached, recomputed)
        )
        for name, data in found.items():
            for kind, size in _sizes(data, name):
                self.scales[kind] = max(size, self.scales.get(kind, 0.0))
        self.compare_named(stated, found)

    def compare_named(self, attached: Mapping[str, Any], recomputed: Mapping[str, Any]) -> None:
        for name in {**attached, **recomputed}:
            if name not in attached:
                self.differences.append(f"{name}: recomputed, but not in the dossier")
            elif name not in recomputed:
                self.differences.append(f"{name}: in the dossier, but not recomputed")
            elif _is_negligible(attached[name]) and _is_negligible(recomputed[name]):
                noise = {key: recomputed[name][key] for key in ("actual", "utilisation")}
                self.compare(attached[name] | noise, recomputed[name], name, name)
            else:
                version = recomputed[name].get("version")
                self.needs_every_field = version is not None and version == attached[name].get("version")
                self.compare(attached[name], recomputed[name], name, name)

    def compare(self, attached: Any, recomputed: Any, label: str, kind: str = "") -> None:
        """`kind` is the label without its list positions."""
        if isinstance(attached, dict) and isinstance(recomputed, dict):
            for key in {**attached, **recomputed}:
                if key not in _WORDING and (key in attached or key in _ALWAYS or self.needs_every_field):
                    pair = attached.get(key, _ABSENT), recomputed.get(key, _ABSENT)
                    self.compare(*pair, f"{label}, {key}", f"{kind}, {key}")
        elif isinstance(attached, list) and isinstance(recomputed, list) and len(attached) == len(recomputed):
            for number, pair in enumerate(zip(attached, recomputed, strict=True), 1):
                self.compare(*pair, f"{label}[{number}]", kind)
        elif not self.agree(attached, recomputed, kind):
            self.differences.append(f"{label}: {_shown(attached)} in the dossier, {_shown(recomputed)} now")

    def agree(self, attached: Any, recomputed: Any, kind: str) -> bool:
        if not (_is_number(attached) and _is_number(recomputed)):
            return type(attached) is type(recomputed) and bool(attached == recomputed)
        self.values += 1
        if not math.isfinite(recomputed):
            return str(attached) == str(recomputed)
        return bool(
            abs(attached - recomputed) <= RELATIVE * self.scales.get(kind, abs(recomputed)) + ABSOLUTE
        )


def _by_identity(checks: list[Mapping[str, Any]], noun: str) -> dict[str, Mapping[str, Any]]:
    seen: Counter[str] = Counter()
    named = {}
    for check in checks:
        name = " ".join([noun, *(str(check[key]) for key in _IDENTITY if check[key] is not None)])
        seen[name] += 1
        named[name if seen[name] == 1 else f"{name} ({seen[name]})"] = check
    return named


def _is_negligible(check: Mapping[str, Any]) -> bool:
    """A residual, such as the difference of two solvers, is rounding and nothing else."""
    actual, limit, utilisation = (check.get(key) for key in ("actual", "limit", "utilisation"))
    return (
        bool(actual and limit and _is_number(utilisation))
        and abs(check["utilisation"]) < NEGLIGIBLE_UTILISATION
        and abs(check["actual"]["value"]) < NEGLIGIBLE_UTILISATION * abs(check["limit"]["value"])
    )


def _sizes(data: Any, kind: str) -> Iterator[tuple[str, float]]:
    if isinstance(data, dict):
        for key, inner in data.items():
            yield from _sizes(inner, f"{kind}, {key}")
    elif isinstance(data, list):
        for inner in data:
            yield from _sizes(inner, kind)
    elif _is_number(data) and math.isfinite(data):
        yield kind, abs(data)


def _is_number(value: Any) -> bool:
    return type(value) in (int, float)


def _shown(value: Any) -> str:
    if value is _ABSENT or value is None:
        return "nothing"
    if isinstance(value, list):
        return f"a list of {len(value)}"
    return f"{value:.10g}" if isinstance(value, float) else quoted(value)
