"""The options that commands share, so that each is spelt alike everywhere."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from tutor.choices import NOTATIONS
from tutor.cli.language import default_language
from tutor.cli.output import FORMATS, Output
from tutor.language import LANGUAGES

Command = Callable[..., int]
OPTIONS = {
    "steps": click.option("--steps", is_flag=True, help="Show every step, with its reason."),
    "arithmetic": click.option("--arithmetic", is_flag=True, help="Also work out each cell that a pivot changes."),
    "decimals": click.option(
        "--decimals",
        type=click.IntRange(0, 1000),
        metavar="N",
        help="Put a decimal beside each fraction of the answer.",
    ),
    "plot": click.option("--plot", type=click.Path(), metavar="FILE", help="Draw a picture: .svg, .png or .pdf."),
    "format": click.option(
        "--format", type=click.Choice(FORMATS), help="Output format.  [default: by the extension of -o, else text]"
    ),
    "path": click.option("-o", "--output", "path", type=click.Path(), metavar="FILE", help="Write to a file."),
    "language": click.option(
        "--lang", "language", type=click.Choice(LANGUAGES), help="Language.  [default: TUTOR_LANG, else the system's]"
    ),
    "notation": click.option(
        "--notation",
        type=click.Choice(NOTATIONS),
        default="unibuc",
        envvar="TUTOR_NOTATION",
        help="A course's notation.  [default: TUTOR_NOTATION, else unibuc]",
    ),
    "ascii": click.option("--ascii", is_flag=True, help="Use only ASCII characters in text."),
    "fragment": click.option("--fragment", is_flag=True, help="LaTeX or HTML: write the body alone."),
}
COMMON = ("format", "path", "language", "notation", "ascii", "fragment")


def with_output(*names: str) -> Callable[[Command], Command]:
    """Give a command these options, gathered into its argument `output`."""

    def decorate(command: Command) -> Command:
        @wraps(command)
        def gathered(**arguments: Any) -> int:
            chosen = {name: arguments.pop(name) for name in names}
            chosen["language"] = chosen["language"] or default_language()
            if chosen.get("path") == "-":
                chosen["path"] = None
            return command(output=Output(**chosen), **arguments)

        decorated: Command = gathered
        for name in reversed(names):
            decorated = OPTIONS[name](decorated)
        return decorated

    return decorate
