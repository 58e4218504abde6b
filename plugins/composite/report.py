"""What the composite calculation shows."""

from collections.abc import Sequence

from shaftwise.engine import Assessment
from shaftwise.engine.presentation import Amount, Block, Chart, Column, Paragraph, Section, Series, Table
from shaftwise.plugins.composite.service import is_bare_shaft
from shaftwise.plugins.mechanics.partial import Row, table

METHODS = (
    "Laminates follow classical laminate theory. Angles are measured from the shaft's axis, and a positive"
    " torque stretches the fibres at +45°. The equivalent moduli come from the A matrix, since a closed tube"
    " cannot curl. Each ply is judged at its outer face by Tsai-Wu (F₁₂ = −½·√(F₁₁·F₂₂)) and by maximum"
    " stress. The safety factor takes the worse criterion and the worst signs of design torque, thrust and"
    " the greatest bending moment of any condition.",
    "The wall's buckling is that of an endless Sanders shell with the whole ABD matrix, so it is on the safe"
    " side for a short tube. It is scaled down, by 12 % at a wall of 0.2 of the radius, so that an isotropic"
    " wall gives the long-tube formula: that agreement is by construction, and the result has not been"
    " compared with tests of laminated tubes. Torque and axial stress interact linearly. The span's buckling"
    " is Greenhill's, with pinned ends. Both are for a perfect tube.",
    "The span frequency is that of an Euler-Bernoulli beam of the segment's section, simply supported over"
    " the longest span in which it lies. The line frequency is the lowest of the whole line at standstill,"
    " from the whirling calculation; a bearing without a stiffness is rigid.",
    "The theory is for thin walls: it leaves out stresses and shear through the thickness. Fatigue, cure"
    " stresses, heat, moisture, impact, bearing pressure and the end fittings are not covered.",
)


def build(assessment: Assessment) -> list[Section]:
    data = assessment.results.data("composite")
    segments, blocks = data["segments"], list[Block]()
    if not segments:
        blocks.append(Paragraph("The line has no laminated segment."))
    if is_bare_shaft(assessment.project):
        blocks.append(Paragraph("No bearings are given: the shaft is simply supported at its ends."))
    if segments:
        blocks += [_laminates(segments), _capacities(segments)]
    if loaded := [segment for segment in segments if segment["service"]]:
        blocks.append(_service(loaded, data["line_frequency"]))
    if stressed := [segment for segment in segments if segment["plies"][0]["shear_stress"] is not None]:
        blocks.append(_ply_table(stressed))
    if judged := [segment for segment in loaded if segment["service"]["strength_factor"]]:
        blocks.append(_ply_chart(min(judged, key=lambda segment: segment["service"]["strength_factor"])))
    if data["alternatives"]:
        blocks += _alternatives(data["alternatives"])
    blocks += [Paragraph(f"Not calculated. {reason}.", warning=True) for reason in data["not_calculated"]]
    return [Section("Composite shafts", blocks, METHODS)]


def _laminates(segments: Sequence[Row]) -> Table:
    columns = {
        "segment": Column("Segment"),
        "layup": Column("Layup"),
        "diameter": Column("Diameter", "mm"),
        "wall_ratio": Column("Wall ÷ radius", "", 3),
        "axial_modulus": Column("Axial E", "GPa", 2),
        "hoop_modulus": Column("Hoop E", "GPa", 2),
        "shear_modulus": Column("G", "GPa", 2),
        "mass": Column("Mass", "kg"),
        "span_frequency": Column("Span frequency", "Hz", 2),
    }
    return table("Laminates", columns, segments)


