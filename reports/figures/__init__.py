"""Charts, and the drawing of the line."""
