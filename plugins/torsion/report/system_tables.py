"""The mass-elastic system as tables, with every value as built."""

import math

from shaftwise.engine.presentation import Amount, Cell, Column, Table
from shaftwise.plugins.torsion.inputs import entrained_inertia
from shaftwise.plugins.torsion.model.network import Link
from shaftwise.plugins.torsion.study import Study

_RATIO, _INERTIA = Column("Speed ratio"), Column("Inertia", "kg*m2")


def mass_table(study: Study) -> Table:
    system = study.system
    rows: list[list[Cell]] = [
        [node.name, node.inertia / node.speed_ratio**2, node.speed_ratio, mass.damping or None]
        for node, mass in zip(system.lumped.nodes, system.torsion.masses, strict=True)
    ]
    notes = []
    if line := system.line:
        fittings = sorted(line.fittings, key=lambda fitting: -fitting.at)
        rows += [[fitting.name, fitting.inertia, 1.0, None] for fitting in fittings]
        notes.append(f"The shaft line is joined to {system.torsion.shaft_line_at}.")
        if any(coupling.polar_inertia is None and coupling.flange for coupling in system.project.couplings):
            notes.append("A flange without a polar inertia is taken as an even ring of its mass.")
        if line.left_out:
            notes.append(f"Taken as part of the given masses: {', '.join(line.left_out)}.")
    propeller = system.torsion.propeller
    if study.free.network.propeller is not None and (water := entrained_inertia(system.project)):
        notes.append(f"The propeller includes {water:g} kg·m² of water.")
    if propeller.archer_factor or propeller.damping:
        by_speed = f"{propeller.archer_factor or 0:g} × mean torque ÷ rpm"
        notes.append(
            f"Propeller damping: {f'{propeller.damping:g} N·m·s/rad' if propeller.damping else by_speed}."
        )
    if system.torsion.modal_damping_ratio:
        notes.append(f"Modal damping: {100 * system.torsion.modal_damping_ratio:g} % of critical.")
    columns = [Column("Mass"), _INERTIA, _RATIO, Column("Absolute damping", "N*m*s/rad")]
    return Table("Mass-elastic system: inertias", columns, rows, " ".join(notes))


def spring_table(study: Study) -> Table:
    joined: dict[int | str, list[float]] = {}
    first_links: dict[int | str, Link] = {}
    for index, link in enumerate(study.free.network.links):
        key = index if link.origin else link.name
        first_links.setdefault(key, link)
        sums = joined.setdefault(key, [0.0, 0.0])
        sums[0] += 1 / link.stiffness if link.stiffness else math.inf
        sums[1] += sum(link.end_inertias)
    rows: list[list[Cell]] = []
    for key, (flexibility, inertia) in joined.items():
        link = first_links[key]
        squared = link.speed_ratio**2
        name = link.name
        if link.origin and link.origin.get("id") and link.origin.get("from"):
            name += f" ({link.origin.get('from')} – {link.origin.get('to')})"
        stiffness = 1 / flexibility / squared if flexibility else "rigid"
        damping = link.damping / squared or None
        rows.append([name, stiffness, link.speed_ratio, damping, link.loss_factor or None, inertia or None])
    columns = [Column("Spring"), Column("Stiffness", "MN*m/rad"), _RATIO]
    columns += [Column("Relative damping", "N*m*s/rad"), Column("Loss factor"), _INERTIA]
    return Table("Mass-elastic system: springs", columns, rows)


def engine_table(study: Study) -> Table:
    rows: list[list[Cell | Amount]] = [
        [
            engine.id,
            engine.cycle and engine.cycle.replace("_", "-"),
            engine.cylinder_count,
            "-".join(map(str, engine.firing_order))
            or ", ".join(f"{math.degrees(angle):g}°" for angle in engine.firing_angles),
            engine.vee_angle,
            engine.bore,
            engine.stroke,
            engine.reciprocating_mass,
            "harmonics" if engine.harmonics else "pressure curve" if engine.pressure_curve else None,
        ]
        for engine in study.system.torsion.engines
    ]
    columns = [Column("Engine"), Column("Cycle"), Column("Cylinders"), Column("Firing"), Column("V", "deg")]
    columns += [
        Column("Bore", "mm"),
        Column("Stroke", "mm"),
        Column("Reciprocating mass", "kg"),
        Column("Gas torque"),
    ]
    return Table("Engines", columns, rows)
