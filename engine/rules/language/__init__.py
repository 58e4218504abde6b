"""The language of rules: expressions, the names in them, and their types."""
