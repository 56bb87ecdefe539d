"""Which dialect a file is in, and its reader."""

import re
from importlib import import_module

from tutor.errors import InputError
from tutor.model.problem import Problem
from tutor.readers.source import Source

READERS = {
    "textbook": "textbook",
    "cplex": "solvers.cplex",
    "lp_solve": "solvers.lp_solve",
    "lindo": "solvers.lindo",
    "mps": "solvers.mps",
}
COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|(?://|\\|!)[^\n]*", re.DOTALL)
DIRECTION = re.compile(r"\b(?:m(?:ax|in)(?:im\w*)?|sup)\b|(?<![-+])\binf\b")
END = re.compile(r"(?<![\w\\.])end(?![\w{.])")
SECTION = re.compile(
    r"^[ \t]*(?:bounds?|gen(?:erals?)?|integers?|binar(?:y|ies)|semi-continuous|sos)[ \t]*$", re.MULTILINE
)
LINDO = re.compile(r"^[ \t]*(?:!|title[ \t]|[\w.]+[ \t]*\))", re.MULTILINE)
LINDO_AFTER_END = re.compile(r"\s(?:gin|int|inte|free|slb|sub)\s")
CPLEX = re.compile(r"^[ \t]*(?:\\|[^\s:]+[ \t]*:)", re.MULTILINE)
FINAL = ("input.too_", "formats.quadratic", "formats.semi", "formats.sos", "formats.indicator")
SAMPLE = 200_000


def read_problem(source: Source, dialect: str | None = None) -> Problem:
    """The likeliest dialect that reads the file. If none does, the likeliest names the fault."""
    errors = []
    for name in [dialect] if dialect else likely_dialects(source):
        try:
            problem: Problem = getattr(import_module(f"tutor.readers.{READERS[name]}"), f"read_{name}")(source)
            return problem
        except InputError as error:
            errors.append(error)
            if error.message.key.startswith(FINAL) or len(source.text) > SAMPLE:
                break
    raise errors[0]


def likely_dialects(source: Source) -> list[str]:
    """A large file is judged by its two ends."""
    whole, extension = source.text, source.name.rpartition(".")[2].lower()
    text = whole if len(whole) < 2 * SAMPLE else whole[:SAMPLE] + "\n" + whole[-SAMPLE:]
    if re.search(r"(?m)^ROWS\b", text) and (
        extension == "mps" or "\nCOLUMNS" in whole or re.search(r"(?m)^NAME", text)
    ):
        return ["mps"]
    text = text.lower()
    code = COMMENT.sub(" ", text)
    first, semicolon, _ = code.partition(";")
    if semicolon and not re.search("[<>=≤≥]", first):
        undirected = not DIRECTION.search(
            re.sub(r"(?m)^[ \t]*#.*", "", text.replace("\\", " ")) if "\\" in text else code
        )
        if undirected or re.match(r"\s*m(?:ax|in)\w*\s*:[^\n]*(?:\n[^:]*)?$", first):
            return ["lp_solve", "textbook"]
    if extension == "ltx" and not DIRECTION.match(code.lstrip()) and "lp optimum" in text:
        return ["lindo"]
    end = END.search(re.sub(r"(?m)#.*", "", code))
    if not end and not SECTION.search(code):
        # A file that is cut short still shows its dialect by its comments.
        comment = re.search(r"(?m)^[ \t]*(!|\\[* ])", text) if re.search(r"\b(?:subject\s+to|s\.?t)\b", code) else None
        return ["lindo" if comment[1] == "!" else "cplex", "textbook"] if comment else ["textbook"]
    if LINDO.search(text) or (end and LINDO_AFTER_END.search(end.string, end.end())):
        return ["lindo", "textbook"]
    if CPLEX.search(text) or SECTION.search(code):
        return ["cplex", "textbook"]
    return ["lindo", "cplex", "textbook"] if extension == "ltx" else ["cplex", "lindo", "textbook"]
