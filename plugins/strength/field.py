"""The stresses at any position in one condition, and the search for their peaks. A gap is NaN here."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from shaftwise.engine.errors import MissingInput
from shaftwise.plugins.mechanics.internal_forces import AlignedLine, Array
from shaftwise.plugins.strength import formulas
from shaftwise.plugins.strength.pieces import Number, Piece

_SAMPLES = np.linspace(0.0, 1.0, 13)
_ZOOMS = 4


def piece_columns(
    pieces: Sequence[Piece], strengths: Mapping[str, tuple[Number, Number]]
) -> dict[str, Array]:
    """One row for each piece. `strengths` holds each segment's fatigue and tensile strength."""
    values: dict[str, list[Any]] = {
        name: [getattr(piece, name) for piece in pieces]
        for name in Piece.__dataclass_fields__
        if name not in ("bar", "notch")
    }
    values["bore"] = [piece.bar.bore for piece in pieces]
    values["aft_diameter"] = [piece.diameter_at(piece.start) for piece in pieces]
    values["forward_diameter"] = [piece.diameter_at(piece.end) for piece in pieces]
    for index, name in enumerate(("fatigue_strength", "tensile_strength")):
        values[name] = [strengths[piece.bar.stretch.id][index] for piece in pieces]
    return {
        name: np.array([[np.nan if isinstance(cell, MissingInput) else cell] for cell in cells], dtype=float)
        for name, cells in values.items()
    }


@dataclass(frozen=True)
class Field:
    pieces: Mapping[str, Array]
    line: AlignedLine | None
    condition: str
    shock_factors: tuple[float, float]
    torque_variation: float

    def moment(self, x: Array, near_start: Any) -> Array:
        """The resultant of both planes, taken from inside each piece, for it may jump at the ends."""
        if self.line is None:
            return np.full(x.shape, np.nan)
        squared = np.zeros(x.shape)
        for side, chosen in (("forward", near_start), ("aft", ~near_start)):
            for plane in ("vertical", "horizontal") if chosen.any() else ():
                squared[chosen] += self.line.state(self.condition, x[chosen], plane, side).moment ** 2
        return np.sqrt(squared)

    def at(self, shares: Array) -> dict[str, Array]:
        """Every quantity, with a row for each piece, at these shares of its length."""
        piece = self.pieces
        x = piece["start"] + shares * (piece["end"] - piece["start"])
        diameter = piece["aft_diameter"] + shares * (piece["forward_diameter"] - piece["aft_diameter"])
        moment = self.moment(x, np.broadcast_to(shares < 0.5, x.shape))
        nominal = formulas.nominal(diameter, piece["bore"], moment, piece["torque"], piece["thrust"])
        ratio = formulas.slenderness(piece["column_length"], diameter, piece["bore"])
        alpha = np.where(piece["thrust"] == 0, 1.0, formulas.column_factor(ratio, piece["yield_strain"]))
        shear, bending = formulas.combined(nominal, alpha, *self.shock_factors)
        alternating, mean = formulas.fatigue_stresses(
            nominal, piece["bending_notch"], piece["torsion_notch"], self.torque_variation
        )
        found = {
            "position": x,
            "diameter": diameter,
            "moment": moment,
            "thrust": piece["thrust"],
            "slenderness": ratio,
            "column_factor": alpha,
            "combined_shear": shear,
            "combined_bending": bending,
            "bending_stress": nominal.bending,
            "axial_stress": nominal.axial,
            "torsional_stress": nominal.torsional,
            "von_mises": nominal.von_mises,
            "max_shear": nominal.max_shear,
            "notch_factor": piece["bending_notch"],
            "fatigue_strength": piece["fatigue_strength"],
            "alternating_stress": alternating,
            "mean_stress": mean,
            "fatigue_usage": alternating / piece["fatigue_strength"] + mean / piece["tensile_strength"],
        }
        return {name: np.broadcast_to(values, x.shape) for name, values in found.items()}

    def peaks(self, name: str) -> dict[str, Array]:
        """Every quantity at this one's peak in each piece, found by narrowing a grid."""
        low, high = np.zeros_like(self.pieces["start"]), np.ones_like(self.pieces["start"])
        for _ in range(_ZOOMS):
            shares = low + _SAMPLES * (high - low)
            found = self.at(shares)
            best = np.argmax(np.nan_to_num(found[name]), axis=1)[:, np.newaxis]
            low = np.take_along_axis(shares, np.maximum(best - 1, 0), axis=1)
            high = np.take_along_axis(shares, np.minimum(best + 1, len(_SAMPLES) - 1), axis=1)
        return {key: np.take_along_axis(values, best, axis=1)[:, 0] for key, values in found.items()}
