"""Reads each dimension's minimum out of the rulebooks, knowing nothing of any book or rule.

A check bears on a dimension if the actual side of its requirement traces to it. The minimum is the least size
at which the check, judged again, passes; for a plain `d >= d_min` that is the check's limit.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from shaftwise.engine import Assessment, Check, Rulebook, Verdict
from shaftwise.engine.rules.books.rulebook import Rule
from shaftwise.engine.rules.judging.subjects import Subject
from shaftwise.engine.rules.language.symbols import Read, Step, Symbol, reachable
from shaftwise.engine.units import from_si, to_si
from shaftwise.plugins.sizing.dimension import Dimension
from shaftwise.plugins.sizing.sources import SOURCES, Source

_PRECISION = 1e-7
_REACH = 32.0
_SMALLEST = 1e-5


class Minimum(NamedTuple):
    size: float
    check: Check


class _Reading(NamedTuple):
    """A step that reads a dimension, or a result that follows it."""

    dimension: Dimension
    source: Source
    subjects: Mapping[str, Subject]


def itemised(book: Rulebook) -> Rulebook:
    """The book with a check for each segment, flange and condition, in place of one for the worst."""
    rules = {}
    for name, rule in book.rules.items():
        count = next(
            (i for i, loop in enumerate(rule.worst_of) if loop.origin != "subject"), len(rule.worst_of)
        )
        for_each, worst_of = rule.for_each + rule.worst_of[:count], rule.worst_of[count:]
        rules[name] = replace(rule, for_each=for_each, worst_of=worst_of, tabulate=None)
    return replace(book, rules=rules)


def _actual_symbols(rule: Rule) -> list[Symbol]:
    return [symbol for part in rule.require for symbol in (part.actual or part.test).symbols.values()]


def may_bear_on_sizes(rule: Rule) -> bool:
    return not rule.is_finding and bool(_sources(rule))


def _sources(rule: Rule) -> list[Source]:
    definitions = [symbol.definition for symbol in reachable(_actual_symbols(rule))]
    return [SOURCES[d.fact.path] for d in definitions if isinstance(d, Read) and d.fact.path in SOURCES]


def undecided(assessment: Assessment, found: Mapping[Dimension, Sequence[Minimum]]) -> dict[Dimension, Check]:
    """The dimensions of each check that no size decides. It may have stopped before it read them."""
    settled = {id(minimum.check) for each in found.values() for minimum in each}
    open_verdicts = (Verdict.REVIEW, Verdict.INCOMPLETE, Verdict.ERROR)
    return {
        dimension: check
        for check in assessment.checks
        if check.verdict in open_verdicts and not check.is_unmet and id(check) not in settled
        for source in _sources(check.definition)
        for dimension in found
        if dimension.name == source.dimension and _is_about(check, source.collection, dimension)
    }


def _is_about(check: Check, collection: str, dimension: Dimension) -> bool:
    if subject := check.scope.get(collection):
        return not subject.id or (collection, subject.id) in dimension.subjects
    return any(kind == collection for kind, _ in dimension.subjects)


def minima(assessment: Assessment, sizes: Mapping[Dimension, float]) -> dict[Dimension, list[Minimum]]:
    """`sizes` are those of the assessed project."""
    readings = dict(_readings(assessment, list(sizes)))
    found: dict[Dimension, list[Minimum]] = {dimension: [] for dimension in sizes}
    for check in assessment.checks:
        step = None if check.verdict is Verdict.NOT_APPLICABLE else _nearest(check, readings)
        if step is None:
            continue
        # Where the rule itself picks the least of several parts, try each with the others out of the way.
        picks = any(check.scope.get(kind) is not item for kind, item in readings[step].subjects.items())
        rivals = [other for other in readings if other.symbol is step.symbol] if picks else [step]
        for dimension in dict.fromkeys(readings[rival].dimension for rival in rivals):
            aside = {
                rival: _moved(rival, readings[rival].source, 1.0, _REACH)
                for rival in rivals
                if readings[rival].dimension is not dimension
            }
            own = {
                item: reading.source for item, reading in readings.items() if reading.dimension is dimension
            }
            passes = partial(_passes, assessment, check, own, aside, sizes[dimension])
            guess = _guess(check, readings[step].source, step, sizes[dimension])
            if size := _least(passes, sizes[dimension], guess, max(dimension.floor, _SMALLEST)):
                found[dimension].append(Minimum(size, check))
    return found


def _readings(assessment: Assessment, dimensions: Sequence[Dimension]) -> Iterator[tuple[Step, _Reading]]:
    owners = {(item.name, *subject): item for item in dimensions for subject in item.subjects}
    for step, subjects in assessment.traced():
        source = SOURCES.get(step.source)
        if source is None or not isinstance(step.value, float):
            continue
        around = {kind: other for item in subjects.values() for kind, other in item.brings.items()} | subjects
        subject = around[source.collection].id if source.collection in around else ""
        if dimension := owners.get((source.dimension, source.collection, subject)):
            yield step, _Reading(dimension, source, subjects)


def _nearest(check: Check, readings: Mapping[Step, _Reading]) -> Step | None:
    """The reading that stands closest to the actual value; of several, the first in `SOURCES`."""
    roots = _actual_symbols(check.definition)
    level = [step for step in check.steps if step.symbol in roots]
    while level:
        if read := [step for step in level if step in readings]:
            return min(read, key=lambda step: list(SOURCES).index(step.source))
        if any(step.source in SOURCES for step in level):
            return None  # it is about a part that is not being sized
        level = list(dict.fromkeys(used for step in level for used in step.inputs.values()))
    return None


def _moved(step: Step, source: Source, old: float, new: float) -> float:
    value: float = step.value
    return (
        value + from_si(new - old, step.symbol.unit)
        if source.power is None
        else value * (new / old) ** source.power
    )


def _passes(
    assessment: Assessment,
    check: Check,
    steps: Mapping[Step, Source],
    aside: Mapping[Step, float],
    old: float,
    new: float,
) -> bool:
    values = {step: _moved(step, source, old, new) for step, source in steps.items()}
    real = all(value > 0 for step, value in values.items() if steps[step].power is None)
    return real and assessment.what_if(check, {**aside, **values}).verdict is Verdict.PASS


def _guess(check: Check, source: Source, step: Step, size: float) -> float | None:
    """The size at which the actual value meets the limit, if the step is that value and the limit stays."""
    if check.actual is None or check.limit is None or check.actual.value != step.value:
        return None
    if source.power is None:
        return size + to_si(check.limit.value - check.actual.value, step.symbol.unit)
    ratio = check.limit.value / check.actual.value if check.actual.value else 0.0
    return size * float(ratio ** (1 / source.power)) if ratio > 0 else None


def _least(passes: Callable[[float], bool], size: float, guess: float | None, floor: float) -> float | None:
    """None if no size within reach passes, or if the check sets no lower bound."""
    if guess and guess > floor and passes(guess) and not passes(guess * (1 - _PRECISION)):
        return guess
    low, high = max(size / 2, floor), size
    while not passes(high):
        low, high = high, high * 1.5
        if high > max(size * _REACH, 1.0):
            return None
    while passes(low):
        if low <= floor:
            return None
        low, high = max(low / 2, floor), low
    while high - low > _PRECISION * high:
        middle = (low + high) / 2
        low, high = (low, middle) if passes(middle) else (middle, high)
    # Just below a round figure is within the search's own error, unless the rule is strict there.
    return tidy if passes(tidy := round(high, 6)) and tidy < high else high
