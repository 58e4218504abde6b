"""From a rulebook's files to one compiled document."""
