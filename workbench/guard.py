"""Lets in only the user who started the server.

The token travels in the address and never in a cookie, which a browser would also send to other ports.
"""

import secrets

from aiohttp import web
from aiohttp.typedefs import Handler

LOOPBACK = "127.0.0.1"
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self'; "
        "img-src 'self' data:; connect-src 'self'; frame-src 'self'; frame-ancestors 'none'; "
        "base-uri 'none'; form-action 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    def __init__(self, port: int) -> None:
        self.token = secrets.token_urlsafe(32)
        self.origin = f"http://{LOOPBACK}:{port}"
        self.hosts = {f"{name}:{port}".removesuffix(":80") for name in (LOOPBACK, "localhost")}
        self._ticket: str | None = None

    @property
    def address(self) -> str:
        return f"{self.origin}/?token={self.token}"

    def launch_address(self) -> str:
        """Good for one visit, since other users of the machine can read a browser's command line."""
        self._ticket = secrets.token_urlsafe(32)
        return f"{self.origin}/?ticket={self._ticket}"

    @web.middleware
    async def admit(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        host, origins = request.headers.get("Host", ""), request.headers.getall("Origin", [])
        if host not in self.hosts:
            raise web.HTTPForbidden(text="This server answers only under its own address.")
        # A browser names no origin when it merely fetches a page.
        only_reads = request.method in ("GET", "HEAD") and "Upgrade" not in request.headers
        if origins != [f"http://{host}"] and (origins or not only_reads):
            raise web.HTTPForbidden(text="This server answers only its own page.")
        if self._ticket and _is_same(request.query.get("ticket", ""), self._ticket):
            self._ticket = None
            raise web.HTTPSeeOther(f"/?token={self.token}")
        given = request.query.get("token", "") if request.path == "/" else request.path[1:].partition("/")[0]
        if not _is_same(given, self.token):
            raise web.HTTPForbidden(text="Open the whole address that `shaftwise serve` printed.")
        return await handler(request)


async def add_headers(request: web.Request, response: web.StreamResponse) -> None:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)


def _is_same(given: str, secret: str) -> bool:
    return given.isascii() and secrets.compare_digest(given, secret)
