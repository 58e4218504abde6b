"""The dossier's chapters, as data for its templates and its workbook."""
