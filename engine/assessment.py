"""The assessment: everything that one run found, and from which every output is drawn."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from shaftwise.engine.hosting.running import Calculations
from shaftwise.engine.hosting.sections import calculation_data, calculation_sections, dossier_calculations
from shaftwise.engine.model import Project
from shaftwise.engine.model.checking.assumptions import Assumption, assumptions
from shaftwise.engine.presentation import Section
from shaftwise.engine.rules.books.rulebook import Rulebook
from shaftwise.engine.rules.judging import judge_again
from shaftwise.engine.rules.judging.checks import Check, Verdict, overall
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.rules.judging.subjects import Subject
from shaftwise.engine.rules.language.symbols import Step
from shaftwise.engine.schema import Schema
from shaftwise.engine.screening.coverage import Covered, coverage
from shaftwise.engine.screening.inquiry import SCREENING, standing

JSON_FORMAT = 1


@dataclass(frozen=True, eq=False, kw_only=True)
class Assessment:
    """`results.result(name)` gives any calculation of this project, run at most once.

    `reassess(project, only=None)` judges another project by the same books and method. `rulebooks` ends
    with the screening book. `unused` has the paths of the given keys that reached no check.
    """

    project: Project = field(repr=False)
    rulebooks: tuple[Rulebook, ...]
    verdict: Verdict
    checks: tuple[Check, ...] = field(repr=False)
    findings: tuple[Check, ...] = field(repr=False)
    input_warnings: tuple[str, ...] = field(repr=False)
    results: Calculations = field(repr=False)
    schema: Schema = field(repr=False)
    evaluation: Evaluation = field(repr=False)
    reassess: Callable[..., "Assessment"] = field(repr=False)
    unused: tuple[str, ...] = field(default=(), repr=False)

    @property
    def pinned(self) -> tuple[Rulebook, ...]:
        """The rulebooks without the screening book."""
        return tuple(book for book in self.rulebooks if book.id != SCREENING)

    @property
    def screening(self) -> Rulebook | None:
        return next((book for book in self.rulebooks if book.id == SCREENING), None)

    @cached_property
    def coverage(self) -> tuple[Covered, ...]:
        """Each part against each topic: judged, screened, or not judged and why."""
        if self.screening is None:
            return ()
        return tuple(coverage(self.project, self.screening, self.checks, self.findings))

    @property
    def caveats(self) -> tuple[str, ...]:
        """What findings add to the verdict, such as a required calculation that is made elsewhere."""
        found = [finding.caveat for finding in self.findings if finding.caveat]
        found += [caveat for book in self.rulebooks for caveat in book.resolved.get("caveats", ())]
        return tuple(dict.fromkeys(found))

    @property
    def warnings(self) -> tuple[str, ...]:
        """Those on the input, and those of the calculations that have run. A confirmed doubt is none."""
        doubts = standing(self.results.doubts(), self.checks)
        return (*self.input_warnings, *doubts, *self.results.warnings())

    def verdict_of(self, rulebook: str) -> Verdict:
        """Screening passes where it finds nothing; any other book only where it has checked something."""
        verdicts = [check.verdict for check in self.checks if check.rulebook == rulebook]
        return overall([*verdicts, Verdict.PASS] if rulebook == SCREENING and self.screening else verdicts)

    def governing(self) -> list[Check]:
        """For each rule and subject that applies, the check of the worst condition."""
        return governing(self.checks)

    def assumptions(self) -> list[Assumption]:
        return assumptions(self.project, self.schema)

    def input_files(self) -> list[Path]:
        """The project file, its tables and logo, and the rulebooks' files: what no output may replace."""
        source = self.project.source
        own = [source.path.parent / name.replace("\\", "/") for name in source.files]
        return [source.path, *own, *(file for book in self.rulebooks for file in book.files)]

    def sections(self, calculation: str | None = None) -> list[Section]:
        """What one calculation shows or, without a name, what all those of the dossier show."""
        if calculation is not None:
            return calculation_sections(self, calculation)
        return [section for _, sections in dossier_calculations(self) for section in sections]

    def data(self, calculation: str) -> dict[str, Any]:
        """One calculation's results as JSON data, with what its report sections add."""
        return calculation_data(self, calculation)

    def traced(self) -> Iterator[tuple[Step, dict[str, Subject]]]:
        """Every step that the rules worked out, with the subjects that it varies with, by collection."""
        for (_, *items), step in self.evaluation.steps.items():
            pairs = zip(step.symbol.varies_with, items, strict=True)
            yield step, {kind: item for kind, item in pairs if isinstance(item, Subject)}

    def what_if(self, check: Check, values: Mapping[Step, float]) -> Check:
        """The check, judged again as if some steps of its trace had other values, in their own units."""
        evaluation = Evaluation(self.evaluation.facts)
        for key, step in self.evaluation.steps.items():
            if step in values:
                evaluation.steps[key] = Step(step.symbol, float(values[step]))
        return judge_again(check, evaluation)

    def to_json(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "verdict": self.verdict.value,
            "caveats": list(self.caveats),
            "rulebooks": [{"id": book.id, "revision": book.revision} for book in self.rulebooks],
            "checks": [check.to_json() for check in self.checks],
            "findings": [finding.to_json() for finding in self.findings],
            "warnings": list(self.warnings),
            "unused": list(self.unused),
            "coverage": [cell.to_json() for cell in self.coverage],
        }


def caveats_text(caveats: Iterable[str]) -> str:
    """To follow a verdict on its own line; empty without any."""
    words = "; and ".join(caveats)
    return words and f", but {words}"


def governing(checks: Iterable[Check]) -> list[Check]:
    worst: dict[tuple[str, str, str | None], Check] = {}
    for check in checks:
        key = (check.rulebook, check.rule, check.subject)
        if check.verdict is not Verdict.NOT_APPLICABLE and (key not in worst or check.rank > worst[key].rank):
            worst[key] = check
    return list(worst.values())
