"""Marks as JSON, and a teacher's summary as CSV."""

import csv
from collections.abc import Iterable, Sequence
from typing import TextIO

from tutor.coach.marks import Marked, Mistake, Summarised
from tutor.errors import InputError
from tutor.explain.document import Text
from tutor.writers.data import Json, report
from tutor.writers.plain import prose_text

FORMULA_SIGNS = ("=", "+", "-", "@")


@report.register
def marks_keys(event: Marked, language: str) -> Json:
    return {
        "correct": event.correct,
        "complete": event.complete,
        "mistakes": [_mistake(mistake, event.hint, language) for mistake in event.mistakes],
        "remarks": [remark.text(language) for remark in event.remarks],
    }


def _mistake(mistake: Mistake, hint: bool, language: str) -> Json:
    keys: Json = {"tableau": mistake.tableau, "kind": mistake.kind}
    if mistake.row is None:
        keys["message"] = mistake.what.text(language)
    else:
        keys |= {"row": mistake.row, "column": mistake.column, "found": str(mistake.found)}
        keys |= {} if hint else {"expected": str(mistake.expected)}
    return keys | ({"cause": mistake.cause.text(language)} if mistake.cause and not hint else {})


@report.register
def _summarised(event: Summarised, language: str) -> Json:
    sheets = [
        {
            "file": path,
            **({"error": marks.text(language)} if isinstance(marks, InputError) else report(marks, language)),
        }
        for path, marks in event.sheets
    ]
    return {key: all(sheet.get(key) for sheet in sheets) for key in ("correct", "complete")} | {"sheets": sheets}


def write_csv(rows: Iterable[Sequence[Text]], stream: TextIO) -> None:
    """A cell that a spreadsheet would run as a formula gets a leading apostrophe."""
    writer = csv.writer(stream, lineterminator="\n")
    for row in rows:
        cells = (prose_text(cell) for cell in row)
        writer.writerow("'" * cell.lstrip().startswith(FORMULA_SIGNS) + cell for cell in cells)
