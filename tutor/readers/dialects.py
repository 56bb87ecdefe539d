"""Which dialect a file is in, and its reader."""

import gc
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from importlib import import_module

from tutor.errors import InputError
from tutor.language import Message
from tutor.model.problem import Problem
from tutor.readers.source import Source

READERS = {
    "textbook": "textbook",
    "cplex": "solvers.cplex",
    "lp_solve": "solvers.lp_solve",
    "lindo": "solvers.lindo",
    "mps": "solvers.mps",
}
# Most files need few of these patterns, so none is compiled in advance.
COMMENT = r"(?s)/\*.*?(?:\*/|\Z)|(?://|\\|!)[^\n]*"
DIRECTION = r"\b(?:m(?:ax|in)(?:im\w*)?|sup)\b|(?<![-+])\binf\b"
END = r"end(?<![\w\\.]...)(?![\w{.])"
SECTION = r"(?m)^[ \t]*(?:bounds?|gen(?:erals?)?|integers?|binar(?:y|ies)|semi-continuous|sos)[ \t]*$"
LINDO = r"(?m)^[ \t]*(?:!|title[ \t]|[\w.]+[ \t]*\))"
LINDO_AFTER_END = r"\s(?:gin|int|inte|free|slb|sub)\s"
CPLEX = r"(?m)^[ \t]*(?:\\|[^\s:]+[ \t]*:)"
FINAL = ("input.too_", "formats.quadratic", "formats.semi", "formats.sos", "formats.indicator", "formats.infinite")
SAMPLE = 200_000


def read_problem(source: Source, dialect: str | None = None) -> Problem:
    """The likeliest dialect that reads the file. If none does, the likeliest names the fault."""
    errors: list[InputError] = []
    for name in [dialect] if dialect else likely_dialects(source):
        try:
            with _collector_paused():
                problem: Problem = getattr(import_module(f"tutor.readers.{READERS[name]}"), f"read_{name}")(source)
            return _with_doubt(problem, errors)
        except InputError as error:
            errors.append(error)
            if error.message.key.startswith(FINAL) or len(source.text) > SAMPLE:
                break
    raise errors[0]


def _with_doubt(problem: Problem, errors: list[InputError]) -> Problem:
    """A solver's file that is cut short may still pass for a typed one."""
    if errors and errors[0].message.key == "formats.truncated":
        return replace(problem, notices=(*problem.notices, Message("formats.cut_short")))
    return problem


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Tokens form no cycles, and walking them again and again would make a long file slower by the row."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def likely_dialects(source: Source) -> list[str]:
    """A large file is judged by its two ends."""
    whole, extension = source.text, source.name.rpartition(".")[2].lower()
    text = whole if len(whole) < 2 * SAMPLE else whole[:SAMPLE] + "\n" + whole[-SAMPLE:]
    if "ROWS" in text and _is_mps(whole, text, extension):
        return ["mps"]
    text = text.lower()
    code = re.sub(COMMENT, " ", text)
    if _is_lp_solve(text, code):
        return ["lp_solve", "textbook"]
    if extension == "ltx" and "lp optimum" in text and not re.match(DIRECTION, code.lstrip()):
        return ["lindo"]
    end, section = re.search(END, re.sub("#.*", "", code)), re.search(SECTION, code)
    if not end and not section:
        return [*_cut_short(text, code), "textbook"]
    if re.search(LINDO, text) or (end and re.search(LINDO_AFTER_END, end.string[end.end() :])):
        return ["lindo", "textbook"]
    if section or re.search(CPLEX, text):
        return ["cplex", "textbook"]
    return ["lindo", "cplex", "textbook"] if extension == "ltx" else ["cplex", "lindo", "textbook"]


def _is_mps(whole: str, ends: str, extension: str) -> bool:
    named = extension == "mps" or "\nCOLUMNS" in whole or re.search(r"(?m)^NAME", ends)
    return bool(named and re.search(r"(?m)^ROWS\b", ends))


def _is_lp_solve(text: str, code: str) -> bool:
    """Its objective ends in a semicolon, and has `max:` or `min:` before it or no direction at all."""
    first, semicolon, _ = code.partition(";")
    if not semicolon or re.search("[<>=≤≥]", first):
        return False
    # A backslash may open LaTeX's \max, and no comment.
    words = re.sub(r"(?m)^[ \t]*#.*", "", text.replace("\\", " ")) if "\\" in text else code
    return bool(not re.search(DIRECTION, words) or re.match(r"\s*m(?:ax|in)\w*\s*:[^\n]*(?:\n[^:]*)?$", first))


def _cut_short(text: str, code: str) -> list[str]:
    """A file that lacks its end still shows its dialect by its comments."""
    comment = ("!" in text or "\\" in text) and re.search(r"(?m)^[ \t]*(!|\\[* ])", text)
    if not comment or not re.search(r"\b(?:subject\s+to|s\.?t)\b", code):
        return []
    return ["lindo" if comment[1] == "!" else "cplex"]
