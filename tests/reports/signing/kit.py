"""Keys, small dossiers and changes to them, all made on the spot."""

import hashlib
import json
import shutil
import subprocess
from datetime import UTC, datetime, timedelta
from functools import cache, partial
from io import BytesIO
from unittest.mock import patch

import pytest
import weasyprint
from asn1crypto.keys import PrivateKeyInfo
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pyhanko_certvalidator.registry import SimpleCertificateStore

from shaftwise.engine import load_project
from shaftwise.engine.engine import default_engine
from shaftwise.reports.attachments import MANIFEST, RESULTS, attachments
from shaftwise.reports.signing import Signer
from shaftwise.reports.signing.certificates import for_pyhanko
from shaftwise.reports.signing.signatures import SignatureWriter
from tests.reports.dossier.pages import small_line, write_project

COVER_ONLY = '{% extends "shaftwise/dossier.html" %}{% block chapters %}{% endblock %}'
USAGES = [
    *("digital_signature", "content_commitment", "key_encipherment", "data_encipherment", "key_agreement"),
    *("key_cert_sign", "crl_sign", "encipher_only", "decipher_only"),
]


@cache
def rsa_key(bits=2048):
    return rsa.generate_private_key(65537, bits)


def identity(
    name,
    issuer=None,
    *,
    key=None,
    days=(-1, 30),
    usage="digital_signature",
    purpose=None,
    lists=None,
    responder=None,
):
    """`lists` and `responder` are the addresses at which its revocation is told."""
    key = key or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (datetime.now(UTC) + timedelta(days=day) for day in days)
    usages = {usage, "crl_sign"} if usage == "key_cert_sign" else {usage}
    builder = (
        x509.CertificateBuilder(issuer.certificate.subject if issuer else subject, subject, key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(end)
        .add_extension(x509.BasicConstraints(ca=usage == "key_cert_sign", path_length=None), critical=True)
        .add_extension(x509.KeyUsage(**{each: each in usages for each in USAGES}), critical=True)
    )
    if purpose:
        purposes = purpose if isinstance(purpose, list) else [purpose]
        builder = builder.add_extension(x509.ExtendedKeyUsage(purposes), critical=True)
    if lists:
        point = x509.DistributionPoint([x509.UniformResourceIdentifier(lists)], None, None, None)
        builder = builder.add_extension(x509.CRLDistributionPoints([point]), critical=False)
    if responder:
        access = x509.AccessDescription(
            x509.AuthorityInformationAccessOID.OCSP, x509.UniformResourceIdentifier(responder)
        )
        builder = builder.add_extension(x509.AuthorityInformationAccess([access]), critical=False)
    certificate = builder.sign((issuer.key if issuer else key), hashes.SHA256())
    return Signer(key, certificate, (issuer.certificate, *issuer.chain) if issuer else ())


def authority(name, issuer=None):
    return identity(name, issuer, days=(-1000, 1000), usage="key_cert_sign")


ROOT = authority("Test root")
OFFICE = authority("Test office", ROOT)
PREPARER = identity("Test preparer", OFFICE)
CHECKER = identity("Test checker", OFFICE)


def _encryption(password):
    return (
        serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()
    )


def p12_file(path, signer, password=""):
    path.write_bytes(
        pkcs12.serialize_key_and_certificates(
            b"test", signer.key, signer.certificate, signer.chain, _encryption(password)
        )
    )
    return path


def key_file(path, key, password=""):
    path.write_bytes(
        key.private_bytes(Encoding.PEM, serialization.PrivateFormat.PKCS8, _encryption(password))
    )
    return path


def certificate_file(path, *certificates):
    path.write_bytes(b"".join(certificate.public_bytes(Encoding.PEM) for certificate in certificates))
    return path


def small_pdf(attached=(), cover="Cover", printed=None, text=""):
    """Two pages with a link, as PDF/A-3. It prints the digests of `printed` or of what is attached."""
    digests = text + "".join(f"<p>{each.sha256}</p>" for each in printed or attached)
    page = f"<title>Dossier</title><a href='#end'>{cover}</a><p id=end style='break-before: page'>{digests}"
    return weasyprint.HTML(string=page).write_pdf(
        pdf_variant="pdf/a-3b",
        attachments=[
            weasyprint.Attachment(string=each.content, name=each.name, relationship=each.relationship)
            for each in attached
        ],
    )


def small_project(folder, **changes):
    """Two shafts, of which one fails a rulebook of the yard's own."""
    return write_project(folder, small_line(**changes))


def small_attachments(folder, screening=False, **changes):
    """Reading the screening rulebook would be most of the cost of recomputing them."""
    project = load_project(small_project(folder, **changes))
    return attachments(default_engine().assess(project, screening=screening))


def templates(folder, **texts):
    folder.mkdir()
    for name, text in texts.items():
        (folder / name.replace("_", ".")).write_text(text, "utf-8")
    return folder


def key_info(signer):
    return PrivateKeyInfo.load(
        signer.key.private_bytes(Encoding.DER, serialization.PrivateFormat.PKCS8, _encryption(""))
    )


def for_other_program(signer):
    chain = SimpleCertificateStore.from_certs(map(for_pyhanko, signer.chain))
    return signers.SimpleSigner(for_pyhanko(signer.certificate), key_info(signer), chain)


def signed_invisibly(pdf, **metadata):
    """By pyHanko itself, as another program would sign it."""
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    vars(writer.document_meta).update(metadata)
    return signers.sign_pdf(
        writer, signers.PdfSignatureMetadata("Own"), for_other_program(PREPARER)
    ).getvalue()


def keys_unchecked():
    """pyHanko loads a key anew for each use, and checking an RSA key's primes takes longer than all else."""
    load = partial(serialization.load_der_private_key, unsafe_skip_rsa_key_validation=True)
    return patch.object(serialization, "load_der_private_key", load)


def travel(monkeypatch, module, days):
    """Moves the module's present."""

    class Later(type):
        def __instancecheck__(cls, instance):
            return isinstance(instance, datetime)

    moment = datetime.now(UTC) + timedelta(days=days)
    monkeypatch.setattr(module, "datetime", Later("datetime", (), {"now": staticmethod(lambda zone: moment)}))


def reservations(ran):
    return {reservation["kind"] for reservation in ran.json["reservations"]}


def updated(pdf, change):
    """The PDF with an incremental update, which `change` makes on the writer."""
    writer, output = SignatureWriter(BytesIO(pdf)), BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


def with_content(attached, name, content):
    """The attachments with one replaced, and the manifest made to agree, as a careful forger would."""
    old = next(each for each in attached if each.name == name)
    new = hashlib.sha256(content).hexdigest().encode()
    return [
        each._replace(content=content if each is old else each.content.replace(old.sha256.encode(), new))
        for each in attached
    ]


def with_json(attached, name, change):
    data = json.loads(next(each.content for each in attached if each.name == name))
    change(data)
    return with_content(attached, name, json.dumps(data).encode())


def with_results(attached, change):
    return with_json(attached, RESULTS, change)


def with_manifest(attached, change):
    return with_json(attached, MANIFEST, change)


def tool(*arguments):
    if not shutil.which(arguments[0]):
        pytest.skip(f"{arguments[0]} is not installed")
    return subprocess.run(list(map(str, arguments)), capture_output=True, text=True, check=False)
