"""One project's torsional analysis. Each step is done when it is first asked for, and only once."""

from dataclasses import dataclass
from functools import cached_property

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Needs
from shaftwise.plugins.mechanics.vibration.transients import Plant
from shaftwise.plugins.torsion.inputs import entrained_inertia
from shaftwise.plugins.torsion.model.excitation import Excitation, excitation_of
from shaftwise.plugins.torsion.model.system import System, at_zero_pitch
from shaftwise.plugins.torsion.solvers.forced_vibration import ForcedVibration, forced_vibration
from shaftwise.plugins.torsion.solvers.free_vibration import Critical, FreeVibration, free_vibration

_WITHOUT_ENGINE_TORQUES = ("turbine", "electric", "diesel_slip_coupled")
_DAMPING_KEYS = ("torsion.propeller.damping", "torsion.modal_damping_ratio")


@dataclass(frozen=True)
class Study:
    """`top_speed` ends the speed range, in rad/s; it is 0 if the project has no rated speed."""

    system: System
    top_speed: float

    @cached_property
    def free(self) -> FreeVibration:
        return free_vibration(self.system, self.top_speed)

    @cached_property
    def zero_pitch(self) -> FreeVibration | None:
        flat = at_zero_pitch(self.system.project)
        return free_vibration(flat, self.top_speed) if flat else None

    @property
    def criticals(self) -> list[Critical]:
        return [critical for critical in self.free.criticals if critical.speed <= self.top_speed]

    @cached_property
    def excitation(self) -> Excitation:
        """Raises `MissingInput` unless there is a response to show."""
        with Needs() as needs:
            excitation = excitation_of(self.system, needs)
            is_loose = excitation.blade_harmonics and self.free.network.propeller is None
            if is_loose or not excitation.orders or not self.free.network.is_damped:
                needs.lacks(*self.response_gaps)
                needs.lacks(*(() if excitation.orders else self._unexcited))
                needs.lacks(*(() if self.free.network.is_damped else _DAMPING_KEYS))
        return excitation

    @property
    def _unexcited(self) -> list[str]:
        return [] if self.system.torsion.engines else ["torsion.propeller.excitation"]

    @cached_property
    def firing(self) -> ForcedVibration:
        return forced_vibration(self.system, self.excitation, self.top_speed)

    @cached_property
    def misfiring(self) -> ForcedVibration:
        if self.misfiring_gaps or not self.excitation.drives:
            raise MissingInput(*self.misfiring_gaps or ["torsion.engines"])
        return forced_vibration(self.system, self.excitation, self.top_speed, misfiring=True)

    @cached_property
    def misfiring_survey(self) -> ForcedVibration:
        """With `misfiring_gaps`, that of a cylinder which has lost its compression too."""
        return forced_vibration(self.system, self.excitation, self.top_speed, misfiring=True, is_survey=True)

    @property
    def misfiring_gaps(self) -> list[str]:
        return [
            engine.path_to("harmonics" if engine.harmonics else "pressure_curve") + " at load 0"
            for engine, _, cylinder, _, _ in self.excitation.drives
            if cylinder.compression is None
        ]

    @cached_property
    def plant(self) -> Plant:
        """The system in the time domain, for the run-up and for other plugins."""
        from shaftwise.plugins.torsion.transient.plant import TorsionalPlant

        return TorsionalPlant(self)

    def if_given(self, misfiring: bool = False) -> ForcedVibration | None:
        try:
            return self.misfiring if misfiring else self.firing
        except MissingInput:
            return None

    @property
    def inertia_gaps(self) -> list[str]:
        """Keys without which the frequencies are shown, but no rule may rely on them."""
        gaps = (
            []
            if entrained_inertia(self.system.project) is not None
            else ["propeller.entrained_polar_inertia"]
        )
        if self.free.network.propeller is None:
            gaps.insert(0, "propeller.polar_inertia" if self.system.line else "torsion.propeller.at")
        return gaps

    @property
    def response_gaps(self) -> list[str]:
        """The same for the forced response."""
        drive, torsion, network = self.system.project.drive, self.system.torsion, self.free.network
        gaps = self.inertia_gaps
        if not torsion.engines and drive.kind not in _WITHOUT_ENGINE_TORQUES:
            gaps.append("torsion.engines")
        for engine in torsion.engines:
            major = len(engine.cylinders) / engine.revolutions
            if major and engine.harmonics and all(row.order != major for row in engine.harmonics):
                gaps.append(f"{engine.path_to('harmonics')} of order {major:g}")
        if not torsion.propeller.excitation:
            gaps.append("torsion.propeller.excitation")
        if torsion.propeller.archer_factor is None:
            on_its_mass = network.propeller is not None and network.nodes[network.propeller].damping
            gaps += [] if on_its_mass or torsion.propeller.damping is not None else _DAMPING_KEYS[:1]
        elif not drive.rated_torque:
            gaps.append("drive.power" if drive.speed else "drive.speed")
        if self.zero_pitch and network.is_damped and not self.zero_pitch.network.is_damped:
            gaps.append("torsion.zero_pitch.load")
        return gaps

    @property
    def missing(self) -> list[str]:
        """Every key that stands between this project and a verdict on its stresses."""
        try:
            self.excitation  # noqa: B018 (it names what it lacks)
        except MissingInput as missing:
            return list(dict.fromkeys([*self.response_gaps, *missing.keys]))
        return self.response_gaps
