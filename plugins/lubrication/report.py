"""What the lubrication calculation shows."""

from shaftwise.engine import Assessment
from shaftwise.engine.presentation import Block, Column, Paragraph, Section
from shaftwise.plugins.lubrication.provider import setting
from shaftwise.plugins.mechanics.partial import attempt, gap_notice, table

METHODS = (
    "Plain oil bearings at rated speed, with the alignment's loads W. With Z in Pa·s, N in rpm, p in MPa "
    "and the diametral clearance c, the film holds below p = Z·N/4.75e6·(d/c)²·L/(L + d), and friction is μ "
    "= 33e-8·(Z·N/p)·(d/c) + 0.002. The Sommerfeld number is (d/c)²·Z·n/p in SI, with n in rev/s.",
    "Friction makes μ·W·V of heat, and the housing sheds C·d·L·(t_oil − t_air)/2; cooling oil must carry "
    "the rest. The forms are empirical and take the shaft as parallel to the bore: they do not see edge "
    "loading. The Reynolds film of a running condition is another model, and gives other speeds.",
)
_SETTINGS = {
    "viscosity": Column("Viscosity", "mPa*s"),
    "oil_temperature": Column("Oil", "degC"),
    "ambient_temperature": Column("Ambient", "degC"),
    "heat_transfer": Column("C", "W/(m2*K)"),
    "specific_heat": Column("Specific heat", "J/(kg*K)"),
    "temperature_rise": Column("Oil's rise", "K"),
    "cooling_flow": Column("Cooling flow", "kg/s"),
}
_FILM = {
    "load": Column("Load", "kN"),
    "pressure": Column("Pressure", "MPa", 4),
    "critical_pressure": Column("Critical", "MPa", 4),
    "least_speed": Column("Film holds from", "rpm", 1),
    "sommerfeld_number": Column("Sommerfeld", "", 3),
    "friction_coefficient": Column("μ", "", 4),
}
_HEAT = {
    "heat_made": Column("Made", "W", 0),
    "heat_shed": Column("Shed", "W", 0),
    "heat_carried": Column("Carried by oil", "W", 0),
    "flow_needed": Column("Flow needed", "kg/s", 4),
}


def build(assessment: Assessment) -> list[Section]:
    rows = assessment.results.result("lubrication").outputs["bearings"]
    if not rows:
        return [Section("Lubrication", [Paragraph("No line or stern bearing is a plain bearing in oil.")])]
    names = {row["bearing"] for row in rows}
    settings = [
        {"bearing": bearing.id}
        | {name: attempt(setting, assessment.results, bearing, name) for name in _SETTINGS}
        for bearing in assessment.project.bearings
        if bearing.id in names
    ]
    named = {"bearing": Column("Bearing")}
    case = named | {"condition": Column("Condition")}
    blocks: list[Block] = [
        *gap_notice(rows),
        table("Oil and cooling", named | _SETTINGS, settings),
        table("Breakdown of the film, by the empirical formula", case | _FILM, rows),
        table("Heat balance", case | _HEAT, rows),
    ]
    return [Section("Lubrication", blocks, METHODS)]
