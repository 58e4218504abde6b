"""The closed table of units, by dimension, and conversion to and from SI."""

import math
import re
from functools import cache, lru_cache

GRAVITY = 9.80665
_INCH = 0.0254
_FOOT = 12 * _INCH
_POUND = 0.45359237
_LBF = _POUND * GRAVITY

_LENGTH = {"m": 1.0, "mm": 1e-3, "cm": 1e-2, "um": 1e-6, "in": _INCH, "ft": _FOOT, "thou": _INCH / 1000}
_ARM = {name: _LENGTH[name] for name in ("m", "mm", "cm", "in", "ft")}
_MASS = {"kg": 1.0, "g": 1e-3, "t": 1e3, "lb": _POUND}
_FORCE = {"N": 1.0, "kN": 1e3, "MN": 1e6, "GN": 1e9, "kgf": GRAVITY, "tf": 1e3 * GRAVITY}
_FORCE |= {"daN": 10.0, "lbf": _LBF, "kip": 1e3 * _LBF}
_AREA = {f"{name}2": factor**2 for name, factor in _ARM.items()}
_VOLUME = {f"{name}3": factor**3 for name, factor in _ARM.items()}


def _times(left: dict[str, float], right: dict[str, float]) -> dict[str, float]:
    return {f"{a}*{b}": left[a] * right[b] for a in left for b in right}


def _per(above: dict[str, float], below: dict[str, float]) -> dict[str, float]:
    return {f"{a}/{b}": above[a] / below[b] for a in above for b in below}


_MOMENT = _times(_FORCE, _ARM) | {"ft*lbf": _FOOT * _LBF, "in*lbf": _INCH * _LBF}
_SECOND, _RADIAN = {"s": 1.0}, {"rad": 1.0}

#: For each dimension, its units and what one of each is in SI. The SI unit comes first.
DIMENSIONS: dict[str, dict[str, float]] = {
    "length": _LENGTH,
    "area": _AREA,
    "volume": _VOLUME | {"l": 1e-3},
    "second_moment": {f"{name}4": factor**4 for name, factor in _ARM.items()},
    "mass": _MASS,
    "mass_per_length": _per(_MASS, _ARM),
    "density": _per(_MASS, _VOLUME) | {"kg/dm3": 1e3, "kg/l": 1e3},
    "force": _FORCE,
    "force_per_length": _per(_FORCE, _ARM | {"um": 1e-6}),
    "moment": _MOMENT,
    "stress": {"Pa": 1.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5}
    | {"psi": _LBF / _INCH**2, "ksi": 1e3 * _LBF / _INCH**2, "Msi": 1e6 * _LBF / _INCH**2}
    | _per(_FORCE, _AREA),
    "foundation_modulus": _per(_FORCE, _VOLUME),
    "power": {"W": 1.0, "kW": 1e3, "MW": 1e6, "PS": 75 * GRAVITY, "hp_imperial": 550 * _FOOT * _LBF},
    "rotational_speed": {"rad/s": 1.0, "rpm": math.pi / 30, "rev/s": math.tau},
    "frequency": {"Hz": 1.0, "cpm": 1 / 60},
    "speed": {"m/s": 1.0, "kn": 1852 / 3600, "km/h": 1 / 3.6, "ft/s": _FOOT, "mph": 5280 * _FOOT / 3600},
    "angle": {"rad": 1.0, "mrad": 1e-3, "urad": 1e-6, "deg": math.pi / 180, "mm/m": 1e-3} | {"thou/in": 1e-3},
    "angle_per_length": {"rad/m": 1.0, "deg/m": math.pi / 180, "deg/ft": math.pi / 180 / _FOOT},
    "time": {"s": 1.0, "min": 60.0, "h": 3600.0},
    "inertia": _times(_MASS, _AREA) | _times(_MOMENT, {"s2": 1.0}),
    "torsional_stiffness": _per(_MOMENT, _RADIAN | {"deg": math.pi / 180}),
    "torsional_flexibility": {f"rad/({name})": 1 / factor for name, factor in _MOMENT.items()}
    | {"urad/(N*m)": 1e-6, "nrad/(N*m)": 1e-9},
    "torsional_damping": _per(_times(_MOMENT, _SECOND), _RADIAN),
    "damping": _per(_times(_FORCE, _SECOND), _ARM),
    "temperature": {"K": 1.0, "degC": 1.0, "degF": 5 / 9},
    "temperature_difference": {"K": 1.0, "degC": 1.0, "degF": 5 / 9},
    "thermal_expansion": {"1/K": 1.0, "1/degC": 1.0, "1/degF": 1.8},
    "viscosity": {"Pa*s": 1.0, "mPa*s": 1e-3, "cP": 1e-3, "kg/(m*s)": 1.0},
    "kinematic_viscosity": {"m2/s": 1.0, "mm2/s": 1e-6, "cSt": 1e-6},
    "heat_transfer": {"W/(m2*K)": 1.0, "kW/(m2*K)": 1e3},
    "specific_heat": {"J/(kg*K)": 1.0, "kJ/(kg*K)": 1e3},
    "mass_flow": {"kg/s": 1.0, "kg/min": 1 / 60, "kg/h": 1 / 3600},
    "ratio": {"": 1.0, "%": 1e-2},
}
_ZERO_POINTS = {"degC": 273.15, "degF": 459.67 * 5 / 9}

