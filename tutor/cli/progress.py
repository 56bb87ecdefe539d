"""A sign of life on standard error, for work that takes more than a second."""

import sys
import threading
from importlib import import_module
from typing import TYPE_CHECKING

from tutor.core.messages import Message
from tutor.core.progress import watcher

if TYPE_CHECKING:
    from rich.live import Live

PATIENCE = 1.0


class Progress:
    """`start` arms it, and nothing shows unless the wait outlasts the patience."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.pivots = 0
        self._stage: Message | None = None
        self._lock = threading.Lock()
        self._timer: threading.Timer | None = None
        self._display: Live | None = None

    def start(self) -> None:
        if self._timer is None and sys.stderr.isatty():
            # Not left to the timer's thread: beside a busy solver, these imports take seconds.
            import_module("rich.live")
            import_module("rich.spinner")
            self._timer = threading.Timer(PATIENCE, self._show)
            self._timer.daemon = True
            self._timer.start()

    def stop(self) -> None:
        with self._lock:
            if self._timer:
                self._timer.cancel()
            if self._display:
                self._display.stop()
            self._timer = self._display = None

    def __rich__(self) -> str:
        waiting = Message("usage.working" if self.pivots else "usage.waiting", count=self.pivots)
        return (self._stage or waiting).text(self.language)

    def _reach(self, stage: Message) -> None:
        self._stage = stage

    def _show(self) -> None:
        from rich.console import Console
        from rich.live import Live
        from rich.spinner import Spinner

        with self._lock:
            if self._timer is threading.current_thread():
                spinner = Spinner("line", self)
                self._display = Live(
                    spinner, console=Console(stderr=True), transient=True, redirect_stdout=False, redirect_stderr=False
                )
                self._display.start(refresh=True)

    def __enter__(self) -> "Progress":
        self._watching = watcher.set(self._reach)
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        watcher.reset(self._watching)
        self.stop()
