from tests.reports.signing.fixtures import *  # noqa: F403
