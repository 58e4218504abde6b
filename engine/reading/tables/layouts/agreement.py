"""Whether the tables of a project agree with one another, and with the line that they make together."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

from shaftwise.engine.errors import Fault, MissingInput, quoted
from shaftwise.engine.model import Project
from shaftwise.engine.model.layout import layout
from shaftwise.engine.reading.tables.layouts.positions import is_from_aft_end, stated_origin
from shaftwise.engine.reading.tables.layouts.segments import Segments
from shaftwise.engine.reading.tables.layouts.shafts import TabledShaft
from shaftwise.engine.reading.tables.layouts.stations import ROUNDING
from shaftwise.engine.reading.tables.options import FORWARD_END
from shaftwise.engine.reading.tables.table import Table, millimetres


@dataclass
class Agreement:
    """`lines` holds each table of segments, with the index of the first that is used.

    `placed` are the tables of things on the line, and `shared` those that shafts share out by name.
    """

    lines: list[tuple[Table, Segments, int]] = field(default_factory=list)
    placed: list[Table] = field(default_factory=list)
    shared: list[tuple[Table, list[TabledShaft], TabledShaft]] = field(default_factory=list)

    def doubts(self, project: Project) -> list[Fault]:
        doubts = [*self.unclaimed_rows(), *self.shafts_out_of_order()]
        with suppress(MissingInput):
            doubts += self.other_zeros(project)
        return doubts

    def unclaimed_rows(self) -> Iterator[Fault]:
        taken = {(table.region.file, table.region.area, own.first) for table, _, own in self.shared}
        for table, shafts, _ in self.shared:
            for shaft in shafts:
                if (which := (table.region.file, table.region.area, shaft.first)) not in taken and shaft.name:
                    taken.add(which)
                    message = f"no shaft takes the rows of {quoted(shaft.name.value)}; add it to `shafts`"
                    yield table.about_node(shaft.name, f"{message}, or leave them out with `range`")

    def shafts_out_of_order(self) -> Iterator[Fault]:
        for (table, _, aft), (other, _, forward) in pairwise(self.shared):
            if table.options.source == other.options.source and forward.first <= aft.first and forward.name:
                message = (
                    f"the table has {quoted(forward.name.value)} aft of the shaft that `shafts` lists "
                    "before it"
                )
                yield other.about_node(forward.name, f"{message}; correct their order, or give `direction`")

    def other_zeros(self, project: Project) -> Iterator[Fault]:
        """A table of segments may count from anywhere. Whatever else counts from there must say so."""
        stretches = layout(project)
        starts = {stretch.shaft.path_to("segments"): stretch.start for stretch in reversed(stretches)}
        foreign = [table for table in self.placed if table.options.datum not in (None, 0)]
        for table, segments, first in self.lines:
            if not segments.aft_ends:
                continue
            start, own, datum = starts.get(table.key, 0.0), segments.aft_ends[first], table.options.datum
            zero = start - segments.sign * own
            stated = stretches[-1].end if datum == FORWARD_END else datum
            is_own_zero = abs(zero) <= ROUNDING or (abs(own) <= ROUNDING and segments.sign > 0)
            found = (
                f"its aftmost segment starts at {millimetres(own)} in the table and at {millimetres(start)} "
                "on the line"
            )
            if isinstance(stated, float) and abs(stated - zero) > ROUNDING:
                yield table.about_option(
                    "datum",
                    f"{found}, so its zero lies at {millimetres(zero)}; correct `datum`, or the shafts",
                )
            elif stated is None and segments.sign > 0 and not is_own_zero and first == 0:
                remedy = (
                    f"if no segment is missing, add `datum: {millimetres(zero)}` to each table that counts "
                    "from the same zero"
                )
                yield table.about_option("datum", f"{found}; {remedy}")
            elif (
                stated is None and segments.is_open and first == 0 and start > ROUNDING and segments.sign > 0
            ):
                yield table.about_option(
                    "datum",
                    "its positions were read as counting from this shaft's own aft end; say so with "
                    f"`datum: {millimetres(start)}`, or add a column `From`",
                )
            if not is_own_zero:
                foreign.append(table)
        for table in self.placed if foreign else ():
            is_open = (
                table.options.datum is None and not table.options.direction and not is_from_aft_end(table)
            )
            if is_open and not stated_origin(table):
                column = next(column for column, heading in enumerate(table.headings) if heading.is_position)
                message = (
                    f"{table.titled(column)} was read as from the aft end, although the table of "
                    f"{foreign[0].key} has another zero"
                )
                yield table.about_column(
                    column, f"{message}; give this one a `datum` too, which is 0 if that is right"
                )
