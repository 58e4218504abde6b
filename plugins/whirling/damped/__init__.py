"""Whirling on real supports: oil films, seats with a mass, and stiffness that varies with speed."""
