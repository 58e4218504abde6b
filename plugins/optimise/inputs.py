"""The project keys `optimise`, `rigid_groups` and `tolerances`."""

from collections import Counter

from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Project, Record, record_type
from shaftwise.engine.schema import (
    choice,
    flag,
    key,
    list_of,
    map_of,
    note,
    number,
    position,
    quantity,
    record,
    reference,
)

_SMALL = (1e-6, 5e-3)


@record_type
class RigidGroup(Record):
    bearings: tuple[str, ...] = key(
        list_of(reference("bearings"), "Its bearings.") | {"minItems": 1}, (), required=True
    )
    tilt: bool = key(flag("The optimiser may also tilt it."), False)


@record_type
class OffsetBounds(Record):
    min: float | None = key(quantity("length", "The lowest offset.", "any"))
    max: float | None = key(quantity("length", "The highest offset.", "any"))


@record_type
class PositionRange(Record):
    from_: float = key(position("The aftmost support point."), 0.0, required=True)
    to: float = key(position("The foremost support point."), 0.0, required=True)


@record_type
class Settings(Record):
    objective: str = key(
        choice(("margin", "pressure"), "The largest smallest margin (default), or the most even pressures."),
        "margin",
    )
    least_margin: float = key(
        number("The margin that every limit keeps if it can; 5 % unless said.", "non_negative", maximum=1),
        0.05,
    )
    least_gain: float = key(
        number(
            "What each millimetre of offset or metre of position must gain; 1 % unless said.",
            "non_negative",
            maximum=1,
        ),
        0.01,
    )
    fixed: tuple[str, ...] | None = key(
        list_of(reference("bearings"), "Bearings whose offsets stay; the stern bearings unless said.")
    )
    travel: float = key(quantity("length", "How far an offset may change; 10 mm unless said."), 0.01)
    bounds: FrozenMap[OffsetBounds] = key(
        map_of(record(OffsetBounds), "By bearing, in place of `travel`.", keys_refer_to="bearings"),
        FrozenMap(),
    )
    shim_step: float = key(
        quantity("length", "Offsets are multiples of it; 0.05 mm unless said.", plausible=_SMALL), 5e-5
    )
    positions: FrozenMap[PositionRange] = key(
        map_of(
            record(PositionRange), "Where `optimise bearings` may put each bearing.", keys_refer_to="bearings"
        ),
        FrozenMap(),
    )
    position_step: float = key(
        quantity("length", "Positions move by multiples of it; 10 mm unless said."), 0.01
    )
    slope_step: float = key(
        quantity(
            "angle", "A bore's slopes are multiples of it; 0.01 mrad unless said.", plausible=(1e-6, 5e-4)
        ),
        1e-5,
    )


@record_type
class Tolerances(Record):
    offset: float = key(
        quantity(
            "length", "± on each bearing, or on a rigid group as a whole.", "non_negative", plausible=_SMALL
        ),
        0.0,
    )
    bearings: FrozenMap[float] = key(
        map_of(
            quantity("length", "", "non_negative", plausible=_SMALL),
            "± by bearing, in place of `offset`; in a rigid group, on top of the group's.",
            keys_refer_to="bearings",
        ),
        FrozenMap(),
    )


INPUTS = {
    "rigid_groups": list_of(
        record(RigidGroup), "Bearings that move as one body. Unless said: the engine's, and the gearbox's."
    ),
    "optimise": note(record(Settings, "Settings of `shaftwise optimise offsets`, `bearings` and `slope`.")),
    "tolerances": record(Tolerances, "Installation tolerances on the offsets."),
}


def settings_of(project: Project) -> Settings:
    return project.extra("optimise", Settings) or Settings(path="optimise")


def setting_faults(project: Project) -> list[tuple[str, str]]:
    settings = settings_of(project)
    grouped = Counter(name for group in project.extra("rigid_groups", tuple) or () for name in group.bearings)
    faults = [
        ("rigid_groups", f"{name} is listed twice; keep one") for name, count in grouped.items() if count > 1
    ]
    for bounds in settings.bounds.values():
        if bounds.min is not None and bounds.max is not None and bounds.min > bounds.max:
            faults.append((bounds.path_to("max"), "this is below `min`; correct one of them"))
    for name in settings.bounds.keys() & set(settings.fixed or ()):
        faults.append((settings.bounds[name].path, f"{name} is also `fixed`; remove one of them"))
    for span in settings.positions.values():
        if span.from_ > span.to:
            faults.append((span.path_to("to"), "this is aft of `from`; correct one of them"))
    return faults
