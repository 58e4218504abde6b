"""Loads the plugins, finds their rulebooks, runs their calculations and asks for their sections."""
