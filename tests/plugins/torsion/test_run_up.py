"""The three-mass figures were computed independently, by SciPy's DOP853 at a tolerance of 1e-11."""

import math
from contextlib import nullcontext

import pytest

from shaftwise.engine import InputError, assess
from shaftwise.engine.engine import default_engine
from shaftwise.engine.hosting.progress import progress_shown_by
from tests.plugins.torsion.systems import RPM, STEEL, engine, harmonic, segment, three_masses

RATED_SPEED, RATED_TORQUE = 127 * RPM, 9e6 / (127 * RPM)
LOWER, UPPER = 0.4946554, 0.5890624


def limit_curve(slope=1 / 0.96, ratios=(0.3, 0.96)):
    return [{"speed": f"{127 * at} rpm", "torque": f"{RATED_TORQUE * slope * at} N*m"} for at in ratios]


@pytest.fixture
def ship():
    ship = three_masses(engines=[engine(["engine"], [harmonic(1, 0), harmonic(6, 450e3)])])
    ship["drive"] |= {"torque_limit": limit_curve(), "torque_rise_time": 0}
    ship["propeller"] |= {"bollard_torque_ratio": 1.54, "light_running_margin": "5 %"}
    ship["materials"] = {"steel": STEEL | {"tensile_strength": "600 MPa"}}
    ship["shafts"] = [
        {"id": "shaft", "role": "intermediate", "material": "steel", "segments": [segment(10, 0.42)]}
    ]
    torsion = ship["torsion"]
    torsion["springs"][1]["shaft"] = "shaft"
    # Archer's factor that equals the slope of the bollard curve.
    torsion["propeller"] |= {"archer_factor": 2 * 1.54 / RPM, "excitation": [{"amplitude": 0}]}
    torsion["barred_ranges"] = [{"from": f"{127 * LOWER} rpm", "to": f"{127 * UPPER} rpm"}]
    return ship


@pytest.fixture
def passage_of(project_from):
    return lambda ship: assess(project_from(ship), []).data("run_up")["passages"][0]


@pytest.fixture
def judged(project_from):
    def judge(ship):
        def chosen(rule):
            return "transit" in rule.id or rule.id.startswith(("run-up", "light"))

        checks = default_engine().assess(project_from(ship), "iacs/2027", only=chosen).checks
        return {check.rule: check for check in checks}

    return judge


def test_the_resonance_makes_the_run_up_slower_than_a_rigid_line(ship, passage_of):
    passage = passage_of(ship)
    a, b = 1 / 0.96, 1.54
    rigid = (
        56000
        * RATED_SPEED
        / (RATED_TORQUE * a)
        * math.log(UPPER * (a - b * LOWER) / (LOWER * (a - b * UPPER)))
    )
    assert passage["rigid_transit_time"] == pytest.approx(rigid, rel=1e-6)
    assert passage["power_margin"] == pytest.approx(a / (b * UPPER) - 1)
    assert passage["transit_time"] == pytest.approx(1.321115, rel=2e-3)
    assert passage["parts"][0]["stress"] == pytest.approx(85.42235e6, rel=2e-3)
    assert passage["parts"][0]["peak_torque"] == pytest.approx(1602.112e3, rel=2e-3)


def test_without_pulses_it_is_nearly_the_rigid_time_and_a_slow_rise_lengthens_it(ship, passage_of):
    ship["torsion"]["engines"][0]["harmonics"] = [harmonic(1, 0)]
    assert passage_of(ship)["transit_time"] == pytest.approx(0.9556513, rel=5e-3)
    ship["drive"]["torque_rise_time"] = "10 s"
    assert passage_of(ship)["transit_time"] > 1.3


def test_the_calculated_time_is_judged_unless_one_is_given(ship, judged):
    checks = judged(ship)
    transit = checks["barred-range-transit"]
    assert (transit.actual.value, transit.limit.value) == pytest.approx((1.321115, 10.73494), rel=0.02)
    assert {rule: check.verdict for rule, check in checks.items() if check.verdict != "pass"} == {
        "run-up-transit": "not_applicable"
    }
    ship["torsion"]["barred_ranges"][0]["transit_time"] = "12 s"
    checks = judged(ship)
    assert (checks["barred-range-transit"].verdict, checks["run-up-transit"].verdict) == ("fail", "pass")


@pytest.mark.parametrize("slope", [0.9, 0.915], ids=["below the bollard curve", "hangs in the resonance"])
def test_a_shaft_that_does_not_get_through_fails_whatever_time_is_given(ship, judged, slope):
    ship["drive"]["torque_limit"] = limit_curve(slope)
    ship["torsion"]["barred_ranges"][0]["transit_time"] = "2 s"
    checks = judged(ship)
    assert checks["run-up-gets-through"].verdict == "fail"
    assert (checks["run-up-transit"].verdict, checks["run-up-power-margin"].verdict) == ("review", "review")


@pytest.mark.parametrize(
    ("key", "value", "missing"),
    [
        ("torque_rise_time", None, "drive.torque_rise_time"),
        ("torque_limit", None, "drive.torque_limit"),
        ("torque_limit", limit_curve(ratios=(0.55, 0.96)), "drive.torque_limit at 53.4 rpm"),
    ],
)
def test_a_run_up_that_lacks_data_is_incomplete(ship, judged, key, value, missing):
    ship["drive"] = {
        name: given for name, given in (ship["drive"] | {key: value}).items() if given is not None
    }
    assert judged(ship)["barred-range-transit"].missing == (missing,)


def test_a_limit_may_be_given_as_power_but_not_as_both(ship, passage_of, project_from):
    ship["drive"]["torque_limit"] = [
        {"speed": f"{127 * at} rpm", "power": f"{9000 * at**2 / 0.96} kW"} for at in (0.96, 0.3)
    ]
    assert passage_of(ship)["power_margin"] == pytest.approx(0.1482772, rel=1e-6)
    ship["drive"]["torque_limit"][0]["torque"] = "600 kN*m"
    with pytest.raises(InputError, match="either a torque or a power"):
        project_from(ship)


def test_progress_is_reported_up_to_the_end(ship, passage_of):
    shares = []
    with progress_shown_by(lambda title: nullcontext(lambda done, total: shares.append(done / total))):
        passage_of(ship)
    assert shares[0] < 0.2 and shares[-1] == 1


def test_the_chapter_shows_times_and_histories(ship, project_file, shaftwise):
    assert " 1.32 " in shaftwise("calc", "run_up", project_file(ship | {"rules": ["iacs/2027"]})).out
