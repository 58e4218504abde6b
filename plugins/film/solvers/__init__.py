"""The film of one bearing, and its equilibrium with the shaft line. Nothing here knows of a project."""
