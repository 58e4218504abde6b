"""The film under the rulebooks, and the running conditions that a book requires."""

import subprocess
import sys

import pytest
from pytest import approx

from shaftwise.engine import InputError, Verdict, assess
from shaftwise.engine.engine import default_engine
from shaftwise.engine.presentation import Chart
from tests.plugins.film.ships import bulk_carrier

ALL = ("aft-stern", "fwd-stern", "intermediate")
TORQUE = 9480e3 / (124 * 3.141592653589793 / 30)


def checks(assessment, rule, book=None):
    own = (check for check in assessment.checks if check.rule == rule and book in (None, check.rulebook))
    return {
        (check.subject, check.condition): check
        for check in own
        if check.verdict is not Verdict.NOT_APPLICABLE
    }


def esa(**aft):
    ship = bulk_carrier(None, **aft) | {"rules": ["kr/2025"]}
    ship["vessel"]["alignment_notation"] = "ESA1"
    return ship


def moments(assessment):
    return {c.id: c.loads[-1].moment / TORQUE for c in assessment.results.project.conditions if c.made_from}


def test_practice_judges_each_film_and_asks_for_those_that_are_left_out(project_from):
    found = checks(assess(project_from(bulk_carrier(slope=0, moment=219e3))), "film-thickness")
    assert {subject: check.verdict for (subject, _), check in found.items()} == {
        "aft-stern": Verdict.FAIL,
        "fwd-stern": Verdict.PASS,
        "intermediate": Verdict.INCOMPLETE,
    }
    assert found["aft-stern", "running"].actual.value == approx(25, abs=0.6)
    assert found["intermediate", "running"].missing == ("bearings[intermediate].clearance",)


@pytest.mark.parametrize(
    ("aft", "cause"),
    [
        ({"lining": "reinforced_resin"}, "softer linings"),
        ({"clearance": "0.8 m"}, "clearance"),
        ({"clearance": "0 mm"}, "clearance"),
        ({"length": "2 m"}, "past the end"),
    ],
)
def test_a_bearing_whose_film_cannot_be_solved_is_for_review(aft, cause, project_from):
    check = checks(
        assess(project_from(bulk_carrier(films=[], **{"clearance": "0.8 mm"} | aft))), "film-thickness"
    )["aft-stern", "running"]
    assert check.verdict is Verdict.REVIEW and cause in check.reason


@pytest.mark.parametrize(
    ("ship", "rule", "verdict"),
    [
        (bulk_carrier(5, ALL[:2], slope=0), "running-film", Verdict.REVIEW),
        (bulk_carrier(films=ALL[:1]), "running-film", Verdict.INCOMPLETE),
        (bulk_carrier(films=[]), "running-film", Verdict.INCOMPLETE),
        (bulk_carrier(750, ALL[:1]), "running-speed", Verdict.REVIEW),
        (
            bulk_carrier(
                films=ALL[:1],
                lubrication={"grade": 68, "viscosity": "0.2 Pa*s", "oil_temperature": "40 degC"},
            ),
            "film-oil",
            Verdict.REVIEW,
        ),
    ],
)
def test_screening_speaks_under_any_book(ship, rule, verdict, project_from):
    assert [check.verdict for check in checks(assess(project_from(ship), []), rule).values()] == [verdict]


def test_an_aft_bearing_of_unknown_lining_is_not_passed_by_the_other_films(project_from):
    ship = bulk_carrier()
    del ship["bearings"][0]["lining"]
    (check,) = checks(assess(project_from(ship), []), "running-film").values()
    assert check.missing == ("bearings[aft-stern].lining",)


def test_a_hotter_bearing_does_not_keep_the_viscosity_of_the_project(project_from):
    ship = bulk_carrier(lubrication={"oil_temperature": "75 degC"})
    ship["lubrication"]["oil_temperature"] = "40 degC"
    (check,) = checks(assess(project_from(ship), []), "running-film").values()
    assert check.missing == ("lubrication.grade",)


def test_krs_conditions_come_from_the_book(project_from):
    """The films are the separate solver's: 41 µm when turning."""
    project = project_from(esa())
    assessment = assess(project)
    assert moments(assessment) == approx({"hot/ahead-down": 0.05, "hot/ahead-up": -0.3, "hot/turning": 0.3})
    assert assessment.project == project
    turning = "aft-stern", "hot/turning"
    film, slope = (checks(assessment, rule)[turning] for rule in ("film-thickness", "bearing-slope-running"))
    assert film.actual.value == approx(40.9, rel=0.01)
    assert (film.verdict, slope.verdict) == (Verdict.REVIEW, Verdict.REVIEW) and slope.actual.value > 0.3
    assert {condition for _, condition in checks(assessment, "bearing-positive-load")} == {"cold", "hot"}
    assert checks(assessment, "running-draughts")[None, None].verdict is Verdict.INCOMPLETE
    assert moments(assessment.reassess(assessment.results.project, only=lambda rule: False)) == moments(
        assessment
    )


