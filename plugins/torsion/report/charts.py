"""The torsional figures."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from shaftwise.engine import Check
from shaftwise.engine.presentation import Chart, Column, Mark, Series
from shaftwise.engine.units import to_si
from shaftwise.plugins.torsion.model.excitation import Order
from shaftwise.plugins.torsion.model.network import Reals
from shaftwise.plugins.torsion.model.parts import Part
from shaftwise.plugins.torsion.solvers.forced_vibration import Curve, ForcedVibration
from shaftwise.plugins.torsion.solvers.free_vibration import FreeVibration
from shaftwise.plugins.torsion.study import Study

SPEED = Column("Propeller speed", "rpm", 1)
_SHAPES_DRAWN, _ORDERS_DRAWN, _MODES_DRAWN = 3, 3, 6


def order_name(order: Order, study: Study) -> str:
    is_only_engine = order.engine and len(study.system.torsion.engines) == 1
    return f"Order {order.order:g}" + ("" if is_only_engine else f", {order.source}")


def shape_chart(free: FreeVibration) -> Chart:
    nodes = free.network.nodes
    named = [number for number, node in enumerate(nodes) if node.name]
    places = np.interp(np.arange(len(nodes)), named, np.arange(len(named)))
    # Nodes beyond the last named one, such as a bare shaft end, share one more step.
    places[named[-1] :] += np.linspace(0, 1, len(nodes) - named[-1])
    path: list[int] = []
    for _, parent, child, _ in sorted(free.network.tree, key=lambda branch: branch.child):
        path += [child] if path[-1:] == [parent] else [-1, parent, child]
    gaps = np.where(np.array(path) < 0, np.nan, 1.0)
    series = [
        Series(f"Mode {mode}, {frequency / math.tau:.4g} Hz", list(places[path]), list(gaps * shape[path]))
        for mode, frequency, shape in zip(
            range(1, _SHAPES_DRAWN + 1), free.frequencies, free.shapes.T, strict=False
        )
    ]
    return Chart(
        "Torsional mode shapes",
        Column(""),
        Column("Referred angle"),
        series,
        x_labels=[nodes[number].name for number in named],
    )


def _marks(study: Study) -> list[Mark]:
    torsion = study.system.torsion
    marks = [Mark("Barred", barred.from_, barred.to) for barred in torsion.barred_ranges]
    marks += [Mark("Minimum", torsion.minimum_speed)] if torsion.minimum_speed else []
    return [*marks, Mark("Rated", study.system.project.drive.need("speed"))]


def campbell_chart(study: Study) -> Chart:
    free, span = study.free, [0.0, study.top_speed]
    highest = study.top_speed * max(order.per_revolution for order in free.orders)
    shown = max(1, min(_MODES_DRAWN, int((free.frequencies < 1.2 * highest).sum())))
    frequencies = free.frequencies[:shown] / math.tau
    series = [Series(f"Mode {mode}", span, [value] * 2) for mode, value in enumerate(frequencies.tolist(), 1)]
    for order in free.orders:
        is_major = (
            not order.engine or (order.order * order.engine.revolutions) % len(order.engine.cylinders) == 0
        )
        rise = [0.0, order.per_revolution * study.top_speed / math.tau]
        series.append(
            Series(order_name(order, study) if is_major else "", span, rise, "limit" if is_major else "guide")
        )
    met = [critical for critical in study.criticals if critical.mode <= shown]
    if met:
        heights = [float(frequencies[critical.mode - 1]) for critical in met]
        series.append(Series("Criticals", [critical.speed for critical in met], heights, "points"))
    return Chart(
        "Torsional Campbell diagram",
        SPEED,
        Column("Frequency", "Hz"),
        series,
        _marks(study),
        y_range=(0.0, 1.25 * float(frequencies[-1])),
        note="Major engine orders and blade orders are dashed; the thin rays are the other engine orders.",
    )


def stress_charts(study: Study, forced: ForcedVibration, checks: Sequence[Check]) -> Iterator[Chart]:
    """For each shaft the part that governs its check or, if there is none, the most stressed part."""
    misfiring = study.if_given(misfiring=True)
    for shaft in dict.fromkeys(part.shaft for part, _ in forced.parts):
        own = [(part, curve) for part, curve in forced.parts if part.shaft == shaft]
        drawn = [check for check in checks if check.subject == shaft and _has_stress_curves(check)]
        governing = _segment(max(drawn, key=lambda check: check.rank)) if drawn else None
        part, curve = max(own, key=lambda it: (it[0].segment == governing, it[1].total.max() / it[0].modulus))
        series = [_stress("Synthesis", forced, curve.total, part)]
        if misfiring:
            worst = next(curve for other, curve in misfiring.parts if other == part)
            series.append(_stress("One cylinder misfiring", misfiring, worst.total, part))
        series += _main_orders(study, forced, curve, part)
        series += _limits([check for check in drawn if _segment(check) == part.segment])
        note = f"From {part.start * 1e3:.0f} to {part.end * 1e3:.0f} mm, diameter {part.diameter * 1e3:g} mm."
        if misfiring and drawn and not any("torsion.misfiring_stresses" in check.scope for check in checks):
            note += " No rule in use judges the stress with a cylinder misfiring."
        yield Chart(
            f"Vibratory stress in {shaft}",
            SPEED,
            Column("Stress", "MPa"),
            series,
            _marks(study),
            note=note,
        )


def _stress(label: str, forced: ForcedVibration, torques: Reals, part: Part) -> Series:
    return Series(label, forced.speeds.tolist(), (torques / part.modulus).tolist())


def _main_orders(study: Study, forced: ForcedVibration, curve: Curve, part: Part) -> list[Series]:
    strongest = np.argsort(-curve.orders.max(axis=1), kind="stable")[:_ORDERS_DRAWN]
    return [
        _stress(order_name(forced.excitation.orders[row], study), forced, curve.orders[row], part)
        for row in (strongest if len(curve.orders) > 1 else ())
    ]


def _has_stress_curves(check: Check) -> bool:
    return bool(check.table and check.table.chart and "torsion.stresses" in check.scope)


def _segment(check: Check) -> str:
    return check.scope["segment"].id


def _limits(checks: Sequence[Check]) -> list[Series]:
    """A rule tabulates speed, stress, and then its limits. Books that agree share one curve."""
    curves: dict[tuple[str, tuple[float, ...], tuple[float | None, ...]], list[str]] = {}
    for check in checks:
        assert check.table
        (speed, _, *limits), (speeds, _, *columns) = check.table.columns, zip(*check.table.rows, strict=True)
        for symbol, values in zip(limits, columns, strict=True):
            x = tuple(to_si(value, speed.unit) for value in speeds)
            y = tuple(None if value is None else to_si(value, symbol.unit) for value in values)
            curves.setdefault((symbol.title or symbol.name, x, y), []).append(check.rulebook)
    return [
        Series(
            f"{title} ({', '.join(books)})", x, [math.nan if value is None else value for value in y], "limit"
        )
        for (title, x, y), books in curves.items()
    ]
