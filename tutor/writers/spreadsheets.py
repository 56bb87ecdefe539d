"""The cells of a table as a spreadsheet holds them: numbers as numbers, and all else as text."""

import re
from decimal import Decimal
from typing import TypeAlias

from tutor.document.blocks import Cell, Table
from tutor.document.formula import Formula
from tutor.writers.plain import prose_text

Value: TypeAlias = str | Decimal


def values_of(table: Table) -> list[list[Value]]:
    return [[*map(_value, line)] for line in (*table.head, *table.body, *table.foot)]


def _value(cell: Cell) -> Value:
    text = prose_text(cell.text)
    is_a_number = all(isinstance(part, Formula) for part in cell.text) and re.fullmatch(r"\d+(?:[.,]\d+)?", text)
    return Decimal(text.replace(",", ".")) if is_a_number else text
