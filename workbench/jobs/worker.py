"""The process of one job. It reads its work from standard input, and answers on standard output."""

import os
import pickle
import signal
import sys
import time

from shaftwise.workbench.jobs.running import LENGTH_BYTES, Workplace, failure_text

_REPORT_INTERVAL = 0.2


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server gets Ctrl-C too, and ends its jobs
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a plugin prints must not get among the answers
    last = ("", 0.0)

    def answer(kind: str, value: object) -> None:
        message = pickle.dumps((kind, value))
        answers.write(len(message).to_bytes(LENGTH_BYTES) + message)
        answers.flush()

    def report(step: str, done: int = 0, total: int = 0) -> None:
        nonlocal last
        if step != last[0] or time.monotonic() > last[1] + _REPORT_INTERVAL:
            last = step, time.monotonic()
            answer("progress", (step, done, total))

    try:
        work, scratch = pickle.load(sys.stdin.buffer)
        answer("result", work(Workplace(report, scratch)))
    except Exception as error:
        answer("failure", failure_text(error))


if __name__ == "__main__":
    main()
