"""The command that marks homework."""

import os
from typing import Any

import click

from tutor import api
from tutor.cli.delivery import deliver, say_written
from tutor.cli.help import command, option
from tutor.cli.options import FILE, choice, with_output, with_problem, with_topic
from tutor.cli.progress import Progress
from tutor.core.choices import AnyFormat, DocumentFormat, Format, Spreadsheet
from tutor.core.errors import InputError
from tutor.writers.output import Output

WRONG, UNREADABLE = 1, 2


@command("help.check", 'check pb-1.1-01 --answer "x1=6, x2=2, x3=0"')
@option("--answer", "options.answer", metavar="TEXT")
@option("--hint", "options.hint", is_flag=True)
@with_topic
@option("--points", "options.points", metavar="N")
@option("--scheme", "options.scheme", metavar="TEXT")
@option("--feedback", "options.feedback", type=click.Path(), metavar="FOLDER")
@option("--feedback-format", "options.feedback_format", type=choice(DocumentFormat), metavar="NAME")
@option("--format", "options.marks_format", "format_", type=choice(Format, Spreadsheet), metavar="NAME")
@with_problem
@click.argument("work", type=FILE, nargs=-1)
@with_output("path", "name", "title", "lang", "notation", "ascii", "fragment")
def check(
    work: tuple[str, ...],
    format_: AnyFormat | None,
    feedback: str | None,
    feedback_format: DocumentFormat | None,
    output: Output,
    **options: Any,
) -> int:
    paths = [path for pattern in work for path in _matching(pattern)]
    if not paths and (options["answer"] is None or feedback):
        raise InputError("usage.nothing_to_check")
    if feedback_format and not feedback:
        raise InputError("usage.format_alone")
    output = output._replace(format=format_)
    is_a_summary = len(paths) > 1 or (paths and output.spreadsheet)
    with Progress(output.lang):
        marks = api.mark(work=paths if is_a_summary else paths[0] if paths else None, **options)
    deliver(marks, output)
    if feedback:
        with Progress(output.lang):
            marks.hand_back(feedback, feedback_format or "markdown", output)
        say_written(output._replace(path=feedback))
    if any("error" in sheet and not sheet.get("fits") for sheet in marks.sheets or ()):
        return UNREADABLE
    return 0 if marks.correct and marks.complete else WRONG


def _matching(pattern: str) -> list[str]:
    """The shells of Windows pass *.md on as it is."""
    if os.path.lexists(pattern) or not set(pattern) & set("*?"):
        return [pattern]
    from glob import glob

    return sorted(glob(pattern.replace("[", "[[]"))) or [pattern]
