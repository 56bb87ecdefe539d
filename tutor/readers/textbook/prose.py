"""Which lines are only words. A line that looks like mathematics is never among them."""

import re
from functools import lru_cache

from tutor.readers.characters import folded, plain
from tutor.readers.source import Source
from tutor.readers.textbook.words import (
    ATTRIBUTES,
    CONJUNCTIONS,
    DECLARATIONS,
    EVERY,
    LINKS,
    PHRASES,
    SENSES,
    is_sense,
)

MATHEMATICS = re.compile(
    r"[<>=∈∉→≠-⋭⩽-⪯]|\\(?:[lg]eq?|[lg]t\b|neq?\b|in|max|min)|\w\s*\+\s*\w|\bin(?:\s+[RZN]\b|\s*[\[({]\s*[-\d.]+\s*[,;∞i])"
    r"|(?<!\w)(?:[xyu]_?\{?\d|\d+\s?\*?[xyuXYU](?![^\W\d]))"
)
HEADING = r"\s*([^\W\d_]{4,})\s*(?:=\s*\d+|\d+\s*\+\s*([^\W\d_]{4,}))\s*"
ABOUT_VARIABLES = ("variab", "numer", "numar", "number", "whole", "semn", "sign", "negativ", "egal", "equal")
MOST_REMARKS = 10


def is_prose(line: str) -> bool:
    if MATHEMATICS.search(line):
        return False
    words = re.findall(r"[^\W\d_]+", folded(line))
    if words and words[0] in DECLARATIONS:
        return False
    if words and (words[0] in SENSES or (words[0] == "de" and words[-1] in SENSES)):
        # "Max Popescu, grupa 231" is a title, "max profit" an objective.
        return len(words) > 2 and not re.search(r"[-+*/|(_]|\d\s*[^\W\d]", line)
    return bool(words) and not (
        len(words) == 2 and not ATTRIBUTES.keys().isdisjoint(words) and min(map(len, words)) == 1
    )


def is_title(line: str, source: Source) -> bool:
    """Also "Grupa = 231" or "Tema 2 + bonus", whose words stand nowhere else."""
    if is_prose(line):
        return not _is_about_names(line, source)
    heading = None if is_sense(line.strip()[:3]) else re.fullmatch(HEADING, line)
    return bool(
        heading and all(source.text.lower().count(word.lower()) == 1 for word in filter(None, heading.groups()))
    )


def _is_about_names(line: str, source: Source) -> bool:
    """As "a, b întregi" or "2a - 3b": a condition or a sum, with no other word than the file's variables."""
    words = set(re.findall(r"[^\W\d_]+", folded(line)))
    for pattern, _ in PHRASES:
        if match := pattern.search(folded(line)):
            words = words - set(re.findall(r"\w+", match[0])) | {"free"}
    names = words - {*ATTRIBUTES, *CONJUNCTIONS, *LINKS, *EVERY}
    if words.isdisjoint(ATTRIBUTES) and not re.search(r"\d\s*\*?\s*[^\W\d_]", line):
        return False
    return names <= _mathematical_words(source) and bool(names or words & EVERY)


def closing_remarks(source: Source) -> set[int]:
    """The numbers of the sentences after the problem that have no digit and speak of none of its variables."""
    found: set[int] = set()
    for number in range(source.last_line(), 0, -1):
        line = plain(source.lines[number - 1]).strip()
        words = re.findall(r"[^\W\d_]+", folded(line))
        if line and not line.startswith("#"):
            is_sentence = len(words) > 3 or (words and line.endswith("!"))
            if len(found) == MOST_REMARKS or not is_sentence or re.search(r"[\d+*/|(]", line) or not is_prose(line):
                break
            if not _mathematical_words(source).isdisjoint(words) or any(map(_is_about_variables, words)):
                break
            found.add(number)
    return found


@lru_cache(1)
def _mathematical_words(source: Source) -> set[str]:
    lines = (line.partition("#")[0] for line in source.lines[:1000] if MATHEMATICS.search(line))
    names = re.findall(r"(?:[-+=]|\d)\s*([^\W\d_]+)|([^\W\d_]+)\s*[-+<>=≤≥]", folded(" ".join(lines)))
    return {name for pair in names for name in pair}


def _is_about_variables(word: str) -> bool:
    return word in ATTRIBUTES or is_sense(word) or word in ("cel", "at") or word.startswith(ABOUT_VARIABLES)
