"""The cells of a table as a spreadsheet holds them: numbers as numbers, and all else as text."""

from decimal import Decimal
from typing import TypeAlias

from tutor.document.blocks import Cell, Table
from tutor.document.formula import Atom, Formula
from tutor.writers.plain import prose_text

Value: TypeAlias = str | Decimal


def values_of(table: Table) -> list[list[Value]]:
    return [[*map(_value, line)] for line in (*table.head, *table.body, *table.foot)]


def _value(cell: Cell) -> Value:
    match cell.text:
        case [Formula([Atom("number", digits)])]:
            return Decimal(digits.replace(",", "."))
    return prose_text(cell.text)