def _capacities(segments: Sequence[Row]) -> Table:
    rows = []
    for segment in segments:
        for way in ("positive", "negative"):
            row = {"segment": segment["segment"], "way": way}
            for name, failure in (segment["first_ply_failure"] or {}).items():
                number = failure[way]["ply"]
                angle = segment["plies"][number - 1]["angle_degrees"]
                row |= {name: failure[way]["torque"], f"{name}_ply": f"{number} ({angle:g}°)"}
            rows.append(row | {"buckling": segment["shell_buckling"][f"{way}_torque"]})
    columns = {
        "segment": Column("Segment"),
        "way": Column("Torque"),
        "tsai_wu": Column("Tsai-Wu", "kN*m"),
        "tsai_wu_ply": Column("In ply"),
        "maximum_stress": Column("Maximum stress", "kN*m"),
        "maximum_stress_ply": Column("In ply"),
        "buckling": Column("Buckling", "kN*m"),
    }
    return table("Torque at first-ply failure and at buckling", columns, rows, "Ply 1 is the innermost.")


def _service(segments: Sequence[Row], line_frequency: float | None) -> Table:
    columns = {
        "segment": Column("Segment"),
        "span": Column("Span", "mm", 0),
        "torque": Column("Torque", "kN*m"),
        "moment": Column("Moment", "kN*m"),
        "thrust": Column("Thrust", "kN"),
        "strength_factor": Column("First ply", "", 2),
        "shell_buckling_factor": Column("Wall buckling", "", 2),
        "column_buckling_factor": Column("Span buckling", "", 2),
    }
    frequency = Column("").text(Amount(line_frequency, "Hz", 2))
    note = "" if line_frequency is None else f"The whole line's first bending frequency is {frequency}."
    rows = [{**segment, **segment["service"]} for segment in segments]
    return table("Design loads and safety factors", columns, rows, note)


def _ply_table(segments: Sequence[Row]) -> Table:
    rows = []
    for segment in segments:
        plies = list(enumerate(segment["plies"], 1))
        outermost = {ply["angle_degrees"]: {**ply, "number": number} for number, ply in plies}
        rows += [{"segment": segment["segment"], **outermost[angle]} for angle in sorted(outermost)]
    columns = {
        "segment": Column("Segment"),
        "angle_degrees": Column("Angle [°]"),
        "number": Column("Ply"),
        "longitudinal_stress": Column("Along the fibres", "MPa", 1),
        "transverse_stress": Column("Across", "MPa", 1),
        "shear_stress": Column("Shear", "MPa", 1),
    }
    note = "The outermost, most stressed ply of each angle. A negative torque reverses the signs."
    return table("Ply stresses under the positive design torque alone", columns, rows, note)


def _ply_chart(segment: Row) -> Chart:
    by_angle: dict[float, list[Row]] = {}
    for ply in segment["plies"]:
        by_angle.setdefault(abs(ply["angle_degrees"]), []).append(ply)
    series = [
        Series(
            f"Plies at {angle:g}°",
            [ply["radius"] for ply in plies],
            [ply["usage"] for ply in plies],
            "points",
        )
        for angle, plies in sorted(by_angle.items())
    ]
    title = f"How near each ply of {segment['segment']} is to failure"
    return Chart(title, Column("Radius", "mm"), Column("Design loads ÷ failure loads", "%"), series)


def _alternatives(designs: Sequence[Row]) -> list[Table]:
    made_of = {
        "id": Column("Design"),
        "material": Column("Material"),
        "layup": Column("Layup"),
        "diameter": Column("Diameter", "mm"),
        "bore": Column("Bore", "mm"),
        "mass": Column("Mass", "kg"),
        "saving": Column("Saving", "%", 1),
    }
    figures = {
        "id": Column("Design"),
        "stress": Column("Stress", "MPa", 1),
        "strength_factor": Column("Safety factor", "", 2),
        "deflection": Column("Deflection", "mm", 3),
        "span_frequency": Column("Span frequency", "Hz", 2),
        "line_frequency": Column("Line frequency", "Hz", 2),
    }
    saving = "Savings are against the first design that is no laminate, if any. End fittings are left out."
    meaning = (
        "Stress is the nominal von Mises stress at the surface under the design loads. The safety factor is"
        " against first-ply failure, or else yield. Deflection is from the straight line, offsets included."
        " The rules judge only the shaft as designed."
    )
    return [
        table("Alternatives", made_of, designs, saving),
        table("Alternatives on this line", figures, designs, meaning),
    ]
