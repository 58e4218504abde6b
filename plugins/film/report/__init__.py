"""What the oil film shows."""

from shaftwise.engine import Assessment
from shaftwise.engine.presentation import Block, Paragraph, Section
from shaftwise.plugins.film.report import charts, tables
from shaftwise.plugins.film.running import RunningLine

_TITLE = "Oil film in running conditions"
_METHODS = (
    "The Reynolds equation with Swift-Stieber cavitation is solved by finite volumes in each white-metal "
    "bearing in oil, for a journal that is tilted and bent in its bore. The pressure is zero at both ends "
    "and in the two side grooves, and both lands are flooded. Newton's method balances all films with the "
    "shaft line, in both planes. The other bearings are as in the alignment.",
    "The bore's centre lies half a clearance above the shaft at rest. A flexible bearing or seat "
    "moves the whole bore without tilting it. A film below 0.1 µm is contact; that bearing then stands as it "
    "does at rest, and the other results of the condition are only a guide.",
    "The lowest speed is that at which the thinnest film of the line falls to the stated one, with the loads "
    "and the viscosity of the condition held. Friction counts the cavitated part of a land as full of oil.",
    "Left out are the heating of the film, the change of viscosity with pressure, oil starvation, roughness, "
    "the give of the lining, the tilt of the seat, and loads that vary at blade rate. This is a beam with a "
    "film, not a three-dimensional model. It has not been compared with a measurement.",
)


def sections(assessment: Assessment) -> list[Section]:
    line: RunningLine | None = assessment.results.result("film").detail
    if line is None:
        return [Section(_TITLE, [Paragraph("No condition has a speed, so none is a running one.")])]
    blocks: list[Block] = [*tables.introduction(line), *tables.films(line), tables.reactions(line)]
    blocks += [*charts.shaft_curves(line), *charts.films(line), *tables.coefficients(line)]
    return [Section(_TITLE, blocks, _METHODS)]
