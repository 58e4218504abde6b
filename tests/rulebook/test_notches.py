"""A key is a keyway and a thrust bearing is a collar, wherever they are typed."""

import pytest
import yaml
from pytest import approx

from shaftwise.engine import assess
from shaftwise.engine.engine import default_engine
from tests.data import ROOT
from tests.format_1.release import stored_book
from tests.rulebook.societies import rule_diameter, segments

KEY = {"length": "600 mm", "width": "90 mm", "height": "45 mm"}
DIAMETER = "intermediate-shaft-diameter"
AFT_ZONE = "propeller-shaft-diameter-aft"


def limit(check):
    return check.limit.value


@pytest.mark.parametrize("book", ["lr-ships/2022", "lr-ssc/2022", "iacs/2026", "kr/2025"])
def test_a_couplings_key_is_a_keyway(ship, judged, book):
    assert judged(DIAMETER, book).verdict == "pass"
    ship.aft_flange["key"] = KEY
    assert limit(judged(DIAMETER, book)) == approx(rule_diameter(110))
    assert judged("keyway-root-radius", book).missing == ("couplings[aft-flange].key.root_radius",)
    ship.aft_flange["key"] = KEY | {"root_radius": "1 mm"}
    assert judged("keyway-root-radius", book).verdict == "fail"


@pytest.mark.parametrize(("collar", "verdict"), [(670, "fail"), (700, "pass")])
def test_the_keyway_reaches_a_fifth_of_a_diameter_past_its_key(ship, judged, collar, verdict):
    length = float(ship.intermediate["segments"][0]["length"].split()[0])
    ship.intermediate["segments"] = segments((collar, 430), (length - collar, 400))
    ship.aft_flange["key"] = KEY
    assert judged(DIAMETER).verdict == verdict


def test_a_muff_is_keyed_and_a_key_without_a_place_is_undecided(ship, judged):
    ship.data["couplings"][0] = muff = {"id": "muff", "kind": "muff", "at": ship.aft_flange["at"]}
    assert limit(judged(DIAMETER)) == approx(rule_diameter(110))
    del muff["at"]
    assert "couplings[muff].at" in judged(DIAMETER).missing


def test_a_typed_keyway_stands_for_the_keys(ship, judged):
    ship.aft_flange["key"] = KEY
    ship.intermediate["features"] = [
        {"kind": "keyway_tapered", "at": "5300 mm", "length": "640 mm", "root_radius": "6 mm"}
    ]
    assert judged("keyway-root-radius", subject=ship.intermediate["id"]).verdict == "pass"


def test_the_propellers_key_is_a_keyway(ship, judged):
    ship.propeller |= {"fitting": "keyed", "key": KEY | {"root_radius": "6 mm"}}
    check = judged("keyway-root-radius")
    assert (check.verdict, limit(check)) == ("fail", approx(0.0125 * 500))


def test_a_couplings_key_lowers_the_torsional_limit_as_a_typed_keyway_does(project_from):
    data = yaml.safe_load((ROOT / "examples" / "bulk-carrier.yaml").read_text("utf-8"))

    def checks():
        assessment = assess(project_from(data), "lr-ships/2022")
        return {
            check.rule: check for check in assessment.governing() if check.subject == data["shafts"][1]["id"]
        }

    plain = checks()
    data["couplings"][0]["key"] = KEY
    notched = checks()
    # The transient limit goes with the square root of the shape factor, which falls from 1 to 0.45.
    ratio = limit(notched["torsional-stress"]) / limit(plain["torsional-stress"])
    assert ratio == approx(0.45**0.5, rel=0.01)
    assert notched["keyway-with-barred-range"].verdict == "review"


def test_a_thrust_bearing_is_a_collar_but_not_to_a_stored_rulebook(ship, judged, project_from):
    ship.data["bearings"][2] |= {"role": "thrust", "lining": "rolling"}
    assert limit(judged(DIAMETER)) == approx(rule_diameter(110))
    assert limit(judged(DIAMETER, stored_book("lr-ships/2022"))) == approx(rule_diameter(100))

    def notches(lenders):
        assessment = default_engine().assess(
            project_from(ship.data), "lr-ships/2022", only=lambda rule: False, lenders=lenders
        )
        return str(assessment.data("strength"))

    ship.vessel["speed"] = "14 kn"
    assert "thrust bearing" in notches([])
    assert "thrust bearing" not in notches([stored_book("practice/1")])


@pytest.mark.parametrize(
    ("in_boss", "face", "verdict"),
    [
        ([(400, 300)], 400, "fail"),
        ([(400, 300)], 401, "fail"),
        ([(400, 250, {"end_diameter": "460 mm"})], 400, "fail"),
        ([(400, 450)], 400, "pass"),
        ([(100, 200), (300, 450, {"end_diameter": "470 mm"})], 400, "pass"),
    ],
    ids=["thin", "thin-to-just-aft", "thin-top", "mean-diameter", "thread-and-cone"],
)
def test_the_shaft_inside_the_boss_must_be_a_cone_of_the_rule_diameter(ship, judged, in_boss, face, verdict):
    ship.tail["segments"] = segments(*in_boss, (4580, 500))
    ship.propeller |= {"at": "200 mm", "hub_face": f"{face} mm"}
    assert judged(AFT_ZONE).verdict == verdict
