"""Lays out the pages with WeasyPrint, in two halves at once. `reports.pdf` makes a dossier of them."""
