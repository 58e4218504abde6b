"""Adds one PAdES signature to a PDF, as an incremental update that leaves earlier ones whole."""

from collections.abc import Callable
from datetime import UTC, datetime
from io import BytesIO
from typing import Any

from asn1crypto import cms
from asn1crypto.keys import PrivateKeyInfo
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.writer import BasePdfFileWriter
from pyhanko.sign import fields
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner, constants
from pyhanko.sign.timestamps import HTTPTimeStamper
from pyhanko.stamp import BaseStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore

from shaftwise.engine.errors import InputError
from shaftwise.reports.signing.certificates import for_pyhanko
from shaftwise.reports.signing.keys import Signer
from shaftwise.reports.signing.stamps import stamp_box, stamp_pdf
from shaftwise.reports.verifying.integrity import CHAIN_KEY, chain_digest
from shaftwise.reports.verifying.trust import check_timestamp

_TIMESTAMP_SECONDS = 15


def sign_pdf(pdf: bytes, signer: Signer, *, warn: Callable[[str], object] = str) -> bytes:
    """The PDF with one more signature. `warn` is told what is amiss with its stamp.

    Raises `InputError` if the signer's timestamp server gives no valid timestamp.
    """
    writer = SignatureWriter(BytesIO(pdf))
    index = len(writer.prev.embedded_signatures)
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
    key = signer.key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    signing = _ArchivalSigner(
        PdfSignatureMetadata(name, subfilter=fields.SigSeedSubFilter.PADES),
        SimpleSigner(
            certificates[0], PrivateKeyInfo.load(key), SimpleCertificateStore.from_certs(certificates)
        ),
        timestamper=_TimeStamper(signer.timestamp_url, timeout=_TIMESTAMP_SECONDS)
        if signer.timestamp_url
        else None,
        stamp_style=_AlreadyStamped(),
    )
    output = BytesIO()
    signing.sign_pdf(writer, existing_fields_only=True, output=output)
    signed = output.getvalue()
    if signer.timestamp_url:
        timestamp = check_timestamp(PdfFileReader(BytesIO(signed)).embedded_signatures[-1], ())
        if timestamp is None or not timestamp.valid:
            raise _no_timestamp(signer.timestamp_url, "its answer is not validly signed")
    return signed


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


class _TimeStamper(HTTPTimeStamper):
    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        try:
            return await super().async_timestamp(message_digest, md_algorithm)
        except OSError as error:
            cause = error.__cause__ or error
            raise _no_timestamp(self.url, str(cause) or "it did not answer in time") from None
        except (AttributeError, KeyError, TypeError, ValueError):
            raise _no_timestamp(self.url, "its answer is not an RFC 3161 timestamp") from None


def _no_timestamp(url: str, cause: str) -> InputError:
    return InputError(
        f"the timestamp server {url} gave no timestamp ({cause}); check the address, or leave out --timestamp"
    )
