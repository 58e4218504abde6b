"""What a summary opens with: the principal particulars, and any restrictions on running the plant."""

from collections.abc import Iterator
from contextlib import suppress

from shaftwise.engine import Assessment, MissingInput, Project
from shaftwise.engine.display import shown_unit
from shaftwise.engine.model import Record, Shaft
from shaftwise.engine.model.layout import layout
from shaftwise.engine.presentation import Column
from shaftwise.engine.schema import Schema, keys_within
from shaftwise.reports.chapters.given import Given, given, given_text
from shaftwise.reports.chapters.verdicts import CheckRow, check_row
from shaftwise.reports.phrasing.keys import capital, option

_SHAFTS_NAMED = 4


class _Reader:
    def __init__(self, assessment: Assessment) -> None:
        self.project, self.schema = assessment.project, assessment.schema

    def text(self, holder: Record | None, key: str) -> str:
        """The value of a key such as `drive.power` in its group, as it is given; empty if it is not."""
        value = holder.get(key.rpartition(".")[2]) if holder else None
        if holder is None or not isinstance(value, float):
            return "" if value is None else option(value) if isinstance(value, str) else str(value)
        schema: Schema = self.schema
        for step in key.split("."):
            schema = keys_within(schema)[step]
        return given_text(given(self.project, holder.path_to(key.rpartition(".")[2]), value, schema))


def principal_particulars(assessment: Assessment) -> list[tuple[str, str]]:
    return [(name, text) for name, text in _particulars(_Reader(assessment)) if text]


def _particulars(read: _Reader) -> Iterator[tuple[str, str]]:
    project = read.project
    vessel, drive, propeller = project.vessel, project.drive, project.propeller
    yield (
        "Vessel",
        _listed(_after(read.text(vessel, "vessel.length"), " long"), read.text(vessel, "vessel.speed")),
    )
    if ice := project.extra("ice", Record):
        yield "Ice class", read.text(ice, "ice.class")
    lines = project.arrangement.shaft_lines
    rating = " at ".join(
        filter(
            None,
            (
                read.text(drive, "drive.power") or read.text(drive, "drive.torque"),
                read.text(drive, "drive.speed"),
            ),
        )
    )
    ratio = read.text(drive, "drive.gear_ratio") if drive.gear_ratio != 1 else ""
    yield "Drive", capital(_listed(read.text(drive, "drive.kind"), ratio and f"gear ratio {ratio}"))
    yield "Rating", rating + f", on each of {lines} lines" * bool(rating and lines > 1)
    mass = read.text(propeller, "propeller.mass")
    sizes = (
        _after(read.text(propeller, "propeller.blades"), " blades"),
        _before("Ø", read.text(propeller, "propeller.diameter")),
    )
    name = "Impeller" if project.arrangement.propulsor == "water_jet" else "Propeller"
    yield name, _listed(*sizes, mass, read.text(propeller, "propeller.fitting"))
    shafts = [shaft for shaft in project.shafts if shaft.role != "machinery"] or list(project.shafts)
    for shaft in shafts[:_SHAFTS_NAMED]:
        yield shaft.id, _shaft(read, shaft)
    yield "Further shafts", _listed(*(shaft.id for shaft in shafts[_SHAFTS_NAMED:]))
    with suppress(MissingInput):
        length = Column("", shown_unit("m"), 2)
        whole = f"{length.text(layout(project)[-1].end)} {length.unit}"
        yield "Line", _listed(whole, _counted(len(project.bearings), "bearing"))
    yield "Conditions", _listed(*(condition.id for condition in project.conditions))


def _shaft(read: _Reader, shaft: Shaft) -> str:
    """By the diameter of its longest segment."""
    body = max(shaft.segments, key=lambda segment: segment.length or 0.0, default=None)
    material = read.project.materials.get(shaft.material or "")
    bore = read.text(body, "shafts.segments.bore") if body and body.bore else ""
    return _listed(
        _before("Ø", read.text(body, "shafts.segments.diameter")),
        _before("bore ", bore),
        read.text(material, "materials.kind"),
        read.text(material, "materials.tensile_strength"),
    )


def barred_ranges(project: Project) -> list[str]:
    torsion = project.extra("torsion", Record) or Record()
    speed = {"x-dimension": "rotational_speed"}
    sentences = []
    for barred in torsion.get("barred_ranges") or ():
        low, high = (given_text(Given(barred.get(end), speed)) for end in ("from", "to"))
        time = barred.get("transit_time")
        within = f"within {time:.3g} s" if time else "quickly"
        sentences.append(f"Shaft speeds from {low} to {high} are barred. Pass through them {within}.")
    return sentences


def restricting_findings(assessment: Assessment) -> list[CheckRow]:
    return [check_row(check) for check in assessment.findings if check.definition.restricts and check.holds]


def _listed(*parts: str) -> str:
    return ", ".join(filter(None, parts))


def _before(words: str, text: str) -> str:
    return text and words + text


def _after(text: str, words: str) -> str:
    return text and text + words


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count > 1)}" if count else ""
