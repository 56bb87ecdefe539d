"""The commands for practice and for making exercises."""

from typing import Any, Literal

import click

from tutor import api
from tutor.cli.delivery import deliver
from tutor.cli.help import command, option
from tutor.cli.options import FILE, choice, with_output, with_problem, with_question, with_topic
from tutor.cli.progress import Progress
from tutor.core.choices import (
    RANGES,
    AnyFormat,
    DocumentFormat,
    ExerciseMethod,
    ExerciseOutcome,
    ExerciseTopic,
    KeyMethod,
    Start,
)
from tutor.core.errors import InputError
from tutor.writers.output import Output

UNFINISHED = 1


@command("help.practice", "practice pb-1.1-01")
@option(
    "--method",
    "options.method",
    type=choice(Literal["auto"], ExerciseMethod, Literal["gomory", "gomory-mixed", "dijkstra", "bellman-kalaba"]),
    default="auto",
    metavar="NAME",
)
@option("--start", "options.start", type=choice(Start), default="northwest", metavar="NAME")
@with_topic
@with_problem
@with_output("arithmetic", "lang", "notation", "ascii")
def practice(problem: str, output: Output, **options: Any) -> int:
    from tutor.results.desks import Terminal

    if problem == "-":
        raise InputError("usage.practice_needs_file")
    return 0 if api.practice(problem, Terminal(output, _typed_line), **options) else UNFINISHED


def _typed_line() -> str | None:
    try:
        return input(" > ")
    except (EOFError, OSError, UnicodeDecodeError):
        return None


def _within(name: str) -> click.IntRange:
    return click.IntRange(*RANGES[name])


@command("help.generate", "generate --seed 7 --method two-phase")
@option("--students", "options.students", type=FILE, metavar="FILE")
@option("--count", "options.count", type=_within("count"), metavar="N")
@option("--template", "options.template", type=FILE, metavar="FILE")
@option("--topic", "options.exercise_topic", type=choice(ExerciseTopic), metavar="NAME")
@option("--variables", "options.variables", "--columns", "variables", type=_within("variables"), metavar="N")
@option("--constraints", "options.constraints", "--rows", "constraints", type=_within("constraints"), metavar="N")
@option("--vertices", "options.vertices", type=_within("vertices"), metavar="N")
@option("--method", "options.exercise_method", type=choice(KeyMethod), metavar="NAME")
@option("--start", "options.start", type=choice(Start), metavar="NAME")
@option("--pivots", "options.pivots", type=click.IntRange(0), metavar="N")
@option("--outcome", "options.outcome", type=choice(ExerciseOutcome), metavar="NAME")
@with_question
@option("--seed", "options.seed", type=int, metavar="N")
@option("--output", "options.folder", "-o", "folder", type=click.Path(), metavar="FOLDER")
@option("--format", "options.key_format", "format_", type=choice(DocumentFormat, Literal["moodle"]), metavar="NAME")
@with_output("lang", "notation", "name", "title")
def generate(folder: str | None, format_: AnyFormat | None, output: Output, **options: Any) -> int:
    with Progress(output.lang):
        exercises = api.generate(**options)
    for notice in next(exercises.events()).notices():
        output.warn(notice)
    deliver(exercises, output._replace(path=folder, format=format_))
    return 0
