"""What the page can ask for. A message names its command under `do`."""

import inspect

from shaftwise.workbench.commands import actions, editing, projects, workbooks
from shaftwise.workbench.commands.messages import Command, Message
from shaftwise.workbench.jobs.running import failure_text
from shaftwise.workbench.state import Bench, Tab

__all__ = ["Message", "obey"]

_COMMANDS: dict[str, Command] = projects.COMMANDS | editing.COMMANDS | actions.COMMANDS | workbooks.COMMANDS


async def obey(bench: Bench, tab: Tab, message: Message) -> None:
    """Whatever goes wrong is told to the tab, and the server goes on."""
    draft = tab.session.draft if tab.session else None
    before = draft and (draft.revision, draft.base, draft.on_disk)
    try:
        if inspect.isawaitable(waiting := _COMMANDS[message["do"]](bench, tab, message)):
            await waiting
    except Exception as error:
        tab.tell(failure_text(error), is_fault=True)
        tab.replies.append({"refused": message.get("number")})
    if isinstance(number := message.get("number"), int):
        tab.answered = number
    tab.woken.set()
    if draft and before != (draft.revision, draft.base, draft.on_disk):
        bench.wake(tab.session)
