"""From the project to a mass-elastic system and the torques that excite it."""
