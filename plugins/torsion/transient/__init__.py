"""Torsion in the time domain, on the mass-elastic system of the steady calculation."""
