import socket
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from io import BytesIO

import pytest
from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader

from shaftwise.reports.signing import sign_pdf
from tests.reports.signing import kit
from tests.reports.signing.kit import CHECKER, OFFICE, PREPARER, ROOT, authority, identity
from tests.reports.signing.servers import CLOCK_ROOT

pytestmark = pytest.mark.usefixtures("without_stamps")


@pytest.mark.parametrize("trusted", [[ROOT], [OFFICE], [PREPARER, CHECKER]])
def test_a_root_an_issuer_or_the_signers_themselves_give_trust(trusted, verify, countersigned, trusting):
    ran = verify(countersigned, *trusting(*trusted), "--json")
    assert (ran.code, [each["trust"]["ok"] for each in ran.json["signatures"]]) == (0, [True, True])


@pytest.mark.parametrize("name", ["Another root", "Test root", "Test office"])
def test_an_unknown_root_fails_even_under_the_same_name(name, verify, signed, trusting):
    ran = verify(signed, *trusting(authority(name)), "--json")
    (signature,) = ran.json["signatures"]
    assert (ran.code, signature["integrity"]["ok"], signature["trust"]["ok"]) == (1, True, False)


def test_every_signer_must_be_trusted(verify, signed, trusting):
    assert verify(sign_pdf(signed, identity("Test checker")), *trusting(ROOT)).code == 1


@pytest.mark.parametrize("trusted", [ROOT, PREPARER])
def test_a_trusted_person_cannot_vouch_for_another(trusted, verify, draft, trusting):
    assert verify(sign_pdf(draft, identity("Test approver", PREPARER)), *trusting(trusted)).code == 1


def test_a_timestamp_is_reported_and_verifying_opens_no_connection(
    server, shaftwise, saved, signed, trusting, tmp_path, monkeypatch
):
    key = kit.p12_file(tmp_path / "key.p12", CHECKER)
    assert shaftwise("sign", saved(signed), "--sign", key, "--timestamp", server.url).code == 0
    path, connections = tmp_path / "dossier-signed-2.pdf", []
    assert kit.tool("pdfsig", path).stdout.count("Signature is Valid") == 2
    monkeypatch.setattr(socket.socket, "connect", lambda self, address: connections.append(address))
    assert "timestamp of Test clock, not known to be" in shaftwise("verify", path, *trusting(ROOT)).out
    ran = shaftwise("verify", path, *trusting(ROOT, CLOCK_ROOT), "--json")
    first, second = (each["time"]["timestamp"] for each in ran.json["signatures"])
    assert (ran.code, first, second["valid"], second["trusted"], connections) == (0, None, True, True, [])


def test_an_altered_timestamp_fails(server, verify, draft):
    server.clock.fixed_dt = datetime(2020, 1, 2, tzinfo=UTC)
    pdf = sign_pdf(draft, replace(PREPARER, timestamp_url=server.url))
    assert "2020-01-02" in verify(pdf).out
    true, earlier = (day.hex().upper().encode() for day in (b"20200102", b"20190102"))
    ran = verify(pdf.replace(true, earlier))
    assert (ran.code, "the timestamp is damaged" in ran.out) == (1, True)
    token = PdfFileReader(BytesIO(pdf)).embedded_signatures[0].signer_info["unsigned_attrs"][0]["type"]
    kind = token.dump().hex().upper().encode()
    assert verify(pdf.replace(kind, kind[:-1] + b"F")).code == 1


def test_a_lapsed_certificate_needs_a_trusted_timestamp_from_its_time(server, verify, draft, trusting):
    server.clock.fixed_dt = datetime.now(UTC) - timedelta(days=20)
    pdf = sign_pdf(draft, replace(identity("Test", OFFICE, days=(-30, -10)), timestamp_url=server.url))
    assert verify(pdf).code == verify(pdf, *trusting(ROOT, CLOCK_ROOT)).code == 0
    ran = verify(pdf, *trusting(ROOT))
    assert (ran.code, "no trusted timestamp" in ran.out) == (1, True)


def test_roots_for_timestamps_and_for_signers_do_not_stand_in_for_each_other(server, verify, draft, trusting):
    stranger = sign_pdf(draft, identity("Test stranger", CLOCK_ROOT))
    assert verify(stranger, *trusting(ROOT), *trusting(CLOCK_ROOT, option="--trust-timestamp")).code == 1
    server.clock.fixed_dt = datetime.now(UTC) - timedelta(days=20)
    pdf = sign_pdf(draft, replace(identity("Test", OFFICE, days=(-30, -10)), timestamp_url=server.url))
    assert verify(pdf, *trusting(ROOT), *trusting(CLOCK_ROOT, option="--trust-timestamp")).code == 0
    assert verify(pdf, *trusting(ROOT, CLOCK_ROOT), *trusting(ROOT, option="--trust-timestamp")).code == 1


@pytest.mark.parametrize(
    ("purposes", "code"),
    [("SERVER_AUTH CLIENT_AUTH", 1), ("CLIENT_AUTH EMAIL_PROTECTION", 0), ("CLIENT_AUTH", 0)],
)
def test_a_web_servers_certificate_cannot_sign(purposes, code, verify, draft, trusting):
    named = [getattr(x509.ExtendedKeyUsageOID, purpose) for purpose in purposes.split()]
    assert verify(sign_pdf(draft, identity("Test", OFFICE, purpose=named)), *trusting(ROOT)).code == code


def test_a_name_that_nobody_vouches_for_is_a_reservation(verify, draft, signed, trusting):
    own = identity("Test signer")
    for pdf, options, kinds in [
        (sign_pdf(draft, own), [], {"self_signed"}),
        (signed, [], {"signer_unchecked"}),
        (sign_pdf(draft, own), trusting(own), set()),
    ]:
        ran = verify(pdf, *options, "--json")
        assert (ran.code, kit.reservations(ran)) == (0, {"not_recomputed", *kinds})
