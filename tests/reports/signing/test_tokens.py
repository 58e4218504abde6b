import shutil
from pathlib import Path

import pkcs11
import pytest
from cryptography.hazmat.primitives.serialization import Encoding
from pkcs11.util.x509 import decode_x509_certificate

from shaftwise.reports import verify_dossier
from shaftwise.reports.verifying import trust, verify_pdf
from tests.reports.signing import kit, servers
from tests.reports.signing.kit import OFFICE, ROOT, identity

LIBRARY = Path("/usr/lib/softhsm/libsofthsm2.so").resolve()
PIN = "4711"
pytestmark = [
    pytest.mark.skipif(
        not (LIBRARY.exists() and shutil.which("softhsm2-util")), reason="SoftHSM is not installed"
    ),
    pytest.mark.usefixtures("without_stamps"),
]


@pytest.fixture
def token(tmp_path, monkeypatch):
    """Makes a software token that holds these identities' keys, by label, and their certificates."""
    (tmp_path / "tokens").mkdir()
    (tmp_path / "softhsm.conf").write_text(f"directories.tokendir = {tmp_path / 'tokens'}\n")
    monkeypatch.setenv("SOFTHSM2_CONF", str(tmp_path / "softhsm.conf"))
    monkeypatch.setenv("SHAFTWISE_KEY_PASSWORD", PIN)

    def make(name="Yard", with_certificates=True, **identities):
        kit.tool("softhsm2-util", "--init-token", "--free", "--label", name, "--pin", PIN, "--so-pin", "0000")
        stored = {"ff": ("office", OFFICE)} if with_certificates else {}
        for number, (label, signer) in enumerate(identities.items(), 1):
            key = kit.key_file(tmp_path / "key.pem", signer.key)
            where = ["--token", name, "--label", label, "--id", f"{number:02}", "--pin", PIN]
            assert kit.tool("softhsm2-util", "--import", key, *where).returncode == 0
            stored |= {f"{number:02}": (label, signer)} if with_certificates else {}
        pkcs11.unload(str(LIBRARY))
        with pkcs11.lib(str(LIBRARY)).get_token(token_label=name).open(rw=True, user_pin=PIN) as session:
            for number, (label, signer) in stored.items():
                named = {"TOKEN": True, "LABEL": label, "ID": bytes.fromhex(number)}
                certificate = decode_x509_certificate(signer.certificate.public_bytes(Encoding.DER))
                session.create_object(certificate | {pkcs11.Attribute[k]: v for k, v in named.items()})

    yield make
    pkcs11.unload(str(LIBRARY))


@pytest.fixture
def countersign(shaftwise, saved, signed, tmp_path):
    return lambda *options: shaftwise(
        "sign", saved(signed), "-o", tmp_path / "out.pdf", "--pkcs11", LIBRARY, *options
    )


def test_a_dossier_from_a_token_verifies_after_both_certificates_have_expired(
    token, server, shaftwise, trusting, tmp_path, monkeypatch
):
    token(engineer=identity("Test engineer", OFFICE, key=kit.rsa_key(), responder=f"{server.url}ocsp"))
    server.clock = servers.stamper(servers.clock(lists=f"{server.url}clocks"))
    cover_only = kit.templates(tmp_path / "style", dossier_html=kit.COVER_ONLY)
    path, options = (
        tmp_path / "ship.pdf",
        ["--pkcs11", LIBRARY, "--timestamp", server.url, "--templates", cover_only],
    )
    assert shaftwise("report", kit.small_project(tmp_path), "-o", path, *options).code == 0
    assert shaftwise("extend", path, "--timestamp", server.url).code == 0
    extended = tmp_path / "ship-extended-1.pdf"
    assert "Signature is Valid" in kit.tool("pdfsig", extended).stdout
    roots = [*trusting(ROOT), *trusting(servers.CLOCK_ROOT, option="--trust-timestamp")]
    assert 'Signed by "Test engineer"' in shaftwise("verify", extended, *roots).out
    kit.travel(monkeypatch, trust, days=200)
    ran = shaftwise("verify", extended, *roots, "--json")
    assert (ran.code, "authority_expired" in kit.reservations(ran)) == (0, True)
    ran = shaftwise("verify", path, *roots)
    assert (ran.code, "Test clock expired on" in ran.out, "`shaftwise extend`" in ran.out) == (1, True, True)


def test_the_one_fit_key_is_found_with_its_chain(token, countersign, tmp_path):
    token(old=identity("Test lapsed", OFFICE, days=(-30, -1)), new=identity("Test renewed", OFFICE))
    assert countersign().code == 0
    outcome = verify_dossier(tmp_path / "out.pdf", trust=ROOT.certificate)
    assert (outcome.passed, outcome.signers[1]) == (True, "Test renewed")
    assert "expired on" in countersign("--token-key", "old").err


def test_among_several_tokens_and_keys_one_must_be_named(token, countersign, tmp_path):
    token("Yard", first=kit.PREPARER, second=kit.CHECKER)
    token("Empty")
    for options, message in [
        ([], "several tokens; give --token with one of"),
        (["--token", "Yrad"], "there is no token 'Yrad'"),
        (["--token", "Empty"], "holds no key that can sign"),
        (["--token", "Yard"], "'second' (id 02)"),
        (["--token", "Yard", "--token-key", "third"], "has no key 'third'"),
    ]:
        ran = countersign(*options)
        assert (ran.code, message in ran.err) == (2, True), ran.err
    assert countersign("--token", "Yard", "--token-key", "02").code == 0
    assert verify_pdf((tmp_path / "out.pdf").read_bytes()).signatures[1].signer == "Test checker"


def test_a_certificate_that_is_not_on_the_token_must_be_the_keys(token, countersign, tmp_path):
    token(with_certificates=False, key=kit.CHECKER)
    assert "name that with --cert" in countersign().err
    ran = countersign("--cert", kit.certificate_file(tmp_path / "other.pem", kit.PREPARER.certificate))
    assert (ran.code, "check the key and --cert" in ran.err, (tmp_path / "out.pdf").exists()) == (
        2,
        True,
        False,
    )
    own = kit.certificate_file(tmp_path / "own.pem", OFFICE.certificate, kit.CHECKER.certificate)
    assert countersign("--cert", own).code == 0


def test_wrong_pins_libraries_and_options_are_refused(token, countersign, shaftwise, tmp_path, monkeypatch):
    assert "no token is plugged in" in countersign().err
    token(key=kit.CHECKER)
    assert "exclude each other" in countersign("--self-sign").err
    for pin, message in [("9999", "the PIN is wrong"), ("", "so it was not tried")]:
        monkeypatch.setenv("SHAFTWISE_KEY_PASSWORD", pin)
        ran = countersign()
        assert (ran.code, message in ran.err) == (2, True)
    for options, message in [
        (["--pkcs11", tmp_path / "absent.so"], "not a PKCS#11 library"),
        (["--self-sign", "--token", "Yard"], "go with --pkcs11"),
    ]:
        ran = shaftwise("sign", tmp_path / "dossier.pdf", *options)
        assert (ran.code, message in ran.err) == (2, True)
