"""What marking finds, what practice shows, and the exercises that were drawn."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from tutor.coach.classes.students import Student
from tutor.coach.scheme import Scheme, Share
from tutor.core.errors import InputError, Place
from tutor.core.events import Event, Report, Tone
from tutor.core.messages import Message
from tutor.core.numbers import Number, total
from tutor.core.stepper import Hints, MistakeKind, Working
from tutor.core.work import CellName, Copy, Position, Seen, Unread
from tutor.lp.problem import Problem

if TYPE_CHECKING:
    from tutor.topics.exercises import Task

Verdict: TypeAlias = Literal["wrong", "partly_read", "correct", "unfinished"]
Result: TypeAlias = Literal[Verdict, "unreadable", "missing", "unmatched", "other_variant"]
MOST_COMMON = 5


class Slip(NamedTuple):
    """A wrong number: its cell as JSON names it, what stands there, and what should, in the tutor's signs."""

    name: CellName
    seen: Seen
    expected: Number
    working: Working | None


class Mistake(NamedTuple):
    """`what` describes the mistake, or else where its `slip` is. `positions` are the cells to show in the `copy`."""

    kind: MistakeKind
    tableau: int | None
    what: Message
    cause: Message | None = None
    place: Place | None = None
    slip: Slip | None = None
    copy: Copy | None = None
    positions: Sequence[Position] = ()

    def report(self, hint: bool) -> Report:
        keys: Report = {"tableau": self.tableau, "kind": self.kind}
        if self.place:
            keys["line"] = self.place.line
        if self.slip:
            row, column, layer = self.slip.name
            keys |= {
                "row": row,
                "column": column,
                **({"quantity": layer} if layer else {}),
                "found": self.slip.seen.value,
            }
            if not hint:
                keys["expected"] = self.slip.expected
        else:
            keys["message"] = self.what
        if self.cause and not hint:
            keys["cause"] = self.cause
        return keys


class Marked(Event, essential=True):
    """`names` gives the student's name for each of the tutor's; `next_step` is for unfinished work.

    `unread` has the places that were neither marked nor known for `rough` work. With `hints`, no right number is told.
    With a `scheme`, work that was read whole has `earned` points. One that `leaps` passes over some tables.
    """

    problem: Problem | None
    mistakes: tuple[Mistake, ...]
    complete: bool
    reading: tuple[Message, ...] = ()
    remarks: tuple[Message, ...] = ()
    ending: Message | None = None
    next_step: Message | None = None
    names: Mapping[str, str] | None = None
    hints: Hints | None = None
    unread: tuple[Unread, ...] = ()
    rough: tuple[Place, ...] = ()
    leaps: bool = False
    scheme: Scheme | None = None
    earned: Mapping[Share, Number] | None = None

    @property
    def correct(self) -> bool:
        return not self.mistakes and not self.unread

    @property
    def passed(self) -> bool:
        return self.correct and self.complete

    @property
    def result(self) -> Verdict:
        if self.mistakes:
            return "wrong"
        return "partly_read" if self.unread else "correct" if self.complete else "unfinished"

    @property
    def points(self) -> Number | None:
        return None if self.earned is None else total(self.earned.values())

    def report(self) -> Report:
        points = {"points": self.points, "out_of": self.scheme.out_of} if self.scheme else {}
        return {
            "correct": self.correct,
            "complete": self.complete,
            "mistakes": [mistake.report(self.hints is not None) for mistake in self.mistakes],
            "unread": [{"line": place.line, "text": place.text.strip()} for place, _ in self.unread],
            "remarks": self.remarks,
            "reading": self.reading,
            "rough": sorted({place.line for place in self.rough}),
            **points,
        }


class Entry(NamedTuple):
    """A sheet with its marks, or with the reason that it has none. In a class, a student may have no `file`.

    It `fits` the variant of another student, and a sheet of no one may be that of any of the `candidates`.
    """

    file: str | None
    marks: Marked | InputError | None
    student: Student | None = None
    fits: Student | None = None
    candidates: Sequence[Student] = ()

    @property
    def counting(self) -> Marked | None:
        """Its marks, unless it was not read or is work on another variant."""
        return self.marks if isinstance(self.marks, Marked) and not self.fits else None

    @property
    def points(self) -> Number | None:
        return self.counting.points if self.counting else None

    def report(self) -> Report:
        if isinstance(self.marks, InputError):
            return {"file": self.file, "error": self.marks}
        if self.marks is None:
            return {"file": None, "correct": False, "complete": False, "mistakes": [], "unread": []}
        return {"file": self.file, **self.marks.report()}


class Common(NamedTuple):
    """A mistake that stands in `sheets` sheets, with the first of them."""

    sheets: int
    entry: Entry
    example: Mistake


class Summarised(Event, essential=True):
    """One that is `for_a_spreadsheet` has every column."""

    sheets: tuple[Entry, ...]
    scheme: Scheme | None = None
    is_a_class: bool = False
    for_a_spreadsheet: bool = False

    def result_of(self, entry: Entry) -> Result:
        if entry.marks is None:
            return "missing"
        if self.is_a_class and entry.student is None:
            return "unmatched"
        if entry.fits:
            return "other_variant"
        return "unreadable" if isinstance(entry.marks, InputError) else entry.marks.result

    @property
    def common_mistakes(self) -> list[Common]:
        """Those with one kind and one cause count as one, and once for a sheet."""
        alike: dict[tuple[MistakeKind, str], dict[int, Mistake]] = {}
        for n, entry in enumerate(self.sheets):
            for mistake in entry.counting.mistakes if entry.counting else ():
                cause = mistake.cause or (None if mistake.slip else mistake.what)
                alike.setdefault((mistake.kind, cause.key if cause else ""), {}).setdefault(n, mistake)
        commonest = sorted(alike.values(), key=len, reverse=True)[: min(MOST_COMMON, len(self.sheets))]
        return [Common(len(mistakes), self.sheets[min(mistakes)], mistakes[min(mistakes)]) for mistakes in commonest]

    def report(self) -> Report:
        sheets = [self._of_class(entry) | entry.report() | self._points(entry) for entry in self.sheets]
        keys: Report = {key: all(sheet.get(key) for sheet in sheets) for key in ("correct", "complete")}
        common = [{"kind": example.kind, "sheets": count} for count, _, example in self.common_mistakes]
        return keys | {"sheets": sheets, "common_mistakes": common}

    def _of_class(self, entry: Entry) -> Report:
        student, fits = (own.label if own else None for own in (entry.student, entry.fits))
        return {"student": student, "result": self.result_of(entry), "fits": fits} if self.is_a_class else {}

    def _points(self, entry: Entry) -> Report:
        return {"points": entry.points, "out_of": self.scheme.out_of} if self.scheme else {}


class Returned(Event, essential=True):
    """What one student is told of one of their sheets."""

    entry: Entry
    is_one_of_several: bool


class Said(Event, essential=True):
    message: Message
    tone: Tone = ""
    working: Working | None = None


class Drawn(Event, essential=True):
    """With `students`, there is one for each of the tasks."""

    tasks: Sequence["Task"]
    seed: int
    students: Sequence[Student]
    remarks: Sequence[Message]

    def report(self) -> Report:
        problems = [task.program or task.source for task in self.tasks]
        return {"seed": self.seed, "problems": problems, "students": [s.label for s in self.students] or None}

    def notices(self) -> Sequence[Message]:
        return self.remarks


class HandedOut(Event, essential=True):
    """A variant, with what is asked of the student and never more."""

    task: "Task"
    instructions: Sequence[Message]
