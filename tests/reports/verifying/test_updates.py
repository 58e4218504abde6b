import random
import re
from io import BytesIO

import pytest
from asn1crypto import cms
from pyhanko.pdf_utils.reader import PdfFileReader

from shaftwise.reports.signing import sign_pdf, signatures, stamps
from shaftwise.reports.verifying import verify_pdf
from tests.reports.signing import kit
from tests.reports.signing.kit import CHECKER, updated
from tests.reports.verifying.changes import CHANGES, empty_first_signature, flipped, strip_first_signature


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
    positions = [*chance.sample(range(len(countersigned)), 15), 0, 7, *range(-25, 0, 4)]
    changed = (flipped(countersigned, at % len(countersigned), 1 << chance.randrange(8)) for at in positions)
    assert not any(verify_pdf(pdf).passed for pdf in changed)


def test_a_flipped_byte_fails_in_the_signature_itself_which_no_digest_covers(signed):
    ((start, end),) = gaps(signed)
    length = 2 * len(cms.ContentInfo.load(bytes.fromhex(signed[start + 1 : end - 1].decode())).dump())
    positions = [*range(start, start + 130, 7), *range(start + 130, start + length, 197), end - 2, end - 1]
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


@pytest.mark.parametrize("junk", [b"\n", b"%%EOF\n", b"x" * 5000])
def test_appended_junk_fails(junk, verify, signed, countersigned):
    assert verify(signed + junk).code == verify(countersigned + junk).code == 1


@pytest.mark.parametrize("change", [*CHANGES, empty_first_signature, strip_first_signature])
def test_an_appended_change_fails(change, verify, signed):
    assert verify(updated(signed, change)).code == 1


@pytest.mark.parametrize("change", [CHANGES[0], empty_first_signature, strip_first_signature])
def test_a_change_after_a_countersignature_fails(change, verify, countersigned):
    assert verify(updated(countersigned, change)).code == 1


@pytest.mark.parametrize(
    ("change", "in_the_same_update"), [(CHANGES[0], False), *((change, True) for change in CHANGES)]
)
@pytest.mark.usefixtures("without_stamps")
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


def test_a_signature_by_another_program_passes(verify, draft, signed):
    for pdf in (kit.signed_invisibly(draft), kit.signed_invisibly(signed)):
        assert verify(pdf).code == verify(sign_pdf(pdf, CHECKER)).code == 0


@pytest.mark.parametrize("key", ["title", "author", "subject"])
def test_another_program_may_change_no_more_than_date_and_producer(key, verify, signed):
    assert verify(kit.signed_invisibly(signed, **{key: "Approved"})).code == 1


def test_what_is_no_pdf_fails_and_what_is_no_file_is_bad_usage(verify, shaftwise, signed, tmp_path):
    for content in (b"", b"format: 1", b"%PDF-1.7\n", signed[:5000]):
        ran = verify(content, "--recompute", "--json")
        assert (ran.code, ran.json["ok"], ran.err) == (1, False, "")
    assert shaftwise("verify", tmp_path / "absent.pdf").code == shaftwise("verify", tmp_path).code == 2
    assert verify(signed, "--trust", tmp_path / "absent.pem").code == 2
