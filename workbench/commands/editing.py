"""Changes to the draft."""

from functools import partial

from shaftwise.engine import InputError
from shaftwise.engine.errors import quoted
from shaftwise.workbench.commands.messages import Command, Message, author, schema, steps
from shaftwise.workbench.document import entering
from shaftwise.workbench.document.draft import Author, Conflict
from shaftwise.workbench.document.edits import Edited, edited, rewritten
from shaftwise.workbench.document.keys import (
    Steps,
    label_of,
    listed,
    parsed,
    schema_at,
    steps_from_json,
    steps_json,
    value_at,
)
from shaftwise.workbench.document.merging import merged
from shaftwise.workbench.document.renaming import renamed
from shaftwise.workbench.document.tables import (
    about_grid,
    is_headed,
    rows_under_header,
    with_doubts,
    with_other_keys,
    with_table_copied,
)
from shaftwise.workbench.state import Bench, Tab


def _start(tab: Tab, message: Message) -> str:
    text = tab.project().draft.starting_text(author(tab, message))
    try:
        parsed(text)
    except InputError:
        raise InputError("the YAML cannot be read; correct it, or undo, before using the forms") from None
    return text


def _apply(tab: Tab, message: Message, edit: Edited) -> None:
    tab.project().draft.change(edit.text, author(tab, message))
    if labels := [label_of(parsed(edit.text), schema(tab), follower) for follower in edit.followers]:
        tab.tell(f"Through a YAML alias, this also changed {', '.join(labels)}.")


def _entered(tab: Tab, text: str, where: Steps, typed: str) -> Edited:
    sound = tab.project().sound
    if sound and sound.is_lent_by_table(parsed(text), where):
        raise InputError("this comes from a table; change it there, or copy the table into the project")
    return entering.entered(text, schema(tab), where, typed)


def enter(bench: Bench, tab: Tab, message: Message) -> None:
    _apply(tab, message, _entered(tab, _start(tab, message), steps(message), message["value"]))


def fill(bench: Bench, tab: Tab, message: Message) -> None:
    """A pasted block, where `fields` holds the steps of each row's fields. It adds no rows."""
    edit, fields = Edited(_start(tab, message)), message["fields"]
    rows = entering.pasted_rows(message["block"], len(fields[0]) == 1)
    if len(rows) > len(fields) or max(map(len, rows), default=0) > len(fields[0]):
        raise InputError("the pasted block has more cells than there are fields from here on; copy fewer")
    for row, own in zip(rows, fields, strict=False):
        for typed, where in zip(row, own, strict=False):
            text, followers = _entered(tab, edit.text, steps_from_json(where), typed)
            edit = Edited(text, edit.followers + followers)
    _apply(tab, message, edit)


def add(bench: Bench, tab: Tab, message: Message) -> None:
    """An empty row before the one at `steps` or, with a `name`, an empty group under that name."""
    text, where = _start(tab, message), steps(message)
    entering.refuse_table(parsed(text), schema(tab), where)
    if "name" in message:
        where = (*where, message["name"].strip())
        if not where[-1] or value_at(parsed(text), where) is not None:
            raise InputError(f"the name {quoted(where[-1])} is empty or taken; choose another")
    _apply(tab, message, edited(text, where, {}, insert=isinstance(where[-1], int)))


def rename(bench: Bench, tab: Tab, message: Message) -> None:
    where, name = steps(message), " ".join(message["name"].split())
    _apply(tab, message, Edited(renamed(_start(tab, message), schema(tab), where, name)))
    tab.go(project=tab.project().name, view="inputs", at=steps_json(where[:-1]))


def remove(bench: Bench, tab: Tab, message: Message) -> None:
    text, where = _start(tab, message), steps(message)
    entering.refuse_table(parsed(text), schema(tab), where[:-1])
    _apply(tab, message, edited(text, where, None))
    tab.tell(f"Removed {label_of(parsed(text), schema(tab), where)}. Undo brings it back.")


