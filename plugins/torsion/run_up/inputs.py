"""The project keys of the run-up, and faults between them."""

from collections.abc import Iterator

from shaftwise.engine.model import Project, Record, record_type
from shaftwise.engine.schema import key, list_of, number, quantity, record
from shaftwise.plugins.mechanics.vibration.keys import PEAK_TORQUE
from shaftwise.plugins.torsion.inputs import torsion_of

_MOST_POINTS = 200


@record_type
class LimitPoint(Record):
    speed: float = key(
        quantity("rotational_speed", "Of the propeller shaft.", "non_negative", plausible=(0.1, 1300.0)),
        0.0,
        required=True,
        columns=("n", "propeller speed", "shaft speed"),
    )
    torque: float | None = key(
        quantity("moment", "The most that the drive gives, at the propeller shaft.", plausible=(1.0, 3e7)),
        columns=("q", "torque limit"),
    )
    power: float | None = key(
        quantity("power", "In place of `torque`.", plausible=(10.0, 2e8)), columns=("p", "power limit")
    )


INPUTS = {
    "drive.peak_torque": PEAK_TORQUE,
    "drive.torque_limit": list_of(
        record(LimitPoint),
        "The drive's limit curve, with any limiter or boost.",
        most=_MOST_POINTS,
        table=True,
    ),
    "drive.torque_rise_time": quantity(
        "time",
        "In a run-up, from the order until the limit is reached.",
        "non_negative",
        plausible=(0.05, 120.0),
    ),
    "drive.governor_droop": number(
        "In ice: the loss of speed that calls for one more rated torque; 5 % unless given.",
        "positive",
        plausible=(0.01, 0.25),
        minimum=0.005,
        maximum=1,
    ),
    "propeller.bollard_torque_ratio": number(
        "Its torque at the bollard ÷ the rated torque, both at the rated speed.",
        "positive",
        plausible=(1.0, 3.0),
        maximum=10,
    ),
    "propeller.light_running_margin": number(
        "By how much its speed in light running at the rated power exceeds the rated speed, as `5 %`.",
        plausible=(-0.1, 0.2),
        minimum=-0.5,
        maximum=0.5,
    ),
}


def run_up_faults(project: Project) -> list[tuple[str, str]]:
    faults = list(_limit_faults(project.drive.get("torque_limit") or ()))
    for barred in torsion_of(project).barred_ranges:
        if barred.run_up_from and barred.run_up_from >= barred.from_:
            faults.append((barred.path_to("run_up_from"), "a run-up starts below its range; correct this"))
    return faults


def _limit_faults(points: tuple[LimitPoint, ...]) -> Iterator[tuple[str, str]]:
    for point in points:
        if (point.torque is None) == (point.power is None):
            yield point.path, "a point has either a torque or a power; give one"
        elif point.power and not point.speed:
            yield point.path_to("power"), "a power at rest gives no torque; give the torque"
    if len({point.speed for point in points}) < len(points):
        yield "drive.torque_limit", "a speed is given twice; keep one"
