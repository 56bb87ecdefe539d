"""Tables that have their demands on top, or their supplies on the left."""

import re
from collections.abc import Sequence

from tutor.readers.cells import bare
from tutor.readers.grids import GridLine
from tutor.readers.transport.rows import DEMAND, Row, counts_up

SUPPLY = re.compile(r"(?i)disp\w*\.?|ofert\w*|suppl(?:y|ies)|stoc\w*|capacit\w*|a_?[iᵢ]?|d")


def with_usual_margins(rows: list[Row], header: GridLine | None) -> tuple[list[Row], GridLine | None]:
    """The supplies last in each row and the demands in the last row. Only the table's own marks can move them."""
    if _has_demands_on_top(rows):
        rows = [*rows[1:], rows[0]]
    *body, demands = rows
    heading = _supply_heading(header, body[0]) if header else None
    if heading is None and not _skips_first_column(demands, body[0]):
        return rows, header
    if header and heading is not None:
        header = header._replace(cells=[*header.cells[:heading], *header.cells[heading + 1 :], header.cells[heading]])
    width = len(body[0].cells)
    return [
        row._replace(cells=[*row.cells[1:], row.cells[0]]) if len(row.cells) == width else row for row in rows
    ], header


def _has_demands_on_top(rows: Sequence[Row]) -> bool:
    first, last = rows[0], rows[-1]
    if DEMAND.fullmatch(last.label):
        return False
    return bool(DEMAND.fullmatch(first.label)) or (_skips_first_column(first, last) and not counts_up(first.cells))


def _skips_first_column(demands: Row, row: Row) -> bool:
    """Whether the demands leave the row's first number out: by their columns, or after a corner such as a\\b."""
    if len(demands.cells) != len(row.cells) - 1:
        return False
    if demands.label and not row.label:
        return "\\" in demands.label
    return bool(demands.line.size and row.line.size) and demands.cells[0].start == row.cells[1].start


def _supply_heading(header: GridLine, row: Row) -> int | None:
    """The place of the word for the supplies, if it stands over the first column of numbers."""
    names = [bare(cell.text)[0] for cell in header.cells]
    if header.size and row.line.size:
        over = [n for n, cell in enumerate(header.cells) if cell.start == row.cells[0].start]
    else:
        over = [len(names) - len(row.cells)] * (len(names) == len(row.cells) + bool(row.label))
    if not over or not SUPPLY.fullmatch(names[over[0]]) or SUPPLY.fullmatch(names[-1]):
        return None
    # One letter may just as well be the first of the destinations A, B, C.
    return over[0] if len(names[over[0]]) > 1 or all(name[-1].isdigit() for name in names[over[0] + 1 :]) else None
