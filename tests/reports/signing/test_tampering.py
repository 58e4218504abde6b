import random
import re
from io import BytesIO

import pytest
from asn1crypto import cms
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import signers

from shaftwise.reports.signing import sign_pdf, signatures, stamps
from shaftwise.reports.signing.pdf_objects import cover_page
from shaftwise.reports.verifying import verify_pdf
from tests.reports.signing import kit
from tests.reports.signing.kit import CHECKER, PREPARER, updated


def change_page(writer):
    page = writer.find_page_for_modification(1)[0]
    page.get_object()["/Contents"] = writer.add_object(generic.StreamObject(stream_data=b"0 0 90 90 re f"))
    writer.mark_update(page)


def paint_on_cover(writer):
    writer.add_stream_to_page(0, writer.add_object(generic.StreamObject(stream_data=b"0 0 90 90 re f")))


def change_title(writer):
    information = writer.trailer["/Info"]
    information["/Title"] = generic.TextStringObject("Approved")
    writer.update_container(information)


def change_title_in_xmp(writer):
    reference = writer.root.raw_get("/Metadata")
    retitled = reference.get_object().data.replace(b">Dossier<", b">Approved<")
    writer.objects[reference.generation, reference.idnum] = generic.StreamObject(stream_data=retitled)


def replace_information(writer):
    writer.set_info(generic.DictionaryObject({generic.pdf_name("/Title"): generic.pdf_string("Approved")}))


def change_attachment(writer):
    stream = writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"].raw_get("/F")
    writer.objects[stream.generation, stream.idnum] = generic.StreamObject(stream_data=b"format: 1")


def drop_attachments(writer):
    del writer.root["/Names"]
    writer.update_root()


def add_note(writer):
    note = {"/Subtype": generic.pdf_name("/FreeText"), "/Contents": generic.pdf_string("Approved")}
    annotation = generic.DictionaryObject({generic.pdf_name(key): value for key, value in note.items()})
    writer.register_annotation(writer.find_page_for_modification(0)[0], writer.add_object(annotation))


def move_first_stamp(writer):
    field = writer.root["/AcroForm"]["/Fields"][0]
    field["/Rect"] = generic.ArrayObject(map(generic.NumberObject, (0, 0, 595, 842)))
    writer.update_container(field)


def change_form(writer):
    writer.root["/AcroForm"]["/XFA"] = generic.ArrayObject()
    writer.update_container(writer.root["/AcroForm"])


def empty_first_signature(writer):
    field = writer.root["/AcroForm"]["/Fields"][0]
    del field["/V"]
    field["/T"] = generic.pdf_string("Emptied")
    writer.update_container(field)


def strip_first_signature(writer):
    fields, annotations = writer.root["/AcroForm"]["/Fields"], cover_page(writer)["/Annots"]
    annotations.remove(fields.pop(0))
    writer.update_container(fields)
    writer.update_container(annotations)


CHANGES = [
    change_page,
    paint_on_cover,
    change_title,
    change_title_in_xmp,
    replace_information,
    change_attachment,
    drop_attachments,
    add_note,
    move_first_stamp,
    change_form,
]


def flipped(pdf, position, bit=1):
    return pdf[:position] + bytes([pdf[position] ^ bit]) + pdf[position + 1 :]


def gaps(pdf):
    return [tuple(each.byte_range)[1:3] for each in PdfFileReader(BytesIO(pdf)).embedded_signatures]


def test_signed_and_countersigned_dossiers_pass(verify, signed, countersigned):
    assert verify(signed).code == 0
    ran = verify(countersigned, "--json")
    assert (ran.code, ran.json["ok"], ran.json["faults"]) == (0, True, [])
    assert [
        (each["signer"], each["integrity"]["ok"], each["coverage"]["ok"], each["trust"]["ok"])
        for each in ran.json["signatures"]
    ] == [("Test preparer", True, True, None), ("Test checker", True, True, None)]


def test_a_flipped_byte_fails_anywhere(countersigned):
    chance = random.Random(1)
    positions = [*chance.sample(range(len(countersigned)), 120), 0, 7, *range(-25, 0)]
    changed = (flipped(countersigned, at % len(countersigned), 1 << chance.randrange(8)) for at in positions)
    assert not any(verify_pdf(pdf).passed for pdf in changed)


def test_a_flipped_byte_fails_in_the_signature_itself_which_no_digest_covers(signed):
    ((start, end),) = gaps(signed)
    length = 2 * len(cms.ContentInfo.load(bytes.fromhex(signed[start + 1 : end - 1].decode())).dump())
    positions = [*range(start, start + 130), *range(start + 130, start + length, 23), end - 2, end - 1]
    assert [at - start for at in positions if verify_pdf(flipped(signed, at)).passed] == []
    letter = start + re.search(rb"[A-F]", signed[start:]).start()
    assert not verify_pdf(flipped(signed, letter, 0x20)).passed


