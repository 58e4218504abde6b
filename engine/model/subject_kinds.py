"""The parts of a line that a rule or a row of results can be about, and what is derived for each."""

from typing import NamedTuple

from shaftwise.engine.schema import Schema, choice, flag, position, quantity, text


class SubjectKind(NamedTuple):
    """`within` is the kind whose current item it belongs to; `brings` are the kinds that each item fixes."""

    key: tuple[str, ...]
    derived: dict[str, Schema]
    within: str | None = None
    brings: tuple[str, ...] = ()


def _length(description: str) -> Schema:
    return quantity("length", description)


_SPAN = {"start": position("Its aft end."), "end": position("Its forward end.")}
_LAMINATED = {"is_laminated": flag("Its material is a lamina.")}
_TURNING = {"speed": quantity("rotational_speed", "Its own, at the rated speed.")}
_ON_SHAFT = {"shaft_diameter": _length("The shaft's outside diameter here.")}
SUBJECT_KINDS = {
    "shaft": SubjectKind(
        ("shafts",),
        _SPAN
        | _LAMINATED
        | {
            "length": _length("End to end."),
            "mass": quantity("mass", "In air, with its liners."),
            "hub_face": position("`propeller.hub_face`, or else the propeller shaft's aft end."),
            "forward_seal": position("As given, or else its forward end."),
            **_TURNING,
            "is_steel": flag("Its material is a steel, stainless or not."),
        },
    ),
    "segment": SubjectKind(
        ("shafts", "segments"),
        _SPAN
        | _LAMINATED
        | {
            "id": text("`shaft-id/number`, counted from 1."),
            "diameter": _length(
                "The least outside diameter; inside a coupling's hub, that at the hub's face."
            ),
            "aft_diameter": _length("Outside, at its aft end."),
            "forward_diameter": _length("Outside, at its forward end."),
        },
        within="shaft",
        brings=("shaft",),
    ),
    "feature": SubjectKind(("shafts", "features"), _ON_SHAFT, within="shaft", brings=("shaft", "segment")),
    "shaft_feature": SubjectKind(("shafts", "features"), _ON_SHAFT, within="shaft", brings=("shaft",)),
    "notch": SubjectKind(
        ("shafts", "features"), _ON_SHAFT, within="shaft", brings=("feature", "shaft", "segment")
    ),
    "shaft_notch": SubjectKind(
        ("shafts", "features"), _ON_SHAFT, within="shaft", brings=("shaft_feature", "shaft")
    ),
    "coupling": SubjectKind(("couplings",), {"is_hinge": flag("It is of a flexible kind.")} | _TURNING),
    "flange": SubjectKind(
        (),
        _ON_SHAFT | {"side": choice(("aft", "forward"), "Which half of the coupling.")},
        within="coupling",
        brings=("coupling", "shaft", "segment"),
    ),
    "bearing": SubjectKind(
        ("bearings",),
        _ON_SHAFT
        | {
            "diameter": _length("Of the journal, over any liner."),
            "forward_edge": position("Its `length` forward of `aft_edge`, or else of `at`."),
            "is_aftmost": flag("No bearing lies aft of it."),
            "is_foremost": flag("No bearing lies forward of it."),
            "span": _length("To the next bearing forward; zero for the foremost."),
            "aft_span": _length("To the next bearing aft; zero for the aftmost."),
            "overhang": _length("From the aftmost or foremost bearing to that end of the line; else zero."),
        },
        brings=("shaft", "segment"),
    ),
    "condition": SubjectKind(("conditions",), {"is_first": flag("It is the first in the file.")}),
    "every_condition": SubjectKind(("conditions",), {}, brings=("condition",)),
    "material": SubjectKind(("materials",), {"id": text("Its name."), "is_steel": flag("Stainless or not.")}),
    "mass": SubjectKind(("masses",), _ON_SHAFT),
    "load": SubjectKind(("loads",), {}),
}
