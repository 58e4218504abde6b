"""Holds a dossier's printed pages against its recomputation."""
