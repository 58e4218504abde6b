from dataclasses import replace

import pytest

from shaftwise.reports.signing import sign_pdf
from shaftwise.reports.signing.long_term import extend_pdf
from shaftwise.reports.verifying import trust
from tests.reports.signing import kit
from tests.reports.signing.kit import OFFICE, ROOT, identity
from tests.reports.signing.servers import CLOCK_ROOT, clock, on, stamper

pytestmark = pytest.mark.usefixtures("without_stamps")


@pytest.fixture
def roots(trusting):
    return [*trusting(ROOT), *trusting(CLOCK_ROOT, option="--trust-timestamp")]


def test_a_timestamp_that_is_renewed_in_time_leaves_no_doubt(server, draft, verify, roots, monkeypatch):
    pdf = extend_pdf(sign_pdf(draft, kit.PREPARER), server.url)
    server.clock = stamper(clock("Test later clock", days=(-1, 900)))
    pdf = extend_pdf(pdf, server.url)
    assert verify(sign_pdf(pdf, kit.CHECKER), *roots, "--signatures", 2).code == 0
    assert verify(pdf, "--signatures", 2).code == 1
    kit.travel(monkeypatch, trust, days=500)
    ran = verify(pdf, *roots, "--json")
    assert (ran.code, kit.reservations(ran)) == (0, {"not_recomputed"})
    assert [(stamp["trusted"], stamp["expired"]) for stamp in ran.json["timestamps"]] == [(True, None)] * 2


@pytest.mark.parametrize(
    ("service", "path", "revoked_on", "code"),
    [("responder", "ocsp", -12, 1), ("lists", "office", -12, 1), ("lists", "office", -5, 0)],
)
def test_a_revocation_counts_if_it_came_before_the_signature(
    service, path, revoked_on, code, server, draft, verify, roots
):
    signer = identity("Test engineer", OFFICE, days=(-30, 30), **{service: server.url + path})
    server.clock, server.revoked = (
        stamper(clock(), day=-10),
        {signer.certificate.serial_number: on(revoked_on)},
    )
    pdf = sign_pdf(draft, replace(signer, timestamp_url=server.url))
    server.clock, warnings = stamper(clock()), []
    ran = verify(extend_pdf(pdf, server.url, warn=warnings.append), *roots)
    assert (ran.code, "Test engineer was revoked on" in ran.out) == (code, bool(code))
    assert any("Test engineer was revoked on" in warning for warning in warnings)


def test_the_line_on_trust_says_whether_revocation_was_checked(server, draft, verify, trusting):
    pdf = sign_pdf(draft, identity("Test engineer", OFFICE, lists=f"{server.url}office"))
    assert "revocation is not checked" in verify(pdf, *trusting(OFFICE)).out
    assert "shows no revocation" in verify(extend_pdf(pdf, server.url), *trusting(OFFICE)).out


def test_a_revoked_authority_proves_no_time(server, draft, verify, roots):
    authority = clock(lists=f"{server.url}clocks")
    server.clock, server.revoked = stamper(authority, day=-20), {authority.certificate.serial_number: on(-2)}
    pdf = sign_pdf(draft, replace(identity("Test", OFFICE, days=(-30, -10)), timestamp_url=server.url))
    server.clock = stamper(clock("Test later clock"))
    ran = verify(extend_pdf(pdf, server.url, [CLOCK_ROOT.certificate]), *roots)
    assert (ran.code, "Test clock was revoked on" in ran.out) == (1, True)


def test_what_cannot_be_extended_gives_no_file(server, shaftwise, saved, draft, signed, tmp_path):
    def signed_with(list_name):
        return sign_pdf(draft, identity("Test", OFFICE, lists=server.url + list_name))

    server.issuers["forged"] = kit.authority("Test office")
    for pdf, code, message in [
        (draft, 2, "it is a draft"),
        (signed + b"\n", 1, "so it was not extended"),
        (signed_with("absent"), 2, "no server told whether the certificate of Test is revoked"),
        (signed_with("forged"), 2, "not validly signed"),
        (
            sign_pdf(draft, replace(identity("Test", OFFICE, responder=f"{server.url}ocsp"), chain=())),
            2,
            "with --cert",
        ),
    ]:
        ran = shaftwise("extend", saved(pdf), "--timestamp", server.url)
        assert (ran.code, message in ran.err) == (code, True), ran.err
    assert shaftwise("extend", saved(signed), "--timestamp", server.url, "-o", saved(signed)).code == 2
    assert [path.name for path in tmp_path.iterdir()] == ["dossier.pdf"]
