"""One tab's socket: messages come in, and whole pages go out."""

import asyncio
import json
from contextlib import suppress
from functools import partial

from aiohttp import WSMsgType, web

from shaftwise.engine import limits
from shaftwise.workbench.commands import obey
from shaftwise.workbench.state import Bench, Tab
from shaftwise.workbench.views.page import page
from shaftwise.workbench.views.screen import Moment

_LARGEST_MESSAGE = 4 * limits.FILE_BYTES  # the YAML editor sends the text before and after


async def converse(bench: Bench, request: web.Request) -> web.WebSocketResponse:
    socket = web.WebSocketResponse(max_msg_size=_LARGEST_MESSAGE, compress=False)
    await socket.prepare(request)
    tab = Tab(request.query.get("tab", ""))
    bench.tabs[tab.id] = tab
    drawing = asyncio.create_task(_keep_drawn(bench, tab, socket))
    try:
        async for frame in socket:
            with suppress(ValueError):
                if frame.type is WSMsgType.TEXT and isinstance(message := json.loads(frame.data), dict):
                    await obey(bench, tab, message)
    finally:
        drawing.cancel()
        if bench.tabs.get(tab.id) is tab:
            del bench.tabs[tab.id]
    return socket


async def _keep_drawn(bench: Bench, tab: Tab, socket: web.WebSocketResponse) -> None:
    """Draws the latest state. Whatever happens meanwhile makes one more drawing, however much it is."""
    with suppress(ConnectionError):
        while await tab.woken.wait():
            tab.woken.clear()
            moment, answered = Moment.of(tab), tab.answered
            replies, tab.replies = tab.replies, []
            if moment.needs_assessing:
                await socket.send_json({"is_stale": True})
            html = await bench.calculate(partial(page, bench, tab, moment))
            draft = moment.session.draft if moment.session else None
            await socket.send_json(
                {
                    "html": html,
                    "answered": answered,
                    "replies": replies,
                    "revision": moment.revision,
                    "others_revision": draft.last_change_by_others(tab.id) if draft else 0,
                    "is_stale": bool(draft and draft.revision != moment.revision),
                }
            )
