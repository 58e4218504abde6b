"""Validation data and document timestamps, as another program adds them, may follow a signature."""

from io import BytesIO

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers, validation
from pyhanko.sign.validation.dss import DocumentSecurityStore
from pyhanko_certvalidator import ValidationContext

from shaftwise.reports.signing.certificates import for_pyhanko
from shaftwise.reports.verifying import verify_pdf
from tests.reports.signing import kit
from tests.reports.signing.kit import OFFICE, ROOT, updated
from tests.reports.signing.servers import CLOCK_ROOT, clock, revocation_list, stamper
from tests.reports.verifying.changes import CHANGES, flipped


def context():
    roots = [for_pyhanko(each.certificate) for each in (ROOT, CLOCK_ROOT)]
    return ValidationContext(roots, crls=[revocation_list(each) for each in (ROOT, OFFICE, CLOCK_ROOT)])


def with_data(pdf):
    signature = PdfFileReader(BytesIO(pdf)).embedded_signatures[0]
    return validation.add_validation_info(signature, context()).getvalue()


def with_timestamp(pdf, change=lambda writer: None, **options):
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    change(writer)
    return signers.PdfTimeStamper(stamper(clock())).timestamp_pdf(writer, "sha256", **options).getvalue()


def add_data(writer):
    DocumentSecurityStore.supply_dss_in_writer(writer, None, certs=[for_pyhanko(CLOCK_ROOT.certificate)])


def add_unused_object(writer):
    writer.add_object(generic.StreamObject(stream_data=b"Approved"))


def hide_in_the_store(writer):
    add_data(writer)
    writer.root["/DSS"]["/Certs"].append(writer.add_object(generic.StreamObject(stream_data=b"Approved")))


def write_in_the_store(writer):
    add_data(writer)
    writer.root["/DSS"]["/Note"] = generic.pdf_string("Approved")
    writer.update_container(writer.root["/DSS"])


def test_validation_data_and_timestamps_of_another_program_pass(signed):
    extended = with_timestamp(with_data(signed), validation_context=context())
    renewing = signers.PdfTimeStamper(stamper(clock()))
    renewed = renewing.update_archival_timestamp_chain(PdfFileReader(BytesIO(extended)), context()).getvalue()
    for pdf, stamps in ((with_data(signed), 0), (renewed, 2)):
        found = verify_pdf(pdf, [ROOT.certificate], 1, [CLOCK_ROOT.certificate])
        assert (found.passed, len(found.signatures), len(found.timestamps)) == (True, 1, stamps)
        assert found.signatures[0].revocation_checked


def test_a_long_term_countersignature_of_another_program_passes(signed):
    metadata = signers.PdfSignatureMetadata(
        "Own",
        subfilter=fields.SigSeedSubFilter.PADES,
        validation_context=context(),
        embed_validation_info=True,
        use_pades_lta=True,
        signer_key_usage={"digital_signature"},
    )
    writer = IncrementalPdfFileWriter(BytesIO(signed))
    pdf = signers.sign_pdf(writer, metadata, kit.for_other_program(kit.CHECKER), stamper(clock())).getvalue()
    assert verify_pdf(pdf, [ROOT.certificate], 2).passed


@pytest.mark.parametrize("change", [*CHANGES[::3], add_unused_object, hide_in_the_store, write_in_the_store])
def test_any_other_addition_fails(change, signed):
    beside_data = updated(signed, lambda writer: (add_data(writer), change(writer)))
    after_data = updated(updated(signed, add_data), change)
    for pdf in (beside_data, after_data, with_timestamp(signed, change)):
        assert verify_pdf(pdf).signatures[0].coverage_fault


def test_no_stray_bytes_and_no_empty_update_pass(signed):
    extended = updated(signed, add_data)
    assert verify_pdf(extended).passed
    for pdf in (
        extended + b"\n",
        extended + b"%%EOF\n",
        updated(signed + b"% Approved\n", add_data),
        updated(extended, lambda writer: writer.update_root()),
    ):
        assert not verify_pdf(pdf).passed


def test_validation_data_cannot_be_taken_out_again(signed):
    def drop_lists(writer):
        store = writer.root["/DSS"]
        del store["/CRLs"], store["/VRI"]
        writer.update_container(store)

    assert "was removed" in verify_pdf(updated(with_data(signed), drop_lists)).signatures[0].coverage_fault


def test_a_timestamp_is_no_signature_and_must_be_intact(draft, signed):
    assert verify_pdf(with_timestamp(draft)).faults == ("this PDF is not signed",)
    stamped = with_timestamp(signed)
    assert (
        "timestamp is damaged" in verify_pdf(flipped(stamped, stamped.rindex(b"(Timestamp)") + 2)).faults[0]
    )
