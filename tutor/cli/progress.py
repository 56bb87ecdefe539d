"""A sign of life on standard error, for work that takes more than a second."""

import sys
import threading
from typing import TYPE_CHECKING

from tutor.language import Message

if TYPE_CHECKING:
    from rich.live import Live

PATIENCE = 1.0


class Progress:
    """`start` arms it, and nothing shows unless the wait outlasts the patience."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.pivots = 0
        self._lock = threading.Lock()
        self._timer: threading.Timer | None = None
        self._display: Live | None = None

    def start(self) -> None:
        if self._timer is None and sys.stderr.isatty():
            self._timer = threading.Timer(PATIENCE, self._show, [self._spinner()])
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
        return Message("usage.working" if self.pivots else "usage.waiting", count=self.pivots).text(self.language)

    def _spinner(self) -> "Live":
        # Not left to the timer's thread: beside a busy solver, these imports take seconds.
        from rich.console import Console
        from rich.live import Live
        from rich.spinner import Spinner

        spinner, console = Spinner("line", self), Console(stderr=True)
        return Live(spinner, console=console, transient=True, redirect_stdout=False, redirect_stderr=False)

    def _show(self, display: "Live") -> None:
        with self._lock:
            if self._timer is threading.current_thread():
                display.start(refresh=True)
                self._display = display

    def __enter__(self) -> "Progress":
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
