"""Calculations and design aids, one subpackage for each subject."""

import shaftwise.engine.moved  # noqa: F401 (for the earlier paths of these modules)
