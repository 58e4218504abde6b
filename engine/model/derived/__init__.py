"""What follows from the description without being typed in it."""
