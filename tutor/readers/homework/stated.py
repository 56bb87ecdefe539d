"""A final answer about a table or a graph: a value, some names in a row, or that there is no solution.

A word that is neither a name nor one that answers usually have is refused, since it may be a misspelt name.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from tutor.core.errors import InputError, Place
from tutor.core.messages import Message
from tutor.core.numbers import Number
from tutor.core.stepper import Fault
from tutor.core.work import Found, Unread
from tutor.readers.characters import folded
from tutor.readers.homework.cells import cell_of
from tutor.readers.homework.markup import plain_text

NUMBER = r"-?\d+(?:[.,]\d+|/\d+)?"
UNIT = r"(?: ?(?:lei|u\.m\.|km|days?|weeks?|months?|hours?|minutes?|units?|zile|saptamani|luni|ore|minute|[$€£]))?"
SUM = r"(?:[-$€£\d\s.,/()+]*\+[-$€£\d\s.,/()]*= ?)?[$€£]?"
ENDS = r"(?= *(?:$|[;)\n]|[.,:](?! *\d)| (?:and|with|si|cu|by|via|prin|pe)\b))"
VALUE_WORD = (
    r"\b(?:val(?:ue|oare)\w*|cost\w*|total\w*|length|lungim\w*|dista\w+|durat\w*|dureaza|lasts|takes|weight|profit\w*"
    r"|castig\w*|time|timp\w*|flow|flux\w*|capacit\w*|minim\w*|maxim\w*|optim\w*|count|numar\w*)"
)
VALUES = [
    re.compile(rf"^ *{SUM}({NUMBER}){UNIT} *\.? *$"),
    re.compile(rf"{VALUE_WORD}(?: [^\W\d]{{2,}}| a\b){{0,8}}? ?[=:]? ?{SUM}({NUMBER}){UNIT}{ENDS}"),
    re.compile(rf"^[^=]*?((?:\b(?:[dfltvz]|[dλ]\([^()]*\)) ?)?= ?{SUM}({NUMBER}){UNIT}){ENDS}(?!.*=)"),
    re.compile(rf"(?<=\w) \(({NUMBER}){UNIT}\) *\.?$(?<!\)\))"),
    re.compile(rf"[,;:] ({NUMBER})(?= ?[^\W\d]){UNIT} *\.?$"),
]
LOOSE_VALUE = re.compile(rf"{VALUE_WORD}(?: [^\W\d]+){{0,6}}? ?[=:]? ?{SUM}({NUMBER})")
# A total float is no value of the project.
A_FLOAT = re.compile(r"float|slack|rezerv\w*(?: total\w*)?")
NONE = re.compile(
    r"\b(?:(?:there is |has )?no (?:hamiltonian |spanning |feasible )?(?:path|solution|tree|assignment)s?(?: exists?)?"
    r"|none|infeasible|impossible|unreachable|(?:not |dis)connected|does not exist|nu (?:exista|are|este conex)"
    r"|neconex|imposibil\w*|nici ?un\w*)\b"
)
UNBOUNDED = re.compile(
    r"\b(?:unbounded|(?:negative|positive) (?:cycle|circuit)|circuit (?:negativ|pozitiv)|nemarginit\w*|optim infinit)\b"
)
UNIQUE = re.compile(r"\b(?P<many>not unique|nu (?:este|e) unic\w*|multipl\w+)|\b(?:unique|unic\w*)")
BETWEEN = re.compile(r"\b(?:from|de la|between|intre) \S+ (?:to|la|and|si) \S+")
USUAL = re.compile(
    r"the|an?|i[sn]|are|of|to|and|or|with|by|via|for|so|its?|has|gets|does|then|thus|hence|therefore|that|we|have|there"
    r"|este|e|sunt|de|la|si|sau|cu|prin|pe|al|deci|lui|o|un|iar|are|s|t|z|f|x|answer|raspuns\w*|solut\w*|result\w*|final\w*"
    r"|paths?|drum\w*|routes?|short\w*|long\w*|least|larg\w*|m(?:in|ax)\w*|optim\w*|critic\w*|hamilton\w*|circuit\w*|cycle"
    r"|tree|arbor\w*|spanning|partial\w*|mst|edges?|muchi\w*|arc\w*|cut|taietur\w*|marked|marcat\w*|varf\w*|vert\w*|nod\w*"
    r"|assign\w*|afect\w*|workers?|jobs?|tasks?|machines?|person\w*|muncitor\w*|lucrar\w*|rows?|columns?|lini\w+|coloan\w+"
    r"|proi?j?ect\w*|activit\w*|total\w*|graph|graf\w*|flow|flux\w*|start|end|finish|cost\w*|val\w*|durat\w*"
)


class Stated(NamedTuple):
    """`groups` has the names, parted where the text has a semicolon, a line end, "and" or "or"."""

    value: Found | None
    groups: list[list[str]]
    has_none: bool = False
    is_unbounded: bool = False
    is_unique: bool | None = None

    @property
    def names(self) -> list[str]:
        return [name for group in self.groups for name in group]


class _Text:
    """The answer, from which each part is blanked as it is read."""

    def __init__(self, typed: str) -> None:
        self.typed = re.sub(r"-+>|=>", "→", plain_text(typed[:4000])).strip()

    def find(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.search(folded(self.typed))

    def blank(self, start: int, end: int) -> None:
        self.typed = self.typed[:start] + " " * (end - start) + self.typed[end:]

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := self.find(pattern):
            self.blank(*match.span())
        return match


def read_stated(answer: str, names: Iterable[str], sample: str) -> Stated:
    known = list(names)
    text = _Text(_with_stems(answer, known))
    if any(text.find(pattern) for pattern in (NONE, UNBOUNDED, *VALUES)) or re.search(r":|\bis\b|\beste\b", answer):
        text.take(BETWEEN)
    uniqueness, is_unbounded, has_none = text.take(UNIQUE), text.take(UNBOUNDED), text.take(NONE)
    value = None
    for pattern in VALUES:
        if match := text.find(pattern):
            value = cell_of(match[match.re.groups]).found
            start, end = match.span(1 if match.re.groups > 1 else 0)
            text.blank(start + 1 if match.re.groups > 1 and _ends_a_path(text.typed, start, known) else start, end)
            break
    groups = list(filter(None, _groups(text.typed, known, sample)))
    loose = [word for group in groups for word in group if word not in known]
    if len(loose) == 1 and value is None and loose[0] in (groups[0][0], groups[-1][-1]):
        value, groups = cell_of(loose.pop()).found, [[word for word in group if word in known] for group in groups]
    if loose or not (value or groups or has_none or is_unbounded):
        raise InputError("exercise.answer", text=(loose[0] if loose else answer)[:60], sample=sample)
    is_unique = not uniqueness["many"] if uniqueness else None
    return Stated(value, list(filter(None, groups)), bool(has_none) and not is_unbounded, bool(is_unbounded), is_unique)


def _ends_a_path(text: str, at: int, known: Sequence[str]) -> bool:
    """The F of "A-C-F = 15" is a vertex. That of "A-C-F, F = 15" is the value's own letter."""
    before = re.findall(r"\w+", text[:at])
    is_glued = text[at + 1 : at + 2] == "("
    return text[at] in known and text[at] not in before and bool({*before} & {*known}) and not is_glued


