"""Setting and measuring the line: gap and sag, jacks, and the offsets as built."""
