#!/usr/bin/env bash
# Runs ruff, mypy and pytest. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/setup.sh
# A distribution's Python is built with profile-guided optimisation, and runs the tests about a seventh faster.
PYTHON=${PYTHON:-/usr/bin/python3}
set_up "[dev]" git poppler-utils qpdf softhsm2 chromium

ruff check .
ruff format --check .
# mypy uses one core, so it runs beside the tests.
mypy &
typing=$!
pytest --numprocesses auto --dist loadfile --no-loadscope-reorder "$@"
wait "$typing"
