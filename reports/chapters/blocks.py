"""Numbers the chapters, tables and figures, and makes each block ready for a template."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from shaftwise.engine import Project
from shaftwise.engine.display import converted
from shaftwise.engine.presentation import Block, Chart, Instructions, OpenFlanges, Section, Table
from shaftwise.reports.chapters.tables import grids
from shaftwise.reports.figures.flanges import flanges_svg
from shaftwise.reports.figures.silhouette import silhouette_svg
from shaftwise.reports.figures.svg import chart_svg


class Printed(NamedTuple):
    """`content` by `kind`: `table` (grids), `figure` (SVG), `drawing`, `steps`, `paragraph`, `warning`."""

    kind: str
    content: object
    title: str = ""
    number: int = 0
    note: str = ""


class Chapter(NamedTuple):
    number: int
    title: str
    blocks: list[Printed]
    methods: Sequence[str]
    own_page: bool


class Numbering:
    """Call it in the order of the document."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.counts: Counter[str] = Counter()

    def next(self, kind: str) -> int:
        self.counts[kind] += 1
        return self.counts[kind]

    def chapter(self, section: Section) -> Chapter:
        blocks = [self.printed(each) for each in section.blocks if getattr(each, "only_in", "") != "workbook"]
        return Chapter(self.next("chapter"), section.title, blocks, tuple(section.methods), section.own_page)

    def printed(self, block: Block) -> Printed:
        block = converted(block)
        if isinstance(block, Table):
            return Printed("table", grids(block), block.title, self.next("table"), block.note)
        if isinstance(block, Chart):
            number = self.next("figure")
            picture = Markup(chart_svg(block, self.project, f"figure-{number}"))
            if block.under_outline:
                picture = Markup(silhouette_svg(self.project)) + picture
            return Printed("figure", picture, block.title, number, block.note)
        if isinstance(block, OpenFlanges):
            return Printed("figure", Markup(flanges_svg(block)), block.title, self.next("figure"), block.note)
        if isinstance(block, Instructions):
            return Printed("steps", tuple(block.steps), block.title)
        return Printed("warning" if block.warning else "paragraph", block.text)
