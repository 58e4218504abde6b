import asyncio
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from shaftwise.examples import example_projects
from shaftwise.workbench.commands import obey
from shaftwise.workbench.document.keys import steps_json
from shaftwise.workbench.folder import Folder
from shaftwise.workbench.state import Bench, Tab
from shaftwise.workbench.views.page import page
from shaftwise.workbench.views.screen import Moment


class Served(NamedTuple):
    address: str
    folder: Path
    log: Path


@pytest.fixture(scope="session")
def served(tmp_path_factory):
    """The real command, started in a folder of its own. `../outside.yaml` is a project beyond its reach."""
    above = tmp_path_factory.mktemp("served")
    folder, log = above / "ships", above / "log.txt"
    folder.mkdir()
    (above / "outside.yaml").write_text("format: 1\nvessel: {name: Secret}\n")
    command = [Path(sys.executable).with_name("shaftwise"), "serve", "--no-browser"]
    environment = os.environ | {"XDG_CONFIG_HOME": str(above / "config"), "SHAFTWISE_DEBUG": "1"}
    with (
        log.open("w") as errors,
        subprocess.Popen(
            command, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=errors, text=True
        ) as server,
    ):
        try:
            yield Served(server.stdout.readline().strip(), folder, log)
        finally:
            server.terminate()
    assert server.returncode == 0
    assert "Traceback" not in log.read_text()


class Desk:
    """A tab with no browser: it gives commands, and reads the page as text."""

    def __init__(self, folder, runner):
        self.folder, self.run = folder, runner.run
        self.bench, self.tab = Bench(Folder(folder)), Tab("only")

    def open(self, text, name="ship.yaml"):
        """`text` may be an example's name."""
        known = example_projects()
        (self.folder / name).write_text(known[text].read_text("utf-8") if text in known else text, "utf-8")
        self.name = name
        return self.show("line")

    @property
    def text(self):
        return self.tab.session.draft.text

    def do(self, command, **message):
        """What the tab is told."""
        if "steps" in message:
            message["steps"] = steps_json(message["steps"])
        self.tab.replies = []
        self.run(obey(self.bench, self.tab, {"do": command, **message}))
        told = " ".join(reply.get("notice", "") for reply in self.tab.replies).strip()
        assert "a bug in" not in told
        return told

    def show(self, name, at=(), **view):
        self.do(
            "show", view={"project": getattr(self, "name", ""), "view": name, "at": steps_json(at), **view}
        )
        html = page(self.bench, self.tab, Moment.of(self.tab))
        assert "cannot be drawn" not in html
        return html

    def finished(self, slot):
        async def wait(job):
            while job.is_running:
                await asyncio.sleep(0.05)
            return job

        return self.run(wait(self.tab.session.jobs[slot]))


@pytest.fixture
def desk(tmp_path, monkeypatch):
    monkeypatch.setenv("SHAFTWISE_DEBUG", "1")
    (tmp_path / "ships").mkdir()
    with asyncio.Runner() as runner:
        desk = Desk(tmp_path / "ships", runner)
        yield desk
    desk.bench.engine_thread.shutdown()
