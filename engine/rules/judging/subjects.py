"""A project's shafts, segments, couplings and bearings as rules see them, with their derived geometry."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, Literal

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import (
    Bearing,
    Coupling,
    Feature,
    FlangeHalf,
    Mass,
    Material,
    Needs,
    Project,
    Segment,
    Shaft,
)
from shaftwise.engine.model.derived.hubs import has_hubs, judged_diameters
from shaftwise.engine.model.derived.notches import ImpliedNotch, implied_notches
from shaftwise.engine.model.derived.speeds import rated_speed_of
from shaftwise.engine.model.layout import (
    Stretch,
    behind_flange,
    feature_id,
    joint_near,
    journal_diameter,
    layout,
    mass_of,
    segment_id,
    thinner_stretch_at,
)
from shaftwise.engine.model.materials import STEELS
from shaftwise.engine.model.subject_kinds import SUBJECT_KINDS
from shaftwise.engine.unknown import Unknown


@dataclass(eq=False, slots=True)
class Subject:
    """One item of a collection. `brings` are the subjects that it fixes, such as a bearing's shaft."""

    id: str
    values: Any
    derived: Mapping[str, Callable[[], Any]] = field(default_factory=dict)
    brings: dict[str, "Subject"] = field(default_factory=dict)
    per: tuple[str, ...] = ()


def attempt(find: Callable[[], Any]) -> Any:
    try:
        return find()
    except MissingInput as missing:
        return Unknown(missing.keys)


