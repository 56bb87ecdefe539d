"""Whose a sheet is, by the name in its path. Where two students fit alike, both are given, and neither is chosen."""

import re
from collections.abc import Sequence
from itertools import permutations
from typing import NamedTuple

from tutor.coach.classes.students import Student, is_an_initial, words_in

# Moodle writes the name that it knows, and its own number for the student, before whatever the student chose.
MOODLE = re.compile(r"(.+?)(?:_(\d+))?_assignsubmission_")
EXTENSION = re.compile(r"\.[a-zA-Z]\w{0,7}$")
CAPITAL_INSIDE = re.compile(r"(?<=[^\W\d_])(?=[A-ZĂÂÎȘȚŞŢ][a-zăâîșțşţ])")
USUAL = re.compile(
    r"tem[ae]|homework|hw|assignment|lab|laborator|seminar|rezolvare\w*|solut\w+|problema?|simplex|transport|final[ae]?"
    r"|grupa|gr|group|nr|variant[ae]?|co|or|lp|pl|copy|copie|participant|sheet|work|late|page|pagina|\d+"
)
MOST_GLUED = 4


class Sighting(NamedTuple):
    """The words of a file's name that are a student's. It is `whole` if none of the student's is lacking."""

    student: Student
    words: frozenset[str]
    is_whole: bool


class Matcher:
    def __init__(self, students: Sequence[Student]) -> None:
        self.students = students
        self.names = {student: frozenset(_name_words(student.name) or words_in(student.file)) for student in students}
        self.glued = {student: _glued(_name_words(student.name)) for student in students}
        self.by_file = {tuple(words_in(student.file)): student for student in students}

    def owners(self, path: str) -> list[Student]:
        parts = re.split(r"[/\\]", EXTENSION.sub("", path))
        moodle = next(filter(None, map(MOODLE.match, parts)), None)
        names = [moodle[1]] if moodle else parts
        found = self._named_in(names) or self._named_in([" ".join(names)]) or self._by_details(names)
        if moodle and moodle[2] and len(found) != 1:
            # Blind marking leaves only the number, which the list has if Moodle made that too.
            numbered = [s for s in found or self.students if words_in(s.id)[1:] == [moodle[2]]]
            found = numbered or found
        if len(found) < 2:
            return found
        return _told_apart(found, MOODLE.sub(r"\1 ", path), " ".join(filter(self._sightings, names)))

    def _named_in(self, parts: Sequence[str]) -> list[Student]:
        """Those on whom all the parts of the path agree, or else all that any part names."""
        sightings = [self._sightings(part) for part in parts]
        sightings = [seen for seen in sightings if any(s.is_whole for s in seen)] or list(filter(None, sightings))
        groups = [{sighting.student for sighting in seen} for seen in sightings]
        return sorted(set.intersection(*groups) or set.union(*groups)) if groups else []

    def _sightings(self, part: str) -> list[Sighting]:
        """Part of a name counts only where no other word stands beside it, since that may be a stranger's name."""
        typed = words_in(part)
        if student := self.by_file.get(tuple(typed)):
            return [Sighting(student, frozenset(typed), is_whole=True)]
        words = {*typed, *words_in(CAPITAL_INSIDE.sub(" ", part))}
        unusual = {word for word in typed if not _is_explained(word, ())}
        seen = []
        for student, name in self.names.items():
            if (glued := words & self.glued[student]) or name <= words:
                seen.append(Sighting(student, name | glued, is_whole=True))
            elif unusual and unusual <= name:
                seen.append(Sighting(student, name & words, is_whole=False))
        spans = {sighting.words for sighting in seen}
        fullest = [sighting for sighting in seen if not any(sighting.words < other for other in spans)]
        return [sighting for sighting in fullest if sighting.is_whole] or fullest

    def _by_details(self, parts: Sequence[str]) -> list[Student]:
        """A file that is named by nothing but an identifier or an address."""
        last = words_in(parts[-1])
        details = ((student, words) for student in self.students for words in _identifiers(student))
        return sorted({s for s, own in details if _holds(last, own) and all(_is_explained(w, own) for w in last)})


def _name_words(name: str) -> list[str]:
    """Initials are often left out, and so is a long number, such as the group's."""
    words = words_in(name)
    return [word for word in words if not is_an_initial(word) and not _is_a_detail(word, words)] or words


def _is_a_detail(word: str, words: Sequence[str]) -> bool:
    return word.isdigit() and len(word) > 2 and sum(len(other) > 1 and other.isalpha() for other in words) > 1


def _glued(words: Sequence[str]) -> set[str]:
    return set(map("".join, permutations(words) if 1 < len(words) <= MOST_GLUED else ()))


def _is_explained(word: str, own: Sequence[str]) -> bool:
    return word in own or is_an_initial(word) or bool(USUAL.fullmatch(word))


def _identifiers(student: Student) -> list[list[str]]:
    details = (student.id, student.email, student.email.partition("@")[0])
    return [words_in(detail) for detail in details if len(detail) > 3]


def _holds(words: Sequence[str], run: Sequence[str]) -> bool:
    return bool(run) and f" {' '.join(run)} " in f" {' '.join(words)} "


def _told_apart(students: Sequence[Student], path: str, naming: str) -> list[Student]:
    """Namesakes, by a tag or an identifier in the path, or else by a group or an initial beside the name."""
    if len({frozenset(_name_words(student.name)) for student in students}) > 1:
        return list(students)

    def tags(student: Student) -> list[list[str]]:
        return [words_in(student.tag), *_identifiers(student)]

    def hints(student: Student) -> list[list[str]]:
        extras = [[word] for word in words_in(student.name) if word not in _name_words(student.name)]
        return [*extras, *([words_in(student.group)] if len(student.group) > 2 else [])]

    for clues, words in ((tags, words_in(path)), (hints, words_in(naming))):
        if len(fitting := [s for s in students if any(_holds(words, run) for run in clues(s))]) == 1:
            return fitting
    return list(students)
