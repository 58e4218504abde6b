"""Small projects with a laminated tube."""

import copy

import yaml

from tests.data import ROOT

GRAPHITE = {
    "kind": "lamina",
    "longitudinal_modulus": "181 GPa",
    "transverse_modulus": "10.3 GPa",
    "shear_modulus": "7.17 GPa",
    "poisson_ratio": 0.28,
    "density": "1600 kg/m3",
    "strengths": {
        "longitudinal_tension": "1500 MPa",
        "longitudinal_compression": "1500 MPa",
        "transverse_tension": "40 MPa",
        "transverse_compression": "246 MPa",
        "shear": "68 MPa",
    },
}
JUDGED = {"rules": ["practice/1"], "analysis": {"include": ["composite"]}}


def tube(angles="[±45/0/90]s", bore=80, ply=0.125, length=1500, material=GRAPHITE, **more):
    """A bare shaft; sizes are in mm."""
    layup = {"angles": angles, "ply_thickness": f"{ply} mm"}
    segment = {"length": f"{length} mm", "bore": f"{bore} mm", "layup": layup}
    shafts = [{"id": "tube", "material": "ply", "segments": [segment]}]
    return copy.deepcopy({"materials": {"ply": material}, "shafts": shafts, **more})


def drive(torque, rpm):
    return {"torque": f"{torque} N*m", "speed": f"{rpm} rpm"}


def example(name):
    return yaml.safe_load((ROOT / "examples" / f"{name}.yaml").read_text(encoding="utf-8"))


def laminate_verdicts(assessment):
    return {
        c.rule: c.verdict.value
        for c in assessment.governing()
        if c.rule.startswith("laminate-") and c.rulebook == "practice/1"
    }
