"""The logo on the cover."""

import warnings
from io import BytesIO

from PIL import Image, ImageFile

from shaftwise.engine import InputError, Project
from shaftwise.engine.errors import Fault
from shaftwise.reports.templating import data_address

_MOST_PIXELS = 16_000_000
_LARGEST_PRINTED = (1600, 800)


def logo_address(project: Project) -> str | None:
    """The logo as a `data:` address. It is written anew as RGB, as PDF/A's colour profile demands."""
    name = project.document.logo
    if name is None:
        return None
    place = project.source.place("document.logo")
    # Importing WeasyPrint makes Pillow fill a cut-off image with black, without a word.
    was_lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(BytesIO(project.source.files.get(name, b"")), formats=("PNG", "JPEG")) as image,
        ):
            if image.width * image.height > _MOST_PIXELS:
                raise Image.DecompressionBombError
            picture = image.convert("RGBA")
    except Image.DecompressionBombError:
        message = f"the logo has more than {_MOST_PIXELS // 10**6} million pixels; save it smaller"
        raise InputError(Fault(message, place)) from None
    except (OSError, ValueError, SyntaxError):
        raise InputError(Fault("the logo is not a whole PNG or JPEG image; save it as one", place)) from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = was_lenient
    picture.thumbnail(_LARGEST_PRINTED)
    file = BytesIO()
    picture.save(file, "PNG", icc_profile=None)
    return data_address(file.getvalue(), "image/png")
