"""The options that say which problem is meant."""

import os
from collections.abc import Callable
from functools import cached_property, wraps
from typing import TYPE_CHECKING, Any

import click

from tutor.choices import DIALECTS

if TYPE_CHECKING:
    from tutor.model.problem import Problem

FILE = click.Path(readable=False, allow_dash=True)


class Input:
    """A problem file with the options that bear on reading it. It is read when first needed."""

    def __init__(self, file: str, dialect: str | None, settings: tuple[str, ...], relax: bool) -> None:
        self.path = located(file)
        self.options = (dialect, settings, relax)

    @cached_property
    def problem(self) -> "Problem":
        from tutor.readers.dialects import read_problem
        from tutor.readers.source import load

        dialect, settings, relax = self.options
        problem = read_problem(load(self.path), dialect)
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
