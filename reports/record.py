"""What every form of the dossier is drawn from, and the record of how it was made."""

import json
import os
from collections.abc import Collection
from dataclasses import dataclass
from datetime import UTC, datetime
from importlib.metadata import version

from shaftwise.engine import Assessment, InputError
from shaftwise.engine.errors import quoted
from shaftwise.engine.model.checking.assumptions import Assumption, assumptions
from shaftwise.engine.presentation import Cell, Column, Section, Table
from shaftwise.reports.attachments import RESULTS, Attachment, attachments
from shaftwise.reports.phrasing.keys import capital, label, option
from shaftwise.reports.phrasing.remarks import worded


@dataclass(frozen=True)
class Contents:
    """`warnings` name files without their folders, so that a dossier is the same wherever it is made.

    `plugins` names those that the record lists, where that is not every one that is installed. `started`
    are the calculations, each with its method, that had run before the sections were drawn from them.
    """

    assessment: Assessment
    sections: list[Section]
    attachments: list[Attachment]
    warnings: list[str]
    issued: datetime
    plugins: Collection[str] | None = None
    started: tuple[tuple[str, ...], ...] = ()

    @property
    def title(self) -> str:
        return ": ".join(
            filter(None, (self.assessment.project.vessel.name, "Propulsion shafting calculation"))
        )


def gather(assessment: Assessment) -> Contents:
    issued = issue_time()
    started = tuple(dict.fromkeys(key[:2] for key in assessment.results.outcomes))
    sections = assessment.sections()
    attached = attachments(assessment)
    results = next(json.loads(file.content) for file in attached if file.name == RESULTS)
    return Contents(assessment, sections, attached, results["warnings"], issued, started=started)


def issue_time() -> datetime:
    """Now or, as reproducible builds have it, `SOURCE_DATE_EPOCH`."""
    fixed = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        return datetime.fromtimestamp(int(fixed), UTC) if fixed else datetime.now(UTC).replace(microsecond=0)
    except (ValueError, OverflowError, OSError):
        raise InputError(f"SOURCE_DATE_EPOCH is {quoted(fixed)}; give whole seconds since 1970") from None


def program() -> str:
    return f"Shaftwise {version('shaftwise')}"


def versions_table(assessment: Assessment, only: Collection[str] | None = None) -> Table:
    """The program, its plugins, and the provider of each calculation that ran."""
    results = assessment.results
    plugins = [plugin for plugin in results.registry.plugins.values() if only is None or plugin.name in only]
    built_in = ", ".join(plugin.name for plugin in plugins if plugin.package == "shaftwise")
    rows: list[list[Cell]] = [["Program", f"Shaftwise, with its plugins {built_in}", version("shaftwise")]]
    rows += [
        [
            "Plugin",
            plugin.name + (f", from {plugin.package}" if plugin.package else ""),
            plugin.version or None,
        ]
        for plugin in plugins
        if plugin.package != "shaftwise"
    ]
    for name, method in sorted({key[:2] for key in results.outcomes}):
        by = "" if method == "default" else f", by {method.upper()}"
        rows.append(["Calculation", name.replace("_", "-") + by, results.provider(name, method).version])
    return Table("Versions", [Column("Kind"), Column("Name"), Column("Version")], rows)


def assumptions_table(assessment: Assessment) -> Table:
    """A row for each part of the project, with all that its omitted keys are taken to mean."""
    by_part: dict[str, list[str]] = {}
    for key, meaning, omitted, possible in _assumptions_in_use(assessment):
        part = key.partition(".")[0] if "." in key else "project"
        share = f" ({omitted} of {possible})" if omitted < possible else ""
        meaning = worded(meaning)
        by_part.setdefault(part, []).append(f"{capital(label(key, within=1))}{share}: {meaning}.")
    rows = [[capital(option(part)), " ".join(taken)] for part, taken in by_part.items()]
    return Table(
        "What the project leaves out, and how that is taken", [Column("Part"), Column("Taken as")], rows
    )


def _assumptions_in_use(assessment: Assessment) -> list[Assumption]:
    """Not those of installed books that play no part, nor of a method that the command line chose."""
    keys = {each.key for each in assumptions(assessment.project, assessment.results.registry.project_schema)}
    keys |= {key for book in assessment.rulebooks for key in book.resolved.get("inputs", ())}
    if assessment.results.method:
        keys.discard("analysis.method")
    return [each for each in assessment.assumptions() if each.key in keys]
