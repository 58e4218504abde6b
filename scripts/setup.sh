#!/usr/bin/env bash
# Sourced by the other scripts. `set_up EXTRAS PACKAGE...` installs those Debian packages that are missing,
# makes the virtual environment, installs Shaftwise into it and puts it on the PATH.

PDF_PACKAGES=(libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core)

install_missing() {
  local missing=() package as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu: see to it that the equivalents of $* are installed." >&2
    return
  fi
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  echo "Installing ${missing[*]}" >&2
  ${as_root[@]+"${as_root[@]}"} apt-get update -qq
  for package in "${missing[@]}"; do
    # Not every release has every package: Ubuntu 22.04 has no libharfbuzz-subset0, and works without it.
    ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "$package" >/dev/null ||
      echo "Could not install $package; going on without it." >&2
  done
}

find_python() {
  local candidate
  for candidate in "${PYTHON:-python3}" python3 python3.13 python3.12 python3.11; do
    if "$candidate" -c 'import sys, venv, ensurepip; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
      echo "$candidate"
      return
    fi
  done
  return 1
}

set_up() {
  local extras=$1 environment=${SHAFTWISE_VENV:-.venv} python stamp
  shift
  install_missing "${PDF_PACKAGES[@]}" "$@"
  if [ ! -x "$environment/bin/pip" ]; then
    find_python >/dev/null || install_missing python3 python3-venv
    find_python >/dev/null || install_missing python3.11 python3.11-venv
    python=$(find_python) || { echo "Shaftwise needs Python 3.11 or later; name one in PYTHON." >&2; exit 1; }
    "$python" -m venv "$environment"
  fi
  stamp="$environment/installed$extras"
  if [ "$(cat "$stamp" 2>/dev/null)" != "$(pwd; cat pyproject.toml)" ]; then
    echo "Installing Shaftwise into $environment" >&2
    "$environment/bin/pip" install --quiet --disable-pip-version-check --no-compile --editable ".$extras"
    # pip would compile on one core, the libraries' tests too, and none of an editable install. A library may ship
    # files that are not meant to compile.
    "$environment/bin/python" -m compileall -qq -j 0 -x '/tests/' "$environment/lib" || true
    "$environment/bin/python" -m compileall -q cli engine examples/__init__.py plugins reports workbench
    (pwd; cat pyproject.toml) >"$stamp"
  fi
  PATH="$(cd "$environment" && pwd)/bin:$PATH"
}
