"""The two solvers of one plane of a beam, and contact on top of either."""