async def paste(bench: Bench, tab: Tab, message: Message) -> None:
    text, grid, rows = (
        _start(tab, message),
        steps(message),
        entering.pasted_rows(message["block"], message["columns"] == [""]),
    )
    entering.refuse_table(parsed(text), schema(tab), grid)
    seen = {**message, "seen": tab.project().draft.revision}
    if is_headed(rows, schema_at(schema(tab), grid)):
        read, doubts = rows_under_header(message["block"], schema_at(schema(tab), grid))
        items = listed(value_at(parsed(text), grid))
        above, replaced = items[: message["row"]], items[message["row"] :]
        read, kept, gone = with_other_keys(read, replaced)
        new = await bench.calculate(partial(rewritten, text, grid, above + read))
        new = with_doubts(new, about_grid(doubts, label_of(parsed(new), schema(tab), grid)))
        notice = f"Pasted {len(read)} rows by their headers, in the place of {len(replaced)}."
        notice += f" Rows of the same name kept their {', '.join(kept)}." if kept else ""
        notice += f" The replaced rows’ {', '.join(gone)} went with them." if gone else ""
        notice = " ".join([notice, *(f"{doubt.message}." for doubt in doubts)])
    else:
        fill = partial(entering.pasted, text, schema(tab), grid, message["row"], message["columns"], rows)
        new, notice = await bench.calculate(fill), "Pasted. A number without a unit took that of its column."
    _apply(tab, seen, Edited(new))
    tab.tell(notice)


def move(bench: Bench, tab: Tab, message: Message) -> None:
    where = message["bearing"], message["key"], float(message["distance"])
    _apply(tab, message, Edited(entering.moved(_start(tab, message), schema(tab), *where)))


def retype(bench: Bench, tab: Tab, message: Message) -> None:
    """The YAML editor's text. `before` is what that editor held, which others may have changed since."""
    draft = tab.project().draft
    text = (
        message["text"]
        if message["before"] == draft.text
        else merged(message["before"], message["text"], draft.text)
    )
    if text is None:
        raise Conflict(
            "these lines were changed elsewhere meanwhile, so your typing was not taken; "
            "copy what you need, and press Escape in the YAML to see the current text"
        )
    draft.change(text, Author(tab.id, None, message.get("gesture", "")))


async def copy_table(bench: Bench, tab: Tab, message: Message) -> None:
    session, text = tab.project(), _start(tab, message)
    content = session.draft.content()

    def copied() -> str:
        outcome = session.outcome_of(content)
        return with_table_copied(text, outcome.written_out, steps(message), outcome.table_doubts)

    _apply(tab, message, Edited(await bench.calculate(copied)))
    tab.tell("The rows stand in the project file, and the table is not read. Its own file is untouched.")


def choose_rulebook(bench: Bench, tab: Tab, message: Message) -> None:
    """`how` is `add`, `remove` or `only`."""
    text, name, how = _start(tab, message), message["rulebook"], message["how"]
    if how != "remove" and name not in (names := listed(parsed(text).get("rules"))):
        text = edited(text, ("rules", len(names)), name).text
    for index, other in reversed(list(enumerate(listed(parsed(text).get("rules"))))):
        if how == ("remove" if other == name else "only"):
            text = edited(text, ("rules", index), None).text
    _apply(tab, message, Edited(text))


def confirm(bench: Bench, tab: Tab, message: Message) -> None:
    text = _start(tab, message)
    names = ("rule", "subject", "value", "reason")
    entry = {name: given for name in names if (given := message.get(name, "").strip())}
    _apply(tab, message, edited(text, ("confirmed", len(listed(parsed(text).get("confirmed")))), entry))


COMMANDS: dict[str, Command] = {
    "enter": enter,
    "fill": fill,
    "add": add,
    "rename": rename,
    "remove": remove,
    "paste": paste,
    "move": move,
    "retype": retype,
    "confirm": confirm,
    "copy_table": copy_table,
    "choose_rulebook": choose_rulebook,
    "undo": lambda bench, tab, message: tab.project().draft.undo(tab.id),
    "redo": lambda bench, tab, message: tab.project().draft.redo(tab.id),
}
