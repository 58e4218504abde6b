"""Writes dossiers of every kind, and has veraPDF judge them. `scripts/check_pdfa.sh` gives the class path."""

import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import yaml

from shaftwise.engine import assess, load_project
from shaftwise.reports import verify_dossier, write_dossier
from shaftwise.reports.signing import sign_pdf
from shaftwise.reports.signing.long_term import extend_pdf
from tests.data import ROOT
from tests.reports.dossier.pages import picture
from tests.reports.signing import kit
from tests.reports.signing.servers import serving

COVER = """{% extends "shaftwise/cover.html" %}
{% block masthead %}{{ super() }}
<img src="{{ asset("press.jpg") }}" style="image-rendering: auto">{% endblock %}"""
# A letter that no font has must be refused, or the validator would prove nothing.
CONTROL, BROKEN_BY_CONTROL = "missing-glyph", "6.2.11.8"


def unprintable_letter():
    """A rare ideograph, which is old enough to be allowed in a certificate's name."""
    return next(
        chr(code) for code in range(0x20000, 0x2A6D7) if not kit.tool("fc-list", f":charset={code:x}").stdout
    )


def dossiers(folder):
    yield CONTROL, sign_pdf(kit.small_pdf(), kit.identity(f"Test {unprintable_letter()}"))
    project = yaml.safe_load((ROOT / "examples" / "starter.yaml").read_text("utf-8"))
    project["vessel"] |= {"name": "거북선 Ωμέγα Жданов", "yard": "حوض السفن\u2028造船所"}
    project["document"] = {"logo": "logo.png", "prepared_by": "김 설계"}
    (folder / "logo.png").write_bytes(picture(mode="RGBA"))
    (folder / "ship.yaml").write_text(yaml.safe_dump(project, allow_unicode=True), "utf-8")
    style = kit.templates(folder / "style", cover_html=COVER, dossier_html=kit.COVER_ONLY)
    (style / "press.jpg").write_bytes(picture(kind="JPEG", mode="CMYK"))
    assessment = assess(load_project(folder / "ship.yaml"))
    yield "restyled-draft", write_dossier(assessment, folder / "a.pdf", templates=style).read_bytes()
    with serving() as server:
        signer = kit.identity("Test engineer", kit.OFFICE, lists=f"{server.url}office")
        signed = write_dossier(
            assessment, folder / "a.pdf", replace(signer, timestamp_url=server.url)
        ).read_bytes()
        yield "signed", signed
        countersigned = sign_pdf(signed, kit.identity("검사원 Верфь", kit.OFFICE, key=kit.rsa_key()))
        yield "countersigned", countersigned
        yield "extended", extend_pdf(countersigned, server.url)
    recomputation = verify_dossier(signed, recompute=True).recomputation
    assert recomputation.pages.confirmed, recomputation
    yield "reprint", recomputation.reprint()[0]


def main(class_path):
    with tempfile.TemporaryDirectory() as name:
        folder, names = Path(name), []
        for kind, pdf in dossiers(folder):
            (folder / kind).write_bytes(pdf)
            names.append(kind)
        command = ["java", "-cp", class_path, Path(__file__).with_name("Validate.java"), *names]
        said = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, text=True, check=True).stdout
    rows = {
        kind: (passed == "true", clauses)
        for kind, passed, clauses in (row.split("\t") for row in said.splitlines())
    }
    for kind, (passed, clauses) in rows.items():
        found = "PDF/A-3b" if passed else f"breaks {clauses}" + ", as it must" * (kind == CONTROL)
        print(f"{kind:<16}{found}")
    is_strict = BROKEN_BY_CONTROL in rows.pop(CONTROL)[1].split()
    return (
        0 if is_strict and len(rows) == len(names) - 1 and all(passed for passed, _ in rows.values()) else 1
    )


sys.exit(main(sys.argv[1]))
