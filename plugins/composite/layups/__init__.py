"""The search for the lightest laminate."""
