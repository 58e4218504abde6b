"""The web server: the page, its files, its socket, uploads and downloads."""

import asyncio
import socket
from collections.abc import Callable
from pathlib import Path
from urllib.parse import quote

from aiohttp import BodyPartReader, web

from shaftwise.engine import InputError, limits
from shaftwise.reports.typeface import TEMPLATES
from shaftwise.workbench.commands import Message, obey
from shaftwise.workbench.connection import converse
from shaftwise.workbench.folder import Upload
from shaftwise.workbench.guard import LOOPBACK, Guard, add_headers
from shaftwise.workbench.jobs.dossiers import Dossier
from shaftwise.workbench.state import Bench
from shaftwise.workbench.views.page import shell

_STATIC = Path(__file__).with_name("static")
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".ttf": "font/ttf"}
_DISK_INTERVAL = 1.0
_MOST_PARTS = 40
_PREVIEW_POLICY = (
    "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
    "frame-ancestors 'self'"
)


class Server:
    """`first` names the project that a tab opens if its address names none."""

    def __init__(self, bench: Bench, port: int = 0, first: str = "") -> None:
        try:
            self.socket = socket.create_server((LOOPBACK, port))
        except OSError as error:
            raise InputError(f"port {port} cannot be used ({error.strerror}); choose another") from None
        self.bench, self.first = bench, first
        self.guard = Guard(self.socket.getsockname()[1])
        bench.inside = f"/{self.guard.token}"
        self.assets = {path.name: path for path in (*_STATIC.iterdir(), *TEMPLATES.glob("fonts/*.ttf"))}

    async def run(self, on_ready: Callable[[], object]) -> None:
        """Serves until it is cancelled."""
        application, inside = web.Application(middlewares=[self.guard.admit]), self.bench.inside
        application.on_response_prepare.append(add_headers)
        application.router.add_get("/", self.page)
        application.router.add_get(inside + "/static/{name}", self.asset)
        application.router.add_get(inside + "/socket", self.converse)
        application.router.add_get(inside + "/dossier/{job}", self.dossier)
        application.router.add_post(inside + "/upload", self.upload)
        # A log of requests would hold the token.
        runner = web.AppRunner(application, access_log=None, shutdown_timeout=0.2)
        await runner.setup()
        try:
            await web.SockSite(runner, self.socket).start()
            on_ready()
            while True:
                await asyncio.sleep(_DISK_INTERVAL)
                self.bench.look_at_disk()
        finally:
            await asyncio.gather(*(job.cancel() for job in self.bench.all_jobs()))
            await runner.cleanup()
            self.bench.engine_thread.shutdown(wait=False, cancel_futures=True)

    async def page(self, request: web.Request) -> web.Response:
        return web.Response(text=shell(self.bench.inside, self.first), content_type="text/html")

    async def converse(self, request: web.Request) -> web.WebSocketResponse:
        return await converse(self.bench, request)

    async def asset(self, request: web.Request) -> web.Response:
        if (path := self.assets.get(request.match_info["name"])) is None:
            raise web.HTTPNotFound
        return web.Response(body=path.read_bytes(), content_type=_MEDIA_TYPES[path.suffix])

    async def dossier(self, request: web.Request) -> web.Response:
        made = next(
            (job.result for job in self.bench.all_jobs() if job.id == request.match_info["job"]), None
        )
        if not isinstance(made, Dossier):
            raise web.HTTPNotFound(text="That dossier has been replaced by a later one.")
        disposition = "inline" if "shown" in request.query else "attachment"
        headers = {
            "Content-Disposition": f"{disposition}; filename*=UTF-8''{quote(made.name)}",
            "Content-Security-Policy": _PREVIEW_POLICY,
        }
        return web.Response(body=made.content, content_type=made.media_type, headers=headers)

    async def upload(self, request: web.Request) -> web.Response:
        """A form with files. Its fields are a message like those of the socket."""
        tab = self.bench.tabs.get(request.query.get("tab", ""))
        if tab is None or request.content_type != "multipart/form-data":
            raise web.HTTPBadRequest(text="The page has lost its connection; reload it.")
        message: Message = {}
        parts = await request.multipart()
        for _ in range(_MOST_PARTS):
            if not isinstance(part := await parts.next(), BodyPartReader):
                break
            name = part.name or ""
            is_dossier = name == "dossier" and name not in message
            content = await _within(part, limits.DOSSIER_BYTES if is_dossier else limits.FILE_BYTES)
            if part.filename is None:
                message[name] = content.decode(errors="replace")
            elif part.filename:
                message.setdefault(name, []).append(Upload(part.filename, content))
        await obey(self.bench, tab, message)
        return web.Response(status=204)


async def _within(part: BodyPartReader, most: int) -> bytes:
    content = bytearray()
    while chunk := await part.read_chunk(1 << 18):
        content += chunk
        if len(content) > most:
            text = f"The file is larger than the limit of {most:,} bytes."
            raise web.HTTPRequestEntityTooLarge(most, len(content), text=text)
    return bytes(content)
