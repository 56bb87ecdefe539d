"""A file as lines of cells: Markdown, columns of text, tabs, CSV, .xlsx or .docx."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from tutor.errors import InputError, Place
from tutor.model.fields import PLAIN
from tutor.model.numbers import ONE, Number, is_rational
from tutor.readers.characters import plain
from tutor.readers.expressions import Scope
from tutor.readers.limits import MAX_SIZE
from tutor.readers.notation import math_tokens
from tutor.readers.source import Source, read_bytes, source_of
from tutor.readers.tokens import Token

RULE = re.compile(r"[\s|+:=_\-─━═│┃┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬║]*")
BARS = re.compile(r"(?<!\\)[|│┃║]")
# Cells in columns of text: "6 − 3M" and "zⱼ − cⱼ" hold single blanks round their signs.
WORD = re.compile(r"(?:\S*[^\W\d]\S* [-+−=] (?=\S)|\S+ [-+−] (?=\S*M))*\S+")
MONTH = r"(?:[ij]an|feb|mar|apr|ma[iy]|[ij]u[nl]|aug|sep|oct|no[vi]|dec)[a-z]*\.?"
DATE = re.compile(rf"(?i)\d\d?[-. ]{MONTH}(?:[-. ]\d+)?|{MONTH}[-. ]\d+|\d+([-./])\d+\1\d+(?: [\d:]+)?")
LATEX = (
    (re.compile(r"\\(?:boxed|fbox)\s*\{(.*)\}"), r"[\1]"),
    (re.compile(r"\\(?:mathbf|boldsymbol|textbf|text|mathrm)\s*\{((?:[^{}]|\{[^{}]*\})*)\}"), r"\1"),
    (re.compile(r"\\(?:bar|overline)\s*\{?(\w)\}?"), "\\1\u0304"),
    (re.compile(r"(?:\{\})?\^\{\\prime\\prime\}"), "''"),
    (re.compile(r"(?:\{\})?\^\{\\prime\}"), "'"),
    (re.compile(r"\\(?:up|down|left|right)arrow|[↑↓←→⇐⇒⇑⇓]|<-|->|[$`]|</?\w+>|\\(?=[^a-zA-Z])"), ""),
    (re.compile(r"\\ast"), "*"),
    (re.compile(r"\\Delta\s*"), "Δ"),
    (re.compile(r"\\theta\s*"), "θ"),
)
MARKED = re.compile(r"\*\*(.+)\*\*|__(.+)__|\(([^()]+)\)|\[(.+)\]|\{([^{}]+)\}|<(.+)>|\*([^*]+)\*|([^*]+)\*|\*([^*]+)")


class Entry(NamedTuple):
    """A cell. In a delimited line `start` is its place in the row; in a spaced one, its first character."""

    text: str
    start: int
    end: int


class Found(NamedTuple):
    """A number on the sheet; `decimals` counts its digits after a decimal mark."""

    value: Number
    decimals: int = 0
    marked: bool = False

    def agrees(self, x: Number) -> bool:
        """Whether it is x, or x rounded or cut to its decimals."""
        if self.value == x or not self.decimals or not is_rational(x):
            return bool(self.value == x)
        gap, unit = abs(x) - abs(self.value), ONE / 10**self.decimals
        return bool(self.value * x >= 0 and -unit / 2 <= gap < unit)


class GridLine(NamedTuple):
    """`cells` omits the empty ones; `size` counts them too, and is 0 for a line split at blanks."""

    place: Place
    cells: list[Entry]
    size: int

    def at(self, cell: Entry) -> Place:
        return self.place._replace(column=self.place.text.find(cell.text) + 1 if self.size else cell.start + 1)


def read_grid(path: str) -> list[GridLine]:
    return grid_of(read_bytes(path), path)


def grid_of(data: bytes, path: str) -> list[GridLine]:
    if data.startswith(b"PK\x03\x04"):
        from tutor.readers.office import office_lines

        return office_lines(data, path)
    return text_lines(source_of(data, path))


def text_lines(source: Source) -> list[GridLine]:
    if len(source.lines) > 10 * MAX_SIZE or any(len(line) > 20 * MAX_SIZE for line in source.lines):
        raise source.error("sheet.too_long", limit=10 * MAX_SIZE)
    return [line for n, text in enumerate(source.lines, 1) for line in split_line(source.place(n), text)]


def delimited(place: Place, cells: list[str]) -> GridLine:
    return GridLine(place, [Entry(text.strip(), j, j) for j, text in enumerate(cells) if text.strip()], len(cells))


def split_line(place: Place, text: str) -> Iterator[GridLine]:
    if RULE.fullmatch(text) and (len(text.split()) < 2 or re.search(r"[-─=━═]{2}", text)):
        return
    if BARS.search(text):
        parts = BARS.split(text.strip().removeprefix("|").removesuffix("|"))
        if "│" not in text and not any(re.search(r"\S\s{2,}\S|\d\)?\s+\(?-?\d", part) for part in parts):
            yield delimited(place, parts)
            return
        text = BARS.sub(" ", text)
    elif text.count("&") > 1:
        yield delimited(place, re.sub(r"\\\\|\\hline", "", text).split("&"))
        return
    elif "\t" in text.strip():
        yield delimited(place, text.split("\t"))
        return
    for mark in ";" if _has_decimal_commas(text) else ";,":
        if mark in text and not BARS.search(place.text):
            try:
                yield delimited(place, next(csv.reader([text], delimiter=mark, skipinitialspace=True)))
            except csv.Error:
                break
            return
    yield GridLine(place, [Entry(match[0], *match.span()) for match in WORD.finditer(text.expandtabs())], 0)


def _has_decimal_commas(text: str) -> bool:
    """Whether the commas stand inside numbers that blanks separate."""
    words = text.split()
    return len(words) > 1 and all(re.fullmatch(r"[^,]*(?:\d,\d[^,]*)?", word) for word in words)


@lru_cache(4096)
def bare(text: str) -> tuple[str, bool]:
    """A cell without arrows and markup, and whether it had marks round it, as a pivot has."""
    if not text.lstrip("-").isalnum() or not text.isascii():
        text = plain(text)
        for pattern, replacement in LATEX:
            text = pattern.sub(replacement, text)
    text, marked = text.strip(), False
    text = text.removeprefix("< ").removesuffix("^").strip()
    while len(text) < 2000 and (match := MARKED.fullmatch(text)):
        text, marked = next(filter(None, match.groups())).strip(), True
    return ("" if text == "<" else text), marked


@lru_cache(4096)
def word_key(text: str) -> str:
    """A heading or a name, reduced to what tells it from the others: x_{1}, X₁ and x¹ are all x1."""
    text = unicodedata.normalize("NFKD", bare(text)[0].replace("″", "''")).lower()
    text = "".join(c for c in text if c == "\u0304" or not unicodedata.combining(c))
    return re.sub(r"[\s_^{}.]", "", plain(text))


@lru_cache(4096)
def found_in(text: str) -> Found | None:
    """The number that a cell holds, perhaps with M or after "f =", or None."""
    text, marked = bare(text)
    text = re.sub(r"^[fzwFZW]_?[0B]?\s*=\s*", "", text)
    value, decimals = _number(text), re.fullmatch(r"[-+]?\d*[.,](\d+)", text)
    return None if value is None else Found(value, len(decimals[1]) if decimals else 0, marked)


def _number(text: str) -> Number | None:
    if not re.fullmatch(r"(?:[-+\d\s.,/*()Mm{}½⅓⅔¼¾⅕⅙⅛]|\\[dt]?frac|(?<=\d)[eE](?=[-+]?\d)){1,2100}", text):
        return None
    mixed = re.fullmatch(r"(-?)(\d+) (\d+/\d+)", text)
    source = Source("", f"{mixed[1]}({mixed[2]}+{mixed[3]})" if mixed else text.replace("m", "M"))
    try:
        return _CellScope(source).number(list(math_tokens(source.text, 1)), Token("", "", 1, 1))
    except InputError:
        return None


class _CellScope(Scope):
    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.has_symbols = True

    def symbol(self, text: str) -> Number | None:
        return PLAIN.M if text == "M" else None


def refuse_date(line: GridLine, cell: Entry) -> None:
    if DATE.fullmatch(cell.text):
        raise InputError("sheet.date", line.at(cell), text=cell.text)
