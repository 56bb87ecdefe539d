"""A problem of any topic, as something to be set, solved and marked."""

from collections.abc import Hashable, Iterator
from functools import cached_property
from importlib import import_module
from itertools import takewhile
from typing import TYPE_CHECKING, Any

from tutor.core.choices import Asked, ExerciseTopic, Topic
from tutor.core.events import Event, Notice
from tutor.core.messages import Message
from tutor.core.setting import Setter, Setting
from tutor.lp.problem import Problem
from tutor.readers.homework.exercise import Exercise, Homework

if TYPE_CHECKING:
    from tutor.readers.tables.records import Records

FOLDERS: dict[Topic, str] = {
    "transport": "transport",
    "assign": "assignment",
    "game": "games",
    "path": "paths",
    "flow": "flows",
    "tree": "trees",
    "hamilton": "hamilton",
    "schedule": "scheduling",
}


def exercise_on(topic: Topic, file: "Records", asked: Asked) -> Exercise:
    """For a table with no margins, or a graph. Each folder's `exercise.py` has a function `read_exercise`."""
    exercise: Exercise = import_module(f"tutor.topics.{FOLDERS[topic]}.exercise").read_exercise(file, asked)
    return exercise


def setter_of(topic: ExerciseTopic) -> Setter[Any]:
    """Each folder's `draw.py` has a `SETTER`."""
    if topic == "linear" or topic == "integer":
        from tutor.topics.programs import IntegerSetter, LinearSetter

        return LinearSetter() if topic == "linear" else IntegerSetter()
    setter: Setter[Any] = import_module(f"tutor.topics.{FOLDERS[topic]}.draw").SETTER
    return setter


class Task:
    """One variant. Its `source` is a linear program, or the text of a file with this `name`."""

    def __init__(self, setting: Setting, source: Problem | str, name: str = "") -> None:
        self.setting, self.source, self.name = setting, source, name

    @cached_property
    def given(self) -> Problem | Exercise:
        topic, _, asked = self.setting
        if isinstance(self.source, Problem):
            return self.source
        if topic == "linear" or topic == "integer":
            from tutor.readers.dialects import read_problem
            from tutor.readers.source import Source

            return read_problem(Source(self.name, self.source), None)
        if topic == "transport":
            from tutor.topics.transport.exercise import TransportExercise
            from tutor.topics.transport.read import table_in

            return TransportExercise(table_in(self.source.encode(errors="replace"), self.name, asked.maximize))
        from tutor.readers.tables.records import records_of

        return exercise_on(topic, records_of(self.source.encode(errors="replace"), self.name), asked)

    @property
    def program(self) -> Problem | None:
        """None for a table or a graph."""
        return self.given if isinstance(self.given, Problem) else None

    @property
    def identity(self) -> Hashable:
        from tutor.topics.simplex.draw import identity

        return identity(self.program) if self.program and self.program.is_linear else self.source

    @cached_property
    def homework(self) -> Homework[Any, Any, Any]:
        from tutor.topics.homework import LinearHomework

        return LinearHomework(self.given) if isinstance(self.given, Problem) else self.given

    def steps(self, *, picture: bool = False) -> Iterator[Event]:
        return setter_of(self.setting.topic).steps(self.given, self.setting.method, picture=picture)

    @property
    def statement(self) -> Event:
        return next(self.steps())

    @property
    def notices(self) -> list[Message]:
        """What was assumed or left aside in reading it."""
        steps = self.steps()
        opening = [next(steps), *takewhile(lambda event: isinstance(event, Notice), steps)]
        return [notice for event in opening for notice in event.notices()]
