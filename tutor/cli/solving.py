"""The commands that solve a problem."""

import click

from tutor.choices import METHODS, RULES
from tutor.cli.inputs import dialect_option, file_argument, located, names_in, problem_in
from tutor.cli.output import COMMON, Output, Watched, with_output

rule_option = click.option("--rule", type=click.Choice(RULES), help="Pivot rule.  [default: lexicographic]")
limit_option = click.option("--max-pivots", type=click.IntRange(0), metavar="N", help="Stop after N pivots.")


@click.command(epilog="\b\nExample:\n  tutor solve pb-1.1-01 --steps")
@file_argument
@click.option(
    "--method", type=click.Choice(METHODS), default="auto", metavar="NAME", help=f"One of: {', '.join(METHODS)}."
)
@rule_option
@click.option("--basis", metavar="x1,x4", help="Start from this basis.")
@click.option("--enter", multiple=True, metavar="x1", help="Make this variable enter; repeat for later iterations.")
@limit_option
@dialect_option
@with_output("steps", "arithmetic", "decimals", *COMMON)
def solve(
    file: str,
    method: str,
    rule: str | None,
    basis: str | None,
    enter: tuple[str, ...],
    max_pivots: int | None,
    dialect: str | None,
    output: Output,
) -> int:
    """Solve a problem, with every tableau if you ask.

    FILE is a path, - for standard input, or the name of a bundled problem.
    """
    from tutor.methods.run import Options
    from tutor.methods.solve import worked_solution

    problem = problem_in(file, dialect)
    options = Options(method, rule, names_in(basis), names_in(*enter), max_pivots, output.steps or output.arithmetic)
    events = Watched(worked_solution(problem, options))
    output.deliver(events, [located(file)], problem.title)
    return events.status
