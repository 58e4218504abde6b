"""Measures every speed target beside its peer, and prints a Markdown table. Arguments pick rows by a word."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import itertools
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from shaftwise.engine import assess, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.examples import example_projects
from tests.benchmarks import campbell, ice_milling, oil_film, scaling, statics, torsional_response
from tests.benchmarks.measuring import Process, medians, peak_allocated, with_its_garbage
from tests.benchmarks.release import RELEASE, RELEASED_PROJECT, released_command
from tests.data import published_project

SHAFTWISE = Path(sys.executable).with_name("shaftwise")


def milliseconds(seconds):
    return f"{seconds * 1e3:.0f} ms" if seconds >= 0.1 else f"{seconds * 1e3:.3g} ms"


def faster(ours, peer, name, target, turns, tolerance, folder):
    expected = np.asarray(peer())
    np.testing.assert_allclose(ours(), expected, rtol=tolerance, atol=1e-9 * np.abs(expected).max())
    own, other = medians(ours, peer, turns, in_a_row=5)
    result = f"{other / own:.1f} times as fast"
    return (
        milliseconds(own),
        f"{name}: {milliseconds(other)}",
        result,
        f"{target} times",
        other / own >= target,
    )


def as_process(ours, other, name, most, megabytes, repeats):
    own, base = medians(ours, other, repeats)
    size = ours.megabytes()
    result, target = f"{own / base:.2f} times the time; {size:.0f} MB", f"at most {most}; {megabytes} MB"
    return (
        milliseconds(own),
        f"{name}: {milliseconds(base)}",
        result,
        target,
        own / base <= most and size < megabytes,
    )


def check(folder):
    # That project has no engine data, so its verdict is `incomplete`.
    ours = Process(SHAFTWISE, "check", published_project("bulk-carrier"), code=3)
    imports = Process(sys.executable, "-c", "import numpy, scipy.linalg, yaml, jsonschema, pluggy")
    return as_process(ours, imports, "the imports alone", 1.5, 150, repeats=15)


def assess_in_a_loop(screening, folder):
    project, offsets = load_project(published_project("bulk-carrier")), itertools.count(-5e-4, 1e-6)

    def ours():
        default_engine().assess(project.with_offsets({"intermediate": next(offsets)}), screening=screening)

    own, other = medians(ours, statics.peer_reactions, 30, in_a_row=5)
    return (
        milliseconds(own),
        f"one PyCBA solve: {milliseconds(other)}",
        f"{own / other:.2f} times the time",
        "at most 1",
        own <= other,
    )


def one_film(folder):
    oil_film.check_agreement()
    own, other = medians(oil_film.least_film, oil_film.peer_least_film, 5, in_a_row=2)
    result = f"{other / own:.1f} times as fast"
    return milliseconds(own), f"ROSS at 32 × 8: {milliseconds(other)}", result, "40 times", other / own >= 40


def two_films(folder):
    own, other = medians(oil_film.whole_line(folder), statics.peer_reactions, 15, in_a_row=3)
    result = f"{own / other:.2f} times the time"
    return milliseconds(own), f"one PyCBA solve: {milliseconds(other)}", result, "at most 3", own <= 3 * other


def redrawing(source, code, folder):
    from tests.benchmarks.workbench import stepping

    project = folder / source.name
    project.write_bytes(source.read_bytes())
    with stepping(SHAFTWISE, project) as step:
        own, whole = medians(step, Process(SHAFTWISE, "check", project, code=code), 9)
    result = f"{own / whole:.2f} times the time"
    return milliseconds(own), f"`check`: {milliseconds(whole)}", result, "at most a third", own <= whole / 3


def report(folder):
    from shaftwise.reports.dossier import dossier_html
    from shaftwise.reports.record import gather

    os.environ["XDG_CONFIG_HOME"] = str(folder)
    project, page = example_projects()["bulk-carrier"], folder / "dossier.html"
    page.write_text(
        dossier_html(gather(assess(load_project(project))), "print", signing="self-signed"), "utf-8"
    )
    ours = Process(SHAFTWISE, "report", project, "-o", folder / "ours.pdf", "--self-sign")
    alone = Process(sys.executable, "-m", "weasyprint", page, folder / "alone.pdf")
    return as_process(ours, alone, "WeasyPrint alone", 2, 500, repeats=3)


def report_beside_the_release(folder):
    os.environ["XDG_CONFIG_HOME"] = str(folder)
    arguments = "report", RELEASED_PROJECT, "-o", folder / "dossier.pdf", "--self-sign"
    ours, released = Process(SHAFTWISE, *arguments), Process(*released_command(folder), *arguments)
    return as_process(ours, released, f"commit {RELEASE}", 0.6, 500, repeats=5)


def tenfold(make, count, folder):
    small, large = make(folder, count), make(folder, 10 * count)
    few, many = medians(with_its_garbage(small), with_its_garbage(large), 9)
    memory = peak_allocated(large) / peak_allocated(small)
    result = f"{many / few:.1f} times the time, {memory:.1f} times the memory"
    return (
        milliseconds(many),
        f"{count}: {milliseconds(few)}",
        result,
        "at most 12",
        max(many / few, memory) <= 12,
    )


ROWS = {
    "Static solve, 60 segments, 8 bearings": partial(
        faster, statics.our_reactions, statics.peer_reactions, "PyCBA", 10, 30, 1e-6
    ),
    "Its influence matrix": partial(
        faster, statics.our_influence, statics.peer_influence, "PyCBA", 40, 15, 1e-6
    ),
    "Campbell diagram, 6 modes, 20 speeds": partial(
        faster, campbell.ours, campbell.peer, "ROSS", 50, 2, campbell.TOLERANCE
    ),
    "Torsional response, 20 inertias, 16 orders × 200 speeds": partial(
        faster, torsional_response.ours, torsional_response.peer, "openTorsion", 10, 10, 1e-6
    ),
    "The same with modal damping": partial(
        faster,
        partial(torsional_response.ours, 0.02),
        partial(torsional_response.peer, 0.02),
        "openTorsion",
        10,
        30,
        1e-6,
    ),
    "One bearing's equilibrium on its oil film, to 1 %": one_film,
    "The bulk carrier's line on two oil films": two_films,
    "Ice milling, all 24 runs of a 20-mass plant": ice_milling.against_solve_ivp,
    "`check` of the ice-class example, whole process": partial(ice_milling.against_open_water, SHAFTWISE),
    "`check` of the bulk carrier, whole process": check,
    "`assess` in a loop over offsets": partial(assess_in_a_loop, True),
    "`assess` in that loop, without screening": partial(assess_in_a_loop, False),
    "Workbench, from an offset to redrawn verdicts": partial(redrawing, published_project("bulk-carrier"), 3),
    "Workbench, the same with a forced torsional response": partial(
        redrawing, example_projects()["bulk-carrier"], 0
    ),
    "`report`, signed, whole process": report,
    "The signed dossier of format 1's bulk carrier": report_beside_the_release,
    "600 segments": partial(tenfold, scaling.segments, 60),
    "200 conditions": partial(tenfold, scaling.conditions, 20),
    "1000 rules": partial(tenfold, scaling.rules, 100),
}


def main(words):
    lines, all_met = (
        ["| Work | Shaftwise | Beside | Result | Target | Met |", "|---|---|---|---|---|---|"],
        True,
    )
    for title, measure in ROWS.items():
        if not words or any(word.casefold() in title.casefold() for word in words):
            print(title, file=sys.stderr)
            with tempfile.TemporaryDirectory() as folder:
                *cells, met = measure(Path(folder))
            lines.append(f"| {' | '.join([title, *cells, 'yes' if met else 'no'])} |")
            all_met &= met
    print("\n" + "\n".join(lines))  # last, because ROSS prints as it is imported
    return 0 if all_met else 1


sys.exit(main(sys.argv[1:]))
