"""Reads, for the rules, a project's values and its calculations' outputs. Trouble becomes an `Unknown`."""

import math
from collections.abc import Mapping
from numbers import Real
from typing import Any, Protocol

from shaftwise.engine.errors import CalculationError, MissingInput
from shaftwise.engine.model import Project, Record
from shaftwise.engine.rules.judging.subjects import Subject, Subjects, attempt
from shaftwise.engine.rules.language.vocabulary import Collection, Fact
from shaftwise.engine.unknown import Unknown

Scope = Mapping[str, Subject]
Index = dict[tuple[Subject, ...], list[Subject]]
_RATED = {("drive", "power"): "rated_power", ("drive", "torque"): "rated_torque"}


class Outputs(Protocol):
    """The calculations of one project, as rules need them."""

    @property
    def project(self) -> Project: ...

    def output(self, name: str, output: str, method: str | None = None) -> Any: ...

    def describe(self, name: str, method: str | None = None) -> str: ...


class Facts:
    def __init__(self, calculations: Outputs, project: Project | None = None) -> None:
        self.calculations = calculations
        self.project = project or calculations.project
        self.subjects = Subjects(self.project)
        self.tables: dict[tuple[str | None, ...], Index | Unknown] = {}

    def items(
        self, collection: Collection, scope: Scope, method: str | None = None
    ) -> list[Subject] | Unknown:
        """A collection's items, as far as they belong to the subjects in scope."""
        if collection.origin == "subject":
            if collection.within:
                return self.subjects.within(collection.name, scope[collection.within])
            return self.subjects.of_kind(collection.name)
        fixed = {kind: scope[kind] for kind in collection.narrowed_by if kind in scope}
        for subject in fixed.values():
            if type(subject.values) is Unknown:
                return subject.values
        key = (collection.name, method, *fixed)
        if key not in self.tables:
            self.tables[key] = self.indexed(collection, method, tuple(fixed))
        index = self.tables[key]
        return index if isinstance(index, Unknown) else index.get(tuple(fixed.values()), [])

    def indexed(self, table: Collection, method: str | None, fixed: tuple[str, ...]) -> Index | Unknown:
        root, *steps = table.name.split(".")
        rows = (
            self.follow(self.project, (root, *steps))
            if table.origin == "project"
            else self.output(root, steps, method)
        )
        if isinstance(rows, Unknown):
            return rows
        known = {kind: {subject.id: subject for subject in self.subjects.listed(kind)} for kind in table.per}
        required = {each.id: each for each in self.subjects.conditions if each.values.made_from is not None}
        index: Index = {}
        if "condition" in known:
            known["condition"] |= required
        try:
            for number, row in enumerate(rows, 1):
                # Only a loop over `every_condition` leads to the rows of a condition that a book requires.
                if "condition" in known and "condition" not in fixed and row["condition"] in required:
                    continue
                brings: dict[str, Subject] = {}
                for kind in table.per:
                    subject = known[kind][row[kind]]
                    brings = subject.brings | brings | {kind: subject}
                item = Subject(str(row.get("id") or number), row, brings=brings, per=table.per)
                index.setdefault(tuple(map(brings.__getitem__, fixed)), []).append(item)
        except (KeyError, TypeError, AttributeError) as error:
            return Unknown(
                errors=(f"{self.calculations.describe(root)} gave malformed rows in {table.name}: {error!r}",)
            )
        return index

    def output(self, calculation: str, steps: Any, method: str | None) -> Any:
        try:
            return self.follow(self.calculations.output(calculation, steps[0], method), steps[1:])
        except MissingInput as missing:
            return Unknown(missing.keys)
        except CalculationError as error:
            return Unknown(errors=(str(error),))

    def read(self, fact: Fact, scope: Scope) -> Any:
        """The SI value of a path."""
        if fact.holder:
            value = self.of_item(fact, fact.holder, scope)
        elif fact.calculation:
            value = self.output(fact.calculation, fact.steps or ("",), fact.method)
        elif fact.steps in _RATED:
            drive = self.project.drive
            lacking = "drive.speed" if drive.power or drive.torque else "drive.power"
            value = getattr(drive, _RATED[fact.steps]) or Unknown((lacking,))
        else:
            value = self.follow(self.project, fact.steps)
        return self.checked(fact, value)

    def of_item(self, fact: Fact, holder: Collection, scope: Scope) -> Any:
        item = None if fact.method else scope.get(holder.name)
        if item is None:
            rows = self.items(holder, scope, fact.method)
            if isinstance(rows, Unknown):
                return rows
            if len(rows) != 1:
                about = ", ".join(scope[kind].id for kind in holder.per if kind in scope)
                if rows:
                    return Unknown(errors=(f"{holder.name} has {len(rows)} rows for {about}, not one",))
                return Unknown((f"{holder.name}[{about}]",))
            item = rows[0]
        if fact.steps and fact.steps[0] in item.derived:
            return attempt(item.derived[fact.steps[0]])
        return self.follow(item.values, fact.steps)

    def follow(self, value: Any, steps: Any) -> Any:
        for step in steps:
            if type(value) is str:
                value = self.project.materials.get(value)
            if type(value) is dict:
                value = value.get(step)
            elif isinstance(value, Record):
                holder, value = value, value.get(step)
                if value is None:
                    return Unknown((holder.path_to(step),))
            elif isinstance(value, Mapping):
                value = value.get(step)
        return value

    def checked(self, fact: Fact, value: Any) -> Any:
        if isinstance(value, Unknown):
            return value
        if value is None or isinstance(value, MissingInput):
            return Unknown(value.keys if value else (fact.path,))
        kind = fact.schema.get("type")
        if kind in ("number", "integer"):
            if (type(value) is float or isinstance(value, Real)) and math.isfinite(value):
                return float(value)
        elif kind == "boolean":
            if type(value).__name__ in ("bool", "bool_"):  # NumPy's too
                return bool(value)
        elif kind != "string" or fact.schema.get("format") == "date":
            return value.isoformat() if kind == "string" else value
        elif isinstance(value, str) and value in fact.schema.get("enum", (value,)):
            return value
        giver = self.calculations.describe(fact.calculation) if fact.calculation else "the project"
        wanted = "a finite number" if kind in ("number", "integer") else "what it declares"
        return Unknown(errors=(f"{giver} gave {str(value)[:40]} for {fact.path}, which is not {wanted}",))
