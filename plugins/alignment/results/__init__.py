"""What follows from a solved line at its bearings, at its flanges and along it."""
