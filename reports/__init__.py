"""Dossiers: pages, figures, workbooks and signatures. Reports only present an assessment."""

from shaftwise.reports.verification import verify_dossier
from shaftwise.reports.writing import write_dossier

__all__ = ["verify_dossier", "write_dossier"]
