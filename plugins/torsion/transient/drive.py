"""The mean torque that the drive gives, referred to the propeller."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from shaftwise.engine.model import Drive
from shaftwise.plugins.torsion.model.network import Network, Reals
from shaftwise.plugins.torsion.model.system import System

#: Where none is given. It is quick enough to open the drive fully during the first revolution in ice.
USUAL_DROOP = 0.05


class TorqueLimit(NamedTuple):
    """Linear between its points, and level beyond them."""

    speeds: Reals
    torques: Reals

    def at(self, speeds: Reals) -> Reals:
        return np.asarray(np.interp(speeds, self.speeds, self.torques))


def torque_limit(drive: Drive) -> TorqueLimit | None:
    """`drive.torque_limit` or, without it, a level `drive.peak_torque`."""
    points = sorted(
        (point.speed, point.torque if point.power is None else point.power / point.speed)
        for point in drive.get("torque_limit") or ()
    )
    if not points and drive.get("peak_torque"):
        points = [(0.0, drive.need("peak_torque"))]
    return TorqueLimit(*np.array(points).T) if points else None


def governor_gain(drive: Drive) -> float:
    """The torque that is added for each rad/s of speed lost."""
    droop = drive.extra("governor_droop", float) or USUAL_DROOP
    return (drive.rated_torque or 0.0) / (droop * drive.need("speed")) if torque_limit(drive) else 0.0


def drive_law(
    drive: Drive, accelerates: bool, speeds: Reals, torques: Reals
) -> Callable[[float, Reals], Reals]:
    """Torque by time and speed, for runs that start at these speeds and torques.

    Without a limit the torque stays as it was. With one, a governor opens the drive as the speed falls.
    """
    limit = torque_limit(drive)
    if limit is None:
        return lambda time, speed: torques
    if accelerates:
        rise = drive.get("torque_rise_time") or 0.0
        return lambda time, speed: (
            torques + (limit.at(speed) - torques) * (time / rise if time < rise else 1.0)
        )
    gain = governor_gain(drive)
    # A run may have to start above the curve, which then must not make the torque jump.
    excess = np.maximum(torques - limit.at(speeds), 0.0)
    at_rest = torques + gain * speeds
    return lambda time, speed: np.minimum(np.maximum(at_rest - gain * speed, 0.0), limit.at(speed) + excess)


def drive_spread(system: System, network: Network) -> tuple[Reals, bool]:
    """Each node's share of the drive's torque, and whether the project settles that.

    Engines share it by their swept volume in a revolution of the propeller, or else equally.
    """
    torsion, spread = system.torsion, np.zeros(len(network.nodes))
    engines = [engine for engine in torsion.engines if engine.cylinders]
    are_sized = all(engine.bore and engine.stroke for engine in engines)
    ends = []
    if torsion.drive_at:
        spread[[system.node_of(mass) for mass in torsion.drive_at]] = 1.0
    elif engines:
        for engine in engines:
            throws = [system.node_of(mass) for mass in engine.cylinders]
            firings = engine.cylinder_count * network.nodes[throws[0]].speed_ratio / engine.revolutions
            size = firings * engine.need("bore") ** 2 * engine.need("stroke") if are_sized else 1.0
            np.add.at(spread, throws, size / len(throws))
    else:
        ends = _free_ends(network)
        spread[max(ends or range(len(spread)), key=lambda node: network.inertias[node])] = 1.0
    return spread / spread.sum(), bool(torsion.drive_at or engines) or len(ends) == 1


def _free_ends(network: Network) -> list[int]:
    """The nodes at which the system ends, apart from the propeller and the rings of dampers."""
    carrying = [
        link
        for link in network.links
        if link.stiffness and not (link.origin and link.origin.get("kind") == "damper")
    ]
    joints = Counter(node for link in carrying for node in link[:2])
    beyond = network.propeller is not None and joints[network.propeller] > 1
    return [
        node
        for node, count in joints.items()
        if count == 1 and node != network.propeller and (network.nodes[node].name or not beyond)
    ]
