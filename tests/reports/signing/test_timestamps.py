import socket
from base64 import b64encode
from dataclasses import replace

import pytest

from shaftwise.reports.signing import sign_pdf
from shaftwise.reports.signing.certificates import for_pyhanko
from shaftwise.reports.verifying import verify_pdf
from tests.reports.signing import kit
from tests.reports.signing.servers import serving

pytestmark = pytest.mark.usefixtures("without_stamps")


@pytest.fixture
def stamp(shaftwise, saved, signed, tmp_path):
    return lambda url: shaftwise(
        "sign", saved(signed), "--self-sign", "--timestamp", url, "-o", tmp_path / "out.pdf"
    )


@pytest.mark.parametrize("trouble", ["closed", "nonsense", "refusal", "wrong key"])
def test_no_timestamp_no_file(trouble, server, stamp, tmp_path):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{unheard.getsockname()[1]}/" if trouble == "closed" else server.url
        server.answer = {"nonsense": b"<html>", "refusal": bytes.fromhex("30053003020102")}.get(trouble)
        server.clock.tsa_cert = for_pyhanko(kit.identity("Test clock", key=kit.rsa_key(1024)).certificate)
        ran = stamp(url)
    assert (ran.code, f"the timestamp server {url} gave no timestamp" in ran.err) == (2, True)
    assert not (tmp_path / "out.pdf").exists()


def test_granted_with_modifications_is_a_grant(server, draft):
    server.status = "granted_with_mods"
    pdf = sign_pdf(draft, replace(kit.PREPARER, timestamp_url=server.url))
    assert verify_pdf(pdf).signatures[0].timestamp.valid


def test_the_proxy_of_the_environment_is_used(server, stamp, monkeypatch):
    with serving() as proxy:
        monkeypatch.setenv("HTTP_PROXY", proxy.url)
        assert stamp(server.url).code == 0
        assert ({path for path, _ in proxy.asked}, server.asked) == ({server.url}, [])


def test_a_password_in_the_address_is_sent_and_never_shown(server, stamp):
    server.answer = b"<html>"
    url = server.url.replace("//", "//yard:sesame@")
    for address in (url, url.replace("http", "htp"), url.removeprefix("http://")):
        ran = stamp(address)
        assert (ran.code, "sesame" in ran.err, "yard:***@127.0.0.1" in ran.err) == (2, False, True)
    assert server.asked == [("/", f"Basic {b64encode(b'yard:sesame').decode()}")]
