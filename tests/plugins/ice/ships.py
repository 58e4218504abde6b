"""Invented ships. The figures that the tests expect of them were computed independently from the rules'
formulas and, in time, by SciPy's DOP853 at a tolerance of 1e-11."""

from shaftwise.engine.engine import default_engine
from tests.plugins.torsion.systems import mass, spring

POLAR, BALTIC = "iacs-polar/2024", "fsicr/2021"


def ship(ice, drive, propeller, sections, inertias=(), springs=(), strengths=(245, 590)):
    """`drive` is kind, kW and rpm; `propeller` is diameter, hub and pitch in m, area ratio and kN."""
    (kind, power, speed), (diameter, hub, pitch, area_ratio, thrust) = drive, propeller
    blade = {"yield_strength": f"{strengths[0]} MPa", "tensile_strength": f"{strengths[1]} MPa"}
    data = {
        "rules": [POLAR if ice["class"].startswith("PC") else BALTIC],
        "ice": ice,
        "materials": {"blade": blade},
        "drive": {"kind": kind, "power": f"{power} kW", "speed": f"{speed} rpm"},
        "propeller": {
            "material": "blade",
            "blades": 4,
            "diameter": f"{diameter} m",
            "hub_diameter": f"{hub} m",
            "pitch": f"{pitch} m",
            "area_ratio": area_ratio,
            "thrust": f"{thrust} kN",
            "entrained_polar_inertia": 0,
            "sections": [
                {"radius": f"{r} m", "chord": f"{c} m", "thickness": f"{t} m"} for r, c, t in sections
            ],
        },
    }
    if inertias:
        names = ("engine", "flywheel", "propeller")
        data["torsion"] = {
            "masses": [mass(*each) for each in zip(names, inertias, strict=True)],
            "springs": [spring(*names[number : number + 2], *each) for number, each in enumerate(springs)],
            "propeller": {"at": "propeller"},
        }
    return data


def icebreaker():
    data = ship(
        {"class": "PC3", "icebreaker": True, "position": "wing", "depth": "5.2 m"},
        ("electric", 8000, 140),
        (4.6, 1.4, 3.7, 0.68, 760),
        [(0.85, 1.45, 0.26), (1.0, 1.55, 0.235), (1.14, 1.64, 0.215)],
        (26000, 1500, 16500),
        [(160e6,), (135e6,)],
        (550, 750),
    )
    data["drive"]["peak_torque"] = "820 kN*m"
    data["propeller"]["spindle"] = {"chord": "1.85 m", "leading_edge": "0.8 m", "trailing_edge": "0.95 m"}
    return data


def controllable():
    data = ship(
        {"class": "PC6", "position": "centre", "depth": "4.1 m"},
        ("diesel_geared", 8000, 150),
        (4.2, 1.25, 4.2, 0.62, 720),
        [(0.76, 1.1, 0.2), (1.0, 1.35, 0.16)],
        (22400, 1600, 8000),
        [(45e6, 60000), (36e6, 5000)],
    )
    data["propeller"]["controllable"] = True
    data["torsion"]["springs"][0] |= {"id": "coupling", "kind": "elastic_coupling"}
    data["torsion"]["minimum_speed"] = "120 rpm"
    return data


def two_stroke():
    data = ship(
        {"class": "IB", "position": "centre", "depth": "3.6 m"},
        ("diesel_direct", 9000, 127),
        (5.4, 0.95, 3.9, 0.55, 830),
        [(0.68, 1.3, 0.235)],
        (30000, 8000, 18000),
        [(200e6, 150000), (24.5e6, 20000)],
    )
    data["torsion"]["minimum_speed"] = "95 rpm"
    return data


def ducted():
    data = ship(
        {"class": "IC", "position": "wing", "depth": "1.55 m"},
        ("diesel_geared", 2000, 210),
        (2.6, 0.75, 2.9, 0.6, 260),
        [(0.47, 0.68, 0.105)],
        (2600, 250, 750),
        [(24e6,), (11e6,)],
    )
    data["propeller"] |= {"ducted": True, "controllable": True}
    data["torsion"]["minimum_speed"] = "130 rpm"
    return data


def unjudged(project):
    """An assessment by the project's rulebooks, without their checks."""
    return default_engine().assess(project, only=lambda rule: False)


def study_of(project):
    return unjudged(project).results.result("ice").detail
