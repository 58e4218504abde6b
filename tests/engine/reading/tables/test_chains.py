"""Mass-elastic sheets. Two inertias J on a spring k swing at √(2k/J): 200 rad/s for the values here."""

import math

import pytest

from shaftwise.engine import InputError, assess
from tests.engine.tables import doubted, workbook

TWO_MASSES = [{"id": name, "inertia": "1000 kg*m2"} for name in "ab"]
SPRING = [{"from": "a", "to": "b", "stiffness": "20 MN*m/rad"}]
POUND_INCH = 0.45359237 * 9.80665 * 0.0254
POUND_SQUARE_INCH = 0.45359237 * 0.0254**2


@pytest.fixture
def read(tmp_path, project_from):
    def load(text, keys=("table",), **options):
        (tmp_path / "t.csv").write_text(text.replace(" / ", "\n"), "utf-8")
        typed = {} if "table" in keys else {"masses": TWO_MASSES, "springs": SPRING}
        return project_from({"torsion": typed | {key: {"file": "t.csv", **options} for key in keys}})

    return load


def values(project):
    torsion = project.extras["torsion"]
    stiffnesses = [spring.stiffness or 1 / spring.flexibility for spring in torsion.springs]
    return pytest.approx([*(mass.inertia for mass in torsion.masses), *stiffnesses])


def test_one_table_as_both_masses_and_springs_gives_the_closed_form(read):
    project = read(
        "No.,Name,Inertia [kgm²],Stiffness [MNm/rad] / 1,a,1000,20 / 2,b,1000,", ("masses", "springs")
    )
    (mode,) = assess(project).data("torsion")["modes"]
    assert mode["frequency"] == pytest.approx(200 / math.tau)


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("table", "Name,J [kgm²],k [MNm/rad] / a,1000, / b,1000,20"),
        (
            "table",
            "Mass no.,Description,Inertia,Stiffness / ,,kgm²,MNm/rad / 1,a,1000, / ,shaft,,20 / 2,b,1000,",
        ),
        ("table", "No,Inertia [kgm²],Flexibility [nrad/Nm] / 1,1000,50 / 2,1000,0 / Total,2000,"),
        ("table", "Name,GD² [tf·m²],Stiffness to next mass [10^6 Nm/rad] / a,4,20 / b,4,-"),
        (
            "table",
            "Name,Mass moment of inertia J,Torsional stiffness c / ,[kg m2],[Nm/rad x 10^6] / a,1000,20 / "
            "b,1000,",
        ),
        ("table", "Name,Inertia,Stiffness / ,,×10⁶ / ,kgm²,Nm/rad / a,1000,20 / b,1000,"),
        (
            "table",
            f"Item,WR² (lb-in²),K (lb-in/rad) / a,{1000 / POUND_SQUARE_INCH},{2e7 / POUND_INCH} / "
            f"b,{1000 / POUND_SQUARE_INCH},",
        ),
        ("table", f"Item,J (lb-in-sec²),K (MNm/rad) / a,{1000 / POUND_INCH},20 / b,{1000 / POUND_INCH},"),
        ("table", "Mass,a,b / Inertia [kgm²],1000,1000 / Stiffness [MNm/rad],20,"),
        ("table", "No,Name,J [kgm²],From,To,k [MNm/rad] / 1,a,1000,1,2,20 / 2,b,1000,,,"),
        ("table", "Name,J [kgm²] / a,1000 / b,1000 /  / From,To,k [MNm/rad] / a,b,20"),
        ("table", "Name,J [kgm²],k [MNm/rad],Diameter [mm],Bore [mm] / a,1000,20,300,0 / b,1000,,,"),
        ("masses", "NAME,GD2 [KGF M2] / a,4000 / b,4000"),
        ("masses", "Name,GD² [kgf·m²] / a,4000 / b,4000"),
        ("masses", "Name,GD² / ,Inertia [kg·m²] / a,4000 / b,4000"),
        ("masses", "Name,Inertia (GD2) [N*m2] / a,39226.6 / b,39226.6"),
        ("springs", "From,To,Stiffness / ,,10^6 Nm/rad / a,b,20"),
        ("springs", "From,To,Stiffness / ,,1E6 Nm/rad / a,b,20"),
        ("springs", "From,To,Stiffness [Nm/rad] / ,,E+06 / a,b,20"),
        ("springs", "From,To,x10^6 / ,,Stiffness [Nm/rad] / a,b,20"),
        ("springs", ",,x10^6 / From,To,Stiffness [Nm/rad] / a,b,20"),
        ("springs", "From,To,Flexibility x10^-9 rad/Nm / a,b,50"),
        ("springs", "From,To,Shaft stiffness k Nm/rad / a,b,2e7"),
    ],
)
def test_a_sheet_as_makers_send_it(read, key, text):
    project = read(text, (key,))
    assert (values(project), doubted(project)) == ([1000, 1000, 2e7], "")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Name,J [kgm²],k [10E6 Nm/rad] / a,1,20 / b,1,", r"may mean 10\^6 or.* 10\^7"),
        (",,10E6 / Name,J [kgm²],k [Nm/rad] / a,1,20 / b,1,", r"may mean 10\^6"),
        ("Name,J,Flexibility / ,kgm²,10E-9 rad/Nm / a,1,20 / b,1,", r"may mean 10\^-9 or.* 10\^-8"),
        ("Name,J [kgm²],k ×10^-6 [Nm/rad] / a,1,20 / b,1,", r"10\^-6 Nm/rad or 10\^6 Nm/rad"),
        ("Name,J [kgm²],k [106 Nm/rad] / a,1,20 / b,1,", r"write 10\^6"),
        ("Name,J [kgf·m²],k [MNm/rad] / a,1,20 / b,1,", "GD² or WR²"),
        ("Name,J [kgm²],k [MNm/rad] / a,1,20 / b,1,30", "cell C3: this spring has a mass on one side only"),
        ("Name,J [kgm²],k [MNm/rad] / a,1,20 / b,1, / c,1,30 / d,1,", "cell C3: no spring joins"),
        ("Name,J [kgm²],k [MNm/rad] / a,1,20 / b,,30 / c,1,", "cell B3: no mass stands between"),
        ("Name,J [kgm²],Stiffness to next [MNm/rad] / a,1, / b,1,20", "cell C3"),
        ("Name,J [kgm²],k [MNm/rad],Damping [Nms/rad] / a,1,20,5 / b,1,,", "the mass's or the spring's"),
        ("Name,J referred [kgm²],k [MNm/rad],Ratio / a,1,20,2 / b,1,,1", "referred twice"),
        ("Name,J [kgm²] / a,1", "no column for stiffness or flexibility"),
    ],
)
def test_a_sheet_with_two_readings_is_refused(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text)


