"""The alignment chapters, for the terminal and the dossier."""

import numpy as np

from shaftwise.engine import Assessment
from shaftwise.engine.presentation import Paragraph, Section
from shaftwise.plugins.alignment.inputs import is_on_mounts, mounts_of
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.report.bearings import bearing_blocks, influence_tables
from shaftwise.plugins.alignment.report.contact import contact_blocks
from shaftwise.plugins.alignment.report.curves import curve_blocks, flange_blocks
from shaftwise.plugins.alignment.report.installation import installation_page, jack_blocks
from shaftwise.plugins.alignment.report.measurements import measurement_blocks
from shaftwise.plugins.alignment.report.stations import station_tables
from shaftwise.plugins.alignment.results.bearings import bearing_results

_SOLVERS = {"fem": "finite elements (FEM)", "tmem": "the three-moment equation (TMEM)"}
_BEAM_METHODS = (
    "Signs: x runs forward from the aft end. Forces, offsets, deflections and reactions are positive upward, "
    "or to starboard. Slopes are those of the cross-section, positive rising forward. Sagging moment is "
    "positive. Shear is the sum of the forces aft of the section.",
    "The line is a linear elastic beam at rest, with steps, cones and bores integrated exactly. FEM has one "
    "exact element between supports; TMEM equates the slopes of neighbouring spans. They share no solving "
    "code, and each checks its own equilibrium. A liner adds weight but no stiffness. A flexible coupling is "
    "a hinge, unless its stiffness is given. An offset moves the foot of a bearing's spring. "
    "This calculation leaves out the oil film.",
    "Pressure is load ÷ (length × journal diameter). Stress is nominal: the resultant moment of both planes "
    "÷ the section modulus. In the horizontal plane every bearing is a point that holds both ways.",
)
_CONTACT_METHOD = (
    "A long bearing is a bed of one-sided springs at 41 points, which share its stiffness and follow its "
    "bore. Its support point is the centre of their forces, and the relative slope is taken there. The "
    "slope to bore is the single slope that centres the load. Pressure is load per length ÷ diameter, which "
    "is less than the peak round the circumference."
)
_JACK_METHOD = (
    "The correction factor is bearing load ÷ jack load at the knee of the curve, where the jack has just "
    "taken the whole load. Friction is left out, so compare with the mean of raising and lowering."
)
_REVERSE_METHOD = (
    "Offsets as built are the least-squares fit to the readings, with moments divided by the mean span. "
    "Every difference is put down to the offsets, none to masses or stiffness. An offset that the readings "
    "leave open is not given."
)


def sections(assessment: Assessment) -> list[Section]:
    line: Line = assessment.results.result("alignment").detail
    results = bearing_results(line)
    main = [_introduction(line), *bearing_blocks(line, results), *curve_blocks(line), *flange_blocks(line)]
    chapters = [
        Section("Alignment", [*main, *influence_tables(line), *station_tables(line)], _BEAM_METHODS),
        Section("Contact in long bearings", contact_blocks(line, results), [_CONTACT_METHOD]),
        Section("Jack-up curves", jack_blocks(line), [_JACK_METHOD]),
        Section("Alignment as built", measurement_blocks(line), [_REVERSE_METHOD]),
        installation_page(assessment, line),
    ]
    return [chapter for chapter in chapters if chapter.blocks]


def _introduction(line: Line) -> Paragraph:
    analysis = line.project.analysis
    shear = "with" if analysis.shear_deformation else "without"
    holding = "The shaft may lift off its bearings" if analysis.lift_off else "Point bearings hold both ways"
    if np.isinf(line.model.vertical.play).any():
        holding += "; where it can lift and no clearance is given, there is no top shell"
    if rake := line.project.arrangement.rake:
        holding += (
            f". The line is raked by {np.degrees(rake):.4g}°, so weights and buoyancy count with its cosine;"
            " applied loads, offsets and reactions are square to the shaft"
        )
    if analysis.get("offsets_at") == "bore":
        holding += ". Offsets are given for the bores; the shaft's, shown here, are half a clearance lower"
    if mounts_of(line.project):
        carried = ", ".join(bearing.id for bearing in line.project.bearings if is_on_mounts(bearing))
        holding += (
            f". One rigid body on resilient mounts carries {carried}; offsets are those before the shaft's"
            " load sinks it"
        )
    return Paragraph(f"Solved by {_SOLVERS[line.method]}, {shear} shear deformation. {holding}.")
