"""The `tutor` command and its list of jobs."""

import click

from tutor import __version__
from tutor.cli import checking, coaching, convexity, examples, solving, transforming, transport

COMMANDS = (
    solving.solve,
    checking.check,
    coaching.practice,
    coaching.generate,
    transforming.form,
    transforming.dual,
    transforming.bases,
    solving.reoptimize,
    solving.sensitivity,
    transport.transport,
    convexity.system,
    convexity.separate,
    convexity.convex,
    examples.examples,
)


class _InOrder(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(cls=_InOrder, commands=COMMANDS, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="tutor %(version)s")
def tutor() -> None:
    """A tutor for linear programming: every tableau, exact, with its reasons.

    \b
    Common jobs:
      tutor solve problem.lp --steps             see the worked solution
      tutor solve problem.lp --steps -o out.md   write it up to hand in
      tutor check problem.lp work.md             find the slip in your work
      tutor solve pb-1.1-01 --steps --lang ro    try a bundled problem
    """
