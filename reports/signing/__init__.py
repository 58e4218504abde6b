"""Signs dossiers (PAdES)."""

import logging
import warnings
from typing import TYPE_CHECKING, Any

from shaftwise.engine.moved import moved_name
from shaftwise.reports.signing.keys import Signer, load_signer
from shaftwise.reports.signing.local_identity import local_signer

if TYPE_CHECKING:
    from shaftwise.reports.signing.signatures import sign_pdf

# pyHanko imports algorithms that cryptography has deprecated, and that we do not use.
warnings.filterwarnings("ignore", ".*(deprecated|has been moved)", module="pyhanko")
# What pyHanko logs about a damaged file, `verify_pdf` says in its own words.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())

__all__ = ["Signer", "load_signer", "local_signer", "sign_pdf"]


def __getattr__(name: str) -> Any:
    """A key is read long before anything is signed, and pyHanko is slow to load."""
    if name == "sign_pdf":
        from shaftwise.reports.signing.signatures import sign_pdf

        return sign_pdf
    return moved_name(__name__, name)
