"""The three published projects under the society books. The limits were recomputed from the formulas."""

from datetime import timedelta
from itertools import pairwise

import pytest

from shaftwise.engine import assess, load_project
from shaftwise.engine.engine import default_engine
from tests.data import published_project
from tests.rulebook.societies import CLASS_BOOKS, LLOYDS, SOCIETY_BOOKS, assess_without_vibration


def assessed(name, book):
    # The papers give no length, and the book for high-speed craft needs one.
    return assess_without_vibration(
        load_project(published_project(name)).vary({"vessel.length": 100.0}), book
    )


def limits(assessment, rule):
    return [round(check.limit.value, 2) for check in assessment.checks if check.rule == rule and check.limit]


def test_bulk_carrier_passes_lloyds_register():
    assert assessed("bulk-carrier", "lr-ships/2022").verdict == "pass"


@pytest.mark.parametrize("book", CLASS_BOOKS)
def test_bulk_carrier_limits(book):
    assessment = assessed("bulk-carrier", book)
    assert limits(assessment, "propeller-shaft-diameter-aft") == [467.68]
    assert limits(assessment, "propeller-shaft-diameter-forward") == [440.84]
    assert limits(assessment, "intermediate-shaft-diameter") == [383.34]
    assert limits(assessment, "bearing-length") == [935.36]
    assert limits(assessment, "bolt-diameter") == ([56.44, 63.10] if book in LLOYDS else [56.04, 62.65])
    assert limits(assessment, "flange-thickness") == [76.67 if "iacs" in book else 93.54, 76.67]
    assert limits(assessment, "flange-fillet") == [40, 32]


def test_bulk_carrier_under_the_canadian_regulations():
    assessment = assessed("bulk-carrier", "ca-fishing/2023")
    assert limits(assessment, "intermediate-shaft-diameter") == [399.08]
    assert limits(assessment, "bearing-length") == [1750]


def test_fleet_support_vessel_fails_in_the_aft_zone_alone():
    checks = assessed("fleet-support", "lr-ships/2022").checks
    (failed,) = [check for check in checks if check.verdict not in ("pass", "not_applicable")]
    assert (failed.rule, failed.verdict) == ("propeller-shaft-diameter-aft", "fail")
    assert (failed.actual.value, failed.limit.value) == pytest.approx((515, 536.74), abs=0.005)


def test_patrol_boat_passes_its_pressures_and_names_what_the_diameters_lack():
    assessment = assessed("patrol-boat", "lr-ssc/2013")
    assert assessment.verdict == "incomplete"
    applied = [check for check in assessment.checks if check.verdict != "not_applicable"]
    pressures = [(check.verdict, check.limit.value) for check in applied if check.rule == "bearing-pressure"]
    assert pressures == [("pass", 0.55)] * 3
    diameters = [check for check in applied if "shaft-diameter" in check.rule]
    assert len(diameters) == 4
    assert all({"drive.power", "drive.speed"} <= set(check.missing) for check in diameters)


@pytest.mark.parametrize("name", SOCIETY_BOOKS)
def test_each_book_states_its_limits(name):
    book = default_engine().rulebook(name)
    assert book.not_covered
    assert book.effective_from
    assert ("not taken from Lloyd's Register's own text" in book.notice) == (name in LLOYDS)


def test_editions_of_a_book_follow_one_another():
    books = [default_engine().rulebook(name) for name in SOCIETY_BOOKS]
    successions = [(earlier, later) for earlier, later in pairwise(books) if later.extends == earlier.id]
    editions = [pair for pair in successions if pair[0].id.split("/")[0] == pair[1].id.split("/")[0]]
    assert len(editions) == 3
    assert all(old.effective_until + timedelta(days=1) == new.effective_from for old, new in editions)


def test_a_contract_date_names_the_edition_that_fits(ship, project_from):
    ship.vessel["contract_date"] = "2019-05-01"
    warnings = assess(project_from(ship.data), "lr-ships/2022").warnings
    assert any("lr-ships/2016 fits" in warning for warning in warnings)
