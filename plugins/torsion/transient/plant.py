"""The torsional system as other calculations use it: see `mechanics.vibration.transients.Plant`."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from shaftwise.engine.errors import Fault, InputError, MissingInput, Place
from shaftwise.engine.hosting.progress import progress
from shaftwise.engine.model import Needs
from shaftwise.plugins.mechanics.vibration.transients import History, Run, Station, Transients
from shaftwise.plugins.torsion.inputs import FLEXIBLE_COUPLINGS
from shaftwise.plugins.torsion.model.excitation import Excitation, excitation_of
from shaftwise.plugins.torsion.model.network import Reals
from shaftwise.plugins.torsion.model.parts import Part
from shaftwise.plugins.torsion.model.system import RESPONSE_PHASE
from shaftwise.plugins.torsion.solvers.forced_vibration import stations_of
from shaftwise.plugins.torsion.solvers.harmonic import respond
from shaftwise.plugins.torsion.solvers.matrices import Matrices
from shaftwise.plugins.torsion.transient import loads
from shaftwise.plugins.torsion.transient.drive import drive_spread, governor_gain
from shaftwise.plugins.torsion.transient.marching import march
from shaftwise.plugins.torsion.transient.poles import Poles, ViscousSystem, at_probes, poles_of
from shaftwise.plugins.torsion.transient.stepping import Stepper

if TYPE_CHECKING:
    from shaftwise.plugins.torsion.study import Study

#: A run has stalled once its mean speed falls below this share of the rated speed.
STALL_SPEED = 0.05
#: Steps in the shortest pulse of a disturbance, in the period of the highest order, and in any revolution.
_STEPS_PER_PULSE, _STEPS_PER_PERIOD, _STEPS_PER_REVOLUTION = 32, 14, 120
#: The mesh and the modes reach this order of the propeller's speed, if no engine has a higher one.
_LEAST_TOP_ORDER = 24
#: Modes above this multiple of the highest order's frequency follow the loads statically.
_STATIC_ABOVE = 20
#: The step ÷ the shortest time in which a torque that is stepped explicitly could take up a change of speed.
_EXPLICIT_STEP = 0.2
#: Below this share of all inertia, the propeller's is a slip, and would need steps without number.
_LEAST_PROPELLER_INERTIA = 1e-4
_MOST_NODES = 250


class TorsionalPlant:
    def __init__(self, study: "Study") -> None:
        self.study, self.system, self.drive = study, study.system, study.system.project.drive
        with Needs() as needs:
            self.rated_speed = needs.number(self.drive, "speed")
            self.rated_torque = self.drive.rated_torque or needs.number(self.drive, "power")
            needs.lacks(*(study.inertia_gaps[:1] if study.free.network.propeller is None else ()))
        self.excitation, self._unexcited = self._excitation()
        self.top_order = max((order.per_revolution for order in self.excitation.orders), default=0.0)
        self.top_frequency = max(self.top_order, _LEAST_TOP_ORDER) * study.top_speed
        self.matrices = self.system.meshed(self.top_frequency, RESPONSE_PHASE)
        self.network = network = self.matrices.network
        self.propeller = network.propeller or 0
        if len(network.nodes) > _MOST_NODES:
            limit = f"the time domain is limited to {_MOST_NODES} nodes, and this has {len(network.nodes)}"
            raise InputError(
                Fault(f"{limit}; join masses, or lower elements_per_shaft", Place(key="torsion"))
            )
        if network.inertias[self.propeller] < _LEAST_PROPELLER_INERTIA * network.inertias.sum():
            raise MissingInput("the propeller's inertia in torsion")
        found = stations_of(self.system, network)
        self.stations = [
            Station(name, None, origin.shaft, origin.start, origin.end, origin.modulus)
            if isinstance(origin, Part)
            else Station(name, origin)
            for name, origin, _ in found
        ]
        self.probes = [probe for *_, probes in found for probe in probes]
        self.first_probes = np.cumsum([0, *(len(probes) for *_, probes in found)])
        self.spread, self._is_drive_known = drive_spread(self.system, network)
        self.frequencies = self.matrices.modes.frequencies
        self.minimum_speed = self.system.torsion.minimum_speed or 0.0
        self.throws = [len(placed.engine.cylinders) for placed in self.excitation.drives]
        self.firing_orders = [
            len(engine.cylinders) / engine.revolutions * ratio for engine, ratio, *_ in self.excitation.drives
        ]
        own = network.nodes[self.propeller].damping
        self.viscous = ViscousSystem(self.matrices, max(2 * self.rated_torque / self.rated_speed - own, 0.0))
        grounding = self.viscous.grounding
        self.damping = loads.Damping(
            own, network.propeller_damping, grounding[self.propeller], grounding.sum()
        )

    def _excitation(self) -> tuple[Excitation, tuple[str, ...]]:
        try:
            with Needs() as needs:
                return excitation_of(self.system, needs), ()
        except MissingInput as missing:
            return Excitation(self.rated_speed, [], [], (), np.zeros(0, np.complex128)), missing.keys

    @cached_property
    def has_flexible_coupling(self) -> bool:
        """Between the drive and the propeller: one in a branch, as to a generator, shields nothing."""
        flexible = {each.id for each in self.system.project.couplings if each.kind in FLEXIBLE_COUPLINGS}
        carried = [
            share * link.speed_ratio
            for (index, _), share in zip(self.probes, self._shares(self.spread), strict=True)
            if (link := self.network.links[index]).origin
            and (link.name in flexible or link.origin.get("kind") == "elastic_coupling")
        ]
        return bool(np.abs(carried).sum() > 1 - 1e-6)

    @property
    def gaps(self) -> list[str]:
        """Damping that is left out only raises the torques, and a flexible coupling keeps the pulses away."""
        pulses = [gap for gap in self.study.response_gaps if gap.startswith("torsion.engines")]
        gaps = [*self.study.inertia_gaps, *self._unexcited, *(() if self.has_flexible_coupling else pulses)]
        return gaps if self._is_drive_known else [*gaps, "torsion.drive_at"]

    def _shares(self, spread: Reals) -> Reals:
        """At each probe, under a unit torque that is applied so and taken off at the propeller."""
        applied = spread - np.eye(len(spread))[self.propeller]
        forces = (self.matrices.angles.T @ applied).astype(np.complex128)[:, None]
        at_rest = np.zeros(1, np.complex128)
        return self.viscous.probed(
            self.probes, at_rest, self.viscous.yielding(forces), applied[:, None]
        ).real[:, 0]

    def _greatest(self, at_each_probe: Reals) -> Reals:
        return np.asarray(np.maximum.reduceat(at_each_probe, self.first_probes[:-1]))

    @cached_property
    def drive_shares(self) -> Reals:
        return self._greatest(np.abs(self._shares(self.spread)))

    @cached_property
    def _inertia_shares(self) -> Reals:
        inertias = self.network.inertias
        slowing = np.full((len(inertias), 1), -1 / inertias.sum() + 0j)
        in_elements = at_probes(
            self.matrices, self.probes, np.zeros((len(self.network.links), 1), complex), slowing
        )
        return np.asarray(self._shares(inertias / inertias.sum()) + in_elements.real[:, 0])

    @property
    def inertia_shares(self) -> Reals:
        return self._greatest(np.abs(self._inertia_shares))

    @property
    def response_speeds(self) -> Reals:
        forced = self.study.if_given()
        return forced.speeds if forced else np.zeros(0)

    def open_water_torques(self, speeds: Reals) -> Reals:
        if not self.excitation.orders and not self.gaps:
            return np.zeros((len(self.stations), len(speeds)))
        forced = self.study.firing
        return np.array([np.interp(speeds, forced.speeds, curve.total) for curve in forced.curves])

    def propeller_response(self, order: float, speeds: Reals, torques: Reals) -> Reals:
        matrices, damped_by = self.matrices, speeds
        if not self.damping.is_given:
            matrices, damped_by = Matrices(replace(self.network, propeller_damping=1.0)), 2 * torques / speeds
        unit = {self.propeller: np.ones((1, len(speeds)), np.complex128)}
        angles, in_links = respond(matrices, order * speeds, damped_by, unit)
        accelerations = -((order * speeds) ** 2) * angles[:, 0]
        return self._greatest(np.abs(at_probes(matrices, self.probes, in_links[:, 0], accelerations)))

    @cached_property
    def poles(self) -> Poles:
        nodes, engines = np.eye(len(self.network.nodes)), loads.pulses_of(self.excitation)
        throws = [nodes[node] for engine in engines for node in engine.nodes]
        inputs = np.array([nodes[self.propeller], self.viscous.grounding, self.spread, *throws]).T
        mean, grounding = self.network.inertias / self.network.inertias.sum(), self.viscous.grounding
        twists = [nodes[self.propeller] - mean, grounding - grounding.sum() * mean]
        cranks = [nodes[engine.nodes].mean(axis=0) for engine in engines]
        angles, speeds = (
            np.array([nodes[self.propeller], *twists, *cranks]),
            np.array([nodes[self.propeller], mean]),
        )
        band = (self.rated_speed, _STATIC_ABOVE * self.top_frequency)
        return poles_of(self.viscous, inputs, angles, speeds, self.probes, band)

    def time_step(self, runs: Sequence[Run]) -> float:
        angles = [math.tau / max(_STEPS_PER_REVOLUTION, _STEPS_PER_PERIOD * self.top_order)]
        angles += [run.disturbance.shortest / _STEPS_PER_PULSE for run in runs if run.disturbance]
        fastest = max(run.end_speed if run.accelerates else run.speed for run in runs)
        # The water and the governor are stepped explicitly, so a light system needs short steps.
        water = max(2 * run.torque / run.speed**2 for run in runs) * fastest
        damping = max(water, self.damping.built_in, self.damping.per_speed * fastest)
        governor = 0.0 if runs[0].accelerates else governor_gain(self.drive)
        inertias = self.network.inertias
        rate = max(
            damping / inertias[self.propeller], (governor + self.viscous.grounding.sum()) / inertias.sum()
        )
        return float(min(min(angles) / fastest, _EXPLICIT_STEP / rate))

    def simulate(
        self, runs: Sequence[Run], title: str, recorded: int | None = None, refinement: float = 1.0
    ) -> Transients:
        stepper = Stepper(self.poles, self.time_step(runs) / refinement)
        loads_of = partial(
            loads.Loads, self.drive, self.excitation, self.damping, self.network.inertias.sum()
        )
        probes = [] if recorded is None else list(range(*self.first_probes[recorded : recorded + 2]))
        with progress(title) as advance:
            found = march(stepper, runs, loads_of, STALL_SPEED * self.rated_speed, probes, advance)
        histories = []
        for record in found.records:
            worst = int(np.abs(record[:, 2:]).max(axis=0).argmax())
            torques = record[:, 2 + worst] * math.copysign(1.0, self._inertia_shares[probes[worst]])
            histories.append(
                History(
                    stepper.step * np.arange(len(record), dtype=np.float64),
                    record[:, 0],
                    record[:, 1],
                    torques,
                )
            )
        return Transients(
            self._greatest(np.maximum(found.greatest, -found.least)),
            self._greatest((found.greatest - found.least) / 2),
            found.least_speeds,
            found.stalled,
            histories,
        )
