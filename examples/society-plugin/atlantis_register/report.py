"""What the calculation shows, on the terminal and in the dossier."""

from shaftwise.engine import Assessment
from shaftwise.engine.presentation import Column, Paragraph, Section, Table


def sections(assessment: Assessment) -> list[Section]:
    outputs = assessment.results.result("fouling").outputs
    torque = Column("Torque", "kN*m").text(outputs["torque"])
    table = Table(
        "Shear stress as the rope parts",
        [Column("Shaft"), Column("Stress", "MPa")],
        [[row["shaft"], row["stress"]] for row in outputs["shafts"]],
    )
    method = "The rope's breaking load, at its radius, adds to the rated torque."
    return [Section("Rope fouling", [Paragraph(f"The torque reaches {torque} kN·m."), table], [method])]
