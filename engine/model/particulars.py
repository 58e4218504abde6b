"""What a project says about the vessel, the document and the way to analyse it."""

from datetime import date

from shaftwise.engine.display import UNIT_SYSTEMS
from shaftwise.engine.model.record import Record, record_type
from shaftwise.engine.schema import choice, day, file, flag, key, list_of, note, number, quantity, text

SERVICES = ("unrestricted", "coastal", "smooth_water", "fresh_water")


@record_type
class Vessel(Record):
    name: str | None = key(note(text("For the cover.")))
    yard: str | None = key(note(text("The builder.")))
    hull_number: str | None = key(note(text("The yard's number.")))
    imo_number: str | None = key(note(text("The IMO ship number.")))
    contract_date: date | None = key(note(day("Compared with the dates of each pinned edition.")))
    length: float | None = key(note(quantity("length", "Rule length.", plausible=(2.0, 500.0))))
    speed: float | None = key(note(quantity("speed", "At rated power.", plausible=(0.5, 60.0))))
    displacement_volume: float | None = key(
        quantity("volume", "At the design waterline.", plausible=(0.05, 8e5))
    )
    service: str | None = key(
        choice(SERVICES, "Some rulebooks allow less in restricted service."),
        assumed="no reduction is claimed",
    )


@record_type
class Document(Record):
    number: str | None = key(text("The document number."))
    revision: str | None = key(text("Its revision."))
    prepared_by: str | None = key(text("A name for the cover."))
    checked_by: str | None = key(text("A name for the cover."))
    approved_by: str | None = key(text("A name for the cover."))
    logo: str | None = key(file("A PNG or JPEG file for the cover."))
    paper: str = key(choice(("a4", "letter"), "The page size."), "a4")
    units: str = key(choice(UNIT_SYSTEMS, "In which results are shown, on the terminal too."), "metric")


@record_type
class Deviation(Record):
    """A society's written acceptance of one check. It is shown beside the verdict and never changes it."""

    rule: str = key(text("The rule's id."), "", required=True)
    reference: str = key(text("The letter or approval that accepts it."), "", required=True)
    rulebook: str | None = key(text("The rulebook's id, if several rulebooks have the rule."))
    subject: str | None = key(text("The shaft, coupling or bearing."))
    condition: str | None = key(text("The condition, if the acceptance is for one only."))
    accepted_by: str | None = key(text("The society or office."))
    accepted_on: date | None = key(day("The date of the acceptance."))
    note: str | None = key(text("Its terms."))


@record_type
class Confirmation(Record):
    """The engineer's word that a value which screening doubts is meant. The dossier prints its reason."""

    rule: str = key(text("The id of the screening rule."), "", required=True)
    subject: str | None = key(text("The part or key, as `check` prints it."))
    reason: str = key(text("Why the value is right."), "", required=True)
    value: str | None = key(
        text("The figure in doubt, as `check` prints it. If that changes, the entry lapses.")
    )


@record_type
class Doubt(Record):
    """What was in doubt in a table whose rows were copied into the project file."""

    subject: str = key(text("As `check` prints it, and as `confirmed` names it."), "", required=True)
    message: str = key(text("What was in doubt."), "", required=True)


@record_type
class Analysis(Record):
    method: str | None = key(note(text("The alignment solver: `fem` or `tmem`.")), assumed="fem")
    shear_deformation: bool = key(flag("Timoshenko beam."), False, assumed="no shear deformation")
    shear_factor: float | None = key(
        number("Shear area ÷ area.", "positive", plausible=(0.1, 1.5), maximum=10),
        assumed="Cowper's, where shear counts",
    )
    lift_off: bool = key(flag("The shaft may leave a bearing."), False, assumed="bearings hold both ways")
    include: tuple[str, ...] = key(
        note(list_of(text(), "Calculations wanted beyond what a society's rules need.")), ()
    )
