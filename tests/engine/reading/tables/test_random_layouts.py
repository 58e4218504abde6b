"""One line in random layouts. It rests on two bearings, so statics alone gives the reactions."""

import csv
import io
import math
import random
import re

import pytest

from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from tests.engine.reading.tables.formats import WRITERS, Sheet

#: Where each segment starts and ends, its diameters there, and its bore, in metres.
LINE = [
    (0, 0.6, 0.22, 0.26, 0.08),
    (0.6, 2.1, 0.26, 0.26, 0.08),
    (2.1, 4.5, 0.2, 0.2, 0),
    (4.5, 5, 0.18, 0.18, 0),
]
NAMES = ["Propeller cone", "Propeller shaft", "Intermediate shaft", "Engine flange"]
BEARINGS = {"aft": 0.9, "forward": 4.8}
UNITS = {"mm": 1e-3, "m": 1, "cm": 1e-2, "in": 0.0254, "ft": 0.3048}
#: For each column, its names in one row, and in two.
HEADERS = {
    "length": ["Length", "L", "Segment length", ("Length", "L")],
    "from": ["From", "Start", "x1", ("Position", "From")],
    "to": ["To", "End", "x2", ("Position", "To")],
    "cumulative": ["Cumulative length", "Running total", ("Cumulative", "Length"), ("Gesamt", "Length")],
    "station": ["x", "Station", "Position"],
    "first": ["D1", "Left diameter", "OD start", ("Diameter", "Left")],
    "second": ["D2", "Right diameter", "OD end", ("Diameter", "Right")],
    "diameter": ["OD", "Outer diameter", "Ø"],
    "bore": ["ID", "Bore", "Inner dia.", ("Diameter", "Inner"), "Bohrung"],
    "at": ["x", "Position", ("Distance", "x")],
}
UNKNOWN = ("Gesamt", "Bohrung")


def reactions():
    """A frustum's volume is πL(a² + ab + b²)/12, and its moment about its start πL²(a² + 2ab + 3b²)/48."""
    volume = moment = 0.0
    for start, end, a, b, bore in LINE:
        length, hole = end - start, math.pi / 4 * bore**2 * (end - start)
        solid = math.pi * length * (a * a + a * b + b * b) / 12
        volume += solid - hole
        moment += (
            solid * start
            + math.pi * length**2 * (a * a + 2 * a * b + 3 * b * b) / 48
            - hole * (start + end) / 2
        )
    aft, forward = BEARINGS.values()
    carried = (moment - volume * aft) / (forward - aft)
    return [7850 * 9.80665 * share for share in (volume - carried, carried)]


def segment_columns(chance, place, engine_first):
    """The table's columns by their meaning, in metres. `place` turns a position into the table's measure."""
    line = [(end, start, b, a, bore) for start, end, a, b, bore in LINE[::-1]] if engine_first else LINE
    starts, ends, first, second, bores = zip(*line, strict=True)
    lengths = [abs(end - start) for start, end in zip(starts, ends, strict=True)]
    spans = {"from": [*map(place, starts)], "to": [*map(place, ends)]}
    layout = chance.choice(["lengths", "spans", "both", "cumulative", "outline"])
    if layout == "outline":
        points = [point for s, e, a, b, bore in line for point in ((place(s), a, bore), (place(e), b, bore))]
        return dict(zip(("station", "diameter", "bore"), zip(*points, strict=True), strict=True))
    sizes = {"first": first, "second": second, "bore": bores}
    if layout == "cumulative" and min(spans["from"] + spans["to"]) == 0:
        return {"cumulative": [max(pair) for pair in zip(*spans.values(), strict=True)]} | sizes
    return {"lengths": {"length": lengths}, "both": spans | {"length": lengths}}.get(layout, spans) | sizes


def table_rows(chance, label, names, columns):
    style = chance.choice(["[{}]", "({})", "in {}", "row", "cells"])
    written = []
    for meaning, values in chance.sample(list(columns.items()), len(columns)):
        name, unit = chance.choice(HEADERS[meaning]), chance.choice(list(UNITS))
        upper, lower = name if isinstance(name, tuple) else (None, name)
        numbers = [round(value / UNITS[unit], 10) for value in values]
        header = [upper, lower if style in ("row", "cells") else f"{lower} {style.format(unit)}"]
        written.append(
            [
                *header,
                *[unit] * (style == "row"),
                *(f"{n} {unit}" if style == "cells" else n for n in numbers),
            ]
        )
    if len(names) == len(values):
        written.insert(0, [None, label, *[None] * (style == "row"), *names])
    rows = [list(row) for row in zip(*written, strict=True) if any(cell is not None for cell in row)]
    return [list(row) for row in zip(*rows, strict=True)] if chance.random() < 0.25 else rows


def file_of(chance, rows):
    rows = [["Shafting table"], [], *rows] if chance.random() < 0.4 else rows
    if chance.random() < 0.25:
        return chance.choice(WRITERS)(Sheet(rows))
    stream, delimiter = io.StringIO(), chance.choice(",;\t")
    csv.writer(stream, delimiter=delimiter).writerows(rows)
    text = re.sub(r"(?<=\d)\.(?=\d)", ",", stream.getvalue()) if delimiter == ";" else stream.getvalue()
    return text.encode(chance.choice(["utf-8", "utf-16"]))


def random_project(seed):
    chance = random.Random(seed)
    engine_first, from_engine = chance.random() < 0.5, chance.random() < 0.3
    datum = 5 if from_engine else chance.choice([0, 0, 0.3])

    def place(x):
        return datum - x if from_engine else x - datum

    columns = segment_columns(chance, place, engine_first)
    direction = f", direction: {'forward_to_aft' if engine_first else 'aft_to_forward'}"
    is_plain = not from_engine and ("length" not in columns or "to" in columns or not engine_first)
    options = f"datum: {datum} m{'' if is_plain else direction}"
    files = {
        "s": file_of(
            chance, table_rows(chance, "Description", NAMES[::-1] if engine_first else NAMES, columns)
        ),
        "b": file_of(
            chance, table_rows(chance, "Bearing", BEARINGS, {"at": [*map(place, BEARINGS.values())]})
        ),
    }
    text = (
        "format: 1\nmaterials: {steel: {youngs_modulus: 207 GPa, density: 7850 kg/m3}}\n"
        f"shafts: [{{id: s, material: steel, segments: {{file: s, {options}}}}}]\n"
        f"bearings: {{file: b, datum: {datum} m{', direction: forward_to_aft' * from_engine}}}"
    )
    return files | {"p.yaml": text.encode()}


def messages_unless_right(seed):
    """Nothing if the line gives the right reactions without a doubt."""
    engine = default_engine()
    try:
        project = engine.load_project("p.yaml", stored=random_project(seed))
    except InputError as error:
        return str(error)
    if project.source.warnings:
        return "\n".join(map(str, project.source.warnings))
    (condition,) = engine.assess(project, only=lambda rule: False).data("alignment")["conditions"]
    assert [bearing["reaction"] for bearing in condition["bearings"]] == pytest.approx(
        reactions(), rel=1e-6
    ), seed
    return ""


def test_each_layout_gives_the_same_reactions_or_names_the_cell():
    messages = {seed: message for seed in range(80) if (message := messages_unless_right(seed))}
    assert len(messages) < 35
    for seed, message in messages.items():
        assert re.search(r"cell [A-Z]\d|column [A-Z]|row \d", message), seed
        assert any(word in message for word in UNKNOWN), (seed, message)
