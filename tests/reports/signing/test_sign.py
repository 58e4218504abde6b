import re
import stat
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, ed25519
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7
from pyhanko.pdf_utils.reader import PdfFileReader

from shaftwise.reports.signing import load_signer, local_signer, sign_pdf
from shaftwise.reports.signing.local_identity import identity_path
from shaftwise.reports.verifying import verify_pdf
from tests.reports.signing import kit
from tests.reports.signing.kit import CHECKER, OFFICE, ROOT, identity, tool


@pytest.fixture
def countersign(shaftwise, saved, signed, tmp_path):
    return lambda *options: shaftwise("sign", saved(signed), "-o", tmp_path / "out.pdf", *options)


@pytest.fixture
def refused(countersign, tmp_path):
    def message(*options):
        ran = countersign(*options)
        assert ran.code == 2
        assert not (tmp_path / "out.pdf").exists()
        return ran.err

    return message


@pytest.mark.parametrize("key", [kit.rsa_key(), None, ec.generate_private_key(ec.SECP384R1())])
def test_other_tools_accept_the_signature_and_it_keeps_pdfa(key, draft, saved):
    path = saved(sign_pdf(draft, identity("Test signer", OFFICE, key=key)))
    said = tool("pdfsig", path).stdout
    assert "Signature is Valid" in said
    assert "Total document signed" in said
    assert "ETSI.CAdES.detached" in said
    assert tool("qpdf", "--check", path).returncode == 0
    fonts = tool("pdffonts", path).stdout.splitlines()[2:]
    assert len(fonts) == 2
    assert all(line.split()[-5] == "yes" for line in fonts)
    before, after = (PdfFileReader(BytesIO(pdf)) for pdf in (draft, path.read_bytes()))
    assert after.input_version == (1, 7)
    assert after.root["/Metadata"].data == before.root["/Metadata"].data
    assert "/OutputIntents" in after.root


def test_countersigning_keeps_the_first_signature(shaftwise, saved, signed, tmp_path):
    key = kit.p12_file(tmp_path / "key.p12", CHECKER)
    assert shaftwise("sign", saved(signed), "--sign", key).code == 0
    second = tmp_path / "dossier-signed-2.pdf"
    assert (tmp_path / "dossier.pdf").read_bytes() == signed
    assert second.read_bytes().startswith(signed)
    assert tool("pdfsig", second).stdout.count("Signature is Valid") == 2
    assert tool("qpdf", "--check", second).returncode == 0
    assert "exists already" in shaftwise("sign", saved(signed), "--sign", key).err
    assert shaftwise("sign", second, "--self-sign").code == 0
    fourth = shaftwise("sign", tmp_path / "dossier-signed-3.pdf", "--self-sign")
    assert "room for 3 stamps" in fourth.err
    last = tmp_path / "dossier-signed-4.pdf"
    assert shaftwise("verify", last, "--signatures", 4).code == 0
    millimetres = [
        [round(float(corner) * 25.4 / 72, 1) for corner in signature.sig_field["/Rect"]]
        for signature in PdfFileReader(BytesIO(last.read_bytes())).embedded_signatures
    ]
    assert millimetres == [[20, 20, 75, 42], [77.5, 20, 132.5, 42], [135, 20, 190, 42], [0, 0, 0, 0]]


@pytest.mark.parametrize("name", ["<script>{{ 7*7 }}</style>", "[/bold] $x$ %(ts)s &amp;", "Ναυπηγείο Верфь"])
def test_stamp_and_terminal_show_the_name_literally(name, draft, saved, verify):
    pdf = sign_pdf(draft, identity(name))
    assert name in verify(pdf).out
    text = tool("pdftotext", "-l", 1, saved(pdf), "-").stdout
    assert name in " ".join(text.split())
    assert "proves integrity, not identity" in text


