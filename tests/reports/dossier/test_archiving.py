"""What PDF/A forbids, and text that fonts and spreadsheets would garble."""

import re
import zipfile
from base64 import b64decode
from io import BytesIO

from PIL import Image

from shaftwise.engine import assess, load_project
from shaftwise.reports.pdf import print_pdf
from shaftwise.reports.record import gather
from shaftwise.reports.templating import data_address, render
from shaftwise.reports.typeface import TEMPLATES, printable
from shaftwise.reports.workbook import workbook_file
from tests.reports.dossier.pages import picture, small_line, write_project


def contents_of(folder, **changes):
    return gather(assess(load_project(write_project(folder, small_line(**changes)))))


def test_no_image_is_interpolated(tmp_path):
    pdf, _ = print_pdf(
        f'<img src="{data_address(picture(mode="RGBA"), "image/png")}">', contents_of(tmp_path)
    )
    assert re.findall(rb"/Interpolate (\w+)", pdf) == [b"false", b"false"]


def test_a_cmyk_image_of_a_template_becomes_rgb(tmp_path):
    (tmp_path / "press.jpg").write_bytes(picture(kind="JPEG", mode="CMYK"))
    (tmp_path / "dossier.html").write_text('{{ asset("press.jpg") }}')
    image = Image.open(BytesIO(b64decode(render([tmp_path, TEMPLATES], {}).partition(",")[2])))
    assert (image.mode, image.getpixel((0, 0))) == ("RGB", (255, 255, 255))


def test_a_label_that_a_figure_would_garble_is_named(tmp_path):
    figure = '<svg width="90" height="20"><text y="9">محمل</text><text y="19">Ωμέγα é</text></svg><p>שלום</p>'
    (warning,) = print_pdf(figure, contents_of(tmp_path))[1]
    assert "in reverse: 'محمل';" in warning


def test_unicodes_separators_are_line_breaks():
    assert printable("a\u2028b\u2029c") == "a\nb\nc"


def test_the_workbook_keeps_what_excel_would_take_for_an_escape(tmp_path):
    workbook = zipfile.ZipFile(BytesIO(workbook_file(contents_of(tmp_path, vessel={"name": "A_x0041_"}))))
    cells = b"".join(workbook.read(name) for name in workbook.namelist() if name.startswith("xl/"))
    assert (b"A_x005F_x0041_" in cells, b"A_x0041_" in cells) == (True, False)
