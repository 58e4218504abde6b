"""Changes that an update can make to a PDF."""

from pyhanko.pdf_utils import generic

from shaftwise.reports.signing.pdf_objects import cover_page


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
