"""The checklist by which a holder of the issuer's text confirms a rulebook, and the book that it makes."""