def test_integrity_and_coverage_are_told_apart(verify, signed):
    changed = verify(flipped(signed, 11), "--json").json["signatures"][0]
    assert (changed["integrity"]["ok"], changed["coverage"]["ok"]) == (False, True)
    longer = verify(signed + b"\n", "--json").json["signatures"][0]
    assert (longer["integrity"]["ok"], longer["coverage"]["ok"]) == (True, False)


def test_a_file_that_another_program_rewrote_is_said_to_be_shorter(verify, saved, signed, tmp_path):
    kit.tool("qpdf", saved(signed), "--object-streams=generate", tmp_path / "packed.pdf")
    ran = verify((tmp_path / "packed.pdf").read_bytes())
    assert (ran.code, "is shorter than it was" in ran.out) == (1, True)


@pytest.mark.parametrize("junk", [b"\n", b"\0", b"junk", b"%%EOF\n", b"x" * 5000])
def test_appended_junk_fails(junk, verify, signed, countersigned):
    assert verify(signed + junk).code == verify(countersigned + junk).code == 1


@pytest.mark.parametrize("change", [*CHANGES, empty_first_signature, strip_first_signature])
def test_an_appended_change_fails(change, verify, signed, countersigned):
    assert verify(updated(signed, change)).code == verify(updated(countersigned, change)).code == 1


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("in_the_same_update", [False, True])
def test_a_change_that_is_countersigned_fails(change, in_the_same_update, verify, signed, monkeypatch):
    class ChangingWriter(signatures.SignatureWriter):
        def __init__(self, stream):
            super().__init__(stream)
            change(self)

    if in_the_same_update:
        monkeypatch.setattr(signatures, "SignatureWriter", ChangingWriter)
    ran = verify(sign_pdf(signed if in_the_same_update else updated(signed, change), CHECKER), "--json")
    first, second = ran.json["signatures"]
    assert ran.code == 1
    assert [first["integrity"]["ok"], second["integrity"]["ok"], second["coverage"]["ok"]] == [True] * 3
    assert first["coverage"]["reason"].startswith("with signature 2")


@pytest.mark.parametrize("change", [empty_first_signature, strip_first_signature])
def test_removing_the_first_signature_and_signing_anew_fails(change, verify, signed):
    ran = verify(sign_pdf(updated(signed, change), CHECKER))
    assert ran.code == 1
    assert "a signature was removed or emptied" in ran.out


def test_blanking_the_first_signature_in_place_fails(verify, signed, countersigned):
    ((start, end),) = gaps(signed)
    for pdf in (signed, countersigned):
        assert verify(pdf[: start + 1] + b"0" * (end - start - 2) + pdf[end - 1 :]).code == 1
    unlinked = signed.replace(b"/V ", b"/X ").replace(b"/ByteRange", b"/Forgotten").replace(b"ure1", b"ure0")
    assert "removed or emptied" in verify(sign_pdf(unlinked, CHECKER)).out


@pytest.mark.parametrize("box", [(0, 0, 595, 842), stamps.stamp_box(0)])
def test_a_stamp_that_paints_over_the_page_or_another_stamp_fails(box, verify, signed, monkeypatch):
    monkeypatch.setattr(signatures, "stamp_box", lambda index: box)
    ran = verify(sign_pdf(signed, CHECKER))
    assert (ran.code, "outside its own box" in ran.out) == (1, True)


def test_cutting_off_a_countersignature_leaves_the_earlier_dossier(verify, draft, signed, countersigned):
    earlier = countersigned[: len(signed)]
    assert verify(earlier).code == 0
    assert verify(earlier, "--signatures", 2).code == 1
    assert "not signed" in verify(countersigned[: len(draft)]).out


def signed_by_pyhanko(pdf, folder, **metadata):
    signer = signers.SimpleSigner.load_pkcs12(kit.p12_file(folder / "key.p12", PREPARER))
    writer = signatures.IncrementalPdfFileWriter(BytesIO(pdf))
    vars(writer.document_meta).update(metadata)
    return signers.sign_pdf(writer, signers.PdfSignatureMetadata("Own"), signer).getvalue()


def test_a_signature_by_another_program_passes(verify, draft, signed, tmp_path):
    for pdf in (signed_by_pyhanko(draft, tmp_path), signed_by_pyhanko(signed, tmp_path)):
        assert verify(pdf).code == verify(sign_pdf(pdf, CHECKER)).code == 0


@pytest.mark.parametrize("key", ["title", "author", "subject"])
def test_another_program_may_change_no_more_than_date_and_producer(key, verify, signed, tmp_path):
    assert verify(signed_by_pyhanko(signed, tmp_path, **{key: "Approved"})).code == 1


def test_what_is_no_pdf_fails_and_what_is_no_file_is_bad_usage(verify, shaftwise, signed, tmp_path):
    for content in (b"", b"format: 1", b"%PDF-1.7\n", signed[:5000]):
        ran = verify(content, "--recompute", "--json")
        assert (ran.code, ran.json["ok"], ran.err) == (1, False, "")
    assert shaftwise("verify", tmp_path / "absent.pdf").code == shaftwise("verify", tmp_path).code == 2
    assert verify(signed, "--trust", tmp_path / "absent.pem").code == 2
