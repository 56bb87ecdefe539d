"""A conclusion in a student's words: a verdict, values of variables, a vector, a value of z."""

import re
from collections.abc import Collection, Sequence
from functools import partial
from typing import NamedTuple

from tutor.core.choices import Ending
from tutor.core.errors import Place
from tutor.core.work import Found
from tutor.readers.cells import found_in, splittings, word_key
from tutor.readers.characters import folded, plain
from tutor.readers.homework.cells import cell_of
from tutor.readers.homework.markup import plain_text

MOST_LINES = 500
VERDICTS: dict[Ending, str] = {
    "infeasible": (
        r"infeasible|no (?:feasible |integer )?solutions?\b(?! is| can)|nu (?:are|admite|exista) solut\w+\b(?! optim)"
        r"|fara solut|incompatibil|(?:multime\w*|domeniu\w*) (?:\w+ ){0,4}vida?\b"
    ),
    "unbounded": (
        r"unbounded\b|optim(?:ul)?(?: este| e)? (?:infinit|nemarginit)|nemarginit|nu are optim finit"
        r"|(?:^|\b(?:[zfw]|max|min|sup|inf)\w*\*?(?:\(\w\))? ?)= ?[-+]? ?(?:∞|oo\b|inf)"
    ),
    # A mention of the optimum is a claim only with a verb, or with the values after it.
    "optimal": (
        r"\b(?:este|e|is|es|est|reached|found|obtained|atins|gasit|obtinut) (?:(?:the|an|la|now|solu\w+) )*optim"
        r"|(?:(?:solu\w+|tabel\w*|valoarea|program\w*) optim|optim(?:um|ul)\b|optimal (?:solution|value))"
        r"(?:[^.]{0,120}?(?:=|(?::|\bis|\beste) ?[-(\d])|\w* (?:is |has been )?(?:reached|found))"
        r"|^[^\w\n]*(?:solu\w+ )?optim\w*(?: solution)?[^\w\n]*\Z|^[^\w\n]*optim\w*[^\w\n]*$"
    ),
}
NEGATED = re.compile(
    r"\b(?:nu (?:este|e|are|avem)|not|isn't|no es|n'est pas|non)[ -](?:inca |yet )?(?:an? |the |la )?"
    r"(?:(?:solutia|solutie|solucion) )?"
    r"(?:optim(?! finit)\w*(?: infinit)?|unbounded|infeasible|nemarginit\w*)"
    r"|\b(?:to|a) (?:find|get|reach|obtain|gasi|obtine|determina) (?:the |an |solutia )?optim\w*"
    r"|\b(?:test(?:ul)? de|ar\s+(?:da|fi|avea))\s+optim\s+infinit"
)
NUMBER = r"[-+]?\s?(?:\\frac\{\d+\}\{\d+\}|\d{1,3}(?: \d{3})+(?!\d)|\d+(?:[.,]\d+)?(?:\s?/\s?\d+)?)"
# Names, each with its "=", and then a number that is no part of a longer expression.
ASSIGNED = re.compile(
    r"(?<![\w)/·*])(?<![-+] )(?<![-+])((?:[^\W\d][\w'{}^*]*(?:\([\w*, ]+\))?\s*=\s*){1,30})"
    rf"({NUMBER})(?!\s*[-+*/·]\s*[\w(]|[\w(\\]|[.,]\d)"
)
VECTOR = re.compile(
    r"(?:^\s*|\bx[*ᵀ^o0]*(?:[_ ]?opt\w*)?\s*=\s*|[:=]\s*(?=\(.*\)\W*$))[(\[]([^()\[\]]+)[)\]]", re.IGNORECASE
)
TUPLES = re.compile(r"(?<!\w)\(((?:[^\W\d][\w*']* ?[,;] ?)+[^\W\d][\w*']*)\)\S{0,2} ?= ?[(\[]([^()\[\]]+)[)\]]")
DUAL = re.compile(r"(?<!\w)([uy])[*^To0]*\s*=\s*[(\[]([^()\[\]]+)[)\]]")
SEVERAL = re.compile(
    r"multipl[eu]\b|infinitate|infinitely many|several|mai multe|(?:nu (?:este|e)|not)(?: \w+)? uni[cq]"
)
ONLY = re.compile(r"\buni(?:ca?|que)\b|only optim|singura solutie")
# A new heading ends the conclusion, and a doubt or a supposition is no claim.
BEYOND = re.compile(
    r"\W*(?:verif\w*|proba|sensitiv\w*.*|(?:question|problem[ae]?|exerci\w+|ejercicio|example|exemplul?) ?\W?\d.*)\W*"
)
UNSURE = re.compile(
    r"\?|\b(?:if|daca|until|pana|when|cand|would|should|could|suppose|friend|book|cartea?|expected|wolfram\w*|solver)\b"
)
CHECKING = re.compile(r"\W*(?:\w+ )?(?:check|verific\w+|proba)\W*[.:]")
# Also inside a quotation of Markdown. Left there, its dash would pass for a minus.
BULLET = re.compile(r"^[ >]*[-*+•] +(?=[^\W\d]\w* ?=|[^\W\d]{3})")
SENTENCE_END = re.compile(r"(?<=[.!?]) +(?=[A-ZĂÂÎȘȚ])")
FINAL = re.compile(r"answer|raspuns|conclu|final|result|rezultat|respuesta|(?:therefore|deci\b).*=")
WORKED_OUT = re.compile(r"= *[-\d(][-+*/×\d(). ]*(?==)")
OBJECTIVE = re.compile(r"(?:max|min)?[zfgp](?:max|min|opt\w*)?\*?(?:\(.*\))?|max|min|optim\w*")


