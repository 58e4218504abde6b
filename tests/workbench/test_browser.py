"""The workbench as its user meets it. These tests stand in one file, so that they share one browser."""

import json
import re
from base64 import b64encode
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from shaftwise.examples import example_projects
from tests.workbench.chromium import SCREEN, chromium

FLEET = example_projects()["fleet-support"].read_text("utf-8")
AFT_DIAMETER = '[data-rule="propeller-shaft-diameter-aft"]'
PATIENCE = 180_000  # milliseconds; a PDF is slow on a busy machine
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def context():
    with chromium() as browser:
        yield browser.new_context(viewport=SCREEN)


@pytest.fixture
def open_tab(context, served):
    """Opens a tab. Each test ends by showing that its tabs asked no other address and raised no error."""
    addresses, errors = [], []

    def open_(**view):
        page = context.new_page()
        page.on("request", lambda request: addresses.append(request.url))
        page.on("websocket", lambda socket: addresses.append(socket.url))
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda line: line.type == "error" and errors.append(line.text))
        page.goto(f"{served.address}#{urlencode(view)}")
        expect(page.locator("#frame")).to_be_visible()
        return page

    yield open_
    for page in context.pages:
        page.close()
    own = served.address.partition("/?")[0].removeprefix("http://")
    assert own.startswith("127.0.0.1:")
    assert {re.match(r"\w+://([^/]*)", address)[1] for address in addresses if address[:5] != "data:"} == {
        own
    }
    assert errors == []


@pytest.fixture
def ship(served, request):
    path = served.folder / f"{request.node.name[5:30]}.yaml"
    path.write_text(FLEET, "utf-8")
    return path


def field(page, key):
    return page.locator(f'[data-key="{key}"]')


def save(page):
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator(".project")).to_contain_text("· saved")


def test_a_failing_shaft_is_corrected_and_saved(open_tab, ship, shaftwise):
    page = open_tab()
    page.get_by_role("link", name=ship.name).click()
    expect(page.locator(AFT_DIAMETER)).to_contain_text(re.compile(r"FAIL.*515 mm.*536\.74 mm", re.DOTALL))
    page.get_by_role("button", name="propeller-shaft/1: fail").click()
    diameter = page.get_by_label("Diameter", exact=True)

    diameter.fill("540 kg")
    expect(page.locator(".field .fault")).to_contain_text("a unit of mass")
    expect(page.locator("#verdict")).to_have_text("STALE")
    diameter.fill("540 mm")
    expect(page.locator(AFT_DIAMETER)).to_contain_text(re.compile("PASS.*was fail.*540 mm", re.DOTALL))
    assert ship.read_text("utf-8") == FLEET
    save(page)

    assert ship.read_text("utf-8") == FLEET.replace("diameter: 515 mm", "diameter: 540 mm")
    checked = shaftwise("check", ship, "--json").json
    assert page.locator("#verdict").inner_text()[2:] == checked["verdict"].upper()
    page.goto(page.url.replace("view=line", "view=checks&verdict=all&rows=all"))
    expect(page.locator("#find")).to_be_visible()
    shown = page.locator("tr[data-rule]").evaluate_all("rows => rows.map(row => ({...row.dataset}))")
    assert {(row["rule"], row["subject"] or None, row["verdict"]) for row in shown} == {
        (check["rule"], check["subject"], check["verdict"])
        for check in checked["checks"]
        if check["verdict"] != "not_applicable"
    }
    page.locator(f"{AFT_DIAMETER} a").click()
    expect(page.locator(".working")).to_contain_text(
        re.compile(r"evidence: quoted.*= 536\.74\smm", re.DOTALL)
    )
    page.get_by_role("link", name="drive.power").click()
    expect(field(page, "drive.power")).to_be_focused()


def test_a_bearing_is_dragged_and_stepped_and_no_stale_move_waits(open_tab, ship):
    page = open_tab(view="start")
    traffic = []

    def listen(socket):
        socket.on("framesent", lambda frame: traffic.append(json.loads(frame)))
        socket.on("framereceived", lambda frame: traffic.append(json.loads(frame)))

    page.on("websocket", listen)
    page.reload()
    page.get_by_role("link", name=ship.name).click()
    bearing = page.locator('[data-bearing="2"]')
    bearing.locator(".handle .grip").hover()
    box, scale = (
        bearing.locator(".handle .grip").bounding_box(),
        page.locator("#drawing").get_attribute("data-per-millimetre"),
    )
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2 + 20, steps=40)
    page.mouse.up()
    offset = round(20 / float(scale), 2)
    expect(field(page, "bearings[plummer-1].offset")).to_have_value(f"{offset:g} mm")

    under_way = None
    for message in traffic:
        if message.get("do") == "move" and message["distance"] != pytest.approx(offset / 1000):
            assert under_way is None
            under_way = message["number"]
        elif under_way and message.get("answered", 0) >= under_way:
            under_way = None
    assert any(message.get("do") == "move" for message in traffic)

    bearing.press("Shift+ArrowRight")
    bearing.press("ArrowLeft")
    expect(field(page, "bearings[plummer-1].at")).to_have_value("15.09 m")
    for _ in range(3):
        page.keyboard.press("Control+z")
    expect(page.locator(".project")).to_contain_text("· saved")

    page.locator("#drawing").hover(
        position={"x": 300, "y": box["y"] - page.locator("#drawing").bounding_box()["y"]}
    )
    expect(page.locator("#reading")).to_contain_text(
        re.compile(r"Position \[m\]: 7\.\d+\s+Deflection \[mm\]")
    )


