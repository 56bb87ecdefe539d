"""A line of a sheet as its cells, and whether it is a row of a table."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple, TypeAlias

from tutor.core.errors import Place
from tutor.readers.grids import BARS, RawLine, csv_cells
from tutor.readers.homework.cells import BLANK, Cell, cell_of
from tutor.readers.homework.environments import array_cells, list_cells
from tutor.readers.homework.markup import plain_text

RULE = re.compile(r"[\s|+:=_\-─━═│┃├┤┬┴┼╠╣╦╩╬║╞╡╪]*")
RULED = re.compile(r"[+:=_─━═]|-{4}|\| ?---|\|-+\||^(?:\| -- )+\|\s*$")
BRACKETS = re.compile(r"\s*(?:([^=:\[\]{}]{0,30})[=:]|[-+])?\s*[\[{⎡⎢⎣]([^\[\]{}]*[\s,][^\[\]{}]*)[\]}⎤⎥⎦][,;.]?\s*")
# A table may be quoted, or stand in the comments of a program.
# An item of a list, as "1. x1 = 6". Its two numbers make no row.
NUMBERED_VALUE = re.compile(r"[ >]*\d{1,2}\. +[*$]*[^\W\d][^=\s]* ?= ?[^=\s]+ *")
QUOTED = re.compile(r"^\s*(?:(?:> ?)+(?=\|)|(?:#|//)(?=\s))")
ROW_OPERATION = re.compile(r"\] ?= ?(?:\\left)?\[[^\[\]]*[\s,]")
OPERATORS = {"+", "-", "=", "/", "÷", "≈"}
# A part of an equation that is laid out in columns.
TERM = re.compile(r"[≤≥]|\+ ?[\d/ ().]*[^\W\d]\w*'*|-? ?\(?\d[\d/ ().]*[^\W\d]\w*'*")
PHRASE = re.compile(r"[^\W\d].*=|[:{≤≥]|[<>]=|\\[lg]e|[^\W\d]{2} \S+ \S|\d[a-z]\w* [-+] ")
MOST_CELLS, MOST_WORDS = 1100, 4
# The cells, whether blanks part them, and whether they are a row.
Split: TypeAlias = tuple[Sequence[Cell], bool, bool]


class Line(NamedTuple):
    """`spaced` says that blanks part the cells, so that an empty one leaves no trace."""

    place: Place
    cells: Sequence[Cell]
    spaced: bool = False
    is_row: bool = False

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.kind != "blank"]

    @property
    def numbers(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.found]

    @property
    def holds_figures(self) -> bool:
        """Numbers, or what may be meant for them."""
        return any(cell.kind in ("number", "odd") for cell in self.cells)

    @property
    def text(self) -> str:
        """As prose, without its markup."""
        return plain_text(re.sub(r"&(?!\w+;)", " ", self.place.text))

    def at(self, cell: Cell) -> Place:
        """The place of a cell, with its column only where that is sure."""
        text = self.place.text
        if cell.place:
            return cell.place
        if self.spaced and text[cell.start : cell.end] == cell.text:
            return self.place._replace(column=cell.start + 1)
        return self.place._replace(column=text.find(cell.text) + 1 if cell.text and text.count(cell.text) == 1 else 0)


def row_of(place: Place, cells: Iterable[Cell]) -> Line:
    """A row that is put together from other lines, or from a part of one."""
    return Line(place, [cell.at(n, n + 1) for n, cell in enumerate(cells)], is_row=True)


def is_rule(text: str) -> bool:
    """A ruled line. Dashes that stand apart may be a row of empty cells instead."""
    if not text.strip() or not RULE.fullmatch(text):
        return False
    return bool(RULED.search(text)) or (len(text.split()) == 1 and "-" in text)


def line_of(raw: RawLine) -> Line:
    if raw.cells is None:
        return Line(raw.place, *_split(raw.place.text))
    return Line(raw.place, *_as_columns(raw.cells[:MOST_CELLS]))


def _as_columns(parts: Sequence[str]) -> Split:
    cells = _delimited(parts)
    return cells, False, _is_delimited_row(cells) and not _is_an_equation(parts, cells)


def _is_an_equation(parts: Sequence[str], cells: Sequence[Cell]) -> bool:
    """One that is laid out in columns has a cell that starts with its sign, and few that are only a number."""
    has_a_sign = any(plain_text(part).lstrip().startswith(("=", "≤", "≥")) for part in parts[1:MOST_CELLS])
    return has_a_sign and sum(cell.kind == "number" for cell in cells) < 3


@lru_cache(4096)
def _split(text: str) -> Split:
    if len(text) > 20 * MOST_CELLS or text.lstrip().startswith(("┌", "└", "╔", "╚", "╒", "╘")):
        return [], True, False
    text = QUOTED.sub(lambda marks: " " * len(marks[0]), text)
    if text.count("[") + text.count("]") == 1:
        # One pair of brackets may hold all the rows of a matrix.
        text = re.sub(r"^(\s*)\[|\](\s*)$", r"\1 \2", text)
    if ROW_OPERATION.search(text) or NUMBERED_VALUE.fullmatch(text):
        return _spaced(text), True, False
    if listed := BRACKETS.fullmatch(text):
        cells = _delimited([listed[1] or "", *(word for item in list_cells(listed[2]) for word in _words(item))])
        return cells, False, _is_delimited_row(cells)
    if parts := _parts(text):
        if not any(map(_is_group, parts)):
            return _as_columns(parts)
        cells = _spaced(BARS.sub(" ", text).replace("&", " "))
        is_ruled = len(parts) > 2 and (BARS.search(text) or "&" in text)
        return cells, True, _is_delimited_row(cells) if is_ruled else _is_spaced_row(cells)
    cells = _spaced(text)
    return cells, True, _is_spaced_row(cells)


def _parts(text: str) -> list[str] | None:
    """The texts between bars, ampersands, tabs, semicolons or commas, if one of these parts the line."""
    if BARS.search(text):
        # In a sentence, bars mark an absolute value.
        is_sentence = not BARS.match(text.lstrip()) and re.search(r"\{\||\|, \||= \|", text)
        return None if is_sentence else BARS.split(re.sub(r"^\s*[|│┃║]|[|│┃║]\s*$", "", text))
    if len(re.findall(r"(?<!\\)&(?!\w+;)", text)) > 1:
        return array_cells(re.sub(r"\\\\(?:\[\w+\])?", "", text))
    if "\t" in text.strip():
        return text.split("\t")
    parts = csv_cells(text)
    return None if parts and " " in text.strip() and _is_sentence(parts) else parts


def _is_sentence(parts: Sequence[str]) -> bool:
    """It has commas too, but within brackets or between phrases."""
    is_cut = any(p.count("(") != p.count(")") or p.count("{") != p.count("}") or p.count("$") % 2 for p in parts)
    return is_cut or 3 * sum(bool(PHRASE.search(part.strip())) for part in parts) > len(parts)


def _is_group(part: str) -> bool:
    """Whether it holds several cells, as where bars only set off the basis and the values."""
    if " " not in part.strip():
        return False
    words = [cell for word in part.split() if (cell := cell_of(word)).kind != "blank"]
    is_wide = bool(re.search(r"\S {2,}\S", part))
    if len(words) > 1 and all(word.kind == "word" for word in words):
        return _are_headings(words, is_wide=is_wide)
    are_figures = [bool(word.found) or word.text == "*" for word in words]
    if is_wide:
        return len(_spaced(part)) > 1 and sum(are_figures) > 1 and "=" not in part
    # Two numbers may be a cost and its amount, or a mixed number.
    return sum(map(all, pairwise(are_figures))) > 1 and not re.search(r"\d *[(\[<]|\\", part)


def _are_headings(words: Sequence[Cell], *, is_wide: bool) -> bool:
    are_names = all(word.is_name for word in words)
    if is_wide:
        return are_names or any(word.is_indexed for word in words)
    return are_names and (len(words) > 2 or all(word.is_indexed for word in words))


def _delimited(parts: Sequence[str]) -> list[Cell]:
    return [(BLANK if part.strip() == "=" else cell_of(part)).at(n, n + 1) for n, part in enumerate(parts)]


def _words(text: str) -> list[str]:
    return [cell.text for cell in _spaced(text)]


def _spaced(text: str) -> list[Cell]:
    """Cells between blanks. "6 − 3M", "zⱼ − cⱼ" and "6/2 = 3" hold single blanks round their signs."""
    shown = re.sub(r"\*\*(\S+?)\*\*", r" [\1] ", text) if re.search(r"\*\*-?\d", text) else text
    shown = plain_text(shown).expandtabs()
    spans = [match.span() for match in re.finditer(r"\S+", shown)][:MOST_CELLS]
    cells: list[Cell] = []
    while spans:
        start, end = spans.pop(0)
        # The sign that stands before the right side of a row parts two cells.
        is_right_side = cells and cells[-1].found and re.fullmatch(r"-?[\d.]+ = -?[\d./]+ *", shown[start:])
        while len(spans) > 1 and not is_right_side and _joins(shown, (start, end), *spans[:2]):
            end = spans[1][1]
            del spans[:2]
        typed = shown[start:end]
        # Only before the first cell is this an arrow.
        cell = (
            Cell(typed, "odd")
            if cells and re.fullmatch(r"[<>][-\d.,]*", typed) and typed not in ("<-", "<--")
            else cell_of(typed)
        )
        if cell.kind != "blank" and cell.text not in ("=", "[", "]", ":"):
            cells.append(cell.at(start, end))
    return cells


def _joins(text: str, *spans: tuple[int, int]) -> bool:
    left, sign, right = (text[start:end] for start, end in spans)
    if sign not in OPERATORS or any(after[0] - before[1] != 1 for before, after in pairwise(spans)):
        return False
    return sign != "-" or bool(re.search(r"[^\W\d]", right) or re.search(r"M|\d[^\W\d]", left))


def _is_delimited_row(cells: Sequence[Cell]) -> bool:
    """Mostly numbers, with room for labels and notes."""
    kinds, oddities = [cell.kind for cell in cells], sum(map(_is_numeric_oddity, cells))
    numeric, others = kinds.count("number") + oddities, kinds.count("word") + kinds.count("odd") - oddities
    if sum(bool(TERM.fullmatch(cell.text)) for cell in cells if not cell.found) >= max(1, numeric):
        return False
    if not numeric:
        return kinds.count("dash") > max(1, others)
    if sum(cell.is_indexed for cell in cells) > max(2, numeric):
        return False
    return numeric + kinds.count("dash") >= others - (1 if numeric > 1 else 0)


def _is_numeric_oddity(cell: Cell) -> bool:
    """Several numbers, or a date, but no term such as 2x."""
    return (
        cell.kind == "odd"
        and bool(re.search(r"\d", cell.text))
        and not re.search(r"\d[a-zA-LN-Z]|[+-] ?[a-z]|[^\W\d]{4}", cell.text)
    )


def _is_spaced_row(cells: Sequence[Cell]) -> bool:
    """Numbers side by side, as no sentence has them."""
    runs = [list(run) for is_run, run in groupby(cells, _may_be_in_a_row) if is_run]
    if _is_a_list(cells) or not runs or (_is_a_sum(cells) and not _has_neighbours(cells)):
        return False
    if any(sum(cell.kind == "number" and not cell.text.endswith(".") for cell in run) > 3 for run in runs):
        return True
    figures = sum(cell.kind in ("number", "dash") or "?" in cell.text for cell in cells)
    has_a_pair = any(sum(cell.kind != "odd" for cell in run) > 1 for run in runs)
    return has_a_pair and figures * 2 >= len(cells) and sum(cell.kind == "word" for cell in cells) <= MOST_WORDS


def _may_be_in_a_row(cell: Cell) -> bool:
    return cell.kind in ("number", "dash") or (cell.kind == "odd" and not re.search(r"[^\W\d]|[,;≤≥<>]", cell.text))


def _is_a_list(cells: Sequence[Cell]) -> bool:
    return sum(cell.text.endswith((",", ";")) for cell in cells) > 1


def _is_a_sum(cells: Sequence[Cell]) -> bool:
    starts_so = any(cell.found and re.search("[=+]", cell.text) for cell in cells[:2])
    return starts_so or any(cell.kind == "word" or "=" in cell.text for cell in cells[2:])


def _has_neighbours(cells: Sequence[Cell]) -> bool:
    return any(left.found and (right.found or "?" in right.text) for left, right in pairwise(cells))