class Claims(NamedTuple):
    """`vectors` and `duals` hold the ways to read a vector, since a comma may also be a decimal one."""

    verdict: Ending | None
    points: list[dict[str, Found]]
    objective: Found | None
    vectors: list[list[Found]]
    duals: list[list[Found]]
    unique: bool | None

    @property
    def values(self) -> dict[str, Found]:
        """Of two values for one variable, the first counts."""
        return {key: found for point in self.points[::-1] for key, found in point.items()}


def closing_text(lines: Sequence[Place]) -> str:
    """What the lines after the last table assert. A line that is worded as the answer comes first."""
    kept = []
    for line in lines[:MOST_LINES]:
        text = plain_text(line.text.replace("&", " ") if "\\" in line.text else line.text)
        if BEYOND.fullmatch(folded(text)):
            break
        sentences = [] if CHECKING.match(folded(text)) else SENTENCE_END.split(BULLET.sub("", text))
        kept.append(" ".join(sentence for sentence in sentences if not UNSURE.search(folded(sentence))))
    final = [text for text in kept if FINAL.search(folded(text)) and "=" in text]
    return "\n;".join([*final[-1:], "\n".join(kept)])


def read_claims(text: str, names: Collection[str], objective_name: str = "") -> Claims:
    """`names` are the keys that are variables."""
    text = TUPLES.sub(partial(_one_by_one, names), WORKED_OUT.sub("", plain(text).replace("$", "")[:20_000]))
    words = NEGATED.sub("", folded(text))
    verdict = next((name for name, pattern in VERDICTS.items() if re.search(pattern, words, re.MULTILINE)), None)
    points, objective = _assigned(text, names, objective_name)
    unique = False if SEVERAL.search(words) else True if ONLY.search(words) else None
    dual = next((m for m in DUAL.finditer(text) if f"{m[1]}1" not in names and m[1] not in names), None)
    listed = VECTOR.search(text.replace(dual[0], "") if dual else text)
    is_bare = not (points or objective or verdict or dual)
    vectors = _vectors(listed[1]) if listed else _vectors(text) if is_bare else []
    return Claims(verdict, points, objective, vectors, _vectors(dual[2]) if dual else [], unique)


def _assigned(text: str, names: Collection[str], objective_name: str) -> tuple[list[dict[str, Found]], Found | None]:
    """A variable that comes again with another value begins another point."""
    points, objective = list[dict[str, Found]](), None
    for chain, number in ASSIGNED.findall(re.sub(r"\\text\{(\w+)\}", r"\1", text)):
        found = cell_of(number).found
        for key in filter(None, map(word_key, chain.split("="))):
            if found and key not in names and (OBJECTIVE.fullmatch(key) or key == word_key(objective_name)):
                objective = objective or found
            elif found:
                if not points or points[-1].get(key.rstrip("*"), found).value != found.value:
                    points.append({})
                points[-1].setdefault(key.rstrip("*"), found)
    return points, objective


def _one_by_one(known: Collection[str], tuples: re.Match[str]) -> str:
    """(x, y) = (2, 3) as x = 2; y = 3. Of other names than the known ones, only the dual's mean anything."""
    names = re.split(" ?[,;] ?", tuples[1])
    if not any(word_key(name).rstrip("*") in known for name in names):
        return f"u = ({tuples[2]})" if re.fullmatch(r"[uy]1\*?", names[0]) else ""
    values = next((way for way in splittings(tuples[2]) if len(way) == len(names)), None)
    return "; ".join(f"{name} = {x.strip()}" for name, x in zip(names, values, strict=True)) if values else tuples[0]


def _vectors(text: str) -> list[list[Found]]:
    ways = ([*map(found_in, way)] for way in splittings(text))
    return [[*filter(None, way)] for way in ways if way and all(way)]