GEARED = "Name,J [kgm²],k [MNm/rad] / engine,10,2 / pinion,1,rigid / wheel,3,0.5 / propeller,25,"


@pytest.mark.parametrize(
    ("referred_to", "inertias", "stiffnesses"),
    [
        ("engine", [10, 1, 48, 400], [2e6, None, 8e6]),
        ("propeller", [0.625, 0.0625, 3, 25], [1.25e5, None, 5e5]),
        (None, [10, 1, 3, 25], [2e6, None, 5e5]),
    ],
)
def test_referred_values_become_those_as_built(read, referred_to, inertias, stiffnesses):
    project = read(GEARED, referred_to=referred_to, speed_ratios={"engine": 4, "wheel": 1})
    torsion = project.extras["torsion"]
    assert [mass.inertia for mass in torsion.masses] == pytest.approx(inertias)
    assert [spring.stiffness for spring in torsion.springs] == pytest.approx(stiffnesses)
    assert [part.speed_ratio for part in (*torsion.masses, *torsion.springs)] == [4, 4, 1, 1, 4, 4, 1]
    assert not doubted(project)


def test_what_is_said_of_speeds_is_not_passed_over(read):
    assert "referred to engine speed" in doubted(read(f"All values referred to engine speed /  / {GEARED}"))
    assert "count from the engine's" in doubted(
        read("Name,J [kgm²],k [MNm/rad],Ratio / a,1,20,1 / b,1,,0.25")
    )
    with pytest.raises(InputError, match="the engine's speed is not known"):
        read(GEARED, referred_to="engine")


def test_staggered_cells_damping_and_repeated_names(tmp_path, project_from):
    header = ["No", "Name", "J [kgm²]", "k [MNm/rad]", "Damping [Nms/rad]"]
    book = workbook(
        Engine=[header, [1, "Cylinder", 5, None, 70], [None, None, None, 20, 9], [2, "Cylinder", 6], [None]]
    )
    for cells in ("A2:A3", "B2:B3", "C2:C3", "D3:D4"):
        book["Engine"].merge_cells(cells)
    book.save(tmp_path / "t.xlsx")
    added = {
        "masses": [{"id": "pump", "inertia": "1 kg*m2"}],
        "springs": [{"from": "2 Cylinder", "to": "pump"}],
    }
    torsion = project_from({"torsion": {"table": "t.xlsx", **added}}).extras["torsion"]
    assert [(mass.id, mass.damping) for mass in torsion.masses] == [
        ("1 Cylinder", 70),
        ("2 Cylinder", 0),
        ("pump", 0),
    ]
    assert [(spring.to, spring.damping) for spring in torsion.springs] == [("2 Cylinder", 9), ("pump", 0)]