def _with_stems(answer: str, known: Sequence[str]) -> str:
    """The path 4-1-3 is x4-x1-x3, where all the names are of that kind."""
    stems = {name.rstrip("0123456789") if name[-1:].isdigit() else "" for name in known}
    is_bare = re.fullmatch(r"[ (\[]*\d+(?:[-, >→]+\d+){2,}[ )\].]*", answer[:4000])
    return re.sub(r"\d+", lambda number: min(stems) + number[0], answer) if is_bare and len(stems) == 1 else answer


def _groups(text: str, known: Sequence[str], sample: str) -> Iterator[list[str]]:
    """The names, and the numbers that are none. Another case counts only if no name has its own."""
    lettered = [name for name in known if not name.isdigit()]
    is_exact = any(
        re.search(rf"(?<![^\W\d]){re.escape(name)}", text) for name in lettered if len(name) > 1 or name.isupper()
    )
    meant = {(name if is_exact else folded(name)): name for name in known}
    spelt = "|".join(re.escape(name) for name in sorted(meant, key=len, reverse=True))
    has_digits = any(map(str.isdigit, known))
    number = r"\d+(?:[./]\d+)?" if has_digits else r"(?:(?<![\w)])-)?\d+(?:[.,/]\d+)?"
    group: list[str] = []
    for match in re.finditer(
        rf"((?:{spelt})(?![\w']|[./]\d))|({number})(?!\w)|(\w+)|[;\n]", text if is_exact else folded(text)
    ):
        name, numeral, word = match.groups()
        if name or numeral:
            group.append(meant[name] if name else numeral)
        elif not word or folded(word) in ("and", "or", "si", "sau"):
            yield group
            group = []
        elif not USUAL.fullmatch(folded(word)) or (
            is_exact and len(word) == 1 and word.isupper() and word not in "STZ"
        ):
            glued = re.findall(spelt, word)
            if "".join(glued) != word or word.isdigit():
                raise InputError("exercise.answer", text=text[match.start() : match.end()][:60], sample=sample)
            group += [meant[part] for part in glued]
    yield group


