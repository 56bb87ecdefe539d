"""Which variants a sheet may have been worked from: a quick look at its numbers, before any is marked."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from tutor.core.numbers import as_rational, is_rational
from tutor.core.setting import Trial
from tutor.readers.homework import Sheet
from tutor.readers.homework.strips import strips_of
from tutor.topics.exercises import Task

NUMBER = re.compile(r"(?<![\w.])\d+(?:[./]\d+)?")
SHORTEST_ROW, MOST_LINES = 3, 300


class Numbers(NamedTuple):
    """Some numbers without their signs: each with its count so far, and each with its neighbour."""

    each: frozenset[Hashable]
    pairs: frozenset[Hashable]

    @staticmethod
    def of(row: Sequence[str], apart: Sequence[str] = ()) -> "Numbers":
        counts = Counter(number for number in (*row, *apart) if number != "0")
        return Numbers(frozenset((x, k) for x, count in counts.items() for k in range(count)), frozenset(pairwise(row)))


class Likeness(NamedTuple):
    """A row of the data counts 1 if its numbers stand in some line, and 2 if in order. A missing result counts −1."""

    rows: int
    results: int


class Page:
    """The numbers of a sheet."""

    def __init__(self, sheet: Sheet) -> None:
        texts = (" ".join(piece.text for piece in strip.pieces) for strip in strips_of(sheet)[:MOST_LINES])
        lines = [*map(NUMBER.findall, texts)]
        self.lines = set(map(Numbers.of, lines))
        self.whole = Numbers.of([number for line in lines for number in line])


class Fingerprint:
    """The numbers of a variant: the rows of its data, which a first table repeats, and those of its solution."""

    def __init__(self, task: Task) -> None:
        trial = Trial(task.steps())
        self.results = Numbers.of(
            [*_numbers_in([event.step() for event in trial.events])] or [*_numbers_in(trial.report)]
        )
        if problem := task.program:
            rows = [(problem.objective.terms, []), *((row.terms, [str(abs(row.rhs))]) for row in problem.constraints)]
            self.rows = [Numbers.of([str(abs(terms.get(x, 0))) for x in problem.names], rhs) for terms, rhs in rows]
        else:
            lines = map(NUMBER.findall, str(task.source).split("\n"))
            self.rows = [Numbers.of(line) for line in lines if len(line) >= SHORTEST_ROW]

    def likeness(self, page: Page) -> Likeness:
        def score(row: Numbers) -> int:
            return max((2 if row.pairs <= line.pairs else 1 for line in page.lines if row.each <= line.each), default=0)

        return Likeness(sum(map(score, self.rows)), -len(self.results.each - page.whole.each))


def _numbers_in(value: object) -> Iterator[str]:
    if isinstance(value, Mapping | list | tuple):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from _numbers_in(item)
    elif is_rational(value):
        yield str(abs(as_rational(value)))
