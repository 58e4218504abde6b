"""What a view is drawn from: the draft at one moment, its outcome, and the tab's place in it."""

from contextlib import suppress
from functools import cached_property
from typing import NamedTuple
from urllib.parse import urlencode

from shaftwise.engine import Assessment, InputError
from shaftwise.workbench.assessing import Outcome
from shaftwise.workbench.document.keys import Data, Steps, parsed, schema_at, steps_json, steps_of
from shaftwise.workbench.state import Bench, Session, Tab

#: Parts of the view that the page measures, and that stay out of its address.
_MEASURED = ("width", "height", "held_range")


class Moment(NamedTuple):
    """Taken on the server's thread, so that edits may go on while it is drawn."""

    view: dict[str, str]
    session: Session | None
    text: str = ""
    content: bytes = b""
    revision: int = 0

    @classmethod
    def of(cls, tab: Tab) -> "Moment":
        if tab.session is None:
            return cls(tab.view, None)
        draft = tab.session.draft
        return cls(tab.view, tab.session, draft.text, draft.content(), draft.revision)

    @property
    def needs_assessing(self) -> bool:
        outcome = self.session and self.session.outcome
        return self.session is not None and (
            not outcome or outcome.content != self.content or outcome.files.have_changed()
        )


class Screen:
    def __init__(self, bench: Bench, tab: Tab, moment: Moment) -> None:
        self.bench, self.tab, self.moment, self.view = bench, tab, moment, moment.view

    @property
    def session(self) -> Session:
        if self.moment.session is None:
            raise InputError("no project is open; open one first")
        return self.moment.session

    @cached_property
    def outcome(self) -> Outcome:
        return self.session.outcome_of(self.moment.content)

    @property
    def is_stale(self) -> bool:
        return self.outcome.assessment is None

    @property
    def assessment(self) -> Assessment | None:
        """The draft's or, while that is faulty, the last that there was."""
        sound = self.session.sound if self.is_stale else self.outcome
        return sound.assessment if sound else None

    @cached_property
    def is_readable(self) -> bool:
        with suppress(InputError):
            self.session.last_data = parsed(self.moment.text)
            return True
        return False

    @cached_property
    def data(self) -> Data:
        """The draft's or, while that is not valid YAML, the last that there was."""
        return parsed(self.moment.text) if self.is_readable else self.session.last_data

    def number(self, name: str, default: int, least: int, most: int) -> int:
        given = self.view.get(name, "")
        return min(max(int(given) if given.isdecimal() else default, least), most)

    def link(self, **changes: str | int | None) -> str:
        """This view, with some parts changed or left out."""
        view = {**self.view, "field": None, "line": None, **changes}
        return "#" + urlencode(
            {name: value for name, value in view.items() if value and name not in _MEASURED}
        )

    def link_to(self, view: str, **parts: str) -> str:
        return "#" + urlencode({"project": self.view.get("project", ""), "view": view, **parts})

    def key_link(self, label: str) -> str:
        """To the field of a key that the engine names, in the form of the group that holds it."""
        steps = steps_of(self.data, self.outcome.schema, label)
        return self.link_to("inputs", at=steps_json(self._form_of(steps)), field=steps_json(steps))

    def _form_of(self, steps: Steps) -> Steps:
        inner = schema_at(self.outcome.schema, steps)
        is_value = inner.get("type") not in ("object", "array") or inner.get("x-layup")
        return steps[:-1] if is_value else steps
