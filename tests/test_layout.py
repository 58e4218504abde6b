"""Which folder may import which."""

import ast
import tomllib
from collections import Counter
from functools import cache
from importlib import import_module

import pytest

from shaftwise.engine.moved import MOVED
from tests.data import ROOT

SOURCES = [
    path for folder in ("engine", "plugins", "reports") for path in sorted((ROOT / folder).rglob("*.py"))
]


@cache
def imported_modules(path):
    return list(imports_in(path))


def imports_in(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def allowed_for(path):
    folder, second, *_ = path.relative_to(ROOT).parts
    own = {"engine": [], "reports": ["reports"], "plugins": ["plugins.mechanics", f"plugins.{second}"]}[
        folder
    ]
    return tuple(f"shaftwise.{name}." for name in ("engine", *own))


def test_folders_import_only_what_they_may():
    crossing = [
        f"{path.relative_to(ROOT)} imports {module}"
        for path in SOURCES
        for module in imported_modules(path)
        if module.startswith("shaftwise") and not f"{module}.".startswith(allowed_for(path))
    ]
    assert len(SOURCES) > 100
    assert crossing == []


def test_only_its_own_command_imports_the_workbench_and_it_imports_no_command():
    def importers(folder, package):
        files = (ROOT / folder).rglob("*.py")
        return [path.name for path in files if any(m.startswith(package) for m in imported_modules(path))]

    assert importers("cli", "shaftwise.workbench") == ["serve.py"]
    assert importers("workbench", "shaftwise.cli") == []


@pytest.mark.parametrize("peer", ["pycba", "ross", "opentorsion", "pint"])
def test_no_peer_is_used_at_run_time(peer):
    sources = [*SOURCES, *(ROOT / "cli").rglob("*.py")]
    assert [
        path for path in sources if peer in {module.split(".")[0] for module in imported_modules(path)}
    ] == []


def test_the_rulebook_folder_holds_only_yaml():
    assert {path.suffix for path in (ROOT / "rulebook").rglob("*") if path.is_file()} == {".yaml"}


# Within each folder, from the bottom up: a module may import only its own line and those above it here.
LAYERS = {
    "engine": [
        "errors frozen limits units unknown moved",
        "schema presentation display",
        "model",
        "calculation hooks",
        "reading",
        "writing",
        "rules",
        "hosting",
        "screening",
        "assessment",
        "engine comparison",
    ],
    "engine/rules": ["language", "books", "judging confirming"],
}


@pytest.mark.parametrize("folder", LAYERS)
def test_imports_run_one_way_inside_the_engine(folder):
    height = {name: level for level, names in enumerate(LAYERS[folder]) for name in names.split()}
    prefix = f"shaftwise.{folder.replace('/', '.')}."
    upward = [
        f"{path.relative_to(ROOT)} imports {module}"
        for path in (ROOT / folder).rglob("*.py")
        if (own := path.relative_to(ROOT / folder).parts[0].removesuffix(".py")) != "__init__"
        for module in imported_modules(path)
        if module.startswith(prefix) and height[module.removeprefix(prefix).split(".")[0]] > height[own]
    ]
    assert upward == []


def source_packages():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]
    files = [path for folder in settings["package-dir"].values() for path in (ROOT / folder).rglob("*.py")]
    return settings["packages"], [path for path in files if "society-plugin" not in path.parts]


def test_every_package_is_listed_for_the_wheel():
    listed, files = source_packages()
    found = {".".join(("shaftwise", *path.parent.relative_to(ROOT).parts)) for path in files}
    assert found | {"shaftwise.rulebook"} == set(listed)


def test_no_folder_is_crowded():
    modules = Counter(path.parent for path in source_packages()[1] if path.stem != "__init__")
    assert {folder: count for folder, count in modules.items() if count > 14} == {}


def test_every_calculation_has_the_shape_of_the_sample_plugin():
    def modules(folder):
        return {path.stem for path in folder.iterdir()}

    shape = {"__init__", "inputs", "outputs", "provider", "report"}
    registering = [p for p in ROOT.glob("plugins/*/__init__.py") if "Calculation(" in p.read_text("utf-8")]
    folders = [ROOT / "examples/society-plugin/atlantis_register", *(path.parent for path in registering)]
    assert len(folders) > 8
    assert {folder.name: shape - modules(folder) for folder in folders if shape - modules(folder)} == {}


@pytest.mark.parametrize("earlier", MOVED)
def test_a_moved_module_gives_the_objects_of_its_new_home(earlier):
    package, _, name = f"shaftwise.{earlier}".rpartition(".")
    assert not callable(vars(import_module(package)).get(name)), "importing it would hide this function"
    old = import_module(f"shaftwise.{earlier}")
    for home in (import_module(f"shaftwise.{name}") for name in MOVED[earlier].split()):
        own = {n: v for n, v in vars(home).items() if getattr(v, "__module__", "") == home.__name__}
        assert all(getattr(old, name) is value for name, value in own.items() if name[0] != "_")
