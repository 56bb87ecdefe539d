"""A class list: a faculty's table, or one name a line."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, takewhile
from typing import Literal, NamedTuple, TypeAlias

from tutor.core.choices import RANGES
from tutor.core.errors import InputError, Place
from tutor.readers.characters import folded
from tutor.readers.files import is_office
from tutor.readers.grids import RULE
from tutor.readers.limits import MAX_SIZE
from tutor.readers.source import Source, source_of

Role: TypeAlias = Literal["name", "surname", "initial", "given", "id", "email", "group", "number"]
# The first that fits a heading counts. A lone "Nume" or "Name" is the whole name, unless the given name stands apart.
HEADINGS: dict[Role, str] = {
    "name": r"(?:numele|nume|name)(?: (?:si|and))?(?: initiala(?: tatalui)?(?: si)?)? (?:prenume(?:le)?|surname)"
    r"(?: student\w*)?|prenume(?:le)?(?: si)? nume(?:le)?|(?:last|first)(?: name)?(?: and)? (?:first|last)(?: name)?"
    r"|(?:full|students?|display|participant) ?name|students?|studentul|studenti|nume(?:le)? (?:complet|student\w*)"
    r"|name of (?:the )?students?",
    "surname": r"nume(?:le)?(?: de familie)?|names?|(?:student )?(?:last|family|sur) ?name|last",
    "initial": r"initial\w*(?: tat\w+| parinte\w*)?|(?:student )?middle ?(?:name|initial)",
    "given": r"prenume(?:le)?(?: student\w*)?|(?:student )?(?:first|given|fore) ?name(?: ?s)?|first",
    "id": r"(?:\w+ )?matricol\w*|(?:student ?|sis user |org ?defined ?)?id(?: ?number| student)?|identifi[ec]\w+"
    r"|(?:student|roll|reg\w*) ?(?:no|number)|cod(?: student)?|numar (?:de identificare|id)|marca|legitimatie",
    "email": r"(?:adresa (?:de )?|student )?e? ?mail(?: address)?",
    "group": r"grup[ae]?|grupuri|groups?|section",
    "number": r"nr(?: ?crt)?|s?l? ?no|numar",
}
NAME_ROLES: tuple[Role, ...] = ("name", "surname", "initial", "given")
NO_STUDENT = re.compile(
    r"(?:points possible|total|secretar\w*|decan|semnatura|intocmit|grupa|subgrupa|seria|anul|lista|tabel|catalog"
    r"|facultatea|universitatea|specializarea|disciplina|group|class list|list of|students|studenti\w*)\b"
)
NUMBERING = re.compile(r"^(?:\d+[.)]\s*|\d+\s+|[-*•]\s+)(?=[^\W\d])")
DELIMITERS = ("\t", ";", "|", ":", ",", "  ")
OPEN_CELL = re.compile(r'(?:^|[,;\t])"[^"]*$')
LONGEST_NAME, MOST_LINES_IN_A_ROW = 200, 12


class Listed(NamedTuple):
    name: str
    id: str = ""
    email: str = ""
    group: str = ""


class ClassList(NamedTuple):
    """`aside` has the lines with text that name no student."""

    students: Sequence[Listed]
    aside: Sequence[Place]


class Row(NamedTuple):
    place: Place
    cells: Sequence[str]


Columns: TypeAlias = dict[int, Role]


def read_class_list(data: bytes, name: str) -> ClassList:
    rows = _without_roles([row for row in _rows(data, name) if any(row.cells)])
    students, aside, columns = list[Listed](), list[Place](), Columns()
    if not any(map(_headed, rows)):
        if _has_strange_headings(rows):
            aside.append(rows.pop(0).place)
        columns = _guessed(rows)
    is_numbered, known = _are_numbered(rows), set[Listed]()
    for row in rows:
        if headed := _headed(row):
            columns = headed
            continue
        student = _student(row, columns) if _has_a_number(row) or not is_numbered else None
        # Two rows with one name are two students, unless an identifier shows that they are one.
        if student is None or student._replace(group="") in known:
            aside.append(row.place)
            continue
        students.append(student)
        if student.id or student.email:
            known.add(student._replace(group=""))
    if not students:
        raise InputError("students.none", Place(name))
    if len(students) > (limit := RANGES["count"][1]):
        raise InputError("students.too_many", Place(name), limit=limit)
    return ClassList(students, aside)


def given_names(names: Iterable[str]) -> list[Listed]:
    students = [Listed(_cleaned(str(name))[:LONGEST_NAME]) for name in names]
    if not students or not all(student.name for student in students):
        raise InputError("students.none")
    return students


def _rows(data: bytes, name: str) -> Iterator[Row]:
    if data.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise InputError("students.other_file", Place(name))
    if is_office(data):
        from tutor.readers.office import office_lines

        raws = (raw for raw in office_lines(data, name) if not raw.hidden)
        yield from (Row(raw.place, [*map(_cleaned, raw.cells or [raw.place.text])]) for raw in raws)
        return
    source = source_of(data, name)
    if len(source.lines) > MAX_SIZE or any(len(text) > MAX_SIZE for text in source.lines):
        raise InputError("students.too_many", Place(name), limit=RANGES["count"][1])
    lines = [(n, text) for n, text in _whole_lines(source) if not RULE.fullmatch(text)]
    sign = _delimiter([text for _, text in lines])
    yield from (Row(source.place(n), _split(text, sign)) for n, text in lines)


def _whole_lines(source: Source) -> Iterator[tuple[int, str]]:
    """A quoted cell may hold line ends, as the heading "Nr. crt." often does."""
    n = 0
    while n < len(source.lines):
        lines = source.lines[n : n + MOST_LINES_IN_A_ROW]
        counts = accumulate(line.count('"') for line in lines)
        length = next((k for k, count in enumerate(counts, 1) if not count % 2), 1) if OPEN_CELL.search(lines[0]) else 1
        yield n + 1, " ".join(lines[:length])
        n += length


def _delimiter(texts: Sequence[str]) -> str:
    """The one that gives a row of headings, or else that parts most of the lines."""
    for text in texts[:30]:
        for sign in DELIMITERS:
            if len(cells := _split(text, sign)) > 1 and any(_role(cell) in NAME_ROLES for cell in cells):
                return sign
    return next((sign for sign in DELIMITERS if 2 * sum(len(_split(t, sign)) > 1 for t in texts) > len(texts)), "")


def _split(text: str, sign: str) -> list[str]:
    if sign == "  ":
        return [*map(_cleaned, re.split(r" {2,}", text.strip()))]
    text = text.strip().strip("|") if sign == "|" else text
    return [*map(_cleaned, next(csv.reader([text], delimiter=sign or "\0", skipinitialspace=True)))]


def _cleaned(cell: str) -> str:
    return " ".join("".join(c for c in cell if c.isprintable() or c.isspace()).replace("\ufffc", "").split())


def _role(cell: str) -> Role | None:
    """A letter that an export could not write stands as ?, and is most often ă or ț."""
    text = re.sub(r"\(.*\)|(?<=[a-z])(?=[A-Z][a-z])", " ", cell[:LONGEST_NAME]).replace("?i", "ti").replace("?", "a")
    words = " ".join(re.findall(r"[^\W_]+", folded(text)))
    return next((role for role, pattern in HEADINGS.items() if re.fullmatch(pattern, words)), None)


def _without_roles(rows: Sequence[Row]) -> list[Row]:
    """A column may say "Student" in most rows, and that is no heading."""
    counts = Counter(cell for row in rows if len(row.cells) > 1 for cell in row.cells)
    usual = {cell for cell, count in counts.items() if 2 * count > max(2, len(rows)) and _role(cell) == "name"}
    return [row._replace(cells=["" if cell in usual else cell for cell in row.cells]) for row in rows]


def _headed(row: Row) -> Columns:
    """The columns that a row of headings names. A student's row may hold the word "student" too, among numbers."""
    roles = {j: role for j, cell in enumerate(row.cells) if (role := _role(cell))}
    if not set(roles.values()) & set(NAME_ROLES) or _has_a_number(row):
        return {}
    if len(roles) == 1 and any(re.fullmatch(r"\d{3,}|\S+@\S+", cell) for cell in row.cells):
        return {}
    names = Counter(folded(row.cells[j]) for j, role in roles.items() if role in NAME_ROLES)
    if max(names.values()) > 1:
        raise InputError("students.side_by_side", row.place)
    if "name" in roles.values() and {"surname", "given"} <= set(roles.values()):
        return {j: role for j, role in roles.items() if role != "name"}
    if "name" in roles.values():
        return {j: role for j, role in roles.items() if role not in NAME_ROLES[1:]}
    return roles


