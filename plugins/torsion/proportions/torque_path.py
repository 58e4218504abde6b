"""The way of the mean torque from the prime movers to the propeller, and what lies beside it."""

from collections.abc import Sequence
from functools import cached_property

from shaftwise.plugins.mechanics.partial import Row
from shaftwise.plugins.torsion.inputs import same_ratio
from shaftwise.plugins.torsion.model.network import Network
from shaftwise.plugins.torsion.model.system import System

Links = frozenset[int]


class TorquePath:
    """Links go by their number in the network, and `kinds` says what each is. It needs the propeller."""

    def __init__(self, system: System, network: Network, kinds: Sequence[str]) -> None:
        self.system, self.network, self.kinds = system, network, kinds
        from_first: dict[int, Links] = {0: frozenset()}
        for branch in network.tree:
            from_first[branch.child] = from_first[branch.parent] | {branch.link}
        #: By node, the links between it and the propeller.
        self.ways = {node: way ^ from_first[network.propeller or 0] for node, way in from_first.items()}
        torsion = system.torsion
        named = {*torsion.drive_at, *(name for engine in torsion.engines for name in engine.cylinders)}
        typed = [node for node in range(len(system.lumped.nodes)) if node != network.propeller]
        self.named_movers = [node for node in typed if network.nodes[node].name in named]
        self.movers = self.named_movers or sorted(typed, key=lambda node: -network.nodes[node].inertia)[:1]
        self.driving = frozenset(link for mover in self.movers for link in self.ways[mover])

    def _way_to(self, link: int) -> Links:
        """From the propeller to its nearer end."""
        return min((self.ways[end] for end in self.network.links[link][:2]), key=len)

    def _inertia_beyond(self, link: int) -> float:
        return float(sum(self.network.inertias[node] for node, way in self.ways.items() if link in way))

    def _changes_speed(self, link: int) -> bool:
        first, second = (self.network.nodes[end].speed_ratio for end in self.network.links[link][:2])
        return not same_ratio(first, second)

    def _is_soft(self, link: int) -> bool:
        return self.kinds[link] == "elastic_coupling" or not self.network.links[link].stiffness

    @cached_property
    def _shaft_links(self) -> dict[str, list[int]]:
        """The typed shafts of the line, from aft to forward."""
        named = [link.origin.get("shaft") if link.origin else None for link in self.network.links]
        return {
            shaft.id: [link for link, name in enumerate(named) if name == shaft.id]
            for shaft in self.system.project.shafts
            if shaft.role != "machinery" and shaft.id in named
        }

    @cached_property
    def _rings(self) -> dict[int, Links]:
        """By the softest link of each. Viscous damping beside a spring closes none."""
        spanning = {branch.link for branch in self.network.tree}
        return {
            number: self.ways[link.first] ^ self.ways[link.second] | {number}
            for number, link in enumerate(self.network.links)
            if number not in spanning and link.stiffness
        }

    @cached_property
    def false_rings(self) -> dict[int, str]:
        """The springs of each. A real ring is a split gear, a damper, or elastic elements side by side."""
        on_shafts = {link for links in self._shaft_links.values() for link in links}
        found = {}
        for softest, ring in self._rings.items():
            elastic = sum(self.kinds[link] == "elastic_coupling" for link in ring)
            is_split = elastic or any(self._changes_speed(k) or self.kinds[k] == "damper" for k in ring)
            if ring & on_shafts or elastic == 1 or not is_split:
                found[softest] = ", ".join(self.network.links[link].name for link in sorted(ring)[-8:])
        return found

    def shafts_out_of_line(self) -> set[str]:
        """Those whose springs do not lie in a row, forward of the shafts aft of them and aft of the drive."""
        in_rings = {link for ring in self._rings.values() for link in ring}
        found: set[str] = set()
        passed: set[int] = set()
        for shaft, links in self._shaft_links.items():
            if in_rings.intersection(links):
                continue
            ways = sorted(map(self._way_to, links), key=len)
            drives = not self.named_movers or self.driving.issuperset(links)
            if drives and passed <= ways[0] and len(set(links) - ways[-1]) == 1:
                passed.update(links)
            else:
                found.add(shaft)
        return found

    def idle_inertia(self, link: int) -> float | None:
        """What an elastic coupling drives, if it branches off a way on which the torque passes no other."""
        if self.kinds[link] != "elastic_coupling" or link in self.driving or link in self._rings:
            return None
        root = self._way_to(link)
        is_beside = any(
            root <= self.ways[m] and not any(map(self._is_soft, self.ways[m])) for m in self.movers
        )
        return self._inertia_beyond(link) if is_beside else None

    def is_one_crankshaft(self, throws: Sequence[str]) -> bool:
        """Whether the torque of each throw passes all those nearer to the propeller."""
        ways = sorted((self.ways[self.system.node_of(name)] for name in throws), key=len)
        return all(way <= ways[-1] for way in ways)

    def take_offs(self) -> list[Row]:
        """Each branch that carries no engine's torque and lies behind a gear or a coupling."""
        idle = [branch.link for branch in self.network.tree if branch.link not in self.driving]
        joints = {
            k for k in idle if self.kinds[k] in ("elastic_coupling", "gear_mesh") or self._changes_speed(k)
        }
        whole = float(self.network.inertias.sum())
        return [
            {"id": self.network.links[link].name, "inertia_share": self._inertia_beyond(link) / whole}
            for link in sorted(joints)
            if not joints & self._way_to(link)
        ]
