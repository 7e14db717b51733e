"""Signs of life on a terminal, for work that takes a while."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 0.5
_TICK_SECONDS = 0.2


@contextmanager
def working(task: str) -> Iterator[None]:
    """Show `task` and a running clock on standard error, if that is a terminal. Erase it after."""
    if sys.stderr is None or not sys.stderr.isatty():
        yield
        return
    done = threading.Event()
    ticker = threading.Thread(target=_tick, args=(task, done), daemon=True)
    ticker.start()
    try:
        yield
    finally:
        done.set()
        ticker.join()


def _tick(task: str, done: threading.Event) -> None:
    if done.wait(_QUIET_SECONDS):
        return
    from tqdm import tqdm

    with tqdm(desc=task, bar_format="{desc}... {elapsed}", leave=False, file=sys.stderr) as bar:
        while not done.wait(_TICK_SECONDS):
            bar.refresh()
