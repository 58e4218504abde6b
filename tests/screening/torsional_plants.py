"""Three sound plants for the torsional screening to start from. All their data are assumed."""

from copy import deepcopy
from math import pi

from tests.plugins.torsion.systems import example


def direct():
    """A two-stroke engine with its line appended."""
    return example("bulk-carrier")


def geared():
    """A four-stroke engine with a damper, an elastic coupling and a gear."""
    return example("geared-four-stroke")


def typed():
    """The direct plant with its line typed as masses and springs."""
    data = direct()
    torsion = data["torsion"]
    del torsion["shaft_line_at"], torsion["shaft_line_end"]
    torsion["propeller"]["at"] = "screw"
    torsion["masses"] += [{"id": "flange", "inertia": "380 kg*m2"}, {"id": "screw", "inertia": "22000 kg*m2"}]
    for ends, shaft in zip((("flange", "screw"), ("flywheel", "flange")), data["shafts"], strict=False):
        sizes = [
            [float(each[name].split()[0]) / 1e3 for name in ("length", "diameter")]
            for each in shaft["segments"]
        ]
        stiffness = 207e9 / 2.6 * pi / 32 / sum(length / diameter**4 for length, diameter in sizes)
        torsion["springs"].append(
            {"from": ends[0], "to": ends[1], "stiffness": f"{stiffness:.4g} N*m/rad", "shaft": shaft["id"]}
        )
    return data


def changed(data, changes):
    """By dotted paths, in which an item goes by its id or its index. None removes; a function maps."""
    data = deepcopy(data)
    for path, value in changes.items():
        holder, (*steps, last) = data, path.split(".")
        for step in steps:
            holder = holder[_index(holder, step)]
        key = _index(holder, last)
        if value is None:
            del holder[key]
        else:
            holder[key] = value(holder[key]) if callable(value) else value
    return data


def _index(holder, step):
    if not isinstance(holder, list):
        return step
    names = [item.get("id") if isinstance(item, dict) else None for item in holder]
    return names.index(step) if step in names else int(step)
