"""Shaftwise and the sample plugin, installed as a user would and run outside the checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import urljoin
from urllib.request import ProxyHandler, build_opener

import pytest
from packaging.requirements import Requirement

from tests.data import ROOT

PACKAGED = ("cli", "engine", "examples", "plugins", "reports", "rulebook", "workbench")
IDENTITY = "from shaftwise.reports.signing import local_signer; print(local_signer().files[1])"


def required(lines):
    """The installed distributions that these requirements lead to."""
    waiting, seen = list(map(Requirement, lines)), {}
    while waiting:
        wanted = waiting.pop()
        if str(wanted) not in seen:
            seen[str(wanted)] = found = distribution(wanted.name)
            for each in map(Requirement, found.requires or ()):
                if not each.marker or any(each.marker.evaluate({"extra": x}) for x in ("", *wanted.extras)):
                    waiting.append(each)
    return seen.values()


def run(*command, cwd=None, env=None):
    done = subprocess.run(
        list(map(str, command)), cwd=cwd, env=env, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A git repository of the working tree's files, so that no build product is left in the checkout."""
    folder = tmp_path_factory.mktemp("source")
    listed = run("git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT).splitlines()
    for name in (name for name in listed if (ROOT / name).is_file()):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, folder / name)
    run("git", "init", "--quiet", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run(
        "git",
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.com",
        "commit",
        "-qm",
        "Test",
        cwd=folder,
    )
    return folder


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, source)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    """An environment with only what the wheel requires. Returns a function that runs one of its commands."""
    home = tmp_path_factory.mktemp("home")
    run(sys.executable, "-m", "venv", "--without-pip", home / "venv")
    (packages,) = (home / "venv").glob("lib/*/site-packages")
    # Links spare unpacking and compiling the libraries a second time. pip still checks each requirement.
    for found in required(
        [*tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"], "pip"]
    ):
        for top in {file.parts[0] for file in found.files} - {"..", "__pycache__"}:
            if not (packages / top).exists():
                (packages / top).symlink_to(found.locate_file(top))
    variables = os.environ | {"XDG_CONFIG_HOME": str(home / "config")}
    for name in ("PYTHONPATH", "PYTHONDONTWRITEBYTECODE"):
        variables.pop(name, None)
    return lambda command, *arguments, cwd: run(
        home / "venv" / "bin" / command, *arguments, cwd=cwd, env=variables
    )


def signed_dossier(environment, project, folder):
    environment("shaftwise", "report", project, "-o", "dossier.pdf", "--self-sign", cwd=folder)
    identity = environment("python", "-c", IDENTITY, cwd=folder).strip()
    environment("shaftwise", "verify", "dossier.pdf", "--strict", "--trust", identity, cwd=folder)
    signature = run("pdfsig", folder / "dossier.pdf")
    assert "Signature is Valid" in signature
    assert "Total document signed" in signature
    return run("pdftotext", "-l", "1", folder / "dossier.pdf", "-")


def assert_it_serves(environment, folder):
    """The page, and a script that it names, from the server that this test starts."""
    python = environment("python", "-c", "import sys; print(sys.executable)", cwd=folder).strip()
    command = [Path(python).with_name("shaftwise"), "serve", "--no-browser"]
    fetch = build_opener(ProxyHandler({})).open
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            script = re.search(r'src="([^"]*main\.js)"', fetch(address).read().decode())[1]
            assert b"import" in fetch(urljoin(address, script)).read()
        finally:
            server.terminate()


def test_the_wheel_holds_exactly_the_tracked_files(source, wheel):
    tracked = run("git", "ls-files", *PACKAGED, cwd=source).splitlines()
    expected = {f"shaftwise/{name}" for name in tracked if not name.startswith("examples/society-plugin/")}
    assert {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info/" not in name} == expected


def test_the_wheel_and_the_sample_plugin_write_the_plugins_dossier(environment, source, wheel, tmp_path):
    plugin = source / "examples" / "society-plugin"
    environment("python", "-m", "pip", "install", "--no-compile", wheel, plugin, cwd=tmp_path)
    listed = json.loads(environment("shaftwise", "plugins", "--json", cwd=tmp_path))["plugins"]
    assert [(each["version"], each["faults"]) for each in listed if each["name"] == "atlantis"] == [
        ("1.0.0", [])
    ]
    environment("shaftwise", "rules", "test", "atlantis/2026", cwd=tmp_path)
    checks = json.loads(environment("shaftwise", "check", plugin / "ferry.yaml", "--json", cwd=tmp_path))[
        "checks"
    ]
    checks = [check for check in checks if check["rulebook"] == "atlantis/2026"]
    # 16 × (2000 kW ÷ 26.180 rad/s + 150 kN × 0.3 m) ÷ (π × 0.2³ m³)
    assert checks[-1]["actual"] == {"value": pytest.approx(77.282, abs=1e-3), "unit": "MPa"}
    assert "Submitted to the Atlantis Register" in signed_dossier(
        environment, plugin / "ferry.yaml", tmp_path
    )
    assert_it_serves(environment, tmp_path)


def test_an_install_from_a_git_url_has_the_files_of_the_wheel(environment, source, wheel, tmp_path):
    pip = "python", "-m", "pip"
    environment(*pip, "uninstall", "--yes", "shaftwise", cwd=tmp_path)
    environment(*pip, "install", "--no-compile", f"git+{source.as_uri()}", cwd=tmp_path)
    folder = environment("python", "-c", "import shaftwise; print(shaftwise.__path__[0])", cwd=tmp_path)
    packed = zipfile.ZipFile(wheel)
    for name in (name for name in packed.namelist() if ".dist-info/" not in name):
        assert (Path(folder.strip()).parent / name).read_bytes() == packed.read(name), name
    environment("shaftwise", "new", "ship.yaml", cwd=tmp_path)
    environment("shaftwise", "report", "ship.yaml", "-o", "dossier.html", cwd=tmp_path)
    page = (tmp_path / "dossier.html").read_text("utf-8")
    assert ("My vessel" in page, "Atlantis" in page) == (True, False)
