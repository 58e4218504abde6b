"""The keyways and collars that keys and thrust bearings imply, where no feature says so already."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model.couplings import Coupling
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, joint_near, layout, thinner_stretch_at
from shaftwise.engine.model.project import Project
from shaftwise.engine.model.propulsion import Propeller
from shaftwise.engine.model.record import Record
from shaftwise.engine.model.shafts import Key, Shaft

_KEYWAYS = ("keyway_tapered", "keyway_cylindrical")


class ImpliedNotch(NamedTuple):
    """`owner` is the coupling, propeller or bearing. `sizes` is the group of keys that has its sizes.

    Where its place is not known, `at` names what is missing, and every shaft that might have it gets one.
    """

    shaft: Shaft
    owner: Record
    kind: str
    sizes: Record
    at: float | MissingInput

    @property
    def id(self) -> str:
        what = "collar" if self.kind == "thrust_collar" else "key"
        return f"{self.shaft.id}/{self.owner.get('id') or 'propeller'}-{what}"


def implied_notches(project: Project) -> list[ImpliedNotch]:
    found = [*_collars(project)]
    if project.propeller and project.propeller.key:
        found += _propeller_keyways(project, project.propeller, project.propeller.key)
    for coupling in project.couplings:
        if coupling.kind == "muff" or coupling.get("key"):
            found += _coupling_keyways(project, coupling)
    return [notch for notch in found if not _is_typed(notch)]


def _collars(project: Project) -> Iterator[ImpliedNotch]:
    for bearing in project.bearings:
        if bearing.is_thrust_block:
            at: float | MissingInput
            try:
                at = bearing.need("at")
                shafts: Sequence[Shaft] = [thinner_stretch_at(layout(project), at).shaft]
            except MissingInput as missing:
                at, shafts = missing, project.shafts
            yield from (ImpliedNotch(shaft, bearing, "thrust_collar", bearing, at) for shaft in shafts)


def _propeller_keyways(project: Project, propeller: Propeller, key: Key) -> Iterator[ImpliedNotch]:
    """Its key is set back from the hub face or, where that is not known, lies at the propeller's centre."""
    at = MissingInput(propeller.path_to("at")) if propeller.at is None else propeller.at
    with suppress(MissingInput):
        at = propeller.need("hub_face") - key.need("set_back") - key.need("length") / 2
    for shaft in project.shafts:
        if shaft.role == "propeller":
            yield ImpliedNotch(shaft, propeller, "keyway_tapered", key, at)


def _coupling_keyways(project: Project, coupling: Coupling) -> Iterator[ImpliedNotch]:
    """One runs from the joint into each shaft. A cylindrical seat is the weaker kind, so it is taken."""
    key = coupling.extra("key", Key) or Key(path=coupling.path_to("key"))
    places: list[tuple[Shaft, float | MissingInput]]
    try:
        stretches = layout(project)
        places = [*_beside(stretches, joint_near(stretches, coupling.need("at")), (key.length or 0.0) / 2)]
    except MissingInput as missing:
        places = [(shaft, missing) for shaft in project.shafts]
    return (ImpliedNotch(shaft, coupling, "keyway_cylindrical", key, at) for shaft, at in places)


def _beside(stretches: Sequence[Stretch], joint: float, distance: float) -> Iterator[tuple[Shaft, float]]:
    """The places this far aft and forward of a joint, each within its shaft."""
    for sign in (-1, 1):
        inside = joint + 2 * sign * SAME_POSITION
        for shaft in [stretch.shaft for stretch in stretches if stretch.start < inside <= stretch.end]:
            own = [stretch for stretch in stretches if stretch.shaft is shaft]
            yield shaft, min(max(joint + sign * distance, own[0].start), own[-1].end)


def _is_typed(notch: ImpliedNotch) -> bool:
    """A feature that stands for it says more, such as that the seat is tapered."""
    if notch.kind == "thrust_collar":
        return any(feature.kind == notch.kind for feature in notch.shaft.features)
    at, length = notch.at, notch.sizes.get("length") or 0.0
    return not isinstance(at, MissingInput) and any(
        abs(feature.at - at) <= max(length, feature.length or 0.0) / 2 + SAME_POSITION
        for feature in notch.shaft.features
        if feature.kind in _KEYWAYS and feature.at is not None
    )
