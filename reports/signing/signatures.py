"""Adds one PAdES signature to a PDF, as an incremental update that leaves earlier ones whole."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from datetime import UTC, datetime
from io import BytesIO
from typing import Any

from asn1crypto.algos import SignedDigestAlgorithm
from asn1crypto.keys import PrivateKeyInfo
from cryptography.hazmat.primitives.asymmetric.ec import EllipticCurvePrivateKey
from cryptography.hazmat.primitives.asymmetric.rsa import RSAPrivateKey
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.writer import BasePdfFileWriter
from pyhanko.sign import fields
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner, constants
from pyhanko.stamp import BaseStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore

from shaftwise.engine.errors import InputError
from shaftwise.reports.signing.certificates import for_pyhanko
from shaftwise.reports.signing.keys import Signer
from shaftwise.reports.signing.servers import TimeStamper, no_timestamp
from shaftwise.reports.signing.stamps import stamp_box, stamp_pdf
from shaftwise.reports.verifying.integrity import CHAIN_KEY, chain_digest, integrity_fault
from shaftwise.reports.verifying.trust import check_timestamp


def sign_pdf(pdf: bytes, signer: Signer, *, warn: Callable[[str], object] = str) -> bytes:
    """The PDF with one more signature. `warn` is told what is amiss with its stamp.

    Raises `InputError` if the signer's timestamp server gives no valid timestamp.
    """
    writer = SignatureWriter(BytesIO(pdf))
    index = len(writer.prev.embedded_regular_signatures)
    if index == 0:
        writer.register_extension(constants.ESIC_EXTENSION_1)
    name = f"Signature{index + 1}"
    stamp = stamp_pdf(signer, datetime.now(UTC), index, warn)
    box: Any = stamp and stamp_box(index)
    _, reference = fields.prepare_sig_field(name, writer.root, writer, box=box)
    field = reference.get_object()
    if stamp:
        appearance = writer.import_page_as_xobject(PdfFileReader(BytesIO(stamp)))
        field["/AP"] = generic.DictionaryObject({generic.pdf_name("/N"): appearance})
    certificates = [for_pyhanko(certificate) for certificate in (signer.certificate, *signer.chain)]
    field[CHAIN_KEY] = generic.TextStringObject(chain_digest(certificates))
    output = BytesIO()
    with _signing(signer, certificates) as signing:
        _ArchivalSigner(
            PdfSignatureMetadata(name, subfilter=fields.SigSeedSubFilter.PADES),
            signing,
            timestamper=TimeStamper(signer.timestamp_url) if signer.timestamp_url else None,
            stamp_style=_AlreadyStamped(),
        ).sign_pdf(writer, existing_fields_only=True, output=output)
    signed = output.getvalue()
    signature = PdfFileReader(BytesIO(signed)).embedded_signatures[-1]
    if fault := integrity_fault(signed, signature):
        raise InputError(f"the signature of {signer.name} would not hold: {fault}; check the key and --cert")
    if signer.timestamp_url:
        timestamp = check_timestamp(signature, ())
        if timestamp is None or not timestamp.valid:
            raise no_timestamp(signer.timestamp_url, "its answer is not validly signed")
    return signed


def _signing(signer: Signer, certificates: list[Any]) -> AbstractContextManager[Any]:
    mechanism = _pss_mechanism(certificates[0])
    if not isinstance(signer.key, RSAPrivateKey | EllipticCurvePrivateKey):
        return signer.key.signing(certificates, mechanism)
    key = PrivateKeyInfo.load(signer.key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption()))
    return nullcontext(
        SimpleSigner(certificates[0], key, SimpleCertificateStore.from_certs(certificates), mechanism)
    )


def _pss_mechanism(certificate: Any) -> SignedDigestAlgorithm | None:
    """For a key that its certificate confines to RSA-PSS, with the certificate's parameters if it has any."""
    algorithm = certificate.public_key["algorithm"]
    if algorithm["algorithm"].native != "rsassa_pss":
        return None
    digest = {"algorithm": "sha256"}
    usual = {
        "hash_algorithm": digest,
        "mask_gen_algorithm": {"algorithm": "mgf1", "parameters": digest},
        "salt_length": 32,
    }
    parameters = algorithm["parameters"] if algorithm["parameters"].native else usual
    return SignedDigestAlgorithm({"algorithm": "rsassa_pss", "parameters": parameters})


class SignatureWriter(IncrementalPdfFileWriter):
    """Leaves the title, dates and XMP as they are, so that a signature adds nothing but itself."""

    def _update_meta(self) -> None:
        pass


class _ArchivalSigner(PdfSigner):
    def register_extensions(self, pdf_out: BasePdfFileWriter, *, md_algorithm: str) -> None:
        """For ECDSA, pyHanko would declare PDF 2.0, which PDF/A-3 does not allow."""


class _AlreadyStamped(BaseStampStyle):
    def create_stamp(self, writer: BasePdfFileWriter, box: Any, text_params: dict[str, Any]) -> None:
        return None
