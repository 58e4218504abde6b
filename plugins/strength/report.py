"""What the strength calculation shows."""

from collections.abc import Sequence

import numpy as np

from shaftwise.engine import Assessment
from shaftwise.engine.model import Record
from shaftwise.engine.presentation import Amount, Block, Cell, Chart, Column, Section, Series, Table
from shaftwise.plugins.mechanics.partial import Row, gap_notice, plain, table
from shaftwise.plugins.mechanics.service_loads import factor, has_propeller
from shaftwise.plugins.strength.provider import Detail

METHODS = (
    "Design torque T and thrust F are the rated values times the overload factor. Thrust that is not given "
    "is P·η/(V·(1 − t)). Torque acts forward of the propeller; thrust acts from there to the thrust bearing "
    "or collar, or else along the whole line. M is the resultant of the alignment's moments in both planes. "
    "Each stress is searched for its own peak in each segment and condition.",
    "Combined-load method: B = Km·M + α·F·d·(1 + c²)/8, Te = √(B² + (Kt·T)²), Me = (B + Te)/2, τ = "
    "16·Te/(π·d³·(1 − c⁴)), σ = 32·Me/(π·d³·(1 − c⁴)), with c = bore ÷ d. Below L/k = 115, α = 1/(1 − "
    "0.0044·L/k); from there it is yield stress ÷ Euler stress, and no less than 2.024. L is the span "
    "between bearings, or twice an overhang.",
    "Von Mises and maximum shear stress are nominal: no shock, column or notch factor. Torsional buckling "
    "is that of a long, thin, elastic tube; a thick tube yields first.",
    "Fatigue is for unlimited life, by Goodman's line with von Mises stresses: 1/n = σa/Se + σm/Rm. Bending "
    "reverses in each turn; torque and thrust are the mean, and notch factors apply to both. Se is the "
    "material's fatigue strength or an estimate from Rm, surface and size. Torsional vibration counts only "
    "as far as the torque variation gives it. Laminates have nominal stresses of the equivalent tube only.",
)
_SEGMENT = {"segment": Column("Segment")}
_CASE = _SEGMENT | {"condition": Column("Condition")}
_TORSION = _SEGMENT | {
    "mass": Column("Mass", "kg"),
    "torsional_stress": Column("Shear", "MPa", 2),
    "twist": Column("Twist", "mrad"),
    "twist_rate": Column("Twist rate", "deg/m", 3),
    "buckling_torque": Column("Buckling torque", "kN*m"),
}
_COMBINED = _CASE | {
    "position": Column("At", "mm", 0),
    "moment": Column("M", "kN*m", 3),
    "thrust": Column("F", "kN", 1),
    "slenderness": Column("L/k", "", 1),
    "column_factor": Column("α", "", 3),
    "combined_shear": Column("τ", "MPa", 2),
    "combined_bending": Column("σ", "MPa", 2),
}
_NOMINAL = _CASE | {
    "bending_stress": Column("Bending", "MPa", 2),
    "axial_stress": Column("Axial", "MPa", 2),
    "von_mises": Column("Von Mises", "MPa", 2),
    "max_shear": Column("Max. shear", "MPa", 2),
    "safety_factor": Column("Safety on yield", "", 2),
}
_FATIGUE = _CASE | {
    "fatigue_position": Column("At", "mm", 0),
    "notch": Column("Notch"),
    "notch_factor": Column("Kf", "", 2),
    "alternating_stress": Column("σa", "MPa", 1),
    "mean_stress": Column("σm", "MPa", 1),
    "fatigue_strength": Column("Se", "MPa", 1),
    "fatigue_safety_factor": Column("Safety", "", 2),
}


def build(assessment: Assessment) -> list[Section]:
    result = assessment.results.result("strength")
    outputs, stresses = result.outputs, result.outputs["stresses"]
    blocks: list[Block] = [
        *gap_notice(outputs),
        Table("Design loads", [Column("Quantity"), Column("Value"), Column("From")], _loads(assessment)),
        table("Torsion", _TORSION, outputs["segments"]),
        table("Combined-load method", _COMBINED, stresses, "M, F, L/k and α are those at the peak of τ."),
        table("Nominal stresses", _NOMINAL, stresses),
        table("Fatigue", _FATIGUE, stresses, _fatigue_note(assessment, stresses)),
        *_notch_table(result.detail),
        *_chart(result.detail),
    ]
    return [Section("Strength", blocks, METHODS)]


