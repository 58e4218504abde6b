"""Writes files: whole or not at all, and a project's text with its comments kept."""
