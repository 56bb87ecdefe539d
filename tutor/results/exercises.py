"""Exercises, as a listing, a document, a Moodle quiz, or a folder with their keys."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Literal, TextIO

from tutor.coach.events import Drawn, HandedOut
from tutor.coach.handouts import answer_of, instructions, question_on
from tutor.core.choices import Format
from tutor.core.errors import InputError, Place
from tutor.core.messages import Message
from tutor.core.progress import counted
from tutor.core.setting import Trial
from tutor.lp.problem import Problem
from tutor.readers.submissions import RECORD
from tutor.results.result import Result, Watcher
from tutor.writers.files import text_file
from tutor.writers.folders import Job, write_all
from tutor.writers.output import Output, extension_of
from tutor.writers.problems.textbook import problem_text

if TYPE_CHECKING:
    from tutor.topics.exercises import Task

QUIZ = "moodle.xml"


class Exercises(Result):
    """`write` prints the problems, or puts them in a folder with a worked key in the given format.

    The name of a PDF or a Word file asks for the problems alone, in that one document.
    """

    _formats = (Format, Literal["moodle"])

    def __init__(self, drawn: Drawn, inputs: Sequence[str]) -> None:
        self._drawn = drawn
        super().__init__(lambda _: [drawn], Message("titles.generate"), inputs, "seed problems students")

    def deliver(self, output: Output, watch: Watcher = iter) -> None:
        path, tasks = output.path, self._drawn.tasks
        if path is None:
            with output.opened([]) as stream:
                if output.format == "moodle":
                    self._quiz(output, stream)
                else:
                    stream.write("\n".join(self._problem(n, output, named=True) for n in range(len(tasks))))
            return
        is_a_problem = len(tasks) == 1 and output.suffix == ".lp"
        is_a_quiz = output.suffix == ".xml" and output.format == "moodle"
        if os.path.isdir(path) or not (output.is_paper or is_a_problem or is_a_quiz):
            write_all(path, dict(self._files(output)))
        elif self._drawn.students:
            raise InputError("classes.needs_folder", Place(path))
        elif output.is_paper:
            super().deliver(output._replace(format=None), watch)
        else:
            job = _text(self._problem(0, output)) if is_a_problem else partial(self._quiz_file, output)
            write_all(os.path.dirname(path) or ".", {os.path.basename(path): job})

    def _files(self, output: Output) -> Iterator[tuple[str, Job]]:
        tasks, students, format = self._drawn.tasks, self._drawn.students, output.format or "markdown"
        if students:
            from tutor.coach.classes.record import Record

            record = Record(tasks[0].setting, self._drawn.seed, dict(zip(students, tasks, strict=True)))
            yield RECORD, _text(record.text(_written))
        if format == "moodle":
            yield QUIZ, partial(self._quiz_file, output)
        for n, task in enumerate(tasks):
            stem = students[n].file if students else f"variant-{n + 1:0{max(2, len(str(len(tasks))))}}"
            yield stem + (".lp" if task.program else ".csv"), _text(self._problem(n, output))
            if format == "moodle":
                continue
            own = output._replace(format=format, steps=True, title=self._title_of(n, output))
            own = own._replace(name=students[n].label) if students else own
            if students and format != "json":
                yield stem + extension_of(format), partial(_handout, task, stem, own)
            yield os.path.join("key", stem + extension_of(format)), partial(_key, task, own)

    def _title_of(self, n: int, output: Output) -> str:
        variant = Message("exercises.variant", n=n + 1).text(output.lang)
        return f"{output.title}. {variant}" if output.title else variant

    def _problem(self, n: int, output: Output, *, named: bool = False) -> str:
        """A student's file has the options that `check` needs, but not the seed, which gives everyone's problem."""
        task, students = self._drawn.tasks[n], self._drawn.students
        notes = [*([] if students else [f"--seed {self._drawn.seed}"]), *task.setting.options]
        notes = [students[n].label] if students and named else notes
        title = Message("exercises.variant", n=n + 1).text(output.lang)
        return f"# {title} ({', '.join(notes)})\n{_written(task)}" if notes else f"# {title}\n{_written(task)}"

    def _quiz_file(self, output: Output, path: str) -> None:
        with text_file(path) as stream:
            self._quiz(output, stream)

    def _quiz(self, output: Output, stream: TextIO) -> None:
        from tutor.document.narrate import narrate
        from tutor.document.story import Story
        from tutor.writers.moodle import Question, write_quiz

        style, students = output._replace(format="moodle", steps=True).style, self._drawn.students
        tasks, questions = self._drawn.tasks, []
        for n, task in enumerate(counted(tasks, Message("progress.writing"), len(tasks))):
            name = self._title_of(n, output) + (f": {students[n].label}" if students else "")
            asked = narrate([HandedOut(task, question_on(task))], Story(style))
            trial = Trial(task.steps(picture=True))
            solution = narrate(trial.events, Story(style))
            questions.append(Question(name, list(asked), answer_of(task, trial), list(solution)))
        write_quiz(output.title or Message("titles.generate").text(output.lang), questions, stream)


def _written(task: Task) -> str:
    return problem_text(task.source) if isinstance(task.source, Problem) else task.source.lstrip("\n")


def _text(text: str) -> Job:
    def write(path: str) -> None:
        with text_file(path) as stream:
            stream.write(text)

    return write


def _handout(task: Task, stem: str, output: Output, path: str) -> None:
    output._replace(path=path).write([HandedOut(task, [*instructions(task, stem)])], "", [])


def _key(task: Task, output: Output, path: str) -> None:
    output._replace(path=path).write(task.steps(picture=output.draws()), "", [])
