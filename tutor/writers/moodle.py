"""Numerical questions in Moodle's XML format.

A question cannot bring a style sheet, and Moodle sets mathematics with MathJax. So this HTML has its styles inline,
and TeX between \\( and \\).
"""

import base64
import re
from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple, TextIO
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from tutor.core.numbers import Number, short_decimal
from tutor.document import blocks as doc
from tutor.document.formula import Formula, joined
from tutor.writers.plain import formula_text, printable, prose_text
from tutor.writers.tex import are_plain, formula_tex, names_in, system_tex

# The same for every question, so that it tells nothing of the answer.
TOLERANCE = "0.01"
CELL = "border: 1px solid #999; padding: 2px 8px"
FILLS = {"pivot": "#ffd966", "framed": "#ffd966", "line": "#fff6d9"}


class Question(NamedTuple):
    name: str
    text: Sequence[doc.Block]
    answer: Number
    feedback: Sequence[doc.Block]


def write_quiz(category: str, questions: Sequence[Question], stream: TextIO) -> None:
    quiz = Element("quiz")
    # A single slash would begin a subcategory.
    path = "$course$/" + escape(printable(category), quote=False).replace("/", "//")
    _with_text(SubElement(quiz, "question", type="category"), "category", path)
    for name, text, answer, feedback in questions:
        question = SubElement(quiz, "question", type="numerical")
        _with_text(question, "name", escape(printable(name), quote=False))
        _with_html(question, "questiontext", text)
        _with_html(question, "generalfeedback", feedback)
        SubElement(question, "defaultgrade").text = "1"
        right = _with_text(question, "answer", short_decimal(answer, 6), fraction="100")
        SubElement(right, "tolerance").text = TOLERANCE
    indent(quiz)
    stream.write(f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(quiz, "unicode")}\n')


def _with_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def _with_html(parent: Element, tag: str, blocks: Sequence[doc.Block]) -> None:
    """A figure is a file of the question."""
    blocks = [b._replace(file=f"figure-{n}.svg") if isinstance(b, doc.Figure) else b for n, b in enumerate(blocks)]
    element = _with_text(parent, tag, "\n".join(line for block in blocks for line in _lines(block)), format="html")
    for figure in (block for block in blocks if isinstance(block, doc.Figure)):
        from tutor.writers.figures.svg import svg_of

        file = SubElement(element, "file", name=figure.file, path="/", encoding="base64")
        file.text = base64.b64encode(svg_of(figure).encode()).decode()


def _lines(block: doc.Block) -> Iterator[str]:
    match block:
        case doc.Heading(level, text):
            yield f"<h{level + 2}>{_prose(text)}</h{level + 2}>"
        case doc.Paragraph(text):
            yield f"<p>{_prose(text)}</p>"
        case doc.Reasons(items):
            yield from (f"<p><strong>{_prose(label)}:</strong> {_prose(text)}</p>" for label, text in items)
        case doc.Bullets(items):
            yield _bullets(items)
        case doc.Display(formulas):
            yield f"<p>{' &emsp; '.join(map(_part, formulas))}</p>"
        case doc.Equations(before, rows, after, labels):
            yield from (f"<p>{_part(formula)}</p>" for formula in before)
            if rows and are_plain([*labels, *(name for row in rows for cell in row for name in names_in(cell))]):
                yield f"<p>\\({escape(' '.join(system_tex(block).split()))}\\)</p>"
            else:
                yield from (f"<p>{_part(joined(filter(None, row), ' '))}</p>" for row in rows)
            yield from (f"<p>{_prose(text)}</p>" for text in after)
        case doc.Table(head, body, foot):
            yield '<table style="border-collapse: collapse; margin-bottom: 1em">'
            for line in (*head, *body, *foot):
                yield "<tr>" + "".join(_cell(cell, j in block.left) for j, cell in doc.placed(line)) + "</tr>"
            yield "</table>"
        case doc.Figure(caption=caption, file=file):
            words = escape(prose_text(caption))
            yield f'<p><img src="@@PLUGINFILE@@/{file}" alt="{words}" style="max-width: 100%"></p>'


def _prose(text: doc.Text) -> str:
    return "".join(map(_part, text))


def _part(part: str | Formula | doc.Code) -> str:
    if isinstance(part, doc.Code):
        return f"<code>{_words(part.text)}</code>"
    if isinstance(part, str):
        return _words(part)
    return f"\\({escape(formula_tex(part))}\\)" if part and are_plain(names_in(part)) else _words(formula_text(part))


def _words(text: str) -> str:
    """MathJax finds no formula whose first sign stands in a span of its own."""
    return re.sub(r"[\\$]|@(?=@)", r"<span>\g<0></span>", escape(printable(text)))


def _bullets(items: Sequence[doc.Item]) -> str:
    inside = "".join(f"<li>{_prose(item.text)}{_bullets(item.children)}</li>" for item in items)
    return f"<ul>{inside}</ul>" if items else ""


def _cell(cell: doc.Cell, is_prose: bool) -> str:
    text = _prose(cell.text)
    if cell.role in doc.BOXED:
        text = f'<span style="border: 1px solid; padding: 0 4px">{text}</span>'
    if cell.mark:
        text = f"{cell.mark}&nbsp;{text}" if cell.mark == "←" else f"{text}&nbsp;{cell.mark}"
    if cell.corner:
        text = f"<sup>{_prose(cell.corner)}</sup> {text}"
    style = f"{CELL}; text-align: {'left' if is_prose else 'center'}"
    if cell.role in FILLS:
        style += f"; background-color: {FILLS[cell.role]}"
    tag = "th" if cell.header or cell.role == "strong" else "td"
    return f'<{tag} colspan="{cell.span}" style="{style}">{text}</{tag}>'
