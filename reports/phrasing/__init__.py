"""Keys, conditions and remarks in the words of a reader who has no use for code."""
