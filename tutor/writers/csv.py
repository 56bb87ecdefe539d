"""The tables of a Document as CSV. They stand side by side, so that each row is still one of the first."""

import csv
from itertools import zip_longest

from tutor.document.blocks import Document, Table
from tutor.writers.spreadsheets import Value, values_of
from tutor.writers.target import Target

FORMULA_SIGNS = ("=", "+", "-", "@")


def write(document: Document, target: Target) -> None:
    if target.is_file:
        # Excel takes a CSV file for UTF-8 only by its byte-order mark.
        target.stream.write("\ufeff")
    tables = [block for block in document.blocks if isinstance(block, Table)]
    writer = csv.writer(target.stream, lineterminator="\n")
    for lines in zip_longest(*map(values_of, tables)):
        parts = (line or [""] * table.width for line, table in zip(lines, tables, strict=True))
        writer.writerow([_as_text(cell) for part in parts for cell in ("", *part)][1:])


def _as_text(cell: Value) -> str:
    """A cell that a spreadsheet would run as a formula gets a leading apostrophe."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(FORMULA_SIGNS) else str(cell)
