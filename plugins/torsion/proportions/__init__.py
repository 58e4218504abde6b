"""Ratios between the torsional inputs, by which screening tells a slip. None needs the forced response."""
