"""Keeps every released module path importable, with the same objects."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_PACKAGE = "shaftwise."

#: For each earlier module, the module or modules that hold its names.
MOVED = {
    "cli.authoring": "cli.rulebooks.authoring",
    "cli.calc": "cli.projects.calc",
    "cli.check": "cli.projects.check",
    "cli.compare": "cli.projects.compare",
    "cli.credentials": "cli.dossiers.credentials",
    "cli.explain": "cli.projects.explain",
    "cli.fleet": "cli.projects.fleet",
    "cli.new": "cli.projects.new",
    "cli.optimise_layup": "cli.design.optimise_layup",
    "cli.optimise_line": "cli.design.optimise_line",
    "cli.plugins": "cli.rulebooks.plugins",
    "cli.report": "cli.dossiers.report",
    "cli.rules": "cli.rulebooks.rules",
    "cli.sign": "cli.dossiers.sign",
    "cli.size": "cli.design.size",
    "cli.verdicts": "cli.projects.verdicts",
    "cli.verify": "cli.dossiers.verify",
    "engine.calculating": "engine.hosting.running",
    "engine.collector": "engine.hosting.collector",
    "engine.editing": "engine.writing.editing",
    "engine.input_checks": "engine.hosting.input_checks",
    "engine.json_values": "engine.writing.json_values",
    "engine.model.assumptions": "engine.model.checking.assumptions",
    "engine.model.consistency": "engine.model.checking.consistency",
    "engine.model.plausibility": "engine.model.checking.plausibility",
    "engine.model.table_readings": "engine.model.project",
    "engine.notices": "engine.screening.notices",
    "engine.outputs": "engine.writing.files",
    "engine.reading.columns": "engine.reading.tables.naming.columns",
    "engine.reading.grids": "engine.reading.tables.grids",
    "engine.reading.headers": "engine.reading.tables.naming.headers engine.reading.tables.naming.headings "
    "engine.reading.tables.naming.header_units",
    "engine.reading.rows": "engine.reading.tables.rows",
    "engine.reading.workbooks": "engine.reading.tables.workbooks",
    "engine.registry": "engine.hosting.registry",
    "engine.rules.book_files": "engine.rules.books.files engine.reading.reader",
    "engine.rules.book_inputs": "engine.rules.books.inputs",
    "engine.rules.checks": "engine.rules.judging.checks",
    "engine.rules.compiling": "engine.rules.books.compiling",
    "engine.rules.definitions": "engine.rules.language.definitions",
    "engine.rules.differences": "engine.rules.books.differences",
    "engine.rules.evaluation": "engine.rules.judging.evaluation",
    "engine.rules.examples": "engine.rules.judging.examples",
    "engine.rules.expression": "engine.rules.language.expression",
    "engine.rules.facts": "engine.rules.judging.facts",
    "engine.rules.format": "engine.rules.books.format",
    "engine.rules.library": "engine.hosting.library",
    "engine.rules.namespaces": "engine.rules.language.namespaces",
    "engine.rules.operations": "engine.rules.language.operations",
    "engine.rules.resolving": "engine.rules.books.resolving",
    "engine.rules.rulebook": "engine.rules.books.rulebook",
    "engine.rules.scoping": "engine.rules.language.scoping",
    "engine.rules.subjects": "engine.rules.judging.subjects",
    "engine.rules.symbols": "engine.rules.language.symbols",
    "engine.rules.unknown": "engine.unknown",
    "engine.rules.value_types": "engine.rules.language.value_types",
    "engine.rules.vocabulary": "engine.rules.language.vocabulary engine.model.subject_kinds",
    "engine.rules.working": "engine.rules.judging.working",
    "engine.sections": "engine.hosting.sections",
    "plugins.alignment.beam": "plugins.alignment.solvers.beam",
    "plugins.alignment.bearing_results": "plugins.alignment.results.bearings",
    "plugins.alignment.contact": "plugins.alignment.solvers.contact",
    "plugins.alignment.curves": "plugins.alignment.solvers.curves",
    "plugins.alignment.envelope": "plugins.alignment.results.envelope",
    "plugins.alignment.fem": "plugins.alignment.solvers.fem",
    "plugins.alignment.flanges": "plugins.alignment.results.flanges",
    "plugins.alignment.gap_sag": "plugins.alignment.installation.gap_sag",
    "plugins.alignment.input_faults": "plugins.alignment.faults",
    "plugins.alignment.jacks": "plugins.alignment.installation.jacks",
    "plugins.alignment.long_bearings": "plugins.alignment.results.long_bearings",
    "plugins.alignment.problem": "plugins.alignment.solvers.problem",
    "plugins.alignment.report_bearings": "plugins.alignment.report.bearings",
    "plugins.alignment.report_contact": "plugins.alignment.report.contact",
    "plugins.alignment.report_curves": "plugins.alignment.report.curves",
    "plugins.alignment.report_installation": "plugins.alignment.report.installation",
    "plugins.alignment.report_measurements": "plugins.alignment.report.measurements",
    "plugins.alignment.reverse": "plugins.alignment.installation.reverse",
    "plugins.alignment.sampling": "plugins.alignment.results.sampling",
    "plugins.alignment.statics": "plugins.alignment.solvers.statics",
    "plugins.alignment.tmem": "plugins.alignment.solvers.tmem",
    "plugins.composite.bounds": "plugins.composite.layups.bounds",
    "plugins.composite.layup_problem": "plugins.composite.layups.problem",
    "plugins.composite.layup_proposal": "plugins.composite.layups.proposal",
    "plugins.composite.layup_search": "plugins.composite.layups.search",
    "plugins.composite.sections": "plugins.composite.report",
    "plugins.composite.stackings": "plugins.composite.layups.stackings",
    "plugins.fittings.declarations": "plugins.fittings.inputs plugins.fittings.outputs",
    "plugins.lubrication.declarations": "plugins.lubrication.inputs plugins.lubrication.outputs",
    "plugins.mechanics.chain": "plugins.mechanics.vibration.chain",
    "plugins.mechanics.modes": "plugins.mechanics.vibration.modes",
    "plugins.mechanics.resonance": "plugins.mechanics.vibration.resonance",
    "plugins.mechanics.vibrating_line": "plugins.mechanics.vibration.line",
    "plugins.mechanics.vibration_keys": "plugins.mechanics.vibration.keys",
    "plugins.optimise.settings": "plugins.optimise.inputs",
    "plugins.optimise.tolerance_report": "plugins.optimise.report",
    "plugins.strength.declarations": "plugins.strength.inputs plugins.strength.outputs",
    "plugins.torsion.charts": "plugins.torsion.report.charts",
    "plugins.torsion.coupled": "plugins.torsion.solvers.coupled",
    "plugins.torsion.cylinder": "plugins.torsion.model.cylinder",
    "plugins.torsion.excitation": "plugins.torsion.model.excitation",
    "plugins.torsion.forced_vibration": "plugins.torsion.solvers.forced_vibration",
    "plugins.torsion.free_vibration": "plugins.torsion.solvers.free_vibration",
    "plugins.torsion.harmonic": "plugins.torsion.solvers.harmonic",
    "plugins.torsion.line_profile": "plugins.torsion.model.line_profile",
    "plugins.torsion.matrices": "plugins.torsion.solvers.matrices",
    "plugins.torsion.network": "plugins.torsion.model.network",
    "plugins.torsion.parts": "plugins.torsion.model.parts",
    "plugins.torsion.shaft_line": "plugins.torsion.model.shaft_line",
    "plugins.torsion.sweep": "plugins.torsion.solvers.sweep",
    "plugins.torsion.synthesis": "plugins.torsion.solvers.synthesis",
    "plugins.torsion.system": "plugins.torsion.model.system",
    "plugins.torsion.system_tables": "plugins.torsion.report.system_tables",
    "reports.blocks": "reports.chapters.blocks",
    "reports.books": "reports.chapters.rulebooks",
    "reports.chapters.sentences": "reports.phrasing.sentences",
    "reports.charts": "reports.figures.charts",
    "reports.condensing": "reports.formulas.condensing",
    "reports.drawing": "reports.figures.drawing",
    "reports.inputs": "reports.chapters.inputs",
    "reports.lettering": "reports.typeface",
    "reports.logo": "reports.chapters.logo",
    "reports.notation": "reports.formulas.mathml",
    "reports.plots": "reports.figures.export",
    "reports.signing": "reports.verifying.signatures",
    "reports.signing.comparing": "reports.verifying.comparing",
    "reports.signing.contents": "reports.verifying.contents",
    "reports.signing.editions": "reports.verifying.editions",
    "reports.signing.extracting": "reports.verifying.extracting",
    "reports.signing.integrity": "reports.verifying.integrity",
    "reports.signing.metadata": "reports.verifying.updates.metadata",
    "reports.signing.printed": "reports.verifying.pages.printed",
    "reports.signing.recomputing": "reports.verifying.recomputing",
    "reports.signing.revisions": "reports.verifying.updates.revisions",
    "reports.signing.trust": "reports.verifying.trust",
    "reports.signing.verifying": "reports.verifying.signatures",
    "reports.tables": "reports.chapters.tables",
    "reports.typesetting": "reports.formulas.outlines",
    "reports.verdicts": "reports.chapters.verdicts",
    "reports.wording": "reports.phrasing.sentences",
    "reports.workings": "reports.chapters.workings",
}


def _homes(module: str) -> list[ModuleType]:
    return [import_module(_PACKAGE + home) for home in MOVED[module.removeprefix(_PACKAGE)].split()]


def moved_name(module: str, name: str) -> Any:
    """For the `__getattr__` of a module that is still there, but has handed some of its names on."""
    for home in () if name.startswith("_") else _homes(module):
        if hasattr(home, name):
            return getattr(home, name)
    raise AttributeError(f"module {module!r} has no attribute {name!r}")


class MovedModules:
    """The last of Python's finders, so it is asked only for a module that has no file."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        is_moved = name.startswith(_PACKAGE) and name.removeprefix(_PACKAGE) in MOVED
        return ModuleSpec(name, self) if is_moved else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        homes = _homes(module.__name__)
        if len(homes) == 1:
            sys.modules[module.__name__] = homes[0]
            return
        for home in reversed(homes):
            vars(module).update({name: value for name, value in vars(home).items() if name[:2] != "__"})


sys.meta_path.append(MovedModules())
