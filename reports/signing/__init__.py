"""Signs dossiers (PAdES)."""

import logging
import warnings
from functools import partial

from shaftwise.engine.moved import moved_name

with warnings.catch_warnings():
    # pyHanko imports algorithms that cryptography has deprecated, and that we do not use.
    warnings.filterwarnings("ignore", module="pyhanko")
    from shaftwise.reports.signing.keys import Signer, load_signer
    from shaftwise.reports.signing.local_identity import local_signer
    from shaftwise.reports.signing.signatures import sign_pdf

# What pyHanko logs about a damaged file, `verify_pdf` says in its own words.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())

__all__ = ["Signer", "load_signer", "local_signer", "sign_pdf"]
__getattr__ = partial(moved_name, __name__)
