"""`shaftwise serve`."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from shaftwise.cli.terminal import say


def serve(
    project: Annotated[
        Path | None, typer.Argument(metavar="[PROJECT]", help="A project file in or below this folder.")
    ] = None,
    port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, show_default=False, help="In place of a free port.")
    ] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the workbench in a browser, for the projects of this folder. Ctrl-C stops it."""
    import asyncio
    import threading
    import webbrowser

    from shaftwise.workbench.folder import Folder
    from shaftwise.workbench.server import Server
    from shaftwise.workbench.state import Bench

    bench = Bench(Folder(Path.cwd()))
    server = Server(bench, port, bench.open(project).name if project else "")

    def announce() -> None:
        print(server.guard.address, flush=True)
        say("The workbench is at that address. Keep it to yourself, as it lets anyone in. Ctrl-C stops it.")
        if not no_browser:
            threading.Thread(
                target=webbrowser.open, args=[server.guard.launch_address()], daemon=True
            ).start()

    with suppress(KeyboardInterrupt):
        asyncio.run(server.run(announce))
    for session in bench.sessions.values():
        if session.draft.is_unsaved:
            say(
                f"{session.name} has edits that were not saved; its page can still download them",
                label="warning",
            )
