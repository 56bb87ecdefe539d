"""How far a long job has come, for whoever wants to show it."""

from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from typing import TypeVar

from tutor.core.messages import Message

T = TypeVar("T")

watcher: ContextVar[Callable[[Message], None]] = ContextVar("watcher", default=lambda _: None)


def counted(items: Iterable[T], doing: Message, total: int | None = None) -> Iterator[T]:
    for done, item in enumerate(items, 1):
        if total is None:
            watcher.get()(Message("progress.count", doing=doing, done=done))
        else:
            watcher.get()(Message("progress.share", doing=doing, done=done, total=total))
        yield item