def test_no_edit_is_lost_to_a_reload_another_tab_or_the_disk(open_tab, ship):
    first = open_tab(project=ship.name, view="inputs", at='["drive"]')
    field(first, "drive.power").fill("18000")
    first.reload()
    expect(field(first, "drive.power")).to_have_value("18000 kW")

    second = open_tab(project=ship.name, view="inputs", at='["bearings"]')
    edited = FLEET.replace("18560 kW", "18000 kW")
    expect(second.locator("#yaml")).to_have_value(edited)
    second.locator("#yaml").fill(edited := edited.replace("160.6 rpm", "161 rpm"))
    expect(field(first, "drive.speed")).to_have_value("161 rpm")

    field(second, "bearings[plummer-1].at").focus()
    second.evaluate(
        """() => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", "15.5\\t410\\r\\n22\\t420\\r\\n");
            document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
        }"""
    )
    edited = edited.replace("15 m, length: 400", "15.5 m, length: 410").replace(
        "21.5 m, length: 400", "22 m, length: 420"
    )
    expect(first.locator("#yaml")).to_have_value(edited)

    ship.write_text(theirs := FLEET.replace("16 kn", "17 kn"), "utf-8")
    expect(first.locator("#conflict")).to_contain_text("17 kn")
    first.keyboard.press("Control+s")
    expect(first.locator("#notices")).to_contain_text("nothing was saved")
    assert ship.read_text("utf-8") == theirs
    first.get_by_role("button", name="Keep both changes").click()
    save(first)
    assert ship.read_text("utf-8") == edited.replace("16 kn", "17 kn")


def test_a_workbook_is_uploaded_and_its_columns_are_matched(open_tab, served):
    page = open_tab()
    table = b"Span,Across\n1500,120\n2500,100\n"
    page.locator("[name=workbook]").set_input_files(
        {"name": "own.csv", "mimeType": "text/csv", "buffer": table}
    )
    for column, key in (("A", "length"), ("B", "diameter")):
        page.get_by_label(f"What {column} becomes").select_option(key)
        page.get_by_label(f"Unit of {column}").fill("mm")
    expect(page.locator("#as-read")).to_contain_text("2500")
    page.get_by_label("Name of the new project").fill("own")
    page.get_by_role("button", name="Begin the project").click()
    expect(page.locator("#drawing")).to_contain_text("shaft · 4000")


def test_users_text_stays_text_in_every_view(open_tab, ship):
    name = "<img src=x onerror=window.broken=1>"
    text = FLEET.replace("name: Fleet support vessel", f"name: {name}").replace("plummer-1", f"""'"{name}'""")
    ship.write_text(text.replace("propeller-shaft", f"</textarea>{name}"), "utf-8")
    page = open_tab(project=ship.name)
    for view in ("Start", "Inputs", "Checks", "Results", "Rulebooks", "Line"):
        page.get_by_role("link", name=view, exact=True).click()
        expect(page.locator(f"main.{view.lower()}")).to_be_visible()
        assert page.locator("#vessel").inner_text() == name
        assert page.locator("img").count() == 0
    expect(page.locator(AFT_DIAMETER)).to_contain_text(name)
    assert page.evaluate("window.broken") is None


def test_from_an_example_to_a_signed_dossier_that_is_dropped_in_and_verified(open_tab, served, tmp_path):
    page = open_tab()
    page.get_by_role("button", name="truck-drive-shaft", exact=True).click()
    expect(page.locator("#vessel")).to_have_text("Truck drive shaft")
    assert (served.folder / "truck-drive-shaft.yaml").read_bytes() == example_projects()[
        "truck-drive-shaft"
    ].read_bytes()
    page.get_by_role("link", name="Dossier").click()
    page.get_by_role("button", name="Sign the dossier").click()
    expect(page.locator("#made")).to_contain_text("Signed by", timeout=PATIENCE)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").click()
    download.value.save_as(tmp_path / "dossier.pdf")

    dropped = page.evaluate_handle(
        """(content) => {
            const transfer = new DataTransfer();
            const bytes = Uint8Array.from(atob(content), (c) => c.charCodeAt(0));
            transfer.items.add(new File([bytes], "dossier.pdf"));
            return transfer;
        }""",
        b64encode((tmp_path / "dossier.pdf").read_bytes()).decode(),
    )
    page.dispatch_event("main", "drop", {"dataTransfer": dropped})
    expect(page.locator(".outcome-panel .word")).to_have_text("VERIFIED, WITH RESERVATIONS", timeout=PATIENCE)
    expect(page.locator("#verified")).to_contain_text(
        re.compile("self-signed.*Truck drive shaft.*Reproduced", re.DOTALL)
    )
