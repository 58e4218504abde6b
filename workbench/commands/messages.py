"""The parts of a message from the page."""

from collections.abc import Awaitable, Callable
from typing import Any

from shaftwise.engine.engine import default_engine
from shaftwise.engine.schema import Schema
from shaftwise.workbench.document.draft import Author
from shaftwise.workbench.document.keys import Steps, steps_from_json
from shaftwise.workbench.state import Bench, Tab

Message = dict[str, Any]
Command = Callable[[Bench, Tab, Message], Awaitable[None] | None]


def author(tab: Tab, message: Message) -> Author:
    return Author(tab.id, message.get("seen"), message.get("gesture", ""))


def steps(message: Message) -> Steps:
    return steps_from_json(message["steps"])


def schema(tab: Tab) -> Schema:
    outcome = tab.project().outcome
    return outcome.schema if outcome else default_engine().project_schema()
