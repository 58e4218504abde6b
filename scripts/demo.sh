#!/usr/bin/env bash
# Checks a tanker's whole submission, writes its signed dossier into out/ and verifies it.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/setup.sh
set_up ""

mkdir -p out
shaftwise check examples/submission.yaml
shaftwise report examples/submission.yaml -o out/submission.pdf --self-sign
shaftwise verify out/submission.pdf --recompute