def claims_in(lines: Sequence[Place], phrase: re.Pattern[str], names: Sequence[str]) -> Iterator[tuple[Place, Stated]]:
    """The lines at the end of a sheet that state an answer beyond doubt."""
    for line in lines[:200]:
        text = re.sub(r"^\W*(?:\d+[.)] )?", "", plain_text(line.text))
        if phrase.search(folded(text)):
            with suppress(InputError):
                yield line, read_stated(text, names, "")


def doubts_in(
    lines: Sequence[Place], phrase: re.Pattern[str], names: Sequence[str], is_wrong: Callable[[Stated], object]
) -> Iterator[Unread]:
    """The other lines with the phrase whose value or path seems wrong. Their other words may change what they say."""
    name = f"(?:{'|'.join(map(re.escape, sorted(names, key=len, reverse=True)))})"
    chain = re.compile(rf"(?<!\w){name}(?: ?(?:-+>?|→) ?{name}){{2,}}(?!\w)")
    for line in lines[:200]:
        text = plain_text(line.text[:1000])
        if not phrase.search(folded(text)) or any(claims_in([line], phrase, names)):
            continue
        path, value = chain.search(text), LOOSE_VALUE.search(A_FLOAT.sub("|", folded(chain.sub("", text))))
        groups = [re.findall(name, path[0])] if path else []
        if (path or value) and is_wrong(Stated(cell_of(value[1]).found if value else None, groups)):
            yield Unread(line, Message("exercise.doubtful"))


def value_faults(found: Found | None, own: Number | None, optimum: Number, truth: Message) -> Iterator[Fault]:
    """A value stands for the student's `own` solution if there is one, and else for the optimum."""
    if found and own is not None and not found.agrees(own):
        what = Message("exercise.other_value", found=found.value)
        yield Fault("conclusion", what, Message("exercise.adds_up_to", value=own))
    elif found and own is None and not found.agrees(optimum):
        yield Fault("conclusion", Message("exercise.wrong_value", found=found.value), truth)


def verdict_faults(stated: Stated, is_unique: bool, truth: Message) -> Iterator[Fault]:
    """For a problem that has an optimum."""
    if stated.has_none or stated.is_unbounded:
        yield Fault("conclusion", Message("exercise.has_a_solution"), truth)
    if stated.is_unique == (not is_unique):
        yield Fault("conclusion", Message("exercise.is_unique" if is_unique else "exercise.is_not_unique"))


def parted(names: Sequence[str], last: str | None, size: int = 0) -> list[list[str]]:
    """Several paths in a row: each ends at the `last` vertex, or has this size."""
    paths: list[list[str]] = [[]]
    for name in names:
        if paths[-1] and (paths[-1][-1] == last or len(paths[-1]) == size):
            paths.append([])
        paths[-1].append(name)
    return paths
