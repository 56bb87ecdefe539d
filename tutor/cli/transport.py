"""The command for transport problems."""

from dataclasses import replace

import click

from tutor.choices import STARTS
from tutor.cli.inputs import FILE, located
from tutor.cli.options import COMMON, with_output
from tutor.cli.output import Output


@click.command(epilog="\b\nExample:\n  tutor transport pb-6-01 --start vogel --steps")
@click.argument("table", type=FILE)
@click.option(
    "--start", type=click.Choice(STARTS), default="northwest", show_default=True, help="How the first plan is found."
)
@click.option("--maximize", is_flag=True, help="The numbers are profits.")
@with_output("steps", "decimals", *COMMON)
def transport(table: str, start: str, maximize: bool, output: Output) -> int:
    """Solve a transport problem by potentials.

    TABLE holds the costs, with the supplies in the last column and the demands in the last row.
    """
    from tutor.methods.transport import transport
    from tutor.readers.grids import read_grid
    from tutor.readers.transport import read_table

    path = located(table)
    typed = replace(read_table(read_grid(path), path), sense="max" if maximize else "min")
    return output.deliver(transport(typed, start), [path], typed.title, "transport")
