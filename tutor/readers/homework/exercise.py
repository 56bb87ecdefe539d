"""A topic's problem, as something to be marked and practised."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, ClassVar, NamedTuple, Protocol

from tutor.core.choices import Practising, Topic
from tutor.core.errors import InputError
from tutor.core.messages import Message
from tutor.core.stepper import Hints, Judgement, Lesson, Move, Reading, State, hints_with
from tutor.core.work import Outline, Written
from tutor.readers.homework import Sheet


class Headway(NamedTuple):
    """The steps that were made, and those of the tutor's own solution."""

    made: int
    needed: int


class Homework(Protocol[State, Move, Outline]):
    hints: Hints
    has_tables: bool

    def headway(self, tables: Sequence[Written[Outline]]) -> Headway:
        """How far these tables take a solution that they do not finish."""

    def readings(self, sheet: Sheet) -> Sequence[Reading[State, Move, Outline]]:
        """The readings that fit alike, at least one. If none does, the InputError says what the sheet lacks."""

    def judge(self, answer: str, *, alone: bool) -> Judgement:
        """A final answer, given `alone` or beside a sheet."""


class Exercise(ABC):
    """The Homework on a table or a graph. A topic with no stepper judges only answers."""

    command: ClassVar[Topic]
    hints = hints_with(Message("hints.go_on"))
    has_tables = False

    @abstractmethod
    def judge(self, answer: str, *, alone: bool) -> Judgement: ...

    def readings(self, sheet: Sheet) -> Sequence[Reading[Any, Any, Any]]:
        raise InputError("exercise.no_marking", command=self.command)

    def headway(self, tables: Sequence[Written[Any]]) -> Headway:
        raise InputError("exercise.no_marking", command=self.command)

    def lesson(self, how: Practising) -> Lesson:
        raise InputError("exercise.no_practice", command=self.command)


def require_course_sized(is_course_sized: bool) -> None:
    if not is_course_sized:
        raise InputError("exercise.too_large")
