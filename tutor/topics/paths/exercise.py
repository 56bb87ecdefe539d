"""A question on paths, as something to be marked and practised."""

import re
from collections.abc import Iterator, Sequence
from typing import TypeAlias

from tutor.core.choices import Asked, Practising
from tutor.core.errors import InputError, Place
from tutor.core.messages import Message
from tutor.core.stepper import Judgement, Lesson, Part, Reading, hints_with
from tutor.core.work import Written
from tutor.readers.characters import folded
from tutor.readers.homework import Sheet
from tutor.readers.homework.exercise import Exercise, Headway, require_course_sized
from tutor.readers.homework.strips import Strip, reading_of, strips_of
from tutor.readers.tables.records import Records
from tutor.topics.paths.answers import Answers
from tutor.topics.paths.best_paths import method_for, without_idle_circuits
from tutor.topics.paths.choices import BellmanStepper, DijkstraStepper
from tutor.topics.paths.lesson import PathLesson
from tutor.topics.paths.problem import Journey
from tutor.topics.paths.read import read_journey
from tutor.topics.paths.sheet.labels import Labelling
from tutor.topics.paths.sheet.tables import Finder, Rows
from tutor.topics.paths.stepper import LabelStepper, LabelTrace, Progress

LabelReading: TypeAlias = Reading[Sequence[Progress], Sequence[LabelTrace], Rows]


def read_exercise(file: Records, asked: Asked) -> Exercise:
    return PathExercise(
        read_journey(file, asked.source, asked.target, longest=asked.maximize, undirected=asked.undirected)
    )


class PathExercise(Exercise):
    command = "path"
    has_tables = True
    hints = hints_with(Message("paths.hint_choice"))

    def __init__(self, journey: Journey) -> None:
        self.journey, self.answers = journey, Answers(journey)

    def judge(self, answer: str, *, alone: bool) -> Judgement:
        return self.answers.judge(answer)

    def lesson(self, how: Practising) -> Lesson:
        require_course_sized(self.journey.graph.is_course_sized)
        if how.method not in ("auto", "dijkstra", "bellman-kalaba"):
            raise InputError("usage.option_unused", option=f"--method {how.method}", what="tutor practice --topic path")
        method = method_for(self.journey, how.method)
        return PathLesson(self.journey, "dijkstra" if method == "dijkstra" else "bellman-kalaba")

    def headway(self, tables: Sequence[Written[Rows]]) -> Headway:
        rows = {name.row for table in tables for name in table.cells if not name.layer}
        return Headway(len(rows), len(self.journey.graph.vertices))

    def readings(self, sheet: Sheet) -> list[LabelReading]:
        require_course_sized(self.journey.graph.is_course_sized)
        strips, readings, first = strips_of(sheet), list[LabelReading](), None
        for stepper, how in self._steppers(strips):
            graph = stepper.journey.graph
            for is_via_first in (False, True) if all(map(str.isdigit, graph.vertices)) else (False,):
                finder = Finder(
                    graph,
                    stepper.journey.source,
                    Labelling(graph, is_via_first=is_via_first),
                    has_matrix=stepper.backwards,
                )
                tables = list(finder.tables(strips))
                first = first or next((table.place for table in tables), None)
                if tables and stepper.fits(tables):
                    part, notes, shortest = (
                        Part(stepper, tables),
                        [how, *graph.notices],
                        max(3, len(graph.vertices) - 2),
                    )
                    readings.append(
                        reading_of(part, notes, strips, finder.used, shortest=shortest, odd_cells=finder.unread)
                    )
        if not readings:
            raise InputError("exercise.other_problem" if first else "paths.no_tables", first or Place(sheet.name))
        return readings

    def _steppers(self, strips: Sequence[Strip]) -> Iterator[tuple[LabelStepper, Message]]:
        """Those that the sheet names, or else the two that courses tabulate."""
        words = folded("\n".join(strip.place.text for strip in strips))
        names_dijkstra, names_bellman = "dijkstra" in words, bool(re.search(r"bellman|kalaba|\bford\b", words))
        journey = without_idle_circuits(self.journey)[0] if self.journey.on_the_way else self.journey
        ends = {"source": journey.source, "target": journey.target}
        if method_for(journey, "auto") == "dijkstra" and (names_dijkstra or not names_bellman):
            yield DijkstraStepper(journey, self.answers), Message("paths.read_dijkstra", **ends)
        if names_bellman or not names_dijkstra:
            yield BellmanStepper(journey, self.answers, backwards=True), Message("paths.read_kalaba", **ends)
        if names_bellman or method_for(journey, "auto") != "dijkstra":
            yield BellmanStepper(journey, self.answers), Message("paths.read_ford", **ends)
