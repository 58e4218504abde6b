"""What the server remembers: the open projects, the tabs that show them, and the jobs."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from shaftwise.engine import InputError
from shaftwise.workbench.assessing import Outcome, assessed
from shaftwise.workbench.document.draft import Draft
from shaftwise.workbench.document.keys import Data, Steps
from shaftwise.workbench.folder import Folder
from shaftwise.workbench.jobs.running import Job

Made = TypeVar("Made")


class Session:
    """One open project. `sound` is the last outcome without faults, and `saved` that of the saved file."""

    def __init__(self, folder: Folder, path: Path) -> None:
        self.folder, self.name = folder, folder.name(path)
        self.draft = Draft(path)
        self.outcome: Outcome | None = None
        self.sound: Outcome | None = None
        self.saved: Outcome | None = None
        self.last_data: Data = {}
        self.jobs: dict[str, Job] = {}

    def outcome_of(self, content: bytes) -> Outcome:
        """Call it on the engine's thread."""
        if self.outcome is None or self.outcome.content != content or self.outcome.files.have_changed():
            self.outcome = assessed(self.folder, self.draft.path, content)
        if self.outcome.assessment:
            self.sound = self.outcome
        if content == self.draft.base:
            self.saved = self.outcome
        return self.outcome


@dataclass(eq=False)
class Tab:
    """`view` is the address's fragment and the page's size. `answered` numbers the last message handled.

    `columns` holds those that each grid has shown, so that none vanishes while its last cell is retyped.
    """

    id: str
    view: dict[str, str] = field(default_factory=dict)
    session: Session | None = None
    answered: int = 0
    replies: list[dict[str, Any]] = field(default_factory=list)
    columns: dict[Steps, set[str]] = field(default_factory=dict)
    woken: asyncio.Event = field(default_factory=asyncio.Event)

    def project(self) -> Session:
        if self.session is None:
            raise InputError("no project is open; open one first")
        return self.session

    def tell(self, text: str, *, is_fault: bool = False) -> None:
        self.replies.append({"notice": text, "is_fault": is_fault})

    def go(self, **view: str) -> None:
        self.replies.append({"go": view})


class Bench:
    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self.inside = ""  # what every address starts with, once a server has a token
        self.sessions: dict[Path, Session] = {}
        self.tabs: dict[str, Tab] = {}
        self.jobs: dict[str, Job] = {}
        # An assessment works its results out on demand, so only one thread may ever touch it.
        self.engine_thread = ThreadPoolExecutor(1)

    def open(self, name: str | Path) -> Session:
        path = self.folder.project(name)
        if path not in self.sessions:
            self.sessions[path] = Session(self.folder, path)
        return self.sessions[path]

    async def calculate(self, work: Callable[[], Made]) -> Made:
        return await asyncio.get_running_loop().run_in_executor(self.engine_thread, work)

    def wake(self, session: Session | None) -> None:
        """Has the tabs of this project drawn again."""
        for tab in self.tabs.values():
            if tab.session is session:
                tab.woken.set()

    def wake_jobs(self) -> None:
        """Has those tabs drawn again that may show a job."""
        for tab in self.tabs.values():
            if tab.view.get("view") in ("design", "dossier", "verify"):
                tab.woken.set()

    def all_jobs(self) -> list[Job]:
        return [
            job
            for holder in (self.jobs, *(s.jobs for s in self.sessions.values()))
            for job in holder.values()
        ]

    def look_at_disk(self) -> None:
        for session in {tab.session for tab in self.tabs.values() if tab.session}:
            self.follow_disk(session)

    def follow_disk(self, session: Session) -> None:
        revision = session.draft.revision
        if session.draft.look_at_disk() or (session.outcome and session.outcome.files.have_changed()):
            self.wake(session)
        if session.draft.revision != revision:
            for tab in (tab for tab in self.tabs.values() if tab.session is session):
                tab.tell(f"{session.name} was changed on disk, and has been read again.")
