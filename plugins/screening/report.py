"""What the screening figures show."""

from shaftwise.engine import Assessment
from shaftwise.engine.presentation import Block, Column, Paragraph, Section
from shaftwise.plugins.mechanics.partial import table

_METHODS = (
    "The plain stresses are nominal, under the rated torque, the given thrust and the greatest bending "
    "moment of any condition. They have no notch or overload factor.",
    "The first critical speed is the lowest bending frequency at standstill of an Euler-Bernoulli beam with "
    "point masses. Shear, rotary inertia, and water or bearing flexibility that is not given would lower it.",
)


def sections(assessment: Assessment) -> list[Section]:
    data = assessment.results.data("screening")
    blocks: list[Block] = []
    if critical := data["first_critical"]:
        speed = Column("", "rpm", 0).text(critical)
        blocks.append(Paragraph(f"The first bending critical speed is about {speed} rpm."))
    if data["stresses"]:
        columns = {
            "shaft": Column("Shaft"),
            "bending": Column("Bending stress", "MPa", 1),
            "bending_at": Column("At", "mm", 0),
            "von_mises": Column("Von Mises stress", "MPa", 1),
            "von_mises_at": Column("At", "mm", 0),
        }
        blocks.append(table("Plain stresses", columns, data["stresses"]))
    return [Section("Screening figures", blocks, _METHODS)] if blocks else []
