"""The amounts that a student ships on each route."""

from collections.abc import Sequence

from tutor.errors import InputError
from tutor.model.numbers import ZERO, Number, is_rational
from tutor.model.transport import Route, Transport
from tutor.readers.cells import bare, found_in
from tutor.readers.grids import Entry, GridLine
from tutor.readers.transport.rows import FORBIDDEN, Row, block_of, counts_up, labelled_by_first_cell, number_at, ragged


def read_plan(lines: Sequence[GridLine], name: str, table: Transport) -> tuple[dict[Route, Number], str]:
    """The amounts of a plan, perhaps with its margins and its dummy, and the prose after it."""
    rows, _, after = block_of(lines, name, 1 if any(line.size for line in lines) else min(2, len(table.demand)))
    rows = _without_numbering(rows, table)
    left = min(row.cells[0].start for row in rows)
    # A cell that holds no number is no label when it stands in a column of amounts.
    rows = [
        row._replace(cells=[c for c in row.line.cells if c.start >= left]) if row.line.size else row for row in rows
    ]
    width = max(row.cells[-1].start - left + 1 if row.line.size else len(row.cells) for row in rows)
    grid = []
    for i, row in enumerate(rows):
        if not row.line.size and len(row.cells) < width - (row is rows[-1]):
            raise ragged(row, i, len(row.cells), width)
        amounts = [ZERO] * width
        for j, cell in enumerate(row.cells):
            if bare(cell.text)[0].lower() not in FORBIDDEN:
                negative = (found := found_in(cell.text)) and is_rational(found.value) and found.value < 0
                amounts[cell.start - left if row.line.size else j] = number_at(row, i, j, amount=not negative)
        grid.append(amounts)
    m, n = len(table.supply), len(table.demand)
    balanced = table.balanced()
    if not (m <= len(grid) <= len(balanced.supply) + 1 and n <= width <= len(balanced.demand) + 1):
        raise InputError("table.plan_shape", rows[0].line.place, rows=len(grid), columns=width, m=m, n=n)
    return {route: grid[route.i][route.j] for route in table.routes}, "\n".join(line.place.text for line in after)


def _without_numbering(rows: list[Row], table: Transport) -> list[Row]:
    """A plan without a first row or column 1, 2, 3, … whose sum shows that it holds no amounts."""
    m, n = len(table.supply), len(table.demand)

    def numbers(cells: Sequence[Entry], count: int, amount: Number) -> bool:
        return counts_up(cells) and len(cells) == count and amount != count * (count + 1) // 2

    if len(rows) > m and numbers(rows[0].cells, n, table.supply[0]):
        rows = rows[1:]
    firsts = [row.cells[0] for row in rows[:m] if not row.label and len(row.cells) > 1]
    if max(len(row.cells) for row in rows) > n and numbers(firsts, m, table.demand[0]):
        return [*map(labelled_by_first_cell, rows[:m]), *rows[m:]]
    return rows
