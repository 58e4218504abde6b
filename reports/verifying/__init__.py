"""Verifies a dossier's signatures, and recomputes it from its attachments."""

import shaftwise.reports.signing  # noqa: F401 (it imports pyHanko, and quietens it)
from shaftwise.reports.verifying.signatures import Verification, verify_pdf

__all__ = ["Verification", "verify_pdf"]
