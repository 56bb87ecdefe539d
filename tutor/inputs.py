"""What the arguments of a job stand for: a file, a bundled name, the thing itself as text, or Python's own values."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Literal, TypeAlias, TypeGuard, cast

from tutor.core.choices import Asked, Dialect, Topic, require_choice
from tutor.core.errors import InputError, Place
from tutor.core.messages import Message
from tutor.readers.library import bundled
from tutor.readers.source import STANDARD_INPUT, Source, load, read_bytes

if TYPE_CHECKING:
    from tutor.lp.problem import Problem
    from tutor.readers.homework import Sheet
    from tutor.readers.homework.exercise import Exercise
    from tutor.readers.tables.records import Records
    from tutor.topics.transport.problem import Transport

File: TypeAlias = str | os.PathLike[str]
# Numbers of any kind that `str` writes as they would be typed.
Vector: TypeAlias = Iterable[object]
Assignments: TypeAlias = str | Sequence[str] | Mapping[str, object] | None

LARGEST_TABLE = 200_000
RELATION = rb"(?m)^[^#\n]*[<>=]|^ROWS"
PROGRAM = rb"(?ims)\b(?:max|min).*(?:<|>=|\xe2\x89[\xa4\xa5]|\\[lg]e|\+.*=)|^ROWS"
MATHEMATICS = r"[<>≤≥]|=(?!.*\.[a-zA-Z]\w{1,3}$)|^\s*(?i:max|min)\w*\s.*\+"
TYPED = "<argument>"


class Input:
    """The bytes that an argument stands for. `path` is empty if it is the text itself."""

    def __init__(self, name: str, data: bytes, path: str = "") -> None:
        self.name, self.data, self.path = name, data, path

    @staticmethod
    def typed(text: str) -> Input:
        return Input(TYPED, text.encode("utf-8", "surrogateescape"))

    @staticmethod
    def file(file: File) -> Input:
        """The file itself or, where there is none, the bundled problem of that name."""
        name = path = os.fspath(file)
        if name != STANDARD_INPUT and not os.path.lexists(name):
            path = str(bundled().get(name, name))
        return Input(name, read_bytes(path), absolute(path))

    @staticmethod
    def of_problem(given: File) -> Input:
        if isinstance(given, str) and not os.path.lexists(given) and re.search(MATHEMATICS, given):
            return Input.typed(given)
        return Input.file(given)

    @staticmethod
    def of_table(given: File | Iterable[Vector]) -> Input:
        """In rows of numbers, None is a forbidden route."""
        if not isinstance(given, str | os.PathLike):
            return Input.typed("\n".join(";".join("-" if x is None else str(x) for x in row) for row in _rows(given)))
        return Input.typed(given) if isinstance(given, str) and "\n" in given else Input.file(given)

    @staticmethod
    def of_sheet(given: File | Iterable[Vector]) -> Input:
        """On one line, as in "5,0,5; 0,10,5", a semicolon ends a row."""
        if isinstance(given, str) and not os.path.lexists(given) and ";" in given and "\n" not in given:
            return Input.typed(given.replace(";", "\n"))
        return Input.of_table(given)

    @property
    def sheet(self) -> Sheet:
        from tutor.readers.homework import cut

        return cut(self.data, self.name)

    @property
    def source(self) -> Source:
        from tutor.readers.files import text_of

        return text_of(self.data, self.name)

    def problem(self, dialect: Dialect | None) -> Problem:
        from tutor.readers.dialects import read_problem

        try:
            return replace(read_problem(self.source, dialect), path=self.path)
        except InputError:
            if self.table_if_any():
                raise InputError("usage.is_table", Place(self.name), path=self.name) from None
            if advice := self._advice("solve"):
                raise InputError("usage.is_no_program", Place(self.name), advice=advice) from None
            raise

    @cached_property
    def records(self) -> Records:
        from tutor.readers.tables.records import records_of

        return records_of(self.data, self.name)

    @contextmanager
    def read_for(self, topic: Topic) -> Iterator[None]:
        """A file that cannot be read so, but as another command would, gets the name of that command."""
        if topic != "transport" and self._is_a_program():
            raise InputError("usage.is_program", Place(self.name), path=self.name)
        try:
            yield
        except InputError as error:
            if self._is_a_program():
                raise InputError("usage.is_program", Place(self.name), path=self.name) from None
            if advice := self._advice(topic):
                raise InputError("usage.with_advice", error.place, cause=error.message, advice=advice) from None
            raise

    def exercise(self, asked: Asked, work: File | Iterable[File] | None, answer: str) -> Exercise | None:
        """What is to be marked or practised, unless it is a linear program. With no `work` there is an answer."""
        require_choice("topic", asked.topic, Topic)
        has_ends = asked.source is not None or asked.target is not None
        if asked.topic == "transport" or (asked.topic is None and not has_ends and self.table_if_any()):
            from tutor.topics.transport.exercise import TransportExercise

            refuse_unused(asked, "transport")
            return TransportExercise(self.table(asked.maximize))
        if topic := asked.topic or self._topic(has_ends, work, answer):
            from tutor.topics.exercises import exercise_on

            refuse_unused(asked, topic)
            with self.read_for(topic):
                return exercise_on(topic, self.records, asked)
        refuse_unused(asked, "solve")
        return None

    def _topic(self, has_ends: bool, work: File | Iterable[File] | None, answer: str) -> Topic | None:
        if len(self.data) > LARGEST_TABLE or self._is_a_program():
            return None
        from tutor.topics.recognise import topic_of

        try:
            records = self.records
        except InputError:
            return None
        return topic_of(records, has_ends=has_ends, work=None if work is None else _words_of(work), answer=answer)

    def _is_a_program(self) -> bool:
        if len(self.data) > LARGEST_TABLE or not re.search(PROGRAM, self.data):
            return False
        from tutor.readers.dialects import read_problem

        try:
            return bool(read_problem(self.source, None).constraints)
        except InputError:
            return False

    def _advice(self, command: Topic | Literal["solve"]) -> Message | None:
        from tutor.topics.recognise import advice_on

        if command != "transport" and self.table_if_any():
            return Message("usage.try_transport", path=self.name)
        try:
            return advice_on(self.records, command) if len(self.data) <= LARGEST_TABLE else None
        except InputError:
            return None

    def table(self, maximize: bool) -> Transport:
        from tutor.topics.transport.read import table_in

        return table_in(self.data, self.name, maximize)

    def table_if_any(self, maximize: bool = False) -> Transport | None:
        if not self.data.startswith(b"PK") and (len(self.data) > LARGEST_TABLE or re.search(RELATION, self.data)):
            return None
        try:
            return self.table(maximize)
        except InputError:
            return None


def refuse_unused(asked: Asked, command: Topic | Literal["solve"]) -> None:
    unused = {
        "--from": asked.source is not None and command not in ("path", "flow"),
        "--to": asked.target is not None and command not in ("path", "flow"),
        "--undirected": asked.undirected and command not in ("path", "hamilton", "tree"),
        "--maximize": asked.maximize and command in ("game", "hamilton", "schedule"),
    }
    if option := next(filter(unused.get, unused), None):
        raise InputError("usage.option_unused", option=option, what=f"tutor {command}")


def _words_of(work: File | Iterable[File]) -> str:
    """Of one sheet, which can be read a second time."""
    if not isinstance(work, str | os.PathLike) or not os.path.isfile(work):
        return ""
    from tutor.readers.homework.strips import strips_of

    return "\n".join(strip.place.text for strip in strips_of(Input.file(work).sheet))


def absolute(path: File) -> str:
    """A name that still finds the file in another working folder."""
    return STANDARD_INPUT if path == STANDARD_INPUT else os.path.realpath(path)


def problem_in(given: Problem | File | Input, dialect: Dialect | None, values: Assignments, relax: bool) -> Problem:
    from tutor.lp.problem import Problem

    require_choice("input_format", dialect, Dialect)
    if isinstance(given, str | os.PathLike):
        given = Input.of_problem(given)
    problem = given.problem(dialect) if isinstance(given, Input) else given
    if not isinstance(problem, Problem):
        raise TypeError(f"a problem, a path or a text is needed, not {type(problem).__name__}")
    if values:
        from tutor.readers.options import with_values

        problem = with_values(problem, assignments(values))
    return problem.relaxed() if relax else problem


def region_in(given: Problem | File, dialect: Dialect | None, values: Assignments, relax: bool) -> Problem:
    """A problem, or relations with no objective."""
    from tutor.readers.textbook import read_region

    if not isinstance(given, str | os.PathLike):
        return problem_in(given, dialect, values, relax)
    held = Input.of_problem(given)
    try:
        return problem_in(held, dialect, values, relax)
    except InputError as error:
        if error.message.key != "input.no_objective":
            raise
    return replace(read_region(held.source), path=held.path)


def is_file(given: object) -> TypeGuard[File]:
    """For a set of points, which may be typed in the place of a name."""
    if not isinstance(given, str):
        return isinstance(given, os.PathLike)
    return given == STANDARD_INPUT or os.path.exists(given) or bool(re.search(r"\.[a-zA-Z]+$", given))


def points_in(given: File | Iterable[Vector], name: str) -> Source:
    if is_file(given):
        return load(os.fspath(given))
    if isinstance(given, str | os.PathLike):
        return Source(name, str(given))
    return Source(name, "\n".join(f"({numbers(point)})" for point in _rows(given)))


def names_in(given: str | Sequence[str] | None) -> tuple[str, ...]:
    """Names as they stand, or from a text such as "x1,x4" or "x₁ x_4"."""
    if not given or not isinstance(given, str):
        return tuple(given or ())
    from tutor.readers.characters import plain
    from tutor.readers.notation import spelling

    words = plain(given).replace(",", " ").replace(";", " ").split()
    return tuple(word if "(" in word[1:] else spelling(word.strip("()")) for word in words)


def numbers(given: object) -> str:
    """A number, a vector or numbers by name, as an option has them."""
    if isinstance(given, Mapping):
        return "; ".join(assignments(given))
    if hasattr(given, "tolist"):
        given = given.tolist()
    is_vector = isinstance(given, Iterable) and not isinstance(given, str)
    return "; ".join(map(numbers, cast(Vector, given))) if is_vector else str(given)


def assignments(given: Assignments) -> list[str]:
    """The texts of an option that may be repeated."""
    if isinstance(given, Mapping):
        return [f"{name}={numbers(value)}" for name, value in given.items()]
    return [given] if isinstance(given, str) else list(given or ())


def _rows(given: Iterable[Vector]) -> Iterable[Vector]:
    """A sympy matrix would go cell by cell."""
    return cast(Iterable[Vector], given.tolist()) if hasattr(given, "tolist") else given
