"""Where and how a writer writes."""

from collections.abc import Callable
from typing import NamedTuple, TextIO

from tutor.explain.document import Figure


class Target(NamedTuple):
    """`link` saves a figure in one of the given formats and returns its path, or None if it cannot."""

    stream: TextIO
    ascii: bool = False
    fragment: bool = False
    link: Callable[[Figure, tuple[str, ...]], str | None] = lambda figure, formats: None
