"""One project's torques in ice. Each step is done when it is first asked for, and only once."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.plugins.ice.inputs import Ice
from shaftwise.plugins.ice.milling import milling
from shaftwise.plugins.ice.rule_data import Case, RuleData
from shaftwise.plugins.ice.starts import Operation, Start
from shaftwise.plugins.ice.time_domain import Sweep
from shaftwise.plugins.mechanics.vibration.transients import Plant, Reals

_REGULAR_SPEEDS = 200


class Peaks(NamedTuple):
    """The greatest torque at each station. No verdict may rest on it while there are `gaps`."""

    torques: Reals
    gaps: list[str]


class Spectrum(NamedTuple):
    """`torques[case, station, speed]` are the peaks of the frequency domain."""

    speeds: Reals
    torques: Reals
    gaps: list[str]


@dataclass(frozen=True)
class Study:
    """Its steps raise `MissingInput` or `Undecided`."""

    context: Context
    ice: Ice
    rules: RuleData

    @cached_property
    def plant(self) -> Plant:
        plant: Plant = self.context.result("torsion").detail.plant
        return plant

    @cached_property
    def operation(self) -> Operation:
        plant, drive = self.plant, self.context.project.drive
        blades, is_controllable, speed, torque, overspeed = self.rules.need(
            "blade_count",
            "pitch_is_controllable",
            "bollard_speed",
            "greatest_drive_torque",
            "overspeed_ratio",
        )
        rated = Start("rated", drive.need("speed"), drive.rated_torque or 0.0, True)
        bollard = Start("bollard", speed, torque, True)
        propeller = self.context.project.propeller
        ratio = (propeller.get("bollard_torque_ratio") if propeller else None) or 1.0
        return Operation(
            plant, round(blades), is_controllable, rated, bollard, overspeed * rated.speed, ratio
        )

    @cached_property
    def sweep(self) -> Sweep:
        operation = self.operation
        revolutions, ramp, torque = self.rules.need("milling_revolutions", "milling_ramp", "ice_torque")
        millings = {
            case.number: milling(case, operation.blades, revolutions, ramp, torque)
            for case in self.rules.cases
        }
        return Sweep(self.plant, operation.starts(), millings)

    @cached_property
    def window(self) -> tuple[float, float]:
        """The speeds between which a blade resonance forbids the formula."""
        lowest, highest = self.rules.need("resonance_window_from", "resonance_window_to")
        return lowest, highest

    @cached_property
    def allowed_methods(self) -> list[str]:
        """The one that is taken unless another is asked for comes first."""
        resonances = self.operation.blade_resonances
        is_clear = not ((self.window[0] <= resonances) & (resonances <= self.window[1])).any()
        allows = {"formula": is_clear, "time_domain": True}
        if self.ice.method == "frequency_domain":
            (allows["frequency_domain"],) = self.rules.need("frequency_domain_is_allowed")
        return [method for method, is_allowed in allows.items() if is_allowed]

    @property
    def method(self) -> str:
        if self.ice.method is None:
            return self.allowed_methods[0]
        return self.ice.method if self.ice.method in self.allowed_methods else "time_domain"

    @cached_property
    def peaks(self) -> Peaks:
        if self.method == "formula":
            return self._by_formula()
        if self.method == "frequency_domain":
            return Peaks(self.spectrum.torques.max(axis=(0, 2)), self.spectrum.gaps)
        return Peaks(self.sweep.found.peaks.max(axis=1), list(self.plant.gaps))

    @property
    def amplitudes(self) -> Reals:
        """Only a history gives them, whatever gives the peaks."""
        return np.asarray(self.sweep.found.amplitudes.max(axis=1))

    def _open_water(self, speeds: Reals) -> tuple[Reals, list[str]]:
        try:
            return self.plant.open_water_torques(speeds), list(self.plant.gaps)
        except MissingInput as missing:
            return np.zeros((len(self.plant.stations), len(speeds))), [*self.plant.gaps, *missing.keys]

    def _speeds(self, lowest: float, highest: float, *more: Reals) -> Reals:
        regular = np.linspace(lowest, highest, _REGULAR_SPEEDS)
        speeds = np.unique(np.concatenate([regular, self.plant.response_speeds, *more]))
        return np.asarray(speeds[(lowest <= speeds) & (speeds <= highest)])

    def _by_formula(self) -> Peaks:
        plant = self.plant
        torque, adds_vibration = self.rules.need("ice_torque", "formula_adds_vibration")
        torques = self.operation.bollard.torque * plant.drive_shares + torque * plant.inertia_shares
        if not adds_vibration:
            return Peaks(torques, [gap for gap in plant.gaps if not gap.startswith("torsion.engines")])
        lowest, highest = self.rules.need("vibration_window_from", "vibration_window_to")
        vibration, gaps = self._open_water(self._speeds(lowest, highest))
        return Peaks(torques + vibration.max(axis=1), gaps)

    def _orders(self, case: Case) -> list[float]:
        return [multiple * case.blocks * self.operation.blades for multiple in (1, 2)]

    @cached_property
    def spectrum(self) -> Spectrum:
        """Over the operating range, with each resonance of the ice's harmonics."""
        operation, orders = (
            self.operation,
            {order for case in self.rules.cases for order in self._orders(case)},
        )
        resonances = [self.plant.frequencies / order for order in orders]
        return self.spectrum_at(self._speeds(operation.lowest_speed, operation.top_speed, *resonances))

    def spectrum_at(self, speeds: Reals) -> Spectrum:
        """The amplitudes add without regard to phase, and the mean ice torque divides by the inertias."""
        plant, operation = self.plant, self.operation
        torque, exponent = self.rules.need("ice_torque", "frequency_domain_exponent")
        ice, loads = torque * (speeds / operation.bollard.speed) ** exponent, operation.torques_at(speeds)
        vibration, gaps = self._open_water(speeds)
        steady = operation.bollard.torque * plant.drive_shares[:, None] + vibration
        torques = []
        for case in self.rules.cases:
            shares = case.mean * plant.inertia_shares[:, None]
            for order, share in zip(self._orders(case), case.harmonics, strict=True):
                shares = shares + share * plant.propeller_response(order, speeds, loads)
            torques.append(steady + ice * shares)
        return Spectrum(speeds, np.array(torques), gaps)

    @property
    def shown_station(self) -> int:
        """The most stressed part of a shaft or, without one, the spring with the greatest torque."""
        moduli = np.array([station.modulus for station in self.plant.stations])
        torques = self.peaks.torques
        return int(
            np.divide(torques, moduli, out=0 * torques, where=moduli > 0).argmax()
            if moduli.any()
            else torques.argmax()
        )
