"""The workbench in Chromium: from a key that changes an offset to the frame that shows the new verdicts."""

import itertools
import subprocess
from contextlib import contextmanager

from tests.workbench.chromium import SCREEN, chromium

_STEP_AND_WAIT = """async ([bearing, key]) => {
    const loads = () => document.getElementById("plots").textContent;
    const before = loads();
    const drawn = new Promise((resolve) => {
        const watch = new MutationObserver(() => {
            if (document.body.classList.contains("stale") || loads() === before) return;
            watch.disconnect();
            requestAnimationFrame(() => setTimeout(resolve));
        });
        watch.observe(document.body, { attributes: true });
    });
    for (const kind of ["keydown", "keyup"]) {
        const press = new KeyboardEvent(kind, { key, shiftKey: true, bubbles: true });
        document.querySelector(bearing).dispatchEvent(press);
    }
    await drawn;
}"""


@contextmanager
def stepping(shaftwise, project):
    """Gives a function that steps the third bearing's offset, with that bearing's form open."""
    command = [shaftwise, "serve", project.name, "--no-browser"]
    with subprocess.Popen(
        command, cwd=project.parent, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as server:
        try:
            with chromium() as browser:
                page, bearing = browser.new_page(viewport=SCREEN), '[data-bearing="2"]'
                page.goto(server.stdout.readline().strip())
                page.press(bearing, "Enter")
                page.wait_for_selector(".chosen")
                keys = itertools.cycle(["ArrowDown", "ArrowUp"])
                yield lambda: page.evaluate(_STEP_AND_WAIT, [bearing, next(keys)])
        finally:
            server.terminate()
