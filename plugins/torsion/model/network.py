"""The mass-elastic system as the solvers see it: nodes and links, in SI, referred to the propeller's speed.

A value at speed ratio r is referred by r²; an angle as built is r times the referred one, a torque 1/r times.
Rotation ahead is positive in every branch. A link's torque is positive when it drives its `second` node.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.model import Record

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]


class Node(NamedTuple):
    """`inertia` is what is lumped here. A node inside the appended line has no `name`."""

    name: str
    inertia: float
    damping: float = 0.0
    speed_ratio: float = 1.0


class Link(NamedTuple):
    """A spring, rigid if its `stiffness` is infinite, or an element of the appended line.

    An element's consistent inertia matrix has the row sums `end_inertias` and the off-diagonal term
    `shared_inertia`. `origin` is the spring or coupling in the project file.
    """

    first: int
    second: int
    stiffness: float
    damping: float = 0.0
    loss_factor: float = 0.0
    speed_ratio: float = 1.0
    end_inertias: tuple[float, float] = (0.0, 0.0)
    shared_inertia: float = 0.0
    name: str = ""
    part: str = ""
    origin: Record | None = None

    @property
    def is_rigid(self) -> bool:
        return math.isinf(self.stiffness)


class Branch(NamedTuple):
    """A link of the spanning tree. `sign` is +1 where `child` is the link's second node."""

    link: int
    parent: int
    child: int
    sign: float


@dataclass(frozen=True)
class Network:
    """The propeller's node has the further damping `propeller_damping` × the shaft speed in rad/s."""

    nodes: tuple[Node, ...]
    links: tuple[Link, ...]
    modal_damping_ratio: float = 0.0
    propeller: int | None = None
    propeller_damping: float = 0.0

    @cached_property
    def inertias(self) -> Reals:
        """At each node, with its share of the adjoining elements."""
        inertias = np.array([node.inertia for node in self.nodes])
        for link in self.links:
            inertias[link.first] += link.end_inertias[0]
            inertias[link.second] += link.end_inertias[1]
        return inertias

    @property
    def is_damped(self) -> bool:
        return bool(
            self.modal_damping_ratio
            or self.propeller_damping
            or any(node.damping for node in self.nodes)
            or any((link.damping or link.loss_factor) and not link.is_rigid for link in self.links)
        )

    @cached_property
    def tree(self) -> list[Branch]:
        """The stiffest links that reach every node from node 0, parents first."""
        neighbours: list[list[Branch]] = [[] for _ in self.nodes]
        for index in self._spanning_links():
            first, second = self.links[index][:2]
            neighbours[first].append(Branch(index, first, second, 1.0))
            neighbours[second].append(Branch(index, second, first, -1.0))
        branches = list(neighbours[0])
        for branch in branches:
            branches.extend(onward for onward in neighbours[branch.child] if onward.link != branch.link)
        reached = {0, *(branch.child for branch in branches)}
        if loose := [
            node.name for index, node in enumerate(self.nodes) if index not in reached and node.name
        ]:
            message = f"no spring joins {', '.join(loose[:8])} to {self.nodes[0].name}; add the missing one"
            raise InputError(Fault(message, Place(key="torsion.springs")))
        return branches

    def _spanning_links(self) -> list[int]:
        leaders = list(range(len(self.nodes)))

        def leader(node: int) -> int:
            while leaders[node] != node:
                leaders[node] = leaders[leaders[node]]
                node = leaders[node]
            return node

        chosen = []
        for index, link in sorted(enumerate(self.links), key=lambda entry: -entry[1].stiffness):
            first, second = leader(link.first), leader(link.second)
            if first != second:
                leaders[first] = second
                chosen.append(index)
            elif link.is_rigid:
                message = f"{link.name} closes a ring of rigid links, whose torques are undetermined; open it"
                raise InputError(Fault(message, Place(key="torsion.springs")))
        return chosen
