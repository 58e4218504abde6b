"""A rule's formulas, set for the eye."""
