"""Opening, beginning and saving projects."""

from pathlib import Path

from shaftwise.engine import InputError
from shaftwise.examples import example_projects
from shaftwise.workbench.commands.messages import Command, Message
from shaftwise.workbench.folder import PROJECT_SUFFIXES
from shaftwise.workbench.state import Bench, Tab


def show(bench: Bench, tab: Tab, message: Message) -> None:
    tab.view = {str(name): str(value) for name, value in message["view"].items()}
    earlier, tab.session = tab.session, None
    if name := tab.view.get("project"):
        tab.session = bench.open(name)
        bench.follow_disk(tab.session)
    if tab.session is not earlier:
        tab.columns = {}


def new_project_path(bench: Bench, name: str, beside: Path) -> Path:
    if not (name := name.strip()):
        raise InputError("the new project needs a name; give one")
    return bench.folder.project(
        beside / (name if name.lower().endswith(PROJECT_SUFFIXES) else f"{name}.yaml")
    )


def begin(bench: Bench, tab: Tab, message: Message) -> None:
    """A copy of an example and of its workbook, under names that are free."""
    example = example_projects()[message["example"]]
    path = bench.folder.path(bench.folder.free_name(example.name))
    text, workbook = example.read_text("utf-8"), example.with_suffix(".xlsx")
    if workbook.exists():
        beside = bench.folder.free_name(workbook.name)
        bench.folder.create(bench.folder.path(beside), workbook.read_bytes())
        text = text.replace(workbook.name, beside)
    bench.folder.create(path, text.encode())
    tab.go(project=bench.folder.name(path), view="line")


def save(bench: Bench, tab: Tab, message: Message) -> None:
    session = tab.project()
    session.draft.save()
    tab.tell(f"Saved {session.name}.")


def save_as(bench: Bench, tab: Tab, message: Message) -> None:
    """Beside the original, so that the paths of its tables and rulebooks hold. The edits go with it."""
    draft = tab.project().draft
    path = new_project_path(bench, message["name"], draft.path.parent)
    if path.parent != draft.path.parent:
        raise InputError("a copy is saved beside the original; give a name without a folder")
    bench.folder.create(path, draft.content())
    if draft.on_disk:
        draft.take_disk()
    tab.tell(f"Saved {bench.folder.name(path)}.")
    tab.go(project=bench.folder.name(path), view=tab.view.get("view", "line"))


COMMANDS: dict[str, Command] = {
    "show": show,
    "begin": begin,
    "save": save,
    "save_as": save_as,
    "take_disk": lambda bench, tab, message: tab.project().draft.take_disk(),
    "merge": lambda bench, tab, message: tab.project().draft.merge(),
}
