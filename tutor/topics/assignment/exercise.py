"""An assignment problem, as something to be marked and practised."""

from collections.abc import Sequence

from tutor.core.choices import Asked, Practising
from tutor.core.errors import InputError, Place
from tutor.core.messages import Message
from tutor.core.stepper import Judgement, Lesson, Part, Reading
from tutor.core.work import Written
from tutor.readers.homework import Sheet
from tutor.readers.homework.exercise import Exercise, Headway, require_course_sized
from tutor.readers.homework.strips import reading_of, strips_of
from tutor.readers.tables.records import Records
from tutor.topics.assignment.answers import Answers
from tutor.topics.assignment.hungarian import assign
from tutor.topics.assignment.lesson import HungarianLesson
from tutor.topics.assignment.problem import Assignment
from tutor.topics.assignment.read import read_assignment
from tutor.topics.assignment.sheet import Marked, tables_on
from tutor.topics.assignment.stepper import HungarianStepper, HungarianTrace, Progress


def read_exercise(file: Records, asked: Asked) -> Exercise:
    return AssignmentExercise(read_assignment(file, asked.maximize))


class AssignmentExercise(Exercise):
    command = "assign"
    has_tables = True

    def __init__(self, problem: Assignment) -> None:
        self.problem, self.answers = problem, Answers(problem)

    def judge(self, answer: str, *, alone: bool) -> Judgement:
        return self.answers.judge(answer)

    def lesson(self, how: Practising) -> Lesson:
        require_course_sized(self.problem.is_course_sized)
        return HungarianLesson(self.problem, arithmetic=how.arithmetic)

    def headway(self, tables: Sequence[Written[Marked]]) -> Headway:
        """Each subtraction is a step, and leaves a table with zeros. A copy of the problem's is none."""
        steps = sum(event.kind in ("minima-subtracted", "framed") for event in assign(self.problem)) - 1
        return Headway(sum(any(not seen[0].value for seen in table.cells.values()) for table in tables), steps)

    def readings(self, sheet: Sheet) -> list[Reading[Sequence[Progress], Sequence[HungarianTrace], Marked]]:
        require_course_sized(self.problem.is_course_sized)
        strips, stepper = strips_of(sheet), HungarianStepper(self.problem, self.answers)
        found = list(tables_on(strips, self.problem))
        tables, used = [table for table, _ in found], {place for _, places in found for place in places}
        if not tables:
            raise InputError("assignment.no_tables", Place(sheet.name), n=self.problem.size)
        if not stepper.fits(tables):
            raise InputError("exercise.other_problem", tables[0].place)
        shortest = max(2, min(len(self.problem.columns), self.problem.size - 1))
        how = [Message("assignment.read", count=len(tables)), *self.problem.notices]
        return [reading_of(Part(stepper, tables), how, strips, used, shortest=shortest)]
