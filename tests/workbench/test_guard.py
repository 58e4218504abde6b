"""Every request here goes to the test's own server on the loopback address, whatever its headers say."""

import asyncio
import http.client
import io
from contextlib import closing
from urllib.parse import urlsplit

import aiohttp
import pytest

from shaftwise.engine import limits
from shaftwise.engine.rules.books import files
from shaftwise.workbench.server import Server

SOCKET = {
    "Upgrade": "websocket",
    "Connection": "Upgrade",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "c2hhZnR3aXNlIHRlc3RzIQ==",
}


def status(served, path, method="GET", **headers):
    """`TOKEN` and `OWN` stand for the server's token and origin."""
    address = urlsplit(served.address)
    assert address.hostname == "127.0.0.1"
    headers = {name: value.replace("OWN", f"http://{address.netloc}") for name, value in headers.items()}
    with closing(http.client.HTTPConnection(address.netloc, timeout=30)) as connection:
        connection.request(
            method, path.replace("TOKEN", address.query.removeprefix("token=")), headers=headers
        )
        return connection.getresponse().status


@pytest.mark.parametrize(
    ("path", "headers", "admitted"),
    [("/?token=TOKEN", {}, 200), ("/TOKEN/static/main.js", {}, 200), ("/TOKEN/socket", SOCKET, 101)],
)
def test_each_of_token_host_and_origin_is_needed(served, path, headers, admitted):
    own = headers | {"Origin": "OWN"}
    assert status(served, path, **own) == admitted
    for token in ("", "wrong", "TOKENx", "%C3%A9"):
        assert status(served, path.replace("TOKEN", token), **own) == 403
    for host in ("other.example", "127.0.0.1", "127.0.0.1:1"):
        assert status(served, path, **own | {"Host": host, "Origin": f"http://{host}"}) == 403
    for origin in ("http://other.example", "null", "http://127.0.0.1:1", "OWN.other.example"):
        assert status(served, path, **own | {"Origin": origin}) == 403


def test_what_can_change_anything_must_name_its_origin(served):
    assert status(served, "/TOKEN/socket", **SOCKET) == 403
    assert status(served, "/TOKEN/upload", "POST") == 403


@pytest.mark.parametrize(
    "path", ["static/../../outside.yaml", "static/..%2Fguard.py", "dossier/..%2Foutside.yaml"]
)
def test_no_address_leads_to_a_file(served, path):
    assert status(served, f"/TOKEN/{path}") == 404


def test_an_upload_past_the_limit_is_refused_and_the_log_holds_no_secret(served):
    origin, token = served.address.split("/?token=")

    async def upload():
        async with (
            aiohttp.ClientSession(headers={"Origin": origin}) as client,
            client.ws_connect(f"{origin}/{token}/socket?tab=one"),
        ):
            form = aiohttp.FormData({"do": "bring_workbook", "password": "open-sesame"})
            form.add_field("workbook", io.BytesIO(bytes(limits.FILE_BYTES + 1)), filename="large.csv")
            return (await client.post(f"{origin}/{token}/upload?tab=one", data=form)).status

    assert asyncio.run(upload()) == 413
    assert not (served.folder / "large.csv").exists()
    assert token not in served.log.read_text()
    assert "open-sesame" not in served.log.read_text()


def test_it_listens_on_the_loopback_address_and_a_launch_address_serves_once(desk):
    server = Server(desk.bench)
    assert server.socket.getsockname()[0] == "127.0.0.1"

    async def visit_twice():
        ready, address = asyncio.Event(), server.guard.launch_address()
        serving = asyncio.create_task(server.run(ready.set))
        await ready.wait()
        async with aiohttp.ClientSession() as client:
            statuses = [(await client.get(address)).status for _ in range(2)]
        serving.cancel()
        await asyncio.wait([serving])
        return statuses

    assert desk.run(visit_twice()) == [200, 403]


def test_nothing_outside_the_folder_is_opened_or_saved(desk, shaftwise, monkeypatch):
    outside = desk.folder.parent / "outside.yaml"
    outside.write_text("format: 1\n")
    (desk.folder / "link.yaml").symlink_to(outside)
    assert "link.yaml" not in desk.show("start")
    for name in ("../outside.yaml", "..\\outside.yaml", str(outside), "link.yaml"):
        assert "outside the folder" in desk.do("show", view={"project": name})
        assert desk.tab.session is None
    desk.open("fleet-support")
    assert "outside the folder" in desk.do("save_as", name="../copy")
    assert "exists already" in desk.do("save_as", name="ship")
    assert {path.name for path in desk.folder.parent.iterdir()} == {"outside.yaml", "ships"}
    monkeypatch.chdir(desk.folder)
    refused = shaftwise("serve", outside, "--no-browser")
    assert (refused.code, refused.out) == (2, "")


@pytest.mark.parametrize(
    "line",
    ["bearings: ../secret.csv", "document: {logo: ../secret.csv}", "rules: [../yard]", "rules: [./child]"],
)
def test_a_project_cannot_lead_outside_the_folder(desk, line, monkeypatch):
    above = desk.folder.parent
    (above / "secret.csv").write_text("id,at [m]\nhidden-name,1\n")
    for folder, more in ((above / "yard", "hidden-name: 1"), (desk.folder / "child", "extends: ../../yard")):
        folder.mkdir()
        (folder / "edition.yaml").write_text(
            f"format: 1\nid: {folder.name}/1\ntitle: A\nrevision: 1\n{more}\n"
        )
    read = []
    monkeypatch.setattr(files, "read_bytes", lambda path: read.append(path.resolve()) or path.read_bytes())
    html = desk.open(f"format: 1\n{line}\n")
    assert (above / "yard" / "edition.yaml").resolve() not in read
    assert "outside the" in html
    assert "hidden-name" not in html
