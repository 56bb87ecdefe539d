"""The public API. Numbers come out as sympy numbers and matrices."""

import os
from collections.abc import Iterator, Sequence
from typing import Any

from tutor.choices import DIALECTS, METHODS, RULES
from tutor.engine.events import Event, silently
from tutor.errors import InputError
from tutor.methods.run import Options
from tutor.methods.solve import worked_solution
from tutor.model.numbers import Number, Point, to_matrix, to_sympy
from tutor.model.problem import Problem
from tutor.readers.dialects import read_problem
from tutor.readers.source import Source, load

__all__ = ["InputError", "Problem", "Solution", "check", "read", "solve"]


def read(path: str | os.PathLike[str] | None = None, *, text: str | None = None, dialect: str | None = None) -> Problem:
    """The problem in a file, or in `text`. Raises InputError."""
    _choose("dialect", dialect, DIALECTS)
    if path is not None and text is None:
        return read_problem(load(os.fspath(path)), dialect)
    if path is None and text is not None:
        return read_problem(Source("<text>", text), dialect)
    raise TypeError("give either a path or text=")


def solve(
    problem: Problem,
    *,
    method: str = "auto",
    rule: str | None = None,
    basis: Sequence[str] = (),
    enter: Sequence[str] = (),
    max_pivots: int | None = None,
) -> "Solution":
    """Solve as `tutor solve` does. Raises InputError if an option does not fit the problem."""
    _choose("method", method, METHODS)
    _choose("rule", rule, RULES)
    return Solution(problem, Options(method, rule, tuple(basis), tuple(enter), max_pivots, steps=False))


def check(problem: Problem, work: str | os.PathLike[str] | None = None, *, answer: str | None = None) -> dict[str, Any]:
    """Mark a sheet, a final answer or both. The result has the keys of `tutor check --format json`."""
    from tutor.coach.marking import Marker
    from tutor.writers.json.marks import marks_keys

    if work is None and answer is None:
        raise TypeError("give a sheet or answer=")
    return marks_keys(Marker(problem, answer).mark(None if work is None else os.fspath(work)), "en")


class Solution:
    """What `solve` returns. An attribute that does not apply to the `status` is None."""

    def __init__(self, problem: Problem, options: Options) -> None:
        verdict = silently(worked_solution(problem, options))
        self._options = options
        self.problem = problem
        self.status: str = verdict.status
        self.objective: Any = None if verdict.objective is None else to_sympy(verdict.objective)
        self.values = _by_name(verdict.point)
        self.ray = _by_name(verdict.ray)
        self.dual: Any = _column(verdict.dual)
        self.farkas: Any = _column(verdict.farkas)
        self.unique: bool | None = verdict.unique

    def events(self) -> Iterator[Event]:
        """The steps, worked afresh on each call so that none is kept in memory."""
        return worked_solution(self.problem, self._options)

    def __repr__(self) -> str:
        return f"Solution(status={self.status!r}, objective={self.objective}, values={self.values})"


def _choose(option: str, name: str | None, names: Sequence[str]) -> None:
    if name is not None and name not in names:
        raise InputError("usage.unknown_choice", option=option, name=name, names=names)


def _by_name(point: Point | None) -> dict[str, Any] | None:
    return None if point is None else {name: to_sympy(x) for name, x in point.items()}


def _column(numbers: Sequence[Number] | None) -> Any:
    return None if numbers is None else to_matrix(([x] for x in numbers), 1)
