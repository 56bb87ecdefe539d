"""A Table drawn with box characters."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from rich.cells import cell_len

from tutor.explain.document import Cell, Line, Table, placed
from tutor.writers.plain import prose_text, to_ascii

Styled: TypeAlias = list[tuple[str, str]]
BRACKETS = {"pivot": ("(", ")"), "wrong": ("[", "]")}
JUNCTIONS = {(False, False): "─", (False, True): "┬", (True, False): "┴", (True, True): "┼"}
NARROWEST_PROSE = 16
UNBROKEN = "\N{NO-BREAK SPACE}"
SHORT_BRACKET = re.compile(r"\([^()]{1,14}\)|\{[^{}]{1,20}\}")


class _Content(NamedTuple):
    """The text of a cell, with a character on each side for its brackets or its arrow."""

    lines: list[str]
    role: str


def wrap(text: str, width: int) -> list[str]:
    """Break at spaces only, so that no number is ever cut."""
    lines, length = [""], 0
    runs = SHORT_BRACKET.sub(lambda match: match[0].replace(" ", UNBROKEN), text).split(" ")
    for word in (part for run in runs for part in (run.split(UNBROKEN) if len(run) > width > 0 else [run])):
        size = cell_len(word)
        if length and length + 1 + size > width:
            lines.append(word)
            length = size
        else:
            lines[-1] += " " * bool(length) + word
            length += bool(length) + size
    return [line.replace(UNBROKEN, " ") for line in lines]


def grid_lines(table: Table, room: int, ascii: bool) -> Iterator[Styled]:
    """A table that is too wide first wraps its prose, and is then split into blocks of columns."""
    widths = _widths(table, ascii)
    costs = [width + 1 + (j in table.rules) for j, width in enumerate(widths)]
    for j in sorted(table.left, key=lambda j: -widths[j]):
        cut = max(0, min(sum(costs) + 2 - room, widths[j] - max(NARROWEST_PROSE, _longest_word(table, j, ascii) + 2)))
        widths[j], costs[j] = widths[j] - cut, costs[j] - cut
    blocks = table.split(costs, room - 2)
    for block in blocks:
        yield from _drawn(block, widths if len(blocks) == 1 else _widths(block, ascii), ascii)


def _content(cell: Cell, ascii: bool, width: int = 0) -> _Content:
    text = prose_text(cell.text, ascii)
    opening, closing = BRACKETS.get(cell.role, (" ", " "))
    mark = to_ascii(cell.mark) if ascii else cell.mark
    if cell.mark == "←":
        return _Content([f"{mark} {text.rjust(width - 3)} "], cell.role)
    lines = wrap(text, width - 2) if width and cell_len(text) > width - 2 else [text]
    return _Content([f"{opening}{line}{(closing + mark).strip() or ' '}" for line in lines], cell.role)


def _longest_word(table: Table, j: int, ascii: bool) -> int:
    cells = (cell for line in (*table.head, *table.body, *table.foot) for start, cell in placed(line) if start == j)
    return max(cell_len(word) for cell in cells for word in wrap(prose_text(cell.text, ascii), 0))


def _widths(table: Table, ascii: bool) -> list[int]:
    widths = [0] * table.width
    cells = [item for line in (*table.head, *table.body, *table.foot) for item in placed(line)]
    for start, cell in sorted(cells, key=lambda item: item[1].span):
        need = max(cell_len(_content(cell, ascii).lines[0]), cell_len(prose_text(cell.corner, ascii)) + 2)
        last = start + cell.span - 1
        widths[last] += max(0, need - _room(widths, start, cell.span))
    return widths


def _room(widths: Sequence[int], start: int, span: int) -> int:
    return sum(widths[start : start + span]) + span - 1


def _drawn(table: Table, widths: Sequence[int], ascii: bool) -> Iterator[Styled]:
    def edge(text: str) -> tuple[str, str]:
        return (to_ascii(text) if ascii else text), "frame"

    def walls(line: Line) -> set[int]:
        return {start for start, _ in placed(line) if start in table.rules}

    def rule(above: Line, below: Line) -> Styled:
        ends = "┌┐" if not above else "└┘" if not below else "├┤"
        up, down = walls(above), walls(below)
        middle = "".join(JUNCTIONS[j in up, j in down] * bool(j) + "─" * width for j, width in enumerate(widths))
        return [edge(ends[0] + middle + ends[1])]

    def row(line: Line) -> Iterator[Styled]:
        boxes = []
        for start, cell in placed(line):
            room = _room(widths, start, cell.span)
            texts, role = _content(cell, ascii, room)
            left = start in table.left or cell.span > 1
            box = [(_padded(text, room, left), role or "header" * cell.header) for text in texts]
            if any(other.corner for other in line):
                box.insert(0, (_padded(" " + prose_text(cell.corner, ascii), room, True), "faint"))
            boxes.append((start, room, box))
        for n in range(max(len(box) for _, _, box in boxes)):
            pieces = []
            for start, room, box in boxes:
                text, role = box[n] if n < len(box) else (" " * room, "")
                wall, blank = (
                    edge("│" if start in table.rules or not start else " "),
                    text[: -len(text.lstrip()) or None],
                )
                pieces += [wall, (blank, ""), (text.lstrip(), role)]
            yield [*pieces, edge("│")]

    body = [[line] for line in table.body] if table.grid else [table.body]
    previous: Line = ()
    for section in (section for section in (table.head, *body, table.foot) if section):
        yield rule(previous, section[0])
        for line in section:
            yield from row(line)
        previous = section[-1]
    yield rule(previous, ())


def _padded(text: str, width: int, left: bool) -> str:
    blank = " " * (width - cell_len(text))
    return text + blank if left else blank + text
