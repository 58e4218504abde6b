import contextlib
import math
import re
from datetime import date

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shaftwise.engine import InputError
from shaftwise.engine.reading.dates import parse_date
from shaftwise.engine.reading.numbers import parse_number
from shaftwise.engine.reading.quantities import parse_quantity
from shaftwise.engine.units import DIMENSIONS, find_unit, from_si, to_si

PINT_NAMES = {
    "PS": "metric_horsepower",
    "hp_imperial": "horsepower",
    "kn": "knot",
    "tf": "force_metric_ton",
    "Msi": "(1e6*psi)",
    "cpm": "(1/min)",
    "rev": "revolution",
    "degC": "delta_degC",
    "degF": "delta_degF",
    "h": "hour",
}


def test_every_factor_agrees_with_pint():
    registry = pint.UnitRegistry()
    for dimension, units in DIMENSIONS.items():
        base = None
        for unit, factor in units.items():
            spelt = re.sub(r"(?<=[a-z])([234])", r"**\1", unit).replace("%", "percent")
            spelt = re.sub(r"[A-Za-z_]+", lambda word: PINT_NAMES.get(word[0], word[0]), spelt)
            amount = registry.Quantity(registry.parse_expression(f"1.0*{spelt or 1}")).to_base_units()
            base = base or amount.dimensionality
            assert amount.dimensionality == base, (dimension, unit)
            assert factor == pytest.approx(amount.magnitude, rel=1e-12), (dimension, unit)


def test_no_two_units_of_a_dimension_share_a_spelling():
    for dimension, units in DIMENSIONS.items():
        for unit, factor in units.items():
            assert units[find_unit(f" {unit.lower()}", dimension)] == pytest.approx(factor), unit


@pytest.mark.parametrize(
    ("text", "dimension", "expected"),
    [
        ("205mm", "length", 0.205),
        ("205\u00a0MM", "length", 0.205),
        ("−0.45 mm", "length", -0.00045),
        ("–0,45 mm", "length", -0.00045),
        ("0,305 m", "length", 0.305),
        ("4 980 mm", "length", 4.98),
        ("4'980 mm", "length", 4.98),
        ("1,305.5 kg", "mass", 1305.5),
        ("1.305,5 kg", "mass", 1305.5),
        ("1,305,000 g", "mass", 1305),
        ("8 1/2 in", "length", 0.2159),
        ("8-1/2 in", "length", 0.2159),
        ('8½"', "length", 0.2159),
        ("-1/4 in", "length", -0.00635),
        ("４９８０ｍｍ", "length", 4.98),
        ("10 ft", "length", 3.048),
        ("600 N/mm²", "stress", 6e8),
        ("600 N/mm2", "stress", 6e8),
        ("600 N/mm^2", "stress", 6e8),
        ("2.1e11 Pa", "stress", 2.1e11),
        ("8 bar", "stress", 8e5),
        ("1 ksi", "stress", 6894757.293168),
        ("803 kNm", "moment", 803e3),
        ("803 kN·m", "moment", 803e3),
        ("803 kN-m", "moment", 803e3),
        ("4920 kgm²", "inertia", 4920),
        ("1.2 MN*m/rad", "torsional_stiffness", 1.2e6),
        ("1.2 MNm/rad", "torsional_stiffness", 1.2e6),
        ("3 rad/Nm", "torsional_flexibility", 3),
        ("1000 kgf", "force", 9806.65),
        ("2 tf", "force", 19613.3),
        ("2 t", "weight", 19613.3),
        ("2 kN", "weight", 2000),
        ("60 r/min", "rotational_speed", math.tau),
        ("60 RPM", "rotational_speed", math.tau),
        ("60 1/min", "rotational_speed", math.tau),
        ("600 1/min", "rotational_speed", 10 * math.tau),
        ("9480 KW", "power", 9.48e6),
        ("1000 PS", "power", 735498.75),
        ("3600 knots", "speed", 1852),
        ("20 °C", "temperature", 293.15),
        ("68 °F", "temperature", 293.15),
        ("18 °F", "temperature_difference", 10),
        ("12e-6 1/K", "thermal_expansion", 12e-6),
        ("0", "length", 0),
        ("100 lb-ft", "moment", 135.58179483314),
        ("1 lb-in-s²", "inertia", 0.11298482902762),
        ("60 kp/mm²", "stress", 588399000),
        ("7850 kg m⁻³", "density", 7850),
        ("600 N·mm-2", "stress", 6e8),
        ("60 min⁻¹", "rotational_speed", math.tau),
        ("5 daN", "force", 50),
        ("1 Nm/°", "torsional_stiffness", 180 / math.pi),
        ("1000 CV", "power", 735498.75),
        ("Ø205 mm", "length", 0.205),
        ("2.07x10^5 MPa", "stress", 2.07e11),
        ("1,2·10⁻⁵ 1/K", "thermal_expansion", 1.2e-5),
    ],
)
def test_quantities_as_people_write_them(text, dimension, expected):
    assert parse_quantity(text, dimension) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "dimension", "words"),
    [
        ("1,305 kg", "mass", ["1305 kg", "1.305 kg"]),
        ("500 hp", "power", ["metric", "imperial", "PS"]),
        ("500 HP", "power", ["metric", "imperial"]),
        ("3 ton", "mass", ["tonne", "short ton", "long ton"]),
        ("-45 1/100 mm", "length", ["-45.01 mm", "-0.45 mm"]),
        ("400/380 mm", "length", ["two values"]),
        ("600/650 MPa", "stress", ["two values"]),
        ("205", "length", ["no unit", "205 mm"]),
        ("205 kg", "length", ["mass", "length"]),
        ("9 mW", "power", ["mW"]),
        ("60 Hz", "rotational_speed", ["frequency"]),
        ("nan mm", "length", ["finite"]),
        ("inf mm", "length", ["finite"]),
        ("1e999 mm", "length", ["finite"]),
        ("1.2.3 mm", "length", ["not a number"]),
        ("5 ft 3 in", "length", ["not a known unit"]),
    ],
)
def test_what_is_ambiguous_or_wrong_is_refused(text, dimension, words):
    with pytest.raises(InputError) as refusal:
        parse_quantity(text, dimension)
    assert all(word in str(refusal.value) for word in words), refusal.value