def _has_strange_headings(rows: Sequence[Row]) -> bool:
    """A first row with no name's heading in it, which shows itself by another heading or by its lack of digits."""
    if len(rows) < 2 or len(rows[0].cells) < 2 or _has_a_number(rows[0]):
        return False
    has_digits = [any(re.search(r"[\d@]", cell) for cell in row.cells) for row in rows]
    return not has_digits[0] and (
        all(has_digits[1:]) or any(_role(cell) not in (None, "name") for cell in rows[0].cells)
    )


def _guessed(rows: Sequence[Row]) -> Columns:
    """With no headings, the name begins in the first column of varied words, and goes on until it has two of them."""
    width = max((len(row.cells) for row in rows), default=0)
    columns = [[row.cells[j] for row in rows if j < len(row.cells) and row.cells[j]] for j in range(width)]

    def mostly(pattern: str, j: int) -> bool:
        return 2 * sum(bool(re.fullmatch(pattern, cell)) for cell in columns[j]) > len(rows)

    wordy = [j for j in range(width) if mostly(r"[^\d@]+", j)]
    varied = [j for j in range(width) if 2 * len(set(columns[j])) > len(rows) and mostly(r".*[^\W\d].*", j)]
    if not varied and width > 1 and len(rows) > 2:
        return {}
    first = next(iter([j for j in wordy if j in varied] or varied or wordy), 0)
    roles: Columns = {first: "name"}
    if first in wordy and not mostly(r"\S+ .+", first):
        for j in takewhile(wordy.__contains__, range(first + 1, width)):
            roles[j] = "name"
            if not mostly(r"(?:\w[-. ]*){1,2}", j):
                break
    roles |= {j: "email" for j in range(width) if mostly(r"\S+@\S+", j) and j not in roles}
    return roles | {j: "id" for j in range(width) if mostly(r"\w*\d{4}\w*", j) and j not in roles}


