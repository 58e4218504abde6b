"""What the tests of signing and of verifying share. Each dossier is small, and made once."""

from functools import cache

import pytest

from shaftwise.reports.attachments import Attachment
from shaftwise.reports.signing import sign_pdf
from tests.reports.signing import kit
from tests.reports.signing.servers import serving


@pytest.fixture(autouse=True)
def away_from_home(tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE", "APPDATA"):
        monkeypatch.setenv(variable, str(tmp_path / "home"))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    for variable in ("SHAFTWISE_KEY_PASSWORD", "HTTP_PROXY", "http_proxy", "NO_PROXY", "no_proxy"):
        monkeypatch.delenv(variable, raising=False)


@pytest.fixture(autouse=True)
def keys_unchecked():
    with kit.keys_unchecked():
        yield


@cache
def _dossiers():
    draft = kit.small_pdf([Attachment("ship.yaml", b"format: 1\n", "", "", "Source")])
    signed = sign_pdf(draft, kit.PREPARER)
    return draft, signed, sign_pdf(signed, kit.CHECKER)


@pytest.fixture(scope="session")
def draft():
    return _dossiers()[0]


@pytest.fixture(scope="session")
def signed():
    return _dossiers()[1]


@pytest.fixture(scope="session")
def countersigned():
    return _dossiers()[2]


@pytest.fixture
def saved(tmp_path):
    def write(pdf, name="dossier.pdf"):
        (tmp_path / name).write_bytes(pdf)
        return tmp_path / name

    return write


@pytest.fixture
def verify(shaftwise, saved):
    return lambda pdf, *options: shaftwise("verify", saved(pdf, "verified.pdf"), *options)


@pytest.fixture
def verify_attached(verify):
    """Verifies a validly signed PDF that carries these attachments."""
    return lambda attached, *options: verify(kit.signed_invisibly(kit.small_pdf(attached)), *options)


@pytest.fixture
def trusting(tmp_path):
    def options(*signers, option="--trust"):
        certificates = (signer.certificate for signer in signers)
        return [option, kit.certificate_file(tmp_path / f"roots{option}.pem", *certificates)]

    return options


@pytest.fixture
def server():
    with serving() as served:
        yield served


@pytest.fixture
def without_stamps(signed, monkeypatch):
    """Drawing a stamp is most of the cost of a signature. The shared dossiers keep theirs."""
    monkeypatch.setattr("shaftwise.reports.signing.signatures.stamp_pdf", lambda *arguments: None)
