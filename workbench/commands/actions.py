"""Starting and cancelling jobs, and what is done with their results."""

from collections.abc import Callable
from functools import partial
from typing import Any

from shaftwise.engine import InputError
from shaftwise.workbench.commands.messages import Command, Message, author
from shaftwise.workbench.folder import Upload
from shaftwise.workbench.jobs import designs, dossiers
from shaftwise.workbench.jobs.running import Job
from shaftwise.workbench.state import Bench, Tab


def _jobs(bench: Bench, tab: Tab, slot: str) -> dict[str, Job]:
    return bench.jobs if slot == "verify" else tab.project().jobs


async def _dismiss(bench: Bench, tab: Tab, slot: str) -> None:
    if job := _jobs(bench, tab, slot).pop(slot, None):
        await job.cancel()
    bench.wake_jobs()


async def _on_project(bench: Bench, tab: Tab, slot: str, title: str, work: Callable[..., Any]) -> None:
    session = tab.project()
    content = session.draft.content()
    outcome = await bench.calculate(partial(session.outcome_of, content))
    outcome.required()
    await _dismiss(bench, tab, slot)
    session.jobs[slot] = Job(
        title,
        partial(work, bench.folder, session.draft.path, content),
        bench.wake_jobs,
        lambda: session.draft.content() != content or outcome.files.have_changed(),
    )


async def design(bench: Bench, tab: Tab, message: Message) -> None:
    work = partial(designs.propose, message["aid"], message.get("option", ""))
    await _on_project(bench, tab, "design", message["title"], work)


async def accept(bench: Bench, tab: Tab, message: Message) -> None:
    session = tab.project()
    job = session.jobs.get("design")
    if job is None or job.id != message["job"] or job.is_outdated():
        raise InputError("the project has changed since this proposal was made; run the search again")
    session.draft.change(job.result.edit.text, author(tab, message))
    await _dismiss(bench, tab, "design")
    tab.tell("The proposal is in the project. Save to keep it, or undo.")
    tab.go(project=session.name, view="line")


async def preview(bench: Bench, tab: Tab, message: Message) -> None:
    await _on_project(bench, tab, "preview", "Preview", partial(dossiers.write, "html", None))


async def issue(bench: Bench, tab: Tab, message: Message) -> None:
    """A dossier that leaves the workbench is that of the saved file."""
    draft = tab.project().draft
    draft.look_at_disk()
    if draft.is_unsaved or draft.is_in_conflict:
        raise InputError("a dossier is made from the saved file; save the project first")
    kind, _, signing = message["kind"].partition(":")
    if kind not in dossiers.MEDIA_TYPES:
        raise InputError("a dossier is a PDF, a web page or a workbook; choose one")
    keys = message.get("key", []) if signing == "key" else [None]
    if not keys:
        raise InputError("no key is chosen; choose a PKCS#12 or PEM file")
    given = message.get("certificates", []), message.get("password", ""), message.get("timestamp") or None
    signature = dossiers.Signature(keys[0], *given) if signing else None
    await _on_project(bench, tab, "dossier", "Dossier", partial(dossiers.write, kind, signature))


async def verify(bench: Bench, tab: Tab, message: Message) -> None:
    if "job" in message:
        made = tab.project().jobs["dossier"].result
        message["dossier"] = [Upload(made.name, made.content)]
    if not message.get("dossier"):
        raise InputError("no dossier is chosen; drop a PDF on the page")
    await _dismiss(bench, tab, "verify")
    work = partial(dossiers.verify, message["dossier"][0], message.get("trust", []))
    bench.jobs["verify"] = Job(message["dossier"][0].name, work, bench.wake_jobs)
    tab.go(project=tab.view.get("project", ""), view="verify")


COMMANDS: dict[str, Command] = {
    "design": design,
    "accept": accept,
    "preview": preview,
    "issue": issue,
    "verify": verify,
    "dismiss": lambda bench, tab, message: _dismiss(bench, tab, message["slot"]),
}