def test_a_thin_film_does_not_stand_in_for_the_slope(project_from):
    assessment, turning = assess(project_from(esa(slope=0, films=ALL[:2]))), ("aft-stern", "hot/turning")
    assert {
        checks(assessment, rule)[turning].verdict for rule in ("film-thickness", "bearing-slope-running")
    } == {Verdict.FAIL}


def test_a_twin_screw_runs_at_each_draught_of_service(project_from):
    ship = esa(films=[]) | {"arrangement": {"shaft_lines": 2}}
    ship["propeller"]["buoyancy"] = "20 kN"
    level = {bearing["id"]: "0 mm" for bearing in ship["bearings"]}
    ship["hull_deflections"] = [{"draught": draught, "offsets": level} for draught in ("3 m", "12 m")]
    ship["conditions"] = [
        {"id": name, "draught": draught, "propeller_immersion": share}
        for name, draught, share in (("light", "3 m", 0.5), ("ballast", "7 m", 1), ("laden", "12 m", 1))
    ]
    assessment = assess(project_from(ship))
    shares = {"ahead-down": 0.2, "ahead-up": -0.2, "turning": 0.4}
    assert moments(assessment) == approx(
        {f"{d}/{n}": s for d in ("ballast", "laden") for n, s in shares.items()}
    )
    assert checks(assessment, "running-draughts")[None, None].verdict is Verdict.PASS

    ship["conditions"][1]["speed"] = "124 rpm"
    typed = default_engine().assess(project_from(ship), only=lambda rule: rule.id == "running-draughts")
    assert checks(typed, "running-draughts")[None, None].verdict is Verdict.INCOMPLETE

    ship["propeller"]["hydrodynamic_loads"] = "calculated"
    assessment = assess(project_from(ship))
    assert (
        not moments(assessment)
        and checks(assessment, "running-draughts")[None, None].verdict is Verdict.INCOMPLETE
    )


def test_a_condition_that_cannot_be_made_is_incomplete(project_from):
    ship = esa()
    del ship["drive"]["power"]
    assessment = assess(project_from(ship))
    assert not moments(assessment)
    assert checks(assessment, "running-turning")[None, "hot"].missing == ("drive.power",)


YARD = """
cold-start:
  title: Starting cold
  clause: '1'
  evidence: {level: issuer, source: yard}
  for_each: condition
  applies_if: condition.is_first
  let:
    n: {formula: %s, unit: rpm}
    t: {formula: 20, unit: degC}
    F: {formula: 10, unit: kN}
    x: {formula: %s, unit: m}
  adds_condition:
    name: start
    set: {speed: %s, oil_temperature: t}
    loads: [{at: x, force: F, plane: horizontal}]
"""


@pytest.fixture
def by_a_yard(project_from, tmp_path):
    def judged(speed=20, at=0, symbol="n"):
        folder = tmp_path / f"yard{speed}{at}{symbol}"
        folder.mkdir()
        edition = "format: 1\nid: yard/1\ntitle: A yard\nrevision: 1\nsources: {yard: Its standard}\n"
        (folder / "edition.yaml").write_text(edition, "utf-8")
        (folder / "rules.yaml").write_text(YARD % (speed, at, symbol), "utf-8")
        oil = {"grade": "VG 100", "oil_temperature": "40 degC"}
        return assess(project_from(bulk_carrier(None, ALL[:1]) | {"lubrication": oil}), [folder])

    return judged


def test_any_book_may_require_a_condition(by_a_yard):
    assessment = by_a_yard()
    rows = assessment.results.output("film", "bearings")
    assert (rows[0]["condition"], rows[0]["viscosity"]) == ("cold/start", approx(880 * 334.3e-6, rel=1e-3))
    assert sum(row["horizontal_reaction"] for row in rows) == approx(-10e3)
    charts = [
        block
        for section in assessment.sections("film")
        for block in section.blocks
        if isinstance(block, Chart)
    ]
    pressure, along, by_speed = charts[1:]
    assert max(map(max, pressure.field.values)) == approx(rows[0]["peak_pressure"], rel=0.03)
    assert min(along.series[0].y) == rows[0]["least_film"]
    assert all("20 °C" in text for text in (pressure.title, along.series[0].label, by_speed.series[0].label))


def test_a_faulty_condition_is_no_pass(by_a_yard):
    assert checks(by_a_yard(speed=-5), "cold-start")[None, "cold"].verdict is Verdict.ERROR
    with pytest.raises(InputError, match="off the shaft line"):
        by_a_yard(at=99)
    with pytest.raises(InputError, match="this is a rotational speed"):
        by_a_yard(symbol="F")


def test_a_project_at_rest_never_starts_the_film(project_file):
    program = (
        "import sys; from shaftwise.engine import assess, load_project\n"
        "ran = assess(load_project(sys.argv[1]), ['kr/2025', 'practice/1']).results.ran()\n"
        "sys.exit('film' in ran or 'shaftwise.plugins.film.provider' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program, project_file(bulk_carrier(None))]).returncode == 0
