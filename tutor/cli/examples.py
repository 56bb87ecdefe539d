"""The command that lists and prints the bundled problems."""

import sys
from itertools import groupby

import click

from tutor.cli.language import can_encode
from tutor.cli.options import with_output
from tutor.cli.output import Output
from tutor.language import Message


@click.command(epilog="\b\nExample:\n  tutor examples pb-1.1-01")
@click.argument("name", required=False)
@with_output("path", "language")
def examples(name: str | None, output: Output) -> int:
    """List the bundled problems, or print one."""
    from tutor.readers.library import bundled, example, summary

    if name:
        text = example(name).read_text("utf-8")
    else:
        lines = []
        for topic, paths in groupby(bundled().values(), lambda path: path.parent.name):
            lines.append(Message("library." + topic.partition("-")[2].replace("-", "_")).text(output.language))
            lines += [f"  {path.stem:17} {summary(path, output.language)}" for path in paths]
        text = "\n".join(lines) + "\n"
    # A problem that is piped on must keep its λ, whatever the code page.
    with output.opened([], utf8=not can_encode(text, sys.stdout.encoding) or not sys.stdout.isatty()) as stream:
        stream.write(text)
    return 0