@pytest.mark.parametrize(("text", "expected"), [("4:1", 4), ("1:15", 1 / 15), ("50 %", 0.5), ("010", 10)])
def test_plain_numbers(text, expected):
    assert parse_number(text) == pytest.approx(expected)


def test_temperatures_convert_both_ways():
    assert from_si(to_si(35, "degC"), "degF") == pytest.approx(95)


@pytest.mark.parametrize(
    "text",
    ["2026-04-30", "2026/4/30", "30.04.2026", "30/04/2026", "04/30/2026", "30 April 2026", "Apr 30th, 2026",
     "30-Apr-2026", "20260430", "2026-04-30T12:00:00Z", "2026-04-30 00:00:00"],
)  # fmt: skip
def test_dates_in_their_usual_spellings(text):
    assert parse_date(text) == date(2026, 4, 30)


def test_a_date_with_two_readings_is_refused_with_both():
    with pytest.raises(InputError, match=r"2026-03-04.*2026-04-03"):
        parse_date("03/04/2026")
    assert parse_date("04/04/2026") == date(2026, 4, 4)


NUMBER_LIKE = st.text("0123456789.,+-−eE /:%'½ mkNft²") | st.text()


@settings(max_examples=400)
@given(NUMBER_LIKE, st.sampled_from([*DIMENSIONS, "weight"]), st.sampled_from([None, ".", ",", "?"]))
def test_any_text_gives_a_finite_quantity_or_our_error(text, dimension, mark):
    with contextlib.suppress(InputError):
        assert math.isfinite(parse_quantity(text, dimension, mark))
    with contextlib.suppress(InputError):
        assert math.isfinite(parse_number(text, mark))
    with contextlib.suppress(InputError):
        assert isinstance(parse_date(text), date)


@given(st.floats(1e-9, 1e12), st.sampled_from(list(DIMENSIONS["length"])))
def test_a_printed_number_reads_back(value, unit):
    assert parse_quantity(f"{value!r} {unit}", "length") == pytest.approx(value * DIMENSIONS["length"][unit])
