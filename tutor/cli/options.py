"""The options that commands share. Each has the name of its keyword in the API."""

from collections.abc import Callable
from functools import partial, wraps
from typing import Any

import click

from tutor.cli.help import option
from tutor.cli.language import complain
from tutor.core.choices import RANGES, Dialect, Format, Language, NotationName, Rule, Topic, words
from tutor.writers.output import Output

Command = Callable[..., int]
FILE = click.Path(readable=False, allow_dash=True)
# An argument such as "-x^2" or "-1,2" is no option.
MAY_START_WITH_MINUS = {"ignore_unknown_options": True, "help_option_names": ["--help"]}


def choice(*sets: object) -> "click.Choice[str]":
    return click.Choice(words(*sets))


OPTIONS = {
    "steps": option("--steps", "options.steps", is_flag=True),
    "arithmetic": option("--arithmetic", "options.arithmetic", is_flag=True),
    "decimals": option("--decimals", "options.decimals", type=click.IntRange(*RANGES["decimals"]), metavar="N"),
    "plot": option("--plot", "options.plot", type=click.Path(), metavar="FILE"),
    "format": option("--format", "options.format", type=choice(Format), metavar="NAME"),
    "path": option("--output", "options.path", "-o", "path", type=click.Path(), metavar="FILE"),
    "lang": option("--lang", "options.lang", type=choice(Language)),
    "notation": option(
        "--notation",
        "options.notation",
        type=choice(NotationName),
        default="unibuc",
        envvar="TUTOR_NOTATION",
        metavar="NAME",
    ),
    "ascii": option("--ascii", "options.ascii", is_flag=True),
    "fragment": option("--fragment", "options.fragment", is_flag=True),
    "name": option("--name", "options.name", metavar="TEXT"),
    "title": option("--title", "options.title", metavar="TEXT"),
}
COMMON = ("format", "path", "name", "title", "lang", "notation", "ascii", "fragment")
rule_option = option("--rule", "options.rule", type=choice(Rule), metavar="NAME")
limit_option = option("--max-pivots", "options.max_pivots", type=click.IntRange(0), metavar="N")
undirected_option = option("--undirected", "options.undirected", is_flag=True)


def with_output(*names: str) -> Callable[[Command], Command]:
    """Give a command these options, gathered into its argument `output`."""

    def decorate(command: Command) -> Command:
        @wraps(command)
        def gathered(**arguments: Any) -> int:
            chosen = {name: arguments.pop(name) for name in names}
            chosen["lang"] = chosen["lang"] or click.get_current_context().obj
            if chosen.get("path") == "-":
                chosen["path"] = None
            return command(output=Output(**chosen, warn=partial(complain, language=chosen["lang"])), **arguments)

        decorated: Command = gathered
        for name in reversed(names):
            decorated = OPTIONS[name](decorated)
        return decorated

    return decorate


def with_problem(command: Command) -> Command:
    """Give a command the argument FILE, and the options that bear on reading it."""
    for parameter in (
        option("--input-format", "options.input_format", type=choice(Dialect), metavar="NAME"),
        option("--relax", "options.relax", is_flag=True),
        option("--set", "options.set", multiple=True, metavar="λ=4"),
        click.argument("problem", type=FILE, metavar="FILE"),
    ):
        command = parameter(command)
    return command


def with_ends(command: Command) -> Command:
    """`from` is no name for a keyword, so these two options have a second name."""
    command = option("--to", "options.target", "--target", "target", metavar="VERTEX")(command)
    return option("--from", "options.source", "--source", "source", metavar="VERTEX")(command)


def with_question(command: Command) -> Command:
    """The options that say what is asked of a table or a graph."""
    maximize = option("--maximize", "options.maximize", "--longest", "maximize", is_flag=True)
    return with_ends(maximize(undirected_option(command)))


def with_topic(command: Command) -> Command:
    return option("--topic", "options.topic", type=choice(Topic), metavar="NAME")(with_question(command))
