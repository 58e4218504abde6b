"""The system's Chromium, for the tests and the benchmark. No browser is downloaded."""

import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

_NO_TRAFFIC_OF_ITS_OWN = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
    "--disable-quic",
]
SCREEN = {"width": 1366, "height": 768}


@contextmanager
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    assert program, "install Chromium; scripts/test.sh does"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=_NO_TRAFFIC_OF_ITS_OWN)
        try:
            yield browser
        finally:
            browser.close()
