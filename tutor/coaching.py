"""What the arguments of `generate` and `check` stand for: a topic, a template, a class, and its sheets."""

from __future__ import annotations

import os
from collections.abc import Iterable
from random import Random
from typing import TYPE_CHECKING

from tutor.core.choices import Asked, ExerciseOutcome, ExerciseTopic, IntegerMethod, Topic, words
from tutor.core.errors import InputError, Place
from tutor.core.messages import Message
from tutor.core.setting import Setting, Size, Wish
from tutor.inputs import File, Input, absolute, refuse_unused
from tutor.readers.source import load, read_bytes
from tutor.readers.submissions import RECORD, Submissions, holds_sheets
from tutor.results.marks import Marking

if TYPE_CHECKING:
    from tutor.coach.classes.marking import ClassMarker
    from tutor.coach.classes.students import Student
    from tutor.coach.exercises import Variants
    from tutor.coach.marking import Marker
    from tutor.coach.scheme import Scheme
    from tutor.core.stepper import Move, State
    from tutor.core.work import Outline
    from tutor.readers.templates import Template

MOST_SHOWN = 20


def class_of(students: File | Iterable[str]) -> tuple[list[Student], list[Message]]:
    """With what the teacher should know of how the list was read."""
    from tutor.coach.classes.students import students_of
    from tutor.readers.students import given_names, read_class_list

    if isinstance(students, str | os.PathLike):
        listed, aside = read_class_list(read_bytes(os.fspath(students)), os.fspath(students))
    else:
        listed, aside = given_names(students), []
    people, shown = students_of(listed), aside[:MOST_SHOWN]
    remarks = [Message("classes.read", count=len(people), first=people[0].name, last=people[-1].name)]
    remarks += [Message("classes.aside", place=str(p), text=" ".join(p.text.split())[:60]) for p in shown]
    if len(aside) > len(shown):
        remarks.append(Message("classes.more_aside", count=len(aside) - len(shown)))
    if namesakes := [student.file for student in people if student.tag]:
        remarks.append(Message("classes.namesakes", names="; ".join(namesakes)))
    return people, remarks


def variants_of(
    template: File | None,
    topic: ExerciseTopic | None,
    method: str | None,
    asked: Asked,
    size: Size,
    outcome: ExerciseOutcome | None,
    pivots: int | None,
    *,
    count: int,
    seed: int,
    alike: bool,
) -> Variants:
    from tutor.coach import wishes
    from tutor.coach.exercises import drawn
    from tutor.readers.templates import Template

    if template is None:
        setting = _setting(topic or ("integer" if method in words(IntegerMethod) else "linear"), method, asked)
        return drawn(wishes.for_drawing(setting, size, outcome, pivots, alike), count, seed)
    is_text = isinstance(template, str) and "{" in template and not os.path.lexists(template)
    pattern = Template((Input.typed(str(template)) if is_text else Input.file(template)).source)
    setting = _setting(_topic_of(pattern, topic, asked), method, asked)
    return _filled(pattern, wishes.for_a_template(setting, size, outcome, pivots), count, seed)


def _filled(template: Template, wish: Wish, count: int, seed: int) -> Variants:
    """A program is handed out as it was understood, so no remark of the teacher's goes with it."""
    from tutor.coach.exercises import Filling
    from tutor.topics.exercises import Task
    from tutor.writers.problems.textbook import problem_text

    notices: dict[str, Message] = {}

    def task_of(text: str) -> Task:
        task = Task(wish.setting, text, template.name)
        for notice in task.notices:
            notices.setdefault(notice.key, notice)
        if task.program and task.program.denominator is None:
            return Task(wish.setting, problem_text(task.program), template.name)
        return task

    return Filling(template, task_of, wish, seed).variants(count)._replace(notices=list(notices.values()))


def _setting(topic: ExerciseTopic, method: str | None, asked: Asked) -> Setting:
    from tutor.coach.wishes import setting_for

    refuse_unused(asked, "solve" if topic == "linear" or topic == "integer" else topic)
    if asked.maximize and topic in ("linear", "integer", "flow"):
        raise InputError("usage.option_unused", option="--maximize", what=f"--topic {topic}")
    return setting_for(topic, method, asked)


def _topic_of(template: Template, topic: ExerciseTopic | None, asked: Asked) -> ExerciseTopic:
    """As its first variant shows it."""
    if topic and topic in words(Topic):
        return topic
    held = Input(template.name, template.filled(1, Random(0)).encode(errors="replace"))
    if topic is None and (exercise := held.exercise(asked, None, "")):
        return exercise.command
    own: ExerciseTopic = "integer" if held.problem(None).integers else "linear"
    if topic == "integer" and own == "linear":
        raise InputError("usage.no_integers", method="gomory")
    return own


def record_in(problem: object) -> str | None:
    """The record of a class, if that or its folder is what is given."""
    if not isinstance(problem, str | os.PathLike):
        return None
    path = os.fspath(problem)
    if not os.path.isdir(path):
        return path if os.path.basename(path) == RECORD else None
    if not os.path.lexists(record := os.path.join(path, RECORD)):
        raise InputError("classes.no_record", Place(path), name=RECORD)
    return record


def class_marker(record: str, hint: bool, scheme: Scheme | None) -> ClassMarker:
    from tutor.coach.classes.marking import ClassMarker
    from tutor.coach.classes.record import read_record

    return ClassMarker(read_record(load(record)), hint, scheme)


def marked(
    marker: Marker[State, Move, Outline] | ClassMarker, path: str, work: File | Iterable[File] | None
) -> Marking:
    """One file gets its report. Several, a folder, an archive and the sheets of a class get a summary."""
    from tutor.coach.events import Entry, Summarised
    from tutor.coach.marking import Marker
    from tutor.readers.homework import cut

    if isinstance(marker, Marker) and work is None:
        return Marking(marker.mark(None), [path])
    paths = [os.fspath(work)] if isinstance(work, str | os.PathLike) else [os.fspath(file) for file in work or ()]
    if isinstance(marker, Marker) and isinstance(work, str | os.PathLike) and not holds_sheets(paths[0]):
        marks = marker.mark(cut(read_bytes(paths[0]), paths[0]))
        return Marking(marks, [path, absolute(work)], Summarised((Entry(paths[0], marks),), marker.scheme))
    with Submissions() as submissions:
        sheets = submissions.among(paths)
        summary = marker.mark_all(sheets)
    return Marking(summary, [path, *{absolute(sheet.path) for sheet in sheets}], summary)
