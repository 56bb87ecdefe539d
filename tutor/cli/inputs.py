"""The options that say which problem is meant."""

import os
import re
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, wraps
from typing import TYPE_CHECKING, Any

import click

from tutor.choices import DIALECTS
from tutor.cli.language import default_language
from tutor.cli.progress import Progress
from tutor.errors import InputError, Place

if TYPE_CHECKING:
    from tutor.model.problem import Problem
    from tutor.model.transport import Transport

LARGEST_TABLE = 200_000
RELATION = re.compile(rb"(?m)^[^#\n]*[<>=]|^ROWS")
FILE = click.Path(readable=False, allow_dash=True)


class Input:
    """A problem file with the options that bear on reading it. It is read when first needed."""

    def __init__(self, file: str, dialect: str | None, settings: tuple[str, ...], relax: bool) -> None:
        self.path = located(file)
        self.options = (dialect, settings, relax)

    @cached_property
    def data(self) -> bytes:
        from tutor.readers.source import read_bytes

        return read_bytes(self.path)

    def table(self, maximize: bool = False) -> "Transport | None":
        """The transport table that the file holds, if it holds one."""
        from tutor.readers.grids import grid_of
        from tutor.readers.transport import read_table

        if not self.data.startswith(b"PK") and (len(self.data) > LARGEST_TABLE or RELATION.search(self.data)):
            return None
        try:
            return replace(read_table(grid_of(self.data, self.path), self.path), sense="max" if maximize else "min")
        except InputError:
            return None

    @cached_property
    def problem(self) -> "Problem":
        from tutor.readers.dialects import read_problem
        from tutor.readers.source import source_of

        dialect, settings, relax = self.options
        try:
            with Progress(click.get_current_context().params["language"] or default_language()):
                problem = read_problem(source_of(self.data, self.path), dialect)
        except InputError:
            if "data" in vars(self) and self.table():
                raise InputError("usage.is_table", Place(self.path), path=self.path) from None
            raise
        if settings:
            from tutor.readers.options import with_values

            problem = with_values(problem, settings)
        return problem.relaxed() if relax else problem


def with_problem(command: Callable[..., int]) -> Callable[..., int]:
    """Give a command the argument FILE and its options, gathered into its argument `given`."""

    @click.argument("file", type=FILE)
    @click.option("--set", "settings", multiple=True, metavar="λ=4", help="Give a parameter or a symbol a value.")
    @click.option("--relax", is_flag=True, help="Ignore the integer conditions.")
    @click.option("--input-format", "dialect", type=click.Choice(DIALECTS), help="[default: by the content]")
    @wraps(command)
    def gathered(file: str, dialect: str | None, settings: tuple[str, ...], relax: bool, **arguments: Any) -> int:
        return command(given=Input(file, dialect, settings, relax), **arguments)

    return gathered


def located(file: str) -> str:
    """The file itself or, where there is none, the bundled problem of that name."""
    if file == "-" or os.path.lexists(file):
        return file
    from tutor.readers.library import bundled

    return str(bundled().get(file, file))


def names_in(*texts: str | None) -> tuple[str, ...]:
    """The names in options such as "x1,x4" or "x₁ x_4"."""
    from tutor.readers.characters import plain
    from tutor.readers.notation import spelling

    words = " ".join(plain(text) for text in texts if text).replace(",", " ").replace(";", " ").split()
    return tuple(word if "(" in word[1:] else spelling(word.strip("()")) for word in words)