def _has_a_number(row: Row) -> bool:
    first = next(filter(None, row.cells), "")
    return bool(re.fullmatch(r"\d{1,4}[.)]?", first) or NUMBERING.match(first))


def _are_numbered(rows: Sequence[Row]) -> bool:
    """Whether the students are, so that a line with no number is a title or a signature."""
    places = [n for n, row in enumerate(rows) if _has_a_number(row)]
    between = rows[places[0] : places[-1]] if places else []
    is_unbroken = all(_has_a_number(row) or _headed(row) or _is_a_caption(row.cells[0]) for row in between)
    return 2 * len(places) > len(rows) and is_unbroken and max(len(row.cells) for row in rows) == 1


def _is_a_caption(text: str) -> bool:
    """A spreadsheet's #REF! is no comment."""
    return bool(re.match(r"#(?![A-Z/]{3})", text)) or text.endswith(":") or bool(NO_STUDENT.match(folded(text)))


def _student(row: Row, columns: Columns) -> Listed | None:
    def under(*roles: Role) -> list[str]:
        return [cell for j, cell in enumerate(row.cells) if cell and columns.get(j) in roles]

    name = " ".join(under(*NAME_ROLES))
    name = NUMBERING.sub("", name) if min(columns, default=1) == 0 else name
    is_a_caption = not _has_a_number(row) and any(map(_is_a_caption, [name, *under("number")]))
    if is_a_caption or not re.search(r"[^\W\d_]", name):
        return None
    if len(name) > LONGEST_NAME:
        raise InputError("students.long_name", row.place, limit=LONGEST_NAME)
    return Listed(name, *(next(iter(under(role)), "") for role in ("id", "email", "group")))
