"""The options that say which problem is meant."""

import os
from typing import TYPE_CHECKING

import click

from tutor.choices import DIALECTS

if TYPE_CHECKING:
    from tutor.model.problem import Problem

file_argument = click.argument("file", type=click.Path(readable=False, allow_dash=True))
dialect_option = click.option(
    "--input-format", "dialect", type=click.Choice(DIALECTS), help="The file's dialect.  [default: by its content]"
)


def located(file: str) -> str:
    """The file itself or, where there is none, the bundled problem of that name."""
    if file == "-" or os.path.lexists(file):
        return file
    from tutor.readers.library import bundled

    return str(bundled().get(file, file))


def problem_in(file: str, dialect: str | None = None) -> "Problem":
    from tutor.readers.dialects import read_problem
    from tutor.readers.source import load

    return read_problem(load(located(file)), dialect)


def names_in(*texts: str | None) -> tuple[str, ...]:
    """The names in options such as "x1,x4" or "x₁ x_4"."""
    from tutor.readers.characters import plain
    from tutor.readers.notation import spelling

    words = " ".join(plain(text) for text in texts if text).replace(",", " ").replace(";", " ").split()
    return tuple(word if "(" in word[1:] else spelling(word.strip("()")) for word in words)
