"""What a variant asks of the student, on paper and in a quiz."""

from collections.abc import Iterator
from typing import cast

from tutor.core.choices import KeyMethod, Start
from tutor.core.errors import InputError
from tutor.core.messages import Message
from tutor.core.numbers import Number, is_rational, rational
from tutor.core.setting import Trial
from tutor.lp.problem import Problem
from tutor.topics.exercises import Task, setter_of


def instructions(task: Task, file: str) -> Iterator[Message]:
    if task.setting.method != "auto":
        method = cast(KeyMethod, task.setting.method)
        start = cast(Start, task.setting.method)
        if task.setting.topic == "transport":
            yield Message("handout.start", rule=Message(f"handout_starts.{start}"))
        else:
            yield Message("handout.method", method=Message(f"handout_methods.{method}"))
    has_tables = isinstance(task.given, Problem) or task.given.has_tables
    yield Message("handout.tables" if has_tables else "handout.answer")
    yield Message("handout.name", file=file)


def question_on(task: Task) -> list[Message]:
    topic = task.setting.topic
    if topic == "hamilton":
        return [Message("quiz.count")]
    return [Message("quiz.game" if topic == "game" else "quiz.optimum"), Message("quiz.decimals")]


def answer_of(task: Task, trial: Trial) -> Number:
    answer = trial.report.get(setter_of(task.setting.topic).answer)
    if isinstance(answer, int):
        return rational(answer)
    if not is_rational(answer):
        raise InputError("quiz.no_number")
    return answer