def test_without_pango_a_countersignature_has_no_stamp(countersign, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    assert "has no stamp" in countersign("--self-sign").err
    assert verify_pdf((tmp_path / "out.pdf").read_bytes(), least=2).passed


def test_a_character_that_no_font_has_gives_a_warning(draft):
    if tool("fc-list", ":charset=20000").stdout:
        pytest.skip("a font has even this rare ideograph")
    warnings = []
    sign_pdf(draft, identity("Test \U00020000"), warn=warnings.append)
    assert "no installed font has \U00020000" in warnings[0]
    assert "no longer PDF/A" in warnings[0]
    assert "fonts-noto-cjk" in warnings[0]


@pytest.mark.parametrize("confined", [[], ["md:sha384", "mgf1_md:sha384", "saltlen:48"]])
def test_an_rsa_pss_key_signs(confined, countersign, tmp_path, without_stamps):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    options = [part for each in confined for part in ("-pkeyopt", f"rsa_pss_keygen_{each}")]
    making = ["req", "-x509", "-newkey", "rsa-pss", "-pkeyopt", "rsa_keygen_bits:2048", *options, "-nodes"]
    assert tool("openssl", *making, "-subj", "/CN=Test", "-keyout", key, "-out", certificate).returncode == 0
    assert countersign("--sign", key, "--cert", certificate).code == 0
    assert verify_pdf((tmp_path / "out.pdf").read_bytes(), least=2).passed


@pytest.mark.parametrize("encoding", [Encoding.PEM, Encoding.DER])
def test_a_p7b_chain_is_read(encoding, tmp_path):
    chain = [CHECKER.certificate, *CHECKER.chain]
    (tmp_path / "chain.p7b").write_bytes(pkcs7.serialize_certificates(chain, encoding))
    signer = load_signer(kit.key_file(tmp_path / "key.pem", CHECKER.key), [tmp_path / "chain.p7b"])
    assert (signer.certificate, set(signer.chain)) == (CHECKER.certificate, set(CHECKER.chain))


@pytest.mark.parametrize(
    ("form", "password"), [("pkcs12", "pass wörd"), ("pem", ""), ("bundle", "pass wörd")]
)
@pytest.mark.usefixtures("without_stamps")
def test_each_form_of_key_carries_its_chain(form, password, countersign, tmp_path, monkeypatch):
    if password:
        monkeypatch.setenv("SHAFTWISE_KEY_PASSWORD", password)
    signer = identity("Test approver", OFFICE, key=kit.rsa_key() if form == "pkcs12" else None)
    key = kit.key_file(tmp_path / "key", signer.key, password)
    chain = kit.certificate_file(tmp_path / "chain.pem", OFFICE.certificate, signer.certificate)
    if form == "pkcs12":
        kit.p12_file(key, signer, password)
    elif form == "bundle":
        key.write_bytes(chain.read_bytes() + key.read_bytes())
    assert countersign("--sign", key, *["--cert", chain] * (form == "pem")).code == 0
    verification = verify_pdf((tmp_path / "out.pdf").read_bytes(), [ROOT.certificate])
    assert verification.passed
    assert verification.signatures[1].signer == "Test approver"


@pytest.mark.parametrize("form", ["pkcs12", "pem"])
def test_passwords(form, refused, countersign, tmp_path, monkeypatch):
    key = tmp_path / "key"
    kit.p12_file(key, CHECKER, "right") if form == "pkcs12" else kit.key_file(key, CHECKER.key, "right")
    options = ["--sign", key, "--cert", kit.certificate_file(tmp_path / "c.pem", CHECKER.certificate)]
    monkeypatch.setattr(sys.stdin, "isatty", lambda: False)
    assert "set SHAFTWISE_KEY_PASSWORD" in refused(*options)
    for wrong in ("mistaken", ""):
        monkeypatch.setenv("SHAFTWISE_KEY_PASSWORD", wrong)
        assert "the password is wrong" in refused(*options)
    monkeypatch.delenv("SHAFTWISE_KEY_PASSWORD")
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr("getpass.getpass", lambda prompt: "right")
    assert countersign(*options).code == 0


@pytest.mark.parametrize(
    ("flaw", "message"),
    [
        ({"days": (-30, -1)}, "expired on"),
        ({"days": (1, 30)}, "is not valid before"),
        ({"usage": "key_encipherment"}, "not meant for signing"),
        ({"purpose": x509.ExtendedKeyUsageOID.SERVER_AUTH}, "not meant for signing documents"),
        ({"name": "Test \ue000"}, "private use characters"),
        ({"key": kit.rsa_key(1024)}, "too weak"),
        ({"key": ed25519.Ed25519PrivateKey.generate()}, "use an RSA or ECDSA key"),
    ],
)
def test_an_unfit_key_is_refused(flaw, message, refused, tmp_path):
    signer = identity(**{"name": "Test", "issuer": OFFICE} | flaw)
    assert message in refused("--sign", kit.p12_file(tmp_path / "key.p12", signer))


def test_wrong_files_and_options_are_refused(refused, tmp_path):
    key = kit.key_file(tmp_path / "key.pem", CHECKER.key)
    other = kit.certificate_file(tmp_path / "other.pem", kit.PREPARER.certificate)
    assert "does not match the certificate" in refused("--sign", key, "--cert", other)
    assert "without its certificate" in refused("--sign", key)
    assert "not a certificate" in refused("--sign", key, "--cert", key)
    assert "its certificate with --cert" in refused("--sign", other)
    assert "neither a PKCS#12 file nor" in refused("--sign", tmp_path / "dossier.pdf")
    assert "cannot be read" in refused("--sign", tmp_path / "absent.p12")
    assert "exclude each other" in refused("--sign", key, "--self-sign")
    assert "goes with --sign" in refused("--self-sign", "--cert", other)
    assert "--sign KEY" in refused()
    assert "not an http" in refused("--self-sign", "--timestamp", "timestamps")


def test_no_output_replaces_the_dossier_or_a_key(shaftwise, saved, signed, tmp_path):
    key, dossier = kit.p12_file(tmp_path / "key.p12", CHECKER), saved(signed)
    content = key.read_bytes()
    (tmp_path / "link.pdf").symlink_to(key)
    for output in (dossier, key, tmp_path / "link.pdf"):
        assert shaftwise("sign", dossier, "--sign", key, "-o", output).code == 2
    assert (key.read_bytes(), dossier.read_bytes()) == (content, signed)


def test_neither_a_draft_nor_a_changed_dossier_is_countersigned(shaftwise, saved, draft, signed, tmp_path):
    unsigned = shaftwise("sign", saved(draft), "--self-sign")
    assert (unsigned.code, "it is a draft" in unsigned.err) == (2, True)
    changed = shaftwise("sign", saved(signed + b"\n"), "--self-sign")
    assert (changed.code, "does not verify" in changed.err) == (1, True)
    assert [path.name for path in tmp_path.iterdir()] == ["dossier.pdf"]


def test_the_local_identity_is_private_and_made_once(countersign, shaftwise, tmp_path):
    path = tmp_path / "config" / "shaftwise" / "identity.pem"
    assert str(path) in countersign("--self-sign").err
    assert [stat.S_IMODE(each.stat().st_mode) for each in (path, path.parent)] == [0o600, 0o700]
    content = path.read_bytes()
    assert str(path) not in countersign("--self-sign").err
    assert path.read_bytes() == content
    assert "proves integrity, not identity" in shaftwise("verify", tmp_path / "out.pdf").out
    assert b"PRIVATE" not in path.with_suffix(".crt").read_bytes()
    root = kit.certificate_file(tmp_path / "root.pem", ROOT.certificate)
    trusted = ["--trust", root, "--trust", path.with_suffix(".crt")]
    assert shaftwise("verify", tmp_path / "out.pdf", *trusted).code == 0


def test_first_uses_at_once_share_one_identity():
    made = []
    with ThreadPoolExecutor(8) as pool:
        signers = list(pool.map(lambda _: local_signer(on_made=made.append), range(8)))
    assert len({signer.certificate for signer in signers}) == len(made) == 1
    assert sorted(path.name for path in made[0].parent.iterdir()) == ["identity.crt", "identity.pem"]


def test_a_damaged_or_exposed_identity_is_reported_and_kept(refused):
    path = local_signer().files[0]
    path.write_bytes(b"damaged")
    assert str(path) in refused("--self-sign")
    path.chmod(0o644)
    assert "chmod 600" in refused("--self-sign")
    assert path.read_bytes() == b"damaged"


@pytest.mark.parametrize(
    ("platform", "folder"), [("linux", ".config"), ("darwin", "Library/Application Support"), ("win32", "")]
)
def test_where_the_identity_lies(platform, folder, tmp_path, monkeypatch):
    monkeypatch.delenv("XDG_CONFIG_HOME")
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        path = identity_path()
    assert path == tmp_path / "home" / folder / "shaftwise" / "identity.pem"


def test_a_process_of_its_own_prints_no_noise_from_libraries(saved, countersigned):
    damaged = re.sub(rb"ETSI\.CAdES", b"ETSI.Other", countersigned, count=1)
    command = [sys.executable, "-m", "shaftwise.cli", "verify", saved(damaged)]
    ran = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (ran.returncode, ran.stderr) == (1, "")
