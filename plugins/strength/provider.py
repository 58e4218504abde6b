"""Runs the strength calculation and lays its results out in rows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Record
from shaftwise.engine.model.derived.speeds import turning_ratio
from shaftwise.plugins.mechanics import service_loads
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.machine_design import polar_modulus
from shaftwise.plugins.mechanics.partial import Row, attempt, derived, json_data, lacking
from shaftwise.plugins.mechanics.sections import Bar, bars, second_moment
from shaftwise.plugins.strength import formulas
from shaftwise.plugins.strength.endurance import fatigue_strength
from shaftwise.plugins.strength.field import Field, piece_columns
from shaftwise.plugins.strength.notches import Notch, notches
from shaftwise.plugins.strength.pieces import Number, Piece, pieces

#: An unloaded segment would have an infinite safety factor, which neither a rule nor JSON can take.
GREATEST_FACTOR = 1000.0
_PEAKS = (
    "combined_shear", "combined_bending", "bending_stress", "axial_stress", "von_mises", "max_shear",
    "fatigue_usage",
)  # fmt: skip


@dataclass(frozen=True)
class Detail:
    fields: Sequence[Field]
    notches: Sequence[Notch]


def run(context: Context) -> Result:
    project = context.project
    line, torque = bars(project), service_loads.design_torque(context)
    alignment = attempt(context.result, "alignment")
    aligned = None if isinstance(alignment, MissingInput) else alignment.detail
    notched = notches(context, line)
    cut = pieces(context, line, notched, aligned.stations().tolist() if aligned else ())
    strengths = {
        bar.stretch.id: (
            attempt(fatigue_strength, context, bar),
            attempt(bar.material.need, "tensile_strength"),
        )
        for bar in line
    }
    own = project.extra("strength", Record) or Record()
    bending, torsion = (
        service_loads.factor(context, f"{load}_shock_factor") for load in ("bending", "torsion")
    )
    columns, variation = piece_columns(cut, strengths), own.get("torque_variation") or 0.0
    fields = [Field(columns, aligned, item.id, (bending, torsion), variation) for item in project.conditions]
    segments = [
        _segment_row(
            bar,
            torque / turning_ratio(project, bar.stretch.shaft),
            service_loads.torque_starts_at(project),
            [piece for piece in cut if piece.bar is bar],
        )
        for bar in line
    ]
    outputs = {
        "rated_torque": service_loads.rated_torque(project),
        "design_torque": torque,
        "rated_thrust": attempt(service_loads.rated_thrust, context),
        "design_thrust": attempt(service_loads.design_thrust, context),
        "total_twist": derived(lambda *parts: sum(parts), *(row["twist"] for row in segments)),
        "segments": segments,
        "stresses": [
            row for field in fields for row in _stress_rows(field, cut, strengths, lacking(alignment))
        ],
    }
    unsure = () if isinstance(alignment, MissingInput) else alignment.lacking
    return Result(outputs, partial(json_data, outputs), Detail(fields, notched), lacking=unsure)


def _segment_row(bar: Bar, design_torque: float, loaded_from: float, own: Sequence[Piece]) -> Row:
    start = min(max(bar.start, loaded_from), bar.end)
    torque = design_torque if start < bar.end else 0.0
    ends = (bar.diameter_at(start), bar.forward_diameter)
    least, shear_modulus = min(ends), attempt(getattr, bar, "shear_modulus")
    if torque and any(piece.seat_diameter for piece in own):
        least = min(piece.diameter_at(x) for piece in own if piece.torque for x in (piece.start, piece.end))
    buckling = None
    if bar.bore and not bar.stretch.segment.layup:
        poisson = attempt(bar.material.need, "poisson_ratio")
        buckling = derived(formulas.buckling_torque, least, bar.bore, bar.youngs_modulus, poisson)
    return {
        "segment": bar.stretch.id,
        "shaft": bar.stretch.shaft.id,
        "mass": bar.mass,
        "torque": torque,
        "torsional_stress": torque / polar_modulus(least, bar.bore),
        "twist": derived(formulas.twist, torque, bar.end - start, ends, bar.bore, shear_modulus),
        "twist_rate": derived(lambda g: torque / (2 * g * second_moment(least, bar.bore)), shear_modulus),
        "buckling_torque": buckling,
    }


def _factor(strength: float, stress: float) -> float:
    return strength / max(stress, strength / GREATEST_FACTOR)


def _stress_rows(
    field: Field,
    cut: Sequence[Piece],
    strengths: Mapping[str, tuple[Number, Number]],
    no_moments: MissingInput | None,
) -> list[Row]:
    peaks = {name: field.peaks(name) for name in _PEAKS}
    by_segment: dict[str, list[int]] = {}
    for index, piece in enumerate(cut):
        by_segment.setdefault(piece.bar.stretch.id, []).append(index)
    rows = []
    for segment, indices in by_segment.items():
        own = [cut[index] for index in indices]
        tops = {name: _top(found, name, indices, cut) for name, found in peaks.items()}
        row = _stress_row(own, tops, strengths[segment], no_moments)
        rows.append(
            {"segment": segment, "shaft": own[0].bar.stretch.shaft.id, "condition": field.condition} | row
        )
    return rows


def _top(found: Mapping[str, Array], name: str, indices: Sequence[int], cut: Sequence[Piece]) -> Row:
    """All that holds at the segment's greatest value of one quantity."""
    best = indices[int(np.argmax(np.nan_to_num(found[name][list(indices)])))]
    return {key: float(values[best]) for key, values in found.items()} | {"notch": cut[best].notch}


def _stress_row(
    own: Sequence[Piece],
    tops: Mapping[str, Row],
    strengths: tuple[Number, Number],
    no_moments: MissingInput | None,
) -> Row:
    bar = own[0].bar
    no_thrust = lacking(*(piece.thrust for piece in own))
    no_loads = lacking(no_moments, no_thrust)
    no_combined = lacking(no_loads, *(piece.yield_strain for piece in own))
    no_fatigue = lacking(no_loads, *strengths, *(piece.bending_notch for piece in own))
    worst, tired = tops["combined_shear"], tops["fatigue_usage"]
    row: Row = {
        name: no_combined or worst[name]
        for name in (
            "position",
            "diameter",
            "moment",
            "thrust",
            "slenderness",
            "column_factor",
            "combined_shear",
        )
    }
    gaps = {"combined_bending": no_combined, "bending_stress": no_moments, "axial_stress": no_thrust}
    for name in (*gaps, "von_mises", "max_shear"):
        row[name] = gaps.get(name, no_loads) or tops[name][name]
    metal = {
        "safety_factor": derived(_factor, attempt(bar.material.need, "yield_strength"), row["von_mises"]),
        "fatigue_safety_factor": no_fatigue or _factor(1.0, tired["fatigue_usage"]),
        "fatigue_position": no_fatigue or tired["position"],
    }
    for name in ("notch", "notch_factor", "fatigue_strength", "alternating_stress", "mean_stress"):
        metal[name] = no_fatigue or tired[name]
    # A laminate has neither a yield point nor an endurance limit, so no key could fill these cells.
    return row | (dict.fromkeys(metal) if bar.stretch.segment.layup else metal)
