import pytest

from shaftwise.engine import InputError, assess, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.examples import example_projects
from tests.data import published_project

CLEAN = published_project("bulk-carrier").read_text("utf-8")


def doubts(project):
    return "\n".join(assess(project, rules=[]).input_warnings)


@pytest.mark.parametrize("name", example_projects())
def test_an_example_gets_no_warning(name):
    project = load_project(example_projects()[name])
    assert default_engine().assess(project, [], only=lambda rule: False).input_warnings == ()


def test_a_thin_collar_is_no_slip_of_the_pen(project_from):
    collar = "diameter: 360 mm}, {length: 15 mm, diameter: 600 mm}"
    assert doubts(project_from(CLEAN.replace("diameter: 360 mm}", collar))) == ""


def test_a_material_as_stiff_as_steel_is_judged_as_steel(project_from):
    text = CLEAN.replace("    kind: carbon_steel\n", "").replace("7850 kg", "8740 kg")
    assert "8740 kg/m³ is implausible" in doubts(project_from(text))


def test_a_finely_cut_shaft_gets_few_warnings(project_from):
    segments = [{"length": "5 m"}, *({"length": "1.5 mm"} for _ in range(100))]
    assert doubts(project_from({"shafts": [{"id": "a", "segments": segments}]})).count("short") == 10


def test_a_mass_in_tonnes_for_kilograms(project_from):
    assert "masses[flywheel].mass" in doubts(project_from(CLEAN.replace("3000 kg", "3000 t")))


def test_a_short_segment_that_puts_bearings_off_the_line_is_named(project_from):
    with pytest.raises(InputError, match="was 6529 mm meant"):
        project_from(CLEAN.replace("6529 mm", "6.529 mm"))
