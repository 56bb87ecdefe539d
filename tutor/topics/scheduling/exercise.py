"""A project, as something to be marked and practised."""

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
from tutor.topics.scheduling.answers import Answers
from tutor.topics.scheduling.lesson import TimesLesson
from tutor.topics.scheduling.problem import Project
from tutor.topics.scheduling.read import read_project
from tutor.topics.scheduling.sheet import Finder, Outline
from tutor.topics.scheduling.stepper import Progress, TimesStepper, TimesTrace


def read_exercise(file: Records, asked: Asked) -> Exercise:
    return ProjectExercise(read_project(file))


class ProjectExercise(Exercise):
    command = "schedule"
    has_tables = True

    def __init__(self, project: Project) -> None:
        self.project, self.answers = project, Answers(project)

    def judge(self, answer: str, *, alone: bool) -> Judgement:
        return self.answers.judge(answer)

    def lesson(self, how: Practising) -> Lesson:
        require_course_sized(self.project.is_course_sized)
        return TimesLesson(self.project)

    def headway(self, tables: Sequence[Written[Outline]]) -> Headway:
        """Each activity or event needs a time from each of the two passes."""
        cells = {name for table in tables for name in table.cells if name.column != "duration"}
        passes = {(name.row, name.column.startswith("earliest")) for name in cells}
        return Headway(len(passes), 2 * len(self.project.events or self.project.activities))

    def readings(self, sheet: Sheet) -> list[Reading[Sequence[Progress], Sequence[TimesTrace], Outline]]:
        """With the first day counted as 0, and as 1."""
        require_course_sized(self.project.is_course_sized)
        strips, stepper, readings, first = strips_of(sheet), TimesStepper(self.project, self.answers), [], None
        for from_one in (False, True):
            finder = Finder(self.project, self.answers.schedule, from_one=from_one)
            tables = sorted(finder.tables(strips), key=lambda table: table.place.line)
            first = first or next((table.place for table in tables), None)
            has_starts = any(name.column.endswith("_start") for table in tables for name in table.cells)
            if tables and stepper.fits(tables) and (has_starts or not from_one):
                how = [
                    Message("scheduling.read", count=len(tables)),
                    *([Message("scheduling.from_one")] if from_one else []),
                ]
                part = Part(stepper, tables)
                readings.append(reading_of(part, how, strips, finder.used, shortest=3, odd_cells=finder.unread))
        if not readings:
            raise InputError("exercise.other_problem" if first else "scheduling.no_tables", first or Place(sheet.name))
        return readings
