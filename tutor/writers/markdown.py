"""A Document as Markdown, with mathematics for GitHub, VS Code and pandoc."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from urllib.parse import quote

from tutor.document import blocks as doc
from tutor.document.formula import Formula, joined
from tutor.writers.plain import formula_text, printable
from tutor.writers.target import Target
from tutor.writers.tex import COMMANDS, are_plain, formula_tex, names_in, system_tex

SPECIAL = re.compile(r"[\\`*_\[\]<>|$&#~^{}@]|(?<=-)-|(?<=:)/|(?<=www)\.")
LIST_LIKE = re.compile(r"^(\d*)([-+.)=])(?=\s|$)")


def write(document: doc.Document, target: Target) -> None:
    target.stream.write(f"# {prose(document.title)}\n")
    if document.author:
        target.stream.write(f"\n{_line(doc.Text([document.author]))}\n")
    for block in document.blocks:
        for chunk in _chunks(block):
            target.stream.write(f"\n{chunk}\n")


def escaped(text: str) -> str:
    """GitHub takes even an escaped dollar for the start of a formula, unless it stands in a span."""
    return SPECIAL.sub(r"\\\g<0>", printable(text)).replace("\\$", "<span>\\$</span>")


def prose(text: doc.Text) -> str:
    return "".join(map(_part, text))


@lru_cache(1024, typed=True)
def _part(part: str | Formula | doc.Code) -> str:
    if isinstance(part, doc.Code):
        return f"`{printable(part.text).replace('`', ' ')}`"
    if isinstance(part, str):
        return escaped(part)
    if not are_plain(names_in(part)):
        return escaped(formula_text(part))
    return f"${_tex(formula_tex(part))}$" if part else ""


def _tex(tex: str, row_end: str = " \\cr ") -> str:
    """GitHub reads Markdown first: it keeps `\\\\` only at the end of a line, and `}_{` would open an emphasis."""
    return re.sub(r"(?<=\W)_(?=\{)", "_ ", tex).replace(" \\\\ ", row_end)


def _line(text: doc.Text) -> str:
    return LIST_LIKE.sub(r"\1\\\2", prose(text).strip())


def _chunks(block: doc.Block) -> Iterator[str]:
    match block:
        case doc.Heading(level, text):
            yield f"{'#' * level} {prose(text)}"
        case doc.Paragraph(text, tone):
            yield {"note": "> {}", "good": "**{}**", "bad": "**{}**"}.get(tone, "{}").format(_line(text))
        case doc.Reasons(items) if items:
            yield "\n".join(f"- **{prose(label)}:** {prose(text)}" for label, text in items)
        case doc.Bullets(items):
            yield "\n".join(_bullets(items, ""))
        case doc.Display(formulas):
            yield from _display(formulas)
        case doc.Equations(before, rows, after, labels):
            yield from _display(before)
            if rows and are_plain([*labels, *(name for row in rows for cell in row for name in names_in(cell))]):
                yield f"$$\n{_tex(system_tex(block))}\n$$"
            elif rows:
                lines = (
                    doc.Text([label and f"{label}: ", joined(filter(None, row), " ")])
                    for row, label in block.labelled()
                )
                yield "\n".join(_bullets([*map(doc.Item, lines)], ""))
            yield from map(_line, after)
        case doc.Table():
            yield _table(block)
        case doc.Figure(caption=caption, file=file):
            yield f"![{escaped(''.join(p for p in caption if isinstance(p, str)))}]({quote(file)})"


def _display(formulas: Sequence[Formula]) -> Iterator[str]:
    for start in range(0, len(formulas), 3):
        row = formulas[start : start + 3]
        if are_plain(name for formula in row for name in names_in(formula)):
            yield "$$\n{} " + _tex(" \\qquad ".join(map(formula_tex, row)), " \\\\\n{} ") + "\n$$"
        else:
            yield from (_line(doc.Text([formula])) for formula in row)


def _bullets(items: Sequence[doc.Item], margin: str) -> Iterator[str]:
    for item in items:
        yield f"{margin}- {_line(item.text)}"
        yield from _bullets(item.children, margin + "  ")


def _table(table: doc.Table) -> str:
    """Markdown has one header row, so the other head rows follow it."""

    def row(line: doc.Line) -> str:
        return "| " + " | ".join(text for cell in line for text in (*[""] * (cell.span - 1), _cell(cell))) + " |"

    rule = "|" + "|".join(":---" if j in table.left else ":---:" for j in range(table.width)) + "|"
    return "\n".join([row(table.head[-1]), rule, *map(row, (*table.head[:-1], *table.body, *table.foot))])


def _cell(cell: doc.Cell) -> str:
    text = prose(cell.text)
    if cell.role in doc.BOXED and text:
        lone = len(cell.text) == 1 and text.startswith("$")
        text = f"$\\boxed{{{text[1:-1]}}}$" if lone else f"**\\[{text}\\]**"
    if cell.mark:
        arrow = f"$\\{COMMANDS[cell.mark]}$" if cell.mark in COMMANDS else escaped(cell.mark)
        text = f"{arrow} {text}" if cell.mark == "←" else f"{text} {arrow}"
    if cell.role == "strong" and text:
        text = f"$\\boldsymbol{{{text[1:-1]}}}$" if len(cell.text) == 1 and text.startswith("$") else f"**{text}**"
    return f"<sup>{prose(cell.corner)}</sup> {text}".strip() if cell.corner else text
