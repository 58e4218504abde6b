"""Every name of format 1 is still there. New ones may be added."""

import importlib
import runpy
import shutil
from functools import reduce

import pytest
import typer

from shaftwise.engine.engine import default_engine
from tests.data import ROOT
from tests.format_1.release import (
    EXAMPLES,
    FIXTURES,
    command_options,
    field_paths,
    parameters,
    released,
    schema_keys,
)

STORED_DOSSIER = ROOT / "tests" / "reports" / "signing" / "format-1.pdf"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    return tmp_path


def lost(before, today):
    return sorted(set(before) - set(today))


def test_commands_and_options():
    application = importlib.import_module("shaftwise.cli.app").application
    today = command_options(typer.main.get_command(application()))
    for command, before in released("commands").items():
        names = [[word.rstrip("!") for word in words] for words in (before, today[command])]
        assert lost(*names) == [], command
        assert lost([word for word in today[command] if word.endswith("!")], before) == [], command


@pytest.mark.parametrize("book", released("rule-ids"))
def test_rule_ids(book):
    assert lost(released("rule-ids")[book], default_engine().rulebook(book).rules) == []


@pytest.mark.parametrize("kind", released("schema-keys"))
def test_keys_and_choices_of_projects_and_rulebooks(shaftwise, kind):
    assert lost(released("schema-keys")[kind], schema_keys(shaftwise("schema", kind).json)) == []


def test_outputs_that_rules_can_read():
    today = default_engine().registry.outputs()
    for name, before in released("outputs").items():
        assert lost(before, schema_keys({"properties": dict(today[name])})) == [], name


@pytest.mark.parametrize("command", released("json-fields"))
def test_json_fields(shaftwise, folder, command):
    shutil.copytree(FIXTURES / "examples", folder, dirs_exist_ok=True)
    shutil.copytree(FIXTURES / "small-projects", folder, dirs_exist_ok=True)
    shutil.copy(STORED_DOSSIER, "dossier.pdf")
    ran = shaftwise(*command.split(), "--json")
    assert lost(released("json-fields")[command], field_paths(ran.json)) == []


@pytest.mark.parametrize(
    ("page", "ship"),
    [
        ("python", EXAMPLES["bulk-carrier"]),
        ("alignment", EXAMPLES["installation"]),
        ("dossier", FIXTURES / "small-projects" / "one-shaft.yaml"),
        ("signing", STORED_DOSSIER),
        ("writing-plugins", EXAMPLES["starter"]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_python_of_the_manual_runs(folder, page, ship):
    shutil.copytree(FIXTURES / "manual", folder, dirs_exist_ok=True)
    shutil.copy(ship, f"ship{ship.suffix}")
    assert runpy.run_path(f"{page}.py")


def accepts(today, before):
    """Whether every call that the signature `before` took is taken by `today`."""
    old_leading, new_leading = (text.partition("*")[0].replace("=", "").split() for text in (before, today))
    old_names, new_names = (set(text.replace("=", "").split()) - {"*"} for text in (before, today))
    required = {word for word in today.split() if word[-1] not in "=*"}
    in_order = new_leading[: len(old_leading)] == old_leading
    return in_order and old_names <= new_names and required <= set(before.split())


@pytest.mark.parametrize(
    ("today", "accepted"),
    [
        ("a b= new= * c= other=", True),
        ("a= b= c=", True),
        ("b= a * c=", False),
        ("a b * c=", False),
        ("a * b= c=", False),
        ("a b= * c= new", False),
        ("a b=", False),
    ],
)
def test_a_signature_may_only_gain_parameters_with_defaults(today, accepted):
    assert accepts(today, "a b= * c=") is accepted


def test_modules_functions_classes_and_parameters():
    broken = []
    for path, names in released("python-names").items():
        module = importlib.import_module(path)
        for name, before in names.items():
            found = reduce(lambda owner, part: getattr(owner, part, None), name.split("."), module)
            if found is None:
                broken.append(f"{path}.{name} is gone")
            elif before is not None and not accepts(parameters(found), before):
                broken.append(f"{path}.{name} took ({before}) and takes ({parameters(found)})")
    assert broken == []
