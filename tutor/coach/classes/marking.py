"""Marking a class: each sheet against its own student's variant, and a line for each student who has none."""

from collections.abc import Sequence
from functools import cached_property

from tutor.coach.classes.likeness import Fingerprint, Page
from tutor.coach.classes.matching import Matcher
from tutor.coach.classes.record import Record
from tutor.coach.classes.students import Student
from tutor.coach.events import Entry, Marked, Summarised
from tutor.coach.marking import MARKING, Marker, or_error
from tutor.coach.scheme import Scheme
from tutor.core.errors import InputError, Place
from tutor.core.progress import counted
from tutor.readers.homework import Sheet, cut
from tutor.readers.submissions import Submission

# A sheet with this many more mistakes on its own variant than on another was worked from the other.
MANY = 3
# The variants that are tried, the likeliest first, for a sheet with many mistakes and for one with few.
MOST_TRIED, FEW_TRIED = 10, 2


class ClassMarker:
    def __init__(self, record: Record, hint: bool, scheme: Scheme | None) -> None:
        self.tasks, self.hint, self.scheme = record.tasks, hint, scheme
        self.matcher = Matcher(list(record.tasks))
        for task in self.tasks.values():
            # A record that was spoilt, or a problem that cannot be marked, is no fault of a sheet.
            _ = task.homework

    def mark_all(self, submissions: Sequence[Submission]) -> Summarised:
        """In the order of the list. The sheets of no one come last."""
        entries = [self._entry(submission) for submission in counted(submissions, MARKING, len(submissions))]
        present = {entry.student for entry in entries}
        entries += [Entry(None, None, student) for student in self.tasks if student not in present]
        entries.sort(key=lambda entry: (entry.student is None, entry.student.number if entry.student else 0))
        return Summarised(tuple(entries), self.scheme, is_a_class=True)

    def _entry(self, submission: Submission) -> Entry:
        name, owners = submission.name, self.matcher.owners(submission.name)
        sheet = or_error(lambda: cut(submission.read(), name), name)
        if len(owners) != 1:
            key = "classes.several_owners" if owners else "classes.no_owner"
            error = InputError(key, Place(name), names=[student.label for student in owners[:10]])
            fits = self._other_variant(sheet, None, None) if isinstance(sheet, Sheet) else None
            return Entry(name, error, None, fits, owners)
        if isinstance(sheet, InputError):
            return Entry(name, sheet, owners[0])
        marks = self._marks(sheet, owners[0])
        mistakes = len(marks.mistakes) if isinstance(marks, Marked) else None
        return Entry(name, marks, owners[0], None if mistakes == 0 else self._other_variant(sheet, owners[0], mistakes))

    def _marks(self, sheet: Sheet, student: Student) -> Marked | InputError:
        task = self.tasks[student]
        marker = Marker(task.homework, task.program, None, self.hint, self.scheme)
        return or_error(lambda: marker.mark(sheet), sheet.name)

    @cached_property
    def _fingerprints(self) -> dict[Student, Fingerprint]:
        return {student: Fingerprint(task) for student, task in self.tasks.items()}

    def _other_variant(self, sheet: Sheet, owner: Student | None, mistakes: int | None) -> Student | None:
        """One that the sheet fits far better than its owner's, on which it has these `mistakes` or cannot be read."""
        if not any(task.homework.has_tables for task in self.tasks.values()):
            # A bare answer is right for many a variant by chance.
            return None
        for student in self._likeliest(sheet, owner, is_far_off=mistakes is None or mistakes >= MANY):
            if isinstance(marks := self._marks(sheet, student), Marked):
                count = len(marks.mistakes)
                if marks.correct or (count < MANY and (mistakes is None or mistakes - count >= MANY)):
                    return student
        return None

    def _likeliest(self, sheet: Sheet, owner: Student | None, *, is_far_off: bool) -> list[Student]:
        page = Page(sheet)
        scores = {student: own.likeness(page) for student, own in self._fingerprints.items()}
        likely = [s for s, own in self._fingerprints.items() if s != owner and scores[s].rows >= len(own.rows)]
        if owner and not is_far_off:
            likely = [student for student in likely if scores[student] > scores[owner]]
        return sorted(likely, key=scores.__getitem__, reverse=True)[: MOST_TRIED if is_far_off else FEW_TRIED]
