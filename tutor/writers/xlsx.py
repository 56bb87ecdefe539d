"""The tables of a Document as an Excel workbook, each on a worksheet under the name of its heading."""

import io

from tutor.core.errors import missing_extra
from tutor.document.blocks import Document, Heading, Table
from tutor.writers.plain import prose_text
from tutor.writers.spreadsheets import values_of
from tutor.writers.target import Target

try:
    from openpyxl import Workbook
    from openpyxl.styles import Font
except ImportError:
    raise missing_extra("office") from None

LONGEST_TITLE, WIDEST_COLUMN = 31, 60


def write(document: Document, target: Target) -> None:
    book, heading = Workbook(), document.title
    book.remove(book.worksheets[0])
    for block in document.blocks:
        if isinstance(block, Heading):
            heading = block.text
        elif isinstance(block, Table):
            title = "".join(c if c.isalnum() else " " for c in prose_text(heading))[:LONGEST_TITLE].strip()
            sheet = book.create_sheet(title or None)
            for i, line in enumerate(values_of(block), 1):
                for j, value in enumerate(line, 1):
                    cell = sheet.cell(i, j, None if value == "" else value)
                    if value and isinstance(value, str):
                        # Or a name that begins with = would be a formula.
                        cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))
                    if i <= len(block.head):
                        cell.font = Font(bold=True)
            for j, length in enumerate(block.lengths(prose_text), 1):
                sheet.column_dimensions[sheet.cell(1, j).column_letter].width = min(length, WIDEST_COLUMN) + 3
            sheet.freeze_panes = "B2"
    data = io.BytesIO()
    book.save(data)
    target.stream.buffer.write(data.getvalue())