def _loads(assessment: Assessment) -> list[list[Cell | Amount]]:
    project, outputs = assessment.project, plain(assessment.results.result("strength").outputs)
    own = project.extra("strength", Record) or Record()
    given = project.propeller is not None and project.propeller.thrust is not None
    estimated = has_propeller(project) and not given
    origin = "estimated from power and ship speed" if estimated else "project" if given else "no propeller"
    factors = {
        "overload_factor": "Overload factor",
        "bending_shock_factor": "Km",
        "torsion_shock_factor": "Kt",
    }
    if estimated:
        factors |= {
            "propulsive_efficiency": "Propulsive efficiency η",
            "thrust_deduction": "Thrust deduction t",
        }
    rows: list[list[Cell | Amount]] = [
        ["Rated torque", Amount(outputs["rated_torque"], "kN*m"), "project"],
        ["Design torque", Amount(outputs["design_torque"], "kN*m"), "with overload"],
        ["Rated thrust", Amount(outputs["rated_thrust"], "kN"), origin],
        ["Design thrust", Amount(outputs["design_thrust"], "kN"), "with overload"],
        ["Twist of the line", Amount(outputs["total_twist"], "deg"), "design torque"],
    ]
    for name, title in factors.items():
        source = "rulebook" if own.get(name) is None else "project"
        rows.append([title, Amount(factor(assessment.results, name)), source])
    return rows


def _fatigue_note(assessment: Assessment, stresses: Sequence[Row]) -> str:
    project = assessment.project
    judged = {row["shaft"] for row in stresses if isinstance(row["fatigue_strength"], float)}
    names = dict.fromkeys(shaft.material for shaft in project.shafts if shaft.id in judged)
    estimated = [name for name in names if name and not project.materials[name].get("fatigue_strength")]
    variation = (project.extra("strength", Record) or Record()).get("torque_variation")
    torque = f"The torque alternates by {variation:.0%}." if variation else "The torque is taken as steady."
    return torque + (
        f" Se of {', '.join(estimated)} is estimated from the tensile strength." if estimated else ""
    )


def _notch_table(detail: Detail) -> list[Table]:
    rows: list[list[Cell]] = [
        [
            notch.label,
            max(notch.start, 0.0),
            notch.end,
            *notch.factors,
            "project" if notch.is_given else "rulebook",
        ]
        for notch in sorted(detail.notches, key=lambda notch: notch.start)
        if isinstance(notch.factors, tuple)
    ]
    columns = [Column("Notch"), Column("From", "mm", 0), Column("To", "mm", 0), Column("Bending", "", 2)]
    columns += [Column("Torsion", "", 2), Column("Source")]
    note = "The rulebook's factors assume well-rounded fillets and keyways; sharper ones need a notch factor."
    return [Table("Notch factors", columns, rows, note)] if rows else []


def _chart(detail: Detail) -> list[Chart]:
    shares = np.linspace(0.0, 1.0, max(2, min(17, 2000 // len(detail.fields[0].pieces["start"]))))
    found = [field.at(shares) for field in detail.fields]
    titles = {
        "combined_bending": "σ, combined load",
        "combined_shear": "τ, combined load",
        "von_mises": "Von Mises",
        "bending_stress": "Bending",
    }
    worst = {
        title: np.max([values[name] for values in found], axis=0).ravel() for name, title in titles.items()
    }
    x = found[0]["position"].ravel().tolist()
    series = [Series(title, x, y.tolist()) for title, y in worst.items() if np.isfinite(y).any()]
    title = "Stresses along the line, in the worst condition"
    chart = Chart(title, Column("Position", "m"), Column("Stress", "MPa"), series, along_line=True)
    return [chart] if series else []
