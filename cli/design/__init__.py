"""The commands that propose a better design."""
