"""A cylinder's gas torques, by order and by load, beside each other."""

import math

import numpy as np
from numpy.typing import NDArray

from shaftwise.plugins.mechanics.partial import Row
from shaftwise.plugins.torsion.engine_inputs import Engine
from shaftwise.plugins.torsion.model.cylinder import Cylinder, indicated_pressures
from shaftwise.plugins.torsion.model.network import Reals

#: Below this share of the strongest, a harmonic is mostly rounding.
_FAINT = 0.002
#: A table that holds the inertia torque may cancel the gas torque up to this order.
_HIGHEST_INERTIA_ORDER = 4
_NEAR_THE_PEAK = math.radians(45)
#: Gas harmonics fall evenly up to the first of these orders, and less so up to the second.
_EVEN_ORDERS, _USUAL_ORDERS = 8, 12


def gas_row(engine: Engine, cylinder: Cylinder) -> Row:
    return _gas(engine, cylinder) | _spectrum(engine, cylinder)


def _strengths(engine: Engine, cylinder: Cylinder) -> Reals:
    """By load. A level pressure has the orders 1 and 2, so they say nothing of a curve's compression."""
    return np.asarray(np.abs(cylinder.gas[cylinder.orders > (0 if engine.harmonics else 2)]).max(axis=0))


def _gas(engine: Engine, cylinder: Cylinder) -> Row:
    strongest = _strengths(engine, cylinder)
    if not strongest[-1]:
        return {}
    shares = strongest / strongest[-1]
    row: Row = {"least_load_share": float(shares.min()), "most_load_share": float(shares.max())}
    firing = cylinder.loads > 0
    row["least_share_by_load"] = float((shares[firing] * cylinder.loads[-1] / cylinder.loads[firing]).min())
    if engine.harmonics:
        return row | _roughness(engine, cylinder) | _steps(engine, cylinder)
    means = indicated_pressures(engine)
    loads = sorted(means)
    is_scaled = loads[-1] != 1 and len(loads) > 1
    row["indicated_pressure"] = (
        float(np.polyval(np.polyfit(loads, [means[load] for load in loads], 1), 1.0))
        if is_scaled
        else means[loads[-1]]
    )
    cycle, peak = math.tau * engine.revolutions, max(engine.pressure_curve, key=lambda point: point.pressure)
    row["compression_pressure"] = min(
        point.pressure
        for point in engine.pressure_curve
        if abs(math.remainder(point.angle - peak.angle, cycle)) <= _NEAR_THE_PEAK
    )
    return row


def _spectrum(engine: Engine, cylinder: Cylinder) -> Row:
    """Loads with next to no torque are left to `least_load_share`."""
    strongest = np.abs(cylinder.gas).max(axis=0)
    row: Row = {"lowest_load": float(cylinder.loads[0])}
    listed = {each.order for each in engine.harmonics} or set(cylinder.orders.tolist())
    if not strongest[-1] or 1 not in listed:
        return row
    strengths = _strengths(engine, cylinder)
    live = strengths >= _FAINT * strengths[-1]
    low = cylinder.gas[cylinder.orders <= 1][:, live]
    row["phase_spread"] = float(np.abs(np.angle(low * low[:, -1:].conj())).max())
    if 6 in listed:
        row["sixth_share"] = float(
            (np.abs(cylinder.gas[cylinder.orders == 6][0, live]) / strongest[live]).min()
        )
    if engine.harmonics and engine.bore and engine.stroke:
        swept = math.pi / 4 * engine.bore**2 * engine.stroke
        at_full_load = float(np.abs(cylinder.gas_at(np.ones(1))).max())
        row["strongest_as_pressure"] = at_full_load * math.tau * engine.revolutions / swept
    return row


def _listed(engine: Engine, cylinder: Cylinder) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The orders that the table gives, and their amplitudes at each load that has any."""
    listed = np.isin(cylinder.orders, [row.order for row in engine.harmonics])
    amplitudes = np.abs(cylinder.gas[listed])
    return cylinder.orders[listed], amplitudes[:, amplitudes.any(axis=0)]


def _steps(engine: Engine, cylinder: Cylinder) -> Row:
    """Each harmonic against the greatest of those after it, so that a dip is no step. Nor is the last."""
    orders, amplitudes = _listed(engine, cylinder)
    if len(orders) < 3:
        return {}
    sizes = np.maximum(amplitudes, 2 * _FAINT * amplitudes.max(axis=0))
    falls = (sizes[:-1] / np.maximum.accumulate(sizes[::-1])[::-1][1:]).max(axis=1)
    first = 1 if engine.reciprocating_mass else _HIGHEST_INERTIA_ORDER
    after = orders[1:]
    falls[(np.diff(orders) * engine.revolutions > 1) | (after <= first) | (after > _USUAL_ORDERS)] = 1.0
    falls[-1] = 1.0
    falls = np.where(after > _EVEN_ORDERS, np.sqrt(falls), falls)
    return {"step": float(falls.max()), "step_order": float(after[falls.argmax()])}


def _roughness(engine: Engine, cylinder: Cylinder) -> Row:
    """The last order may fall off as it likes."""
    orders, amplitudes = _listed(engine, cylinder)
    if len(orders) < 3:
        return {}
    sizes = np.maximum(amplitudes, _FAINT * amplitudes.max(axis=0))
    beside = np.pad(sizes, ((1, 1), (0, 0)), mode="reflect")
    dips = np.minimum(beside[:-2], beside[2:]) / sizes
    spikes = sizes / np.maximum(beside[:-2], beside[2:])
    dips[-1] = 1.0
    factors = np.maximum(dips, spikes).max(axis=1)
    if not engine.reciprocating_mass:
        low = orders <= _HIGHEST_INERTIA_ORDER
        factors[low] = np.sqrt(factors[low])
    return {"roughness": float(factors.max()), "rough_order": float(orders[factors.argmax()])}
