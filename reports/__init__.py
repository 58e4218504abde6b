"""Dossiers: pages, figures, workbooks and signatures. Reports only present an assessment."""

from shaftwise.reports.writing import write_dossier

__all__ = ["write_dossier"]
