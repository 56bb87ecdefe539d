"""A transport table, and a student's plan for one."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

from tutor.errors import InputError, Place
from tutor.model.numbers import ZERO, Number, is_rational, total
from tutor.model.transport import Route, Transport
from tutor.readers.cells import THOUSANDS, bare, found_in
from tutor.readers.grids import Entry, GridLine, refuse_date

FORBIDDEN = {"-", "--", "m", "x", "∞", "inf"}
DEMAND = re.compile(r"(?i)necesar\w*|cerere\w*|demands?")
NUMERAL = re.compile(r"(?<![\w.])\d+(?!\w)")
MAX_CELLS = 250_000


class _Row(NamedTuple):
    line: GridLine
    label: str
    cells: list[Entry]


class _Block(NamedTuple):
    rows: list[_Row]
    before: list[GridLine]
    after: list[GridLine]


def _is_datum(cell: Entry) -> bool:
    return bare(cell.text)[0].lower() in FORBIDDEN or found_in(cell.text) is not None


def _counts_up(cells: Sequence[Entry]) -> bool:
    return all(cell.text == str(n) for n, cell in enumerate(cells, 1))


def _block(lines: Sequence[GridLine], name: str, least: int) -> _Block:
    """The rows of numbers, each after its label, between the lines of prose."""
    block = _Block([], [], [])
    for line in (line for line in lines if line.cells and not line.place.text.lstrip().startswith("#")):
        data = [_is_datum(cell) or bool(re.fullmatch(r"\d+\W\d+\W\d+|\d+-\w{3}", cell.text)) for cell in line.cells]
        start = data.index(True) if any(data) else len(data)
        # In columns of text, a label such as "Depozit 1" is closer to its own number than to the costs.
        if not line.size and 0 < start < len(data) - 1:
            gaps = [line.cells[n + 1].start - line.cells[n].end for n in (start - 1, start)]
            start += gaps[0] == 1 < gaps[1] and line.cells[start].text == str(len(block.rows) + 1)
        cells = line.cells[start:]
        counted = _counts_up(list(compress(line.cells, data)))
        heading = (
            not block.rows
            and counted
            and (not data[-1] or (least > 1 and line.size and line.cells[0].start and not start))
        )
        mostly = sum(data[start:]) > len(cells) / 2 or (
            block.rows and len(cells) == len(block.rows[0].cells) and any(data)
        )
        if mostly and len(cells) >= (1 if block.rows else least) and not heading and "=" not in line.place.text:
            block.rows.append(_Row(line, " ".join(bare(cell.text)[0] for cell in line.cells[:start]), cells))
        else:
            (block.after if block.rows else block.before).append(line)
    if not block.rows:
        raise InputError("table.none", Place(name))
    return block


def _number(row: _Row, i: int, j: int, *, amount: bool) -> Number:
    cell = row.cells[j]
    refuse_date(row.line, cell)
    found = found_in(cell.text)
    if found is None or not is_rational(found.value):
        key = "table.not_an_amount" if amount else "table.not_a_cost"
        raise InputError(key, row.line.at(cell), row=i + 1, column=j + 1, text=cell.text[:40])
    if THOUSANDS.fullmatch(cell.text):
        raise InputError("table.thousands", row.line.at(cell), row=i + 1, column=j + 1, text=cell.text)
    if amount and found.value < 0:
        raise InputError("table.negative", row.line.at(cell), row=i + 1, column=j + 1, text=cell.text)
    return found.value


def read_table(lines: Sequence[GridLine], name: str) -> Transport:
    rows, before, after = _block(lines, name, 2)
    if len(rows) < 2:
        raise InputError("table.none", rows[0].line.place)
    if stray := next(
        (
            line
            for line in after
            if line.place.line < rows[-1].line.place.line or len(line.cells) == len(rows[0].line.cells)
        ),
        None,
    ):
        raise InputError("table.stray_line", stray.place)
    if before and _numbers_its_rows(rows, before[-1]):
        rows = [*map(_labelled_by_number, rows[:-1]), rows[-1]]
    *body, last = rows
    n = Counter(len(row.cells) for row in body).most_common(1)[0][0] - 1
    if n * len(body) > MAX_CELLS:
        raise InputError("table.too_large", Place(name), limit=MAX_CELLS)
    for line in (*before, *after):
        numerals = NUMERAL.findall(line.place.text)
        if (
            len(numerals) > max(n, 2)
            and numerals != [str(k) for k in range(1, len(numerals) + 1)]
            and "=" not in line.place.text
        ):
            raise InputError("table.stray_line", line.place)
    if early := next((i for i, row in enumerate(body) if DEMAND.fullmatch(row.label)), None):
        raise InputError("table.after_demands", rows[early + 1].line.place)
    for i, row in enumerate(rows):
        gap = next(
            (j for j, cell in enumerate(row.cells) if row.line.size and cell.start != row.cells[0].start + j), None
        )
        if gap is not None or len(row.cells) not in ((n, n + 1) if row is last else (n + 1,)):
            column = min(len(row.cells), n + 1) if gap is None else gap
            raise InputError(
                "table.ragged",
                row.line.place,
                row=i + 1,
                column=column + 1,
                found=len(row.cells),
                expected=n + (row is not last),
            )

    costs = tuple(
        tuple(
            None if bare(row.cells[j].text)[0].lower() in FORBIDDEN else _number(row, i, j, amount=False)
            for j in range(n)
        )
        for i, row in enumerate(body)
    )
    supply = tuple(_number(row, i, n, amount=True) for i, row in enumerate(body))
    demand = tuple(_number(last, len(body), j, amount=True) for j in range(n))
    totals = (total(supply), total(demand))
    if len(last.cells) > n and bare(corner := last.cells[n].text)[0].lower() not in FORBIDDEN:
        both = sorted(re.split(r"\s*[/\\]\s*", corner)) == sorted(map(str, totals))
        if not both and _number(last, len(body), n, amount=True) not in totals:
            facts = {"row": len(rows), "column": n + 1, "text": corner, "supply": totals[0], "demand": totals[1]}
            raise InputError("table.corner", last.line.at(last.cells[n]), **facts)

    destinations = _destinations(before[-1], rows[0], n) if before else ()
    titles = [
        " ".join(cell.text for cell in line.cells) if line.size and len(line.cells) == 1 else line.place.text.strip()
        for line in before
    ]
    sources = tuple(row.label for row in body) if all(row.label for row in body) else ()
    return Transport(
        costs, supply, demand, sources, destinations, "".join(titles[: len(before) - bool(destinations)][:1])
    )


def _numbers_its_rows(rows: Sequence[_Row], header: GridLine) -> bool:
    """Whether the first column is 1, 2, 3, … under a header that numbers the columns."""
    numbered = _counts_up([row.cells[0] for row in rows[:-1]])
    return numbered and sum(map(_is_datum, header.cells)) == len(rows[0].cells) - 2


def _labelled_by_number(row: _Row) -> _Row:
    return row._replace(label=row.cells[0].text, cells=row.cells[1:])


def _destinations(header: GridLine, first: _Row, n: int) -> tuple[str, ...]:
    names = [bare(cell.text)[0] for cell in header.cells]
    if header.size and first.line.size:
        under = {cell.start: name for cell, name in zip(header.cells, names, strict=True)}
        names = [under[cell.start] for cell in first.cells[:n] if cell.start in under]
        return tuple(names) if len(names) == n else ()
    aligned = (
        header.cells[0].start > 0
        or not re.search(r"\S \S", header.place.text)
        or all(re.fullmatch(r"\w\d+", name) for name in names[1:n])
    )
    return tuple(names[len(names) == n + 2 :][:n]) if n <= len(names) <= n + 2 and aligned else ()


def read_plan(lines: Sequence[GridLine], name: str, table: Transport) -> tuple[dict[Route, Number], str]:
    """The amounts of a plan, perhaps with its margins and its dummy, and the prose after it."""
    rows, _, after = _block(lines, name, 1 if any(line.size for line in lines) else min(2, len(table.demand)))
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
            raise InputError(
                "table.ragged",
                row.line.place,
                row=i + 1,
                column=len(row.cells) + 1,
                found=len(row.cells),
                expected=width,
            )
        amounts = [ZERO] * width
        for j, cell in enumerate(row.cells):
            if bare(cell.text)[0].lower() not in FORBIDDEN:
                negative = (found := found_in(cell.text)) and is_rational(found.value) and found.value < 0
                amounts[cell.start - left if row.line.size else j] = _number(row, i, j, amount=not negative)
        grid.append(amounts)
    m, n = len(table.supply), len(table.demand)
    balanced = table.balanced()
    if not (m <= len(grid) <= len(balanced.supply) + 1 and n <= width <= len(balanced.demand) + 1):
        raise InputError("table.plan_shape", rows[0].line.place, rows=len(grid), columns=width, m=m, n=n)
    return {route: grid[route.i][route.j] for route in table.routes}, "\n".join(line.place.text for line in after)


def _without_numbering(rows: list[_Row], table: Transport) -> list[_Row]:
    """A plan without a first row or column 1, 2, 3, … whose sum shows that it holds no amounts."""
    m, n = len(table.supply), len(table.demand)

    def numbers(cells: Sequence[Entry], count: int, amount: Number) -> bool:
        return _counts_up(cells) and len(cells) == count and amount != count * (count + 1) // 2

    if len(rows) > m and numbers(rows[0].cells, n, table.supply[0]):
        rows = rows[1:]
    firsts = [row.cells[0] for row in rows[:m] if not row.label and len(row.cells) > 1]
    if max(len(row.cells) for row in rows) > n and numbers(firsts, m, table.demand[0]):
        return [*map(_labelled_by_number, rows[:m]), *rows[m:]]
    return rows
