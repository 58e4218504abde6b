"""The commands that write, sign and verify a dossier."""
