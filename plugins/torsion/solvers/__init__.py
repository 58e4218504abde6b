"""The modes and the forced response of a mass-elastic system."""