class Subjects:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.by_kind: dict[str, list[Subject] | Unknown] = {}
        self.placed: list[Stretch] | Unknown = attempt(lambda: layout(project))

    def of_kind(self, kind: str) -> list[Subject] | Unknown:
        if kind not in self.by_kind:
            self.by_kind[kind] = attempt(getattr(self, f"{kind}_list"))
        return self.by_kind[kind]

    def within(self, kind: str, parent: Subject) -> list[Subject] | Unknown:
        """A shaft's segments or features, or a coupling's flanges."""
        if isinstance(parent.values, Unknown):
            return parent.values
        if kind == "segment" and not parent.values.segments:
            return Unknown((parent.values.path_to("segments"),))
        return self.children.get((kind, parent), [])

    @cached_property
    def children(self) -> dict[tuple[str, Subject], list[Subject]]:
        found: dict[tuple[str, Subject], list[Subject]] = {}
        for kind, about in SUBJECT_KINDS.items():
            for item in self.listed(kind) if about.within else ():
                found.setdefault((kind, item.brings[str(about.within)]), []).append(item)
        return found

    def listed(self, kind: str) -> list[Subject]:
        items = self.of_kind(kind)
        return [] if isinstance(items, Unknown) else items

    @cached_property
    def segments_by_id(self) -> dict[str, Subject]:
        return {segment.id: segment for segment in self.listed("segment")}

    def stretches(self) -> list[Stretch]:
        if isinstance(self.placed, Unknown):
            raise MissingInput(*self.placed.missing)
        return self.placed

    @cached_property
    def stretches_by_id(self) -> dict[str, Stretch]:
        return {stretch.id: stretch for stretch in self.stretches()}

    def stretches_of(self, shaft: Shaft) -> list[Stretch]:
        by_id = self.stretches_by_id
        return [by_id[segment_id(shaft, number + 1)] for number in range(len(shaft.segments))]

    def lying_on(self, find: Callable[[], Stretch]) -> dict[str, Subject]:
        stretch = attempt(find)
        if isinstance(stretch, Unknown):
            return dict.fromkeys(("shaft", "segment"), Subject("", stretch))
        segment = self.segments_by_id[stretch.id]
        return {"segment": segment, **segment.brings}

    def material_kind(self, shaft: Shaft) -> str:
        if any(segment.layup for segment in shaft.segments):
            return "lamina"
        if shaft.material is None:
            raise MissingInput(shaft.path_to("material"))
        material = self.project.materials[shaft.material]
        if material.kind is None:
            raise MissingInput(material.path_to("kind"))
        return material.kind

    def shaft_list(self) -> list[Subject]:
        if not self.project.shafts:
            raise MissingInput("shafts")
        return [self.shaft(shaft) for shaft in self.project.shafts]

    def shaft(self, shaft: Shaft) -> Subject:
        derived: dict[str, Callable[[], Any]] = {
            "start": lambda: self.stretches_by_id[segment_id(shaft, 1)].start,
            "end": lambda: self.stretches_by_id[segment_id(shaft, len(shaft.segments))].end,
            "length": lambda: sum(stretch.end - stretch.start for stretch in self.stretches_of(shaft)),
            "mass": lambda: mass_of(self.project, self.stretches_of(shaft)),
            "is_laminated": lambda: self.material_kind(shaft) == "lamina",
            "hub_face": self.hub_face,
            "forward_seal": lambda: derived["end"]() if shaft.forward_seal is None else shaft.forward_seal,
            "speed": partial(rated_speed_of, self.project, shaft),
            "is_steel": lambda: self.material_kind(shaft) in STEELS,
        }
        return Subject(shaft.id, shaft, derived)

    def hub_face(self) -> float:
        propeller = self.project.propeller
        if propeller and propeller.hub_face is not None:
            return propeller.hub_face
        return next((stretch.start for stretch in self.stretches() if stretch.shaft.role == "propeller"), 0.0)

    def segment_list(self) -> list[Subject]:
        return [
            self.segment(segment_id(shaft.values, number), segment, shaft)
            for shaft in self.listed("shaft")
            for number, segment in enumerate(shaft.values.segments, 1)
        ]

    def segment(self, name: str, segment: Segment, shaft: Subject) -> Subject:
        def diameters() -> tuple[float, float]:
            if segment.outer_diameters is None:
                raise MissingInput(*segment.diameter_keys_missing)
            if has_hubs(self.project):
                return judged_diameters(self.project, self.stretches(), self.stretches_by_id[name])
            return segment.outer_diameters

        derived = {
            "id": lambda: name,
            "start": lambda: self.stretches_by_id[name].start,
            "end": lambda: self.stretches_by_id[name].end,
            "diameter": lambda: min(diameters()),
            "aft_diameter": lambda: diameters()[0],
            "forward_diameter": lambda: diameters()[1],
            "is_laminated": shaft.derived["is_laminated"],
        }
        return Subject(name, segment, derived, {"shaft": shaft})

    def feature_list(self) -> list[Subject]:
        return [
            self.feature(feature_id(shaft.values, number), feature, shaft)
            for shaft in self.listed("shaft")
            for number, feature in enumerate(shaft.values.features, 1)
        ]

    def feature(self, name: str, feature: Feature, shaft: Subject) -> Subject:
        def stretch() -> Stretch:
            return thinner_stretch_at(self.stretches_of(shaft.values), feature.need("at"))

        derived = {"shaft_diameter": lambda: stretch().diameter_at(feature.need("at"))}
        return Subject(name, feature, derived, self.lying_on(stretch) | {"shaft": shaft})

    def shaft_feature_list(self) -> list[Subject]:
        """The features again, for a loop that must leave the current segment as it is."""
        return [replace(item, brings={"shaft": item.brings["shaft"]}) for item in self.listed("feature")]

    def notch_list(self) -> list[Subject]:
        """The features, and those that keys and thrust bearings imply. Each is also the current `feature`."""
        return [replace(item, brings=item.brings | {"feature": item}) for item in self.all_features]

    def shaft_notch_list(self) -> list[Subject]:
        features = (replace(item, brings={"shaft": item.brings["shaft"]}) for item in self.all_features)
        return [replace(item, brings=item.brings | {"shaft_feature": item}) for item in features]

    @cached_property
    def all_features(self) -> list[Subject]:
        shafts = {shaft.id: shaft for shaft in self.listed("shaft")}
        implied = [self.implied(notch, shafts[notch.shaft.id]) for notch in implied_notches(self.project)]
        return self.listed("feature") + implied

    def implied(self, notch: ImpliedNotch, shaft: Subject) -> Subject:
        def at() -> float:
            if isinstance(notch.at, MissingInput):
                raise notch.at
            return notch.at

        def stretch() -> Stretch:
            return thinner_stretch_at(self.stretches_of(notch.shaft), at())

        derived = {
            "kind": lambda: notch.kind,
            "at": at,
            "shaft_diameter": lambda: stretch().diameter_at(at()),
        }
        return Subject(notch.id, notch.sizes, derived, self.lying_on(stretch) | {"shaft": shaft})

    def coupling_list(self) -> list[Subject]:
        speed = partial(rated_speed_of, self.project)
        return [
            Subject(c.id, c, {"is_hinge": partial(bool, c.is_hinge), "speed": partial(speed, c)})
            for c in self.project.couplings
        ]

    def flange_list(self) -> list[Subject]:
        sides: tuple[Literal["aft", "forward"], ...] = ("aft", "forward")
        return [self.flange(coupling, side) for coupling in self.listed("coupling") for side in sides]

    def flange(self, holder: Subject, side: Literal["aft", "forward"]) -> Subject:
        coupling: Coupling = holder.values

        def stretch() -> Stretch:
            return behind_flange(self.stretches(), coupling, side)[0]

        def shaft_diameter() -> float:
            behind, at = behind_flange(self.stretches(), coupling, side)
            return behind.diameter_at(at)

        half = coupling.flange.half(side) if coupling.flange else FlangeHalf(path=coupling.path_to("flange"))
        derived = {
            "side": lambda: side,
            "shaft_diameter": shaft_diameter,
        }
        return Subject(f"{coupling.id}/{side}", half, derived, self.lying_on(stretch) | {"coupling": holder})

    def joint(self, coupling: Coupling) -> float:
        return joint_near(self.stretches(), coupling.need("at"))

    def bearing_list(self) -> list[Subject]:
        if not self.project.bearings:
            raise MissingInput("bearings")
        return [self.bearing(bearing) for bearing in self.project.bearings]

    @cached_property
    def bearing_positions(self) -> list[float]:
        with Needs() as needs:
            return sorted(needs.number(bearing, "at") for bearing in self.project.bearings)

    @property
    def aftmost_position(self) -> float:
        return self.bearing_positions[0]

    def span(self, bearing: Bearing, direction: int) -> float:
        distances = (direction * (x - bearing.need("at")) for x in self.bearing_positions)
        return min((distance for distance in distances if distance > 0), default=0.0)

    def overhang(self, bearing: Bearing) -> float:
        """A lone bearing has two, of which the longer counts."""
        x, positions = bearing.need("at"), self.bearing_positions
        forward = self.stretches()[-1].end - x if x == positions[-1] else 0.0
        return max(x if x == positions[0] else 0.0, forward)

    def bearing(self, bearing: Bearing) -> Subject:
        def stretch() -> Stretch:
            return thinner_stretch_at(self.stretches(), bearing.need("at"))

        edge = "at" if bearing.aft_edge is None else "aft_edge"
        derived = {
            "diameter": lambda: journal_diameter(self.stretches(), bearing.need("at")),
            "shaft_diameter": lambda: stretch().diameter_at(bearing.need("at")),
            "forward_edge": lambda: bearing.need("length") + bearing.need(edge),
            "is_aftmost": lambda: bearing.at == self.aftmost_position,
            "is_foremost": lambda: bearing.at == self.bearing_positions[-1],
            "span": lambda: self.span(bearing, 1),
            "aft_span": lambda: self.span(bearing, -1),
            "overhang": lambda: self.overhang(bearing),
        }
        return Subject(bearing.id, bearing, derived, self.lying_on(stretch))

    def condition_list(self) -> list[Subject]:
        return [subject for subject in self.conditions if subject.values.made_from is None]

    def every_condition_list(self) -> list[Subject]:
        return [replace(subject, brings={"condition": subject}) for subject in self.conditions]

    @cached_property
    def conditions(self) -> list[Subject]:
        """The project's own, and then those that the rulebooks require."""
        conditions = enumerate(self.project.conditions)
        return [Subject(item.id, item, {"is_first": partial(bool, index == 0)}) for index, item in conditions]

    def material_list(self) -> list[Subject]:
        return [self.material(name, material) for name, material in self.project.materials.items()]

    def material(self, name: str, material: Material) -> Subject:
        return Subject(name, material, {"id": lambda: name, "is_steel": lambda: material.kind in STEELS})

    def mass_list(self) -> list[Subject]:
        return [
            Subject(mass.id or str(number), mass, {"shaft_diameter": partial(self.diameter_under, mass)})
            for number, mass in enumerate(self.project.masses, 1)
        ]

    def diameter_under(self, mass: Mass) -> float:
        return thinner_stretch_at(self.stretches(), mass.need("at")).diameter_at(mass.need("at"))

    def load_list(self) -> list[Subject]:
        return [Subject(load.id or str(number), load) for number, load in enumerate(self.project.loads, 1)]
