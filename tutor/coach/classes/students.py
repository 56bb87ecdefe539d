"""The students of a class, each with a name and a file name that no other has."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from tutor.readers.characters import folded
from tutor.readers.students import Listed

NOT_IN_A_FILE_NAME = re.compile(r'[<>:"/\\|?*\x00-\x1f]|^[-.~ ]+|[. ]+$')
DEVICES = re.compile(r"(?i)(?:con|prn|aux|nul|com\d|lpt\d)(?= *(?:\.|$))")
LONGEST_FILE_NAME = 150


class Student(NamedTuple):
    """`number` is the place in the list. A `tag` tells namesakes apart, and `file` names the student's files."""

    number: int
    name: str
    file: str
    tag: str = ""
    id: str = ""
    email: str = ""
    group: str = ""

    @property
    def label(self) -> str:
        return f"{self.name} ({self.tag})" if self.tag else self.name


def words_in(text: str) -> list[str]:
    """Without case and diacritics. Digits are words of their own."""
    return re.findall(r"[^\W\d_]+|\d+", folded(unicodedata.normalize("NFKC", text)))


def is_an_initial(word: str) -> bool:
    return len(word) == 1 and word.isascii() and word.isalpha()


def students_of(listed: Sequence[Listed]) -> list[Student]:
    """Namesakes are those whose names, or whose files, differ only in order, case, diacritics or a missing initial."""

    def keys(name: str) -> set[tuple[str, ...]]:
        spelt = (words_in(name), words_in(file_name(name)))
        return {tuple(sorted(word for word in words if not is_an_initial(word))) for words in spelt}

    def initials(name: str) -> list[str]:
        return sorted(filter(is_an_initial, words_in(file_name(name))))

    def has_a_namesake(name: str) -> bool:
        own = initials(name)
        return any(sum(not own or other in ([], own) for other in bearers[key]) > 1 for key in keys(name))

    bearers: defaultdict[tuple[str, ...], list[list[str]]] = defaultdict(list)
    for entry in listed:
        for key in keys(entry.name):
            bearers[key].append(initials(entry.name))
    ids = Counter(folded(entry.id) for entry in listed)
    students, taken = [], set[tuple[str, ...]]()
    for number, (name, own_id, email, group) in enumerate(listed, 1):
        has_an_id = ids[folded(own_id)] == 1 and re.fullmatch(r"[A-Za-z0-9]{3,20}", own_id)
        tag = (own_id if has_an_id else f"nr{number}") if has_a_namesake(name) else ""
        file = f"{file_name(name)} {tag}".strip()
        while not words_in(file) or tuple(words_in(file)) in taken:
            file += f" nr{number}"
        taken.add(tuple(words_in(file)))
        students.append(Student(number, name, file, tag, own_id, email, group))
    return students


def file_name(name: str) -> str:
    """The name itself, as far as Linux, macOS and Windows all take it."""
    short = name.encode(errors="replace")[:LONGEST_FILE_NAME].decode(errors="ignore")
    safe = NOT_IN_A_FILE_NAME.sub("_", short)
    return f"_{safe}" if DEVICES.match(safe) or not safe else safe


def is_a_file_name(text: str) -> bool:
    return bool(text) and text.isprintable() and not NOT_IN_A_FILE_NAME.search(text) and not DEVICES.match(text)
