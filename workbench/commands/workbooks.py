"""Bringing a workbook into the folder, and making it a project's table."""

from pathlib import Path, PureWindowsPath

from shaftwise.engine import InputError
from shaftwise.engine.errors import quoted
from shaftwise.engine.reading.decoding import read_bytes
from shaftwise.engine.reading.tables.preview import sheets_of
from shaftwise.workbench.commands.messages import Command, Message, author
from shaftwise.workbench.commands.projects import new_project_path
from shaftwise.workbench.folder import TABLE_SUFFIXES, Upload
from shaftwise.workbench.state import Bench, Tab
from shaftwise.workbench.views.workbook import matching_of


async def bring_workbook(bench: Bench, tab: Tab, message: Message) -> None:
    """It gets another name where the folder has another file of its own."""
    upload: Upload = (message.get("workbook") or [Upload("", b"")])[0]
    name = PureWindowsPath(upload.name).name
    if not name.lower().endswith(TABLE_SUFFIXES):
        raise InputError(f"{quoted(name)} is no table, whose name ends in one of {', '.join(TABLE_SUFFIXES)}")
    await bench.calculate(lambda: sheets_of(upload.content, name, 1))
    path = bench.folder.path(name)
    if not path.is_file() or read_bytes(path) != upload.content:
        path = bench.folder.path(bench.folder.free_name(name))
        bench.folder.create(path, upload.content)
        tab.tell(f"Copied into this folder as {path.name}.")
    project = "" if tab.view.get("view") == "start" else tab.view.get("project", "")
    tab.go(project=project, view="workbook", file=bench.folder.name(path), into=tab.view.get("into", ""))


async def use_workbook(bench: Bench, tab: Tab, message: Message) -> None:
    session, view = tab.session, tab.view | {"file": message["file"]}
    present = session.draft.starting_text(author(tab, message)) if session else ""
    text = await bench.calculate(lambda: matching_of(bench.folder, session, present, view).edited_text())
    if session:
        session.draft.change(text, author(tab, message))
        tab.tell("The project reads the table. Save to keep that, or undo.")
        tab.go(project=session.name, view="line")
        return
    path = new_project_path(bench, message["name"], Path())
    bench.folder.create(path, text.encode())
    tab.tell("The project reads the table. Give it the rest under Inputs, and choose its Rulebooks.")
    tab.go(project=bench.folder.name(path), view="line")


COMMANDS: dict[str, Command] = {"bring_workbook": bring_workbook, "use_workbook": use_workbook}
