"""Asks the plugins what their calculations show."""

import math
from collections.abc import Mapping
from functools import partial
from typing import Any, Protocol

from shaftwise.engine.calculation import ReportSection, imported
from shaftwise.engine.errors import CalculationError, MissingInput
from shaftwise.engine.hosting.running import Calculations
from shaftwise.engine.presentation import Amount, Block, Cell, Column, Paragraph, Section, Table
from shaftwise.engine.schema import Schema
from shaftwise.engine.units import usual_unit

_LAST = 1000


class Assessed(Protocol):
    """What is needed here of the assessment, which goes on to the plugins as it is."""

    @property
    def results(self) -> Calculations: ...


def _registered(assessment: Assessed, name: str) -> list[ReportSection]:
    supplied = assessment.results.registry.supplied(ReportSection)
    return sorted(
        (entry for _, entry in supplied if entry.calculation == name), key=lambda entry: entry.order
    )


def calculation_sections(assessment: Assessed, name: str) -> list[Section]:
    """Raises what the calculation raises. One without sections of its own gets its outputs tabulated."""
    results = assessment.results
    results.unseen.discard(name)
    results.result(name)
    builders = [partial(_built, entry, assessment) for entry in _registered(assessment, name)]
    builders = builders or [partial(_outputs_section, assessment, name)]
    return [section for build in builders for section in results.guarded(name, None, build)]


def calculation_data(assessment: Assessed, name: str) -> dict[str, Any]:
    data = dict(assessment.results.data(name))
    for source in (entry.data for entry in _registered(assessment, name) if entry.data):
        data |= assessment.results.guarded(name, None, partial(imported(source), assessment))
    return data


def _built(entry: ReportSection, assessment: Assessed) -> list[Section]:
    sections = list(imported(entry.build)(assessment))
    if not all(isinstance(section, Section) for section in sections):
        raise TypeError("its report section did not return a list of Section")
    return sections


def dossier_calculations(assessment: Assessed) -> list[tuple[str, list[Section]]]:
    """Those that the rules asked for or the project includes. One that cannot run says why."""
    results = assessment.results
    always = [
        name
        for name, providers in results.registry.providers.items()
        if any(p.in_every_dossier for _, p in providers.values())
    ]
    names = dict.fromkeys([*always, *results.shown(), *results.project.analysis.include])
    shown = []
    for name in sorted(
        names, key=lambda n: min((s.order for s in _registered(assessment, n)), default=_LAST)
    ):
        try:
            sections = calculation_sections(assessment, name)
        except (MissingInput, CalculationError) as error:
            providers = results.registry.providers.get(name, {})
            title = next((provider.title for _, provider in providers.values()), "") or name.capitalize()
            sections = [Section(title, [Paragraph(f"Not calculated: {error}.", warning=True)])]
        shown.append((name, sections))
    return shown


def _unit(schema: Schema) -> str:
    return usual_unit(schema["x-dimension"]) if "x-dimension" in schema else ""


def _cell(value: Any) -> Cell:
    if isinstance(value, float) and not math.isfinite(value):
        raise CalculationError(f"an output is {value}, not a finite number")
    return value if isinstance(value, float | int | str) else None


def _outputs_section(assessment: Assessed, name: str) -> list[Section]:
    provider, result = assessment.results.provider(name), assessment.results.result(name)
    singles: list[list[Cell | Amount]] = []
    blocks: list[Block] = []
    for key, schema in provider.outputs.items():
        title = schema.get("description", "").rstrip(".") or key
        try:
            value = assessment.results.lazy(name, None, key, result.outputs.get(key))
        except MissingInput:
            value = None
        if schema.get("type") == "array":
            blocks.append(_rows_table(title, schema, value or []))
        else:
            cell = _cell(value)
            singles.append([title, Amount(cell, _unit(schema)) if isinstance(cell, float) else cell])
    if singles:
        blocks.insert(0, Table("Results", [Column("Quantity"), Column("Value")], singles))
    return [Section(provider.title or name.capitalize(), blocks)]


def _rows_table(title: str, schema: Schema, rows: list[Mapping[str, Any]]) -> Table:
    keys = {kind: {} for kind in schema.get("x-per", ())} | schema["items"].get("properties", {})
    keys = {key: inner for key, inner in keys.items() if "x-stands-for" not in inner}
    columns = [Column(key.replace("_", " ").capitalize(), _unit(inner)) for key, inner in keys.items()]
    return Table(title, columns, [[_cell(row.get(key)) for key in keys] for row in rows])