_SYNONYMS = {
    "m": "metre metres meter meters м",
    "mm": "millimetre millimetres millimeter millimeters мм",
    "um": "micron microns",
    "in": 'inch inches " ″ ”',
    "ft": "foot feet ' ′ ’",
    "t": "tonne tonnes",
    "kg": "kgs кг",
    "lb": "lbs lbm",
    "tf": "tonf",
    "kip": "kips",
    "PS": "hp_metric hp(metric) CV",
    "hp_imperial": "hp(imperial)",
    "rpm": "r/min rev/min revs/min tr/min /min 1/min min-1 U/min",
    "rev/s": "r/s rps",
    "kn": "knot knots kt kts",
    "deg": "degree degrees",
    "g/cm3": "g/cc",
    "degC": "°C ℃ C",
    "degF": "°F ℉ F",
    "1/K": "/K K-1",
    "1/degC": "/°C 1/°C /degC",
    "1/degF": "/°F 1/°F /degF",
}
# Within a unit of the wanted dimension these have one reading: `lb*ft` as a moment, `kp/mm2` as a stress.
_SYNONYMS_OF_PARTS = {"lbf": "lb", "kgf": "kp", "s": "sec", "deg": "°"}
_NEGATIVE_POWER = re.compile(r"[\s*·⋅.]([A-Za-z]+)\^?-(?:1|([234]))$")
_PLAIN = str.maketrans(
    {"¹": "1", "⁻": "-", "²": "2", "³": "3", "⁴": "4", "µ": "u", "μ": "u", "−": "-", "º": "°"}
)
_SEPARATORS = re.compile(r"[\s*·⋅∙•.×^()]|-(?=[A-Za-z])")
_MILLI = re.compile(r"m[NWP]")


@lru_cache(maxsize=1024)
def _spelling(unit: str) -> str:
    return _SEPARATORS.sub("", _NEGATIVE_POWER.sub(r"/\1\2", unit.translate(_PLAIN))).casefold()


def _names_of(unit: str) -> list[str]:
    names = [unit]
    if re.fullmatch(r"kgf\*\w+(\*s2|(\*s)?/rad)|rad/\(kgf\*\w+\)", unit):
        names.append(unit.replace("kgf", "kg"))  # in the units of torsion, only a force fits
    for part, other in _SYNONYMS_OF_PARTS.items():
        names += [re.sub(rf"\b{part}(?![a-z])", other, name) for name in names if part in name]
    return [*names, *_SYNONYMS.get(unit, "").split()]


@cache
def _spellings(dimension: str) -> dict[str, str]:
    return {_spelling(spelt): name for name in DIMENSIONS[dimension] for spelt in _names_of(name)}


def find_unit(unit: str, dimension: str) -> str | None:
    """The table's name for a unit of this dimension, however it is spelt."""
    if unit in DIMENSIONS[dimension]:
        return unit
    name = _spellings(dimension).get(_spelling(unit))
    # Letter case is free, but mW must not become MW, nor MPa·s become mPa·s.
    if name is None or (_MILLI.match(unit) and name.startswith("M")):
        return None
    return None if _MILLI.match(name) and unit.startswith("MPa") else name


@cache
def dimensions_of(unit: str) -> tuple[str, ...]:
    """The dimensions that have this unit. An exact spelling wins, so `kN` is a force and `kn` a speed."""
    exact = tuple(dimension for dimension, units in DIMENSIONS.items() if unit in units)
    return exact or tuple(dimension for dimension in DIMENSIONS if find_unit(unit, dimension) is not None)


def scale(unit: str, dimension: str | None = None) -> tuple[float, float]:
    """Factor and zero point, such that SI = value × factor + zero point."""
    for candidate in (dimension,) if dimension else dimensions_of(unit):
        if (name := find_unit(unit, candidate)) is not None:
            zero = _ZERO_POINTS.get(name, 0.0) if candidate == "temperature" else 0.0
            return DIMENSIONS[candidate][name], zero
    raise ValueError(f"{unit!r} is not a unit of {dimension or 'any dimension'}")


def to_si(value: float, unit: str, dimension: str | None = None) -> float:
    factor, zero = scale(unit, dimension)
    return value * factor + zero


def from_si(value: float, unit: str, dimension: str | None = None) -> float:
    factor, zero = scale(unit, dimension)
    return (value - zero) / factor


_USUAL = {
    "length": "mm", "area": "mm2", "force": "kN", "weight": "kN", "moment": "kN*m", "stress": "MPa",
    "power": "kW", "rotational_speed": "rpm", "speed": "kn", "angle": "mrad", "temperature": "degC",
    "kinematic_viscosity": "mm2/s",
}  # fmt: skip


def usual_unit(dimension: str) -> str:
    """The unit in which engineers expect to read this dimension."""
    return _USUAL.get(dimension) or next(iter(DIMENSIONS[dimension]))


def pretty_unit(unit: str) -> str:
    """A unit as it is printed: `kg*m2` becomes `kg·m²`."""
    raised = re.sub(r"(?<=[a-z])[234]", lambda power: "²³⁴"[int(power[0]) - 2], unit)
    for plain, printed in (("*", "·"), ("degC", "°C"), ("degF", "°F"), ("deg", "°"), ("um", "µm")):
        raised = raised.replace(plain, printed)
    return raised.removesuffix("_imperial")
