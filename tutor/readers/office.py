"""The tables and prose of .xlsx and .docx files."""

import datetime
import io
import math
import warnings
import zipfile
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice
from typing import Any

from tutor.errors import InputError, Place, missing_extra
from tutor.readers.grids import GridLine, delimited, split_line
from tutor.readers.limits import MAX_BYTES, MAX_SIZE

WIDEST = 300
WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def office_lines(data: bytes, name: str) -> list[GridLine]:
    try:
        parts = zipfile.ZipFile(io.BytesIO(data)).infolist()
        if sum(part.file_size for part in parts) > 10 * MAX_BYTES:
            raise InputError("input.too_large", Place(name))
        is_word = any(part.filename.startswith("word/") for part in parts)
        with warnings.catch_warnings(action="ignore"):
            return list((_document if is_word else _workbook)(io.BytesIO(data), name))
    except ImportError:
        raise missing_extra("office") from None
    except InputError:
        raise
    except Exception as error:
        # The two libraries raise whatever their XML and zip layers raise.
        raise InputError("sheet.damaged", Place(name), cause=type(error).__name__) from None


def _workbook(file: io.BytesIO, name: str) -> Iterator[GridLine]:
    from openpyxl import load_workbook

    values, formulas = (load_workbook(file, read_only=True, data_only=cached) for cached in (True, False))
    for sheet, typed in zip(values.worksheets, formulas.worksheets, strict=True):
        label = f"{name}[{sheet.title}]" if len(values.worksheets) > 1 else name
        rows = zip(*(s.iter_rows(max_col=WIDEST, values_only=True) for s in (sheet, typed)), strict=True)
        for n, (row, originals) in enumerate(islice(rows, MAX_SIZE), 1):
            # A formula that was never calculated has no stored value, but =2/3 can be read as it stands.
            cells = [
                _written(str(f).lstrip("=") if x is None and f else x) for x, f in zip(row, originals, strict=True)
            ]
            if any(cells):
                yield delimited(Place(label, n, 0, " | ".join(cells).rstrip(" |")), cells)


def _written(value: object) -> str:
    if isinstance(value, datetime.date):
        return value.strftime("%Y-%m-%d")
    if isinstance(value, float) and len(repr(value)) > 12:
        # A spreadsheet keeps 1/3 as a float; the short fraction that it stands for is what was meant.
        near = Fraction(value).limit_denominator(100_000)
        if math.isclose(near, value, rel_tol=1e-12, abs_tol=1e-12):
            return str(near)
    return "" if value is None else str(value).removesuffix(".0")


def _document(file: io.BytesIO, name: str) -> Iterator[GridLine]:
    from docx import Document

    count = 0
    for element in Document(file).element.body:
        for row in element.iter(f"{WORD}tr") if element.tag == f"{WORD}tbl" else ():
            count += 1
            cells = [text for cell in row.iter(f"{WORD}tc") for text in (_text(cell), *[""] * (cell.grid_span - 1))]
            yield delimited(Place(name, count, 0, " | ".join(cells)), cells)
        if element.tag == f"{WORD}p":
            count += 1
            yield from split_line(Place(name, count, 0, _text(element)), _text(element))


def _text(element: Any) -> str:
    """The text of a paragraph or a cell, with the fractions of Word's equations."""
    if element.tag in (f"{WORD}t", f"{MATH}t"):
        return str(element.text or "")
    if element.tag == f"{MATH}f":
        return "\\frac" + "".join(f"{{{_text(element.find(MATH + part))}}}" for part in ("num", "den"))
    if element.tag == f"{WORD}tab" and not element.attrib:
        return "\t"
    return "".join(map(_text, element))
