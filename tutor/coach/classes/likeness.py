"""Which variants a sheet may have been worked from: a quick look at its numbers, before any is marked."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from tutor.lp.problem import Problem
from tutor.readers.homework import Sheet
from tutor.readers.homework.strips import strips_of
from tutor.topics.exercises import Task

NUMBER = re.compile(r"(?<![\w.])\d+(?:[./]\d+)?")
SHORTEST_ROW = 3


class Numbers(NamedTuple):
    """Those of one line, without their signs: each with its count so far, and each with its neighbour."""

    each: frozenset[Hashable]
    pairs: frozenset[Hashable]

    @staticmethod
    def of(row: Sequence[str], apart: Sequence[str] = ()) -> "Numbers":
        counts = Counter(number for number in (*row, *apart) if number != "0")
        return Numbers(frozenset((x, k) for x, count in counts.items() for k in range(count)), frozenset(pairwise(row)))


def rows_of(task: Task) -> list[Numbers]:
    """The rows of the data, which a first table repeats. A list of arcs has none."""
    if isinstance(problem := task.given, Problem):
        rows = [(problem.objective.terms, []), *((row.terms, [str(abs(row.rhs))]) for row in problem.constraints)]
        return [Numbers.of([str(abs(terms.get(x, 0))) for x in problem.names], rhs) for terms, rhs in rows]
    lines = map(NUMBER.findall, str(task.source).split("\n"))
    return [Numbers.of(line) for line in lines if len(line) >= SHORTEST_ROW]


def lines_of(sheet: Sheet) -> set[Numbers]:
    texts = (" ".join(piece.text for piece in strip.pieces) for strip in strips_of(sheet)[:300])
    return {Numbers.of(NUMBER.findall(text)) for text in texts}


def likeness(rows: Iterable[Numbers], lines: set[Numbers]) -> int:
    """1 for each row whose numbers stand in some line, and 2 if they stand there in order."""
    total = 0
    for row in rows:
        total += max((2 if row.pairs <= line.pairs else 1 for line in lines if row.each <= line.each), default=0)
    return total
