"""Finds the templates and runs them in a sandbox: a yard's first, then a plugin's, then ours."""

import traceback
from base64 import b64encode
from collections.abc import Mapping
from io import BytesIO
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from shaftwise.engine import Assessment, InputError
from shaftwise.engine.calculation import TemplateOverride
from shaftwise.engine.errors import Fault, Place, quoted
from shaftwise.engine.model.project import Source
from shaftwise.reports.typeface import TEMPLATES, printable

_JPEG_START = b"\xff\xd8\xff"
_ASSET_TYPES = {
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
    ".otf": "font/otf",
    ".woff2": "font/woff2",
}


class _Sandbox(ImmutableSandboxedEnvironment):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """A project's `source` holds paths, whose methods would read and write files."""
        return not isinstance(value, Source | Path) and super().is_safe_attribute(obj, attr, value)

    def unsafe_undefined(self, obj: Any, attribute: str) -> jinja2.Undefined:
        raise jinja2.exceptions.SecurityError(f"a template may not use {quoted(attribute)}")


def data_address(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


def template_folders(assessment: Assessment, own: Path | None) -> list[Path]:
    """In the order of look-up. Raises `InputError` if two plugins would replace the same template."""
    if own is not None and not own.is_dir():
        raise InputError(
            Fault("this is not a folder; give --templates a folder of templates", Place(str(own)))
        )
    used = {name for book in assessment.rulebooks for name in (book.id, book.id.split("/")[0])}
    overrides: dict[Path, str] = {
        Path(override.folder): plugin
        for plugin, override in assessment.results.registry.supplied(TemplateOverride)
        if override.rulebook in used
    }
    suppliers: dict[str, str] = {}
    for folder, plugin in overrides.items():
        if not folder.is_dir():
            raise InputError(f"the plugin {plugin} lacks its folder of templates; install it again")
        for name in jinja2.FileSystemLoader(folder).list_templates():
            if name in suppliers and not (own and (own / name).is_file()):
                raise InputError(
                    f"the plugins {suppliers[name]} and {plugin} both replace the template {name}; "
                    "judge by one of their rulebooks at a time, or give your own with --templates"
                )
            suppliers[name] = plugin
    return [*([own] if own else []), *overrides, TEMPLATES]


def render(folders: list[Path], variables: Mapping[str, Any]) -> str:
    """Runs `dossier.html`. Ours are also there as `shaftwise/NAME`, for a replacement to extend."""
    ours = jinja2.PrefixLoader({"shaftwise": jinja2.FileSystemLoader(TEMPLATES)})
    environment = _Sandbox(
        loader=jinja2.ChoiceLoader([ours, jinja2.FileSystemLoader(folders)]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_as_text,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,  # each template runs once, so folding its constants costs more than it saves
    )
    environment.globals |= {**variables, "asset": lambda name: _asset(folders, name)}
    try:
        return environment.get_template("dossier.html").render()
    except Exception as error:
        frames = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        foreign = [
            Place(file, line)
            for file, line in frames
            if any(Path(file).is_relative_to(folder) for folder in folders[:-1])
        ]
        if not foreign and not (len(folders) > 1 and isinstance(error, jinja2.TemplateError | UnicodeError)):
            raise
        cause = f"there is no template {error}" if isinstance(error, jinja2.TemplateNotFound) else error
        place = foreign[-1] if foreign else Place(str(folders[0]))
        raise InputError(Fault(f"the template fails: {cause}; correct it", place)) from None


def _as_text(value: Any) -> Any:
    if isinstance(value, str) and not isinstance(value, Markup):
        return printable(value)
    return "" if value is None else value


def _asset(folders: list[Path], name: str) -> Markup:
    """An image or font that lies in one of the template folders, as a `data:` address."""
    for folder in folders:
        path = (folder / name).resolve()
        if path.is_relative_to(folder.resolve()) and path.suffix.lower() in _ASSET_TYPES and path.is_file():
            content, media_type = path.read_bytes(), _ASSET_TYPES[path.suffix.lower()]
            return Markup(data_address(_without_cmyk(content), media_type))
    raise jinja2.TemplateError(f"there is no image or font {quoted(name)} among the templates")


def _without_cmyk(content: bytes) -> bytes:
    """A JPEG for the press is written anew as RGB, as PDF/A's colour profile demands."""
    if not content.startswith(_JPEG_START):
        return content
    from PIL import Image

    with Image.open(BytesIO(content), formats=("JPEG",)) as image:
        if image.mode != "CMYK":
            return content
        file = BytesIO()
        image.convert("RGB").save(file, "JPEG", quality=95, icc_profile=None, exif=image.getexif())
    return file.getvalue()
