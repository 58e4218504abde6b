"""What a PDF says of itself, less the date of change and the producer, which signing programs update."""

from collections import Counter
from typing import Any
from xml.etree import ElementTree

from shaftwise.reports.signing.pdf_objects import UnreadableContents, inflated

UPDATED_INFORMATION = ("/ModDate", "/Producer")
_XMP, _PDF = "{http://ns.adobe.com/xap/1.0/}", "{http://ns.adobe.com/pdf/1.3/}"
_UPDATED_PROPERTIES = (f"{_XMP}ModifyDate", f"{_XMP}MetadataDate", f"{_PDF}Producer")
#: XMP's own frame: RDF's containers, languages, and the wrapper.
_FRAME = ("{http://www.w3.org/", "{adobe:ns:meta/}")
_MOST_BYTES = 1_000_000


def lasting_properties(stream: Any) -> Counter[tuple[str, str]]:
    """Each XMP property with its text, be it written as an element or as an attribute."""
    text = inflated(stream, _MOST_BYTES).decode()
    if "<!DOCTYPE" in text:
        raise UnreadableContents("its metadata declares entities")
    found: Counter[tuple[str, str]] = Counter()
    for element in ElementTree.fromstring(text).iter():
        for name, value in ((element.tag, "".join(element.itertext())), *element.attrib.items()):
            if not name.startswith(_FRAME) and name not in _UPDATED_PROPERTIES:
                found[name, value.strip()] += 1
    return found
