"""Marking the work in a file, and in many such files: cut it, fit it to the problem, grade it, and account for it."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Generic, TypeVar

from tutor.coach.events import Entry, Marked, Mistake, Summarised
from tutor.coach.grading import Grading
from tutor.coach.scheme import Scheme, Share
from tutor.core.errors import InputError, Place
from tutor.core.messages import Message
from tutor.core.numbers import ONE, Number, rational
from tutor.core.progress import counted
from tutor.core.stepper import Move, Reading, State
from tutor.core.work import Outline, Unread
from tutor.lp.problem import Problem
from tutor.readers.homework import Sheet, cut
from tutor.readers.homework.exercise import Homework
from tutor.readers.submissions import Submission

T = TypeVar("T")
MARKING = Message("progress.marking")
LONGEST_ANSWER = 1000


def or_error(work: Callable[[], T], name: str) -> T | InputError:
    """Nothing that one sheet does stops the marking of the others."""
    try:
        return work()
    except InputError as error:
        return error
    except Exception as error:
        return InputError("marking.own_fault", Place(name), cause=type(error).__name__)


class Marker(Generic[State, Move, Outline]):
    """Marks sheets for one problem, and an answer given beside them. A linear `problem` lends the report its names."""

    def __init__(
        self,
        homework: Homework[State, Move, Outline],
        problem: Problem | None,
        answer: str | None,
        hint: bool,
        scheme: Scheme | None = None,
    ) -> None:
        self.homework, self.problem, self.answer, self.hint, self.scheme = homework, problem, answer, hint, scheme

    def mark(self, sheet: Sheet | None) -> Marked:
        answer, grading = self.answer, None
        if sheet is not None and answer is None and (answer := self._answer_on(sheet)):
            sheet = None
        marks = Marked(self.problem, (), True)
        if sheet is not None:
            marks, grading = self._of_sheet(sheet)
        if answer is not None:
            faults, ending, remarks, _ = self.homework.judge(answer, alone=sheet is None)
            mistakes = (*marks.mistakes, *(Mistake(f.kind, None, f.what, f.cause) for f in faults))
            marks = replace(marks, mistakes=mistakes, remarks=(*marks.remarks, *remarks))
            marks = replace(marks, ending=ending) if sheet is None else marks
        hints = self.homework.hints if self.hint else None
        return replace(marks, hints=hints, scheme=self.scheme, earned=self._earned(marks, grading))

    def mark_all(self, submissions: Sequence[Submission]) -> Summarised:
        def entry(name: str, read: Callable[[], bytes]) -> Entry:
            return Entry(name, or_error(lambda: self.mark(cut(read(), name)), name))

        sheets = counted(submissions, MARKING, len(submissions))
        return Summarised(tuple(entry(sheet.name, sheet.read) for sheet in sheets), self.scheme)

    def _answer_on(self, sheet: Sheet) -> str | None:
        """Where the steps cannot be marked, a sheet may hold the answer and nothing else."""
        if self.homework.has_tables or sheet.pictures:
            return None
        from tutor.readers.homework.strips import strips_of

        text = "\n".join(strip.place.text for strip in strips_of(sheet))
        with suppress(InputError):
            if text and len(text) <= LONGEST_ANSWER and self.homework.judge(text, alone=True).whole:
                return text
        return None

    def _earned(self, marks: Marked, grading: Grading[State, Move, Outline] | None) -> Mapping[Share, Number] | None:
        if self.scheme is None or marks.unread:
            return None
        if grading is None:
            return self.scheme.earned_by_an_answer(marks.correct)
        return self.scheme.earned([mistake.kind for mistake in marks.mistakes], self._share_done(marks, grading))

    def _share_done(self, marks: Marked, grading: Grading[State, Move, Outline]) -> Number:
        """A slip may hide the ending or bring it early, and still costs once. Only a first table alone is no work."""
        if marks.passed or grading.ends_but_for_slips:
            return ONE
        made, needed = self.homework.headway(grading.tables)
        return ONE if marks.complete and made else rational(made, max(needed, made + 1))

    def _of_sheet(self, sheet: Sheet) -> tuple[Marked, Grading[State, Move, Outline]]:
        """Of the readings that fit the first table alike, the one that the whole sheet bears out."""
        graded = [(reading, Grading(reading)) for reading in self.homework.readings(sheet)]
        most = max(grading.score for _, grading in graded)
        best = [(self._marks(sheet, reading, own), own) for reading, own in graded if own.score == most]
        if len({(marks.correct, marks.complete) for marks, _ in best}) > 1:
            raise InputError("marking.ambiguous", graded[0][1].tables[0].place)
        return best[0]

    def _marks(
        self, sheet: Sheet, reading: Reading[State, Move, Outline], grading: Grading[State, Move, Outline]
    ) -> Marked:
        ending, next_step = grading.standing
        remarks = [*grading.remarks, *(Message("marking.hidden", sheet=name) for name in sheet.hidden)]
        unread = grading.unread
        for picture in sheet.pictures:
            # The table that the work lacks may be in it.
            if grading.lacks_a_table_at(picture):
                unread.append(Unread(picture, Message("marking.picture_in_place")))
            else:
                remarks.append(Message("marking.picture", place=str(picture)))
        return Marked(
            self.problem,
            tuple(grading.mistakes),
            complete=ending is not None,
            reading=tuple(reading.how),
            remarks=tuple(remarks),
            ending=ending,
            next_step=next_step,
            names=reading.names,
            unread=tuple(sorted({u.place._replace(column=0): u for u in unread[::-1]}.values(), key=lambda u: u.place)),
            rough=tuple(sorted(set(reading.rough) - {place for place, _ in unread})),
            leaps=bool(grading.leaps),
        )
