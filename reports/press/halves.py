"""Cuts a dossier's HTML in two between chapters, and writes the page numbers that neither half can know.

The cut depends on the HTML alone, so that the pages are the same with one core as with two.
"""

import re
from collections.abc import Mapping, Sequence
from itertools import accumulate, combinations, pairwise
from typing import Any, NamedTuple

#: Says that all templates are our own. Another's might count pages anywhere, so its pages stay in one piece.
DIVISIBLE = "<!-- divisible -->"
_COVER, _CONTENTS = '<header class="cover">', '<section class="chapter contents'
_CHAPTER = re.compile(r'<section class="chapter')
_OWN_PAGE = re.compile(r'<section class="chapter[^"]* own-page')
_HEADING = re.compile(r'<h1 id="([^"]+)"')
_FONT_FACE = re.compile(r"@font-face \{[^}]*\}")
_PLAIN_TEXT = re.compile(r">([^<]{40,})")
_UNNUMBERED = (
    '@page { @bottom-right { content: none } } .entry .page::after { content: "00"; visibility: hidden }'
)
_OTHER_MARGINS = "".join(
    f"@{box} {{ content: none }}" for box in ("top-left", "top-right", "bottom-left", "bottom-center")
)
_NUMBERS_ALONE = f"""@page {{ {_OTHER_MARGINS} }} @page :first {{ {_OTHER_MARGINS} }}
@page overlay {{ margin: 0; @bottom-right {{ content: none }} }}
body > div {{ break-after: page }}
body > .overlay {{ page: overlay }} .overlay p {{ position: absolute; margin: 0 }}"""
# The work of setting each, in table cells.
_WORK = {"<td": 1.0, "<th": 1.0, "<p": 1.0, "<span": 0.6, "<i>": 0.5, "<sub": 0.5, "<text": 1.5, "<h2": 2.0}
_LETTERS_A_CELL, _LEAST_WORK = 100, 1000
_HEAD_START = 700  # the outer half's process also loads libraries, numbers the pages and writes the file
_NEW_PAGE = 100  # how much unevenness it is worth to let a chapter run on


class Halves(NamedTuple):
    """`inner` is a run of chapters, after a blank page in place of the cover; `outer` is all the rest.

    The inner pages belong before the page with the anchor `resumes`, or at the end if there is none.
    """

    outer: str
    inner: str
    resumes: str | None


def halves(html: str) -> Halves | None:
    """None if it is better left whole."""
    if DIVISIBLE not in html or _CONTENTS not in html:
        return None
    cover, contents, end = html.index(_COVER), html.index(_CONTENTS), html.rindex("</main>")
    cuts = [*(found.start() for found in _CHAPTER.finditer(html, contents + 1)), end]
    before = dict(zip(cuts, accumulate(_work(html[a:b]) for a, b in pairwise([cover, *cuts])), strict=True))

    def unevenness(run: tuple[int, int]) -> float:
        new_pages = sum(cut != end and not _OWN_PAGE.match(html, cut) for cut in run)
        return abs(2 * (before[run[1]] - before[run[0]]) - before[end] - _HEAD_START) + _NEW_PAGE * new_pages

    if before[end] < _LEAST_WORK or len(cuts) < 2:
        return None
    first, last = min(combinations(cuts, 2), key=unevenness)
    opening, resumes = _restyled(html[:cover], _UNNUMBERED), _HEADING.search(html, last)
    return Halves(
        opening + html[cover:first] + _on_a_new_page(html[last:]),
        f"{opening}{_COVER}&nbsp;</header><main>{_on_a_new_page(html[first:last])}",
        resumes[1] if resumes else None,
    )


def _on_a_new_page(chapters: str) -> str:
    return _CHAPTER.sub(r"\g<0> own-page", chapters, count=1)


def _work(html: str) -> float:
    prose = sum(map(len, _PLAIN_TEXT.findall(html))) / _LETTERS_A_CELL
    return prose + sum(html.count(tag) * work for tag, work in _WORK.items())


def _restyled(html: str, style: str) -> str:
    return html.replace("</head>", f"<style>{style}</style></head>", 1)


def page_numbers(html: str, pages: Sequence[Any]) -> tuple[str, list[int]]:
    """HTML for a page with nothing but the number of each of these, and then for those of the contents.

    With it comes, for each of its pages, the index of the one that it belongs on. It loads no fonts.
    """
    numbers = {
        anchor: number for number, page in reversed(list(enumerate(pages, 1))) for anchor in page.anchors
    }
    entries = {index: listed for index, page in enumerate(pages) if (listed := _entries(page, numbers))}
    head = _FONT_FACE.sub("", html[: html.index("</head>")]).replace("counter(pages)", f'"{len(pages)}"')
    body = "<div></div>" * len(pages) + "".join(
        f'<div class="overlay">{each}</div>' for each in entries.values()
    )
    return _restyled(f"{head}</head><body>{body}", _NUMBERS_ALONE), [*range(len(pages)), *entries]


def _entries(page: Any, numbers: Mapping[str, int]) -> str:
    """Each number stands where the contents hold a place for it, and is lettered as that place is."""
    return "".join(
        f'<p style="right:{page.width - right:.3f}px;top:{top:.3f}px;line-height:{bottom - top:.3f}px;'
        f'font-size:{box.style["font_size"]:.3f}px;font-weight:{box.style["font_weight"]}">{numbers[target]}</p>'
        for _, target, (_, top, right, bottom), box in page.links
        if box.element_tag == "a::after" and target in numbers
    )
