"""The published projects and reference values in `fixtures/`, each of which names its source."""

import json
from pathlib import Path

import yaml

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "tests" / "fixtures"


def published_project(name):
    return FIXTURES / "projects" / f"{name}.yaml"


def project_data(name):
    """A published project as plain data, to be changed by a test."""
    return yaml.load(published_project(name).read_text(encoding="utf-8"), yaml.CSafeLoader)


def yaml_of(data):
    """By LibYAML, since pure Python takes longer to write a project than we take to judge it."""
    return yaml.dump(data, Dumper=yaml.CSafeDumper, sort_keys=False)


def reference(name):
    return json.loads((FIXTURES / f"{name}.json").read_text(encoding="utf-8"))
