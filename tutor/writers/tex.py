"""Formulas as TeX that LaTeX, KaTeX and GitHub all accept.

GitHub reads Markdown before mathematics, so signs that Markdown owns are spelt as commands.
"""

import re
from collections.abc import Callable, Iterable, Iterator

from tutor.document.blocks import Equations
from tutor.document.formula import Atom, Formula, Fraction, Matrix, Node, Script
from tutor.writers.plain import GREEK

COMMANDS = (
    GREEK
    | {"≤": "le", "≥": "ge", "≠": "ne", "≈": "approx", "<": "lt", ">": "gt", "∈": "in", "→": "to"}
    | {"⇒": "Rightarrow", "⇔": "iff", "·": "cdot", "×": "times", "*": "ast", "∞": "infty", "…": "dots"}
    | {"{": "lbrace", "}": "rbrace", "[": "lbrack", "]": "rbrack", "|": "vert", "⌊": "lfloor", "⌋": "rfloor"}
    | {"∑": "sum", "∇": "nabla", "∩": "cap", "‖": "Vert", "↑": "uparrow", "←": "leftarrow"}
    | {"ℬ": "mathcal B", "ℛ": "mathcal R", "ℤ": "mathbb Z", "ℝ": "mathbb R", "ε": "varepsilon", "ς": "varsigma"}
    | {word: word for word in ("min", "max", "inf", "sup")}
)
WORDS = re.compile(r"[^\W_]+(?: [^\W_]+)*")
SPELT = {"\u2009": "\\ ", "−": "-", "′": "{}^{\\prime}", "″": "{}^{\\prime\\prime}", "ο": "o"}


def formula_tex(formula: Formula, escape: Callable[[str], str] = str, slashed: bool = False) -> str:
    """`escape` makes the user's names safe. A fraction inside a fraction is `slashed`."""
    parts = [_node(node, escape, slashed) for node in formula]
    for i in range(1, len(parts)):
        if parts[i] == "," and parts[i - 1].isdigit() and "".join(parts[i + 1 : i + 2]).isdigit():
            parts[i] = "{,}"
        elif parts[i] == "-" and parts[i - 1] in ("\\vert ", "\\lfloor "):
            parts[i] = "{-}"
    return "".join(parts).replace("  ", " ").strip()


def _node(node: Node, escape: Callable[[str], str], slashed: bool) -> str:
    def inner(formula: Formula, slashed: bool = slashed) -> str:
        return formula_tex(formula, escape, slashed)

    if isinstance(node, Atom):
        if node.kind == "name":
            return f"\\text{{{escape(node.text)}}}"
        if node.text in COMMANDS:
            return f"\\{COMMANDS[node.text]} "
        return f"\\mathrm{{{node.text}}}" if node.kind == "word" else SPELT.get(node.text, node.text)
    if isinstance(node, Fraction):
        if slashed and len(node.top) == len(node.bottom) == 1:
            return f"{inner(node.top)}/{inner(node.bottom)}"
        return f"\\frac{{{inner(node.top, True)}}}{{{inner(node.bottom, True)}}}"
    if isinstance(node, Script):
        base = inner(node.base)
        base = f"{{{base}}}" if any(isinstance(part, Script) for part in node.base) else base
        return base + "".join(
            f"{mark}{{{inner(part, True)}}}" for mark, part in zip("_^", node[1:], strict=True) if part
        )
    if isinstance(node, Matrix):
        return (
            "\\begin{pmatrix} "
            + " \\\\ ".join(" & ".join(inner(x, True) for x in row) for row in node.rows)
            + " \\end{pmatrix}"
        )
    if node.kind == "factor":
        return f"({inner(node.inner)})" if slashed else inner(node.inner)
    return f"\\bar {inner(node.inner)}" if node.kind == "bar" else f"\\sqrt{{{inner(node.inner)}}}"


def system_tex(block: Equations, escape: Callable[[str], str] = str) -> str:
    """The rows of a system under one brace, with their labels."""

    def cell(formula: Formula) -> str:
        # An empty group keeps a leading sign binary.
        binary = len(formula) > 1 and formula[1] == Atom("space", " ")
        return ("{}" if binary else "") + formula_tex(formula, escape)

    rows, columns = [[*map(cell, row)] for row in block.rows], "r" * len(block.rows[0])
    if any(block.labels):
        columns += "l"
        for row, label in zip(rows, block.labels, strict=True):
            row.append(label and f"\\text{{({escape(label)})}}")
    body = " \\\\\n".join("{} " + " & ".join(row).strip() for row in rows)
    return f"\\left\\lbrace \\begin{{array}}{{{columns}}}\n{body}\n\\end{{array}} \\right."


def names_in(formula: Formula) -> Iterator[str]:
    """The user's own words in a formula."""
    for node in formula:
        if isinstance(node, Atom):
            if node.kind == "name":
                yield node.text
        elif isinstance(node, Matrix):
            yield from (name for row in node.rows for x in row for name in names_in(x))
        else:
            yield from (name for part in node if isinstance(part, Formula) for name in names_in(part))


def are_plain(names: Iterable[str]) -> bool:
    """The renderers disagree on how to escape a sign inside \\text, so other names are set as prose."""
    return all(WORDS.fullmatch(name) for name in names if name)
