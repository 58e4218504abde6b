"""The release of format 1, taken from the history and run on the libraries that are installed here."""

import io
import os
import subprocess
import sys
import sysconfig
import tarfile
import venv
from pathlib import Path

RELEASE = "84f27fa"
_ROOT = Path(__file__).parents[2]
RELEASED_PROJECT = _ROOT / "tests" / "format_1" / "fixtures" / "examples" / "bulk-carrier.yaml"


def released_command(folder):
    """Its environment sees our libraries, but not the hook that makes our checkout importable."""
    source, environment = folder / "release", folder / "environment"
    with tarfile.open(
        fileobj=io.BytesIO(subprocess.check_output(["git", "archive", RELEASE], cwd=_ROOT))
    ) as archive:
        archive.extractall(source, filter="data")
    venv.create(environment, symlinks=True)
    python = environment / "bin" / "python"
    install = [sys.executable, "-m", "pip", "--python", python, "install", "--quiet", "--no-deps", source]
    subprocess.run(install, check=True)
    own_packages = Path(sysconfig.get_path("purelib", vars={"base": str(environment)}))
    (own_packages / "libraries.pth").write_text(sysconfig.get_path("purelib") + os.linesep)
    return [environment / "bin" / "shaftwise"]
