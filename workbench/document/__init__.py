"""The project file while it is edited. Its text is the only state, and every change is a change of text."""
