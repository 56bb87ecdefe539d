"""Rows of text as CSV."""

import csv
from collections.abc import Iterable, Sequence
from typing import TextIO

from tutor.explain.document import Text
from tutor.writers.plain import prose_text

FORMULA_SIGNS = ("=", "+", "-", "@")


def write_csv(rows: Iterable[Sequence[Text]], stream: TextIO) -> None:
    """A cell that a spreadsheet would run as a formula gets a leading apostrophe."""
    writer = csv.writer(stream, lineterminator="\n")
    for row in rows:
        cells = (prose_text(cell) for cell in row)
        writer.writerow("'" * cell.lstrip().startswith(FORMULA_SIGNS) + cell for cell in cells)
