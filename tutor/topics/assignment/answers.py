"""The final answer to an assignment problem: its total, or its pairs."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property

from tutor.core.errors import InputError, Place
from tutor.core.events import silently
from tutor.core.messages import Message
from tutor.core.stepper import Fault, Judgement
from tutor.core.work import Unread
from tutor.readers.homework.stated import Stated, claims_in, doubts_in, read_stated, value_faults, verdict_faults
from tutor.topics.assignment.events import Optimum, Shortage
from tutor.topics.assignment.hungarian import assign
from tutor.topics.assignment.problem import Assignment

SAMPLE = '"25", "1-4, 2-1, 3-2, 4-3 = 25", "(4, 1, 2, 3)"'
TOTAL = re.compile(
    r"(?:total|minim|maxim|optim|least|largest)\w* .{0,20}(?:cost|time|timp|profit|gain|castig)"
    r"|(?:cost|timp|profit|castig)\w* (?:total|minim|maxim|optim)"
)
# As in x14 = x21 = 1.
CHOSEN = re.compile(r"\bx_?\{?(\d),?(\d)\}? *=(?= *(?:x_?\{?\d,?\d\}? *= *)*1\b(?![.,/]\d))(?: *1\b,?)?")
Pairs = Sequence[tuple[int, int]]


class Answers:
    problem: Assignment

    def __init__(self, problem: Assignment) -> None:
        self.problem = problem
        numbers = [str(n) for n in range(1, problem.size + 1)]
        self.rows, self.columns = (
            dict(zip(numbers, range(len(names)), strict=False)) | {name: n for n, name in enumerate(names)}
            for names in (problem.rows, problem.columns)
        )
        self.names = list(self.rows | self.columns)

    @cached_property
    def outcome(self) -> Optimum | Shortage:
        return silently(assign(self.problem))

    @property
    def truth(self) -> Message:
        if isinstance(self.outcome, Shortage):
            return Message("assignment.infeasible")
        return Message(f"assignment.optimal_{self.problem.sense}", value=self.outcome.value)

    def judge(self, answer: str) -> Judgement:
        stated = read_stated(CHOSEN.sub(r"\1-\2, ", answer), self.names, SAMPLE)
        pairs = self._pairs(stated.names)
        if pairs is None:
            raise InputError("exercise.answer", text=answer[:60], sample=SAMPLE)
        return Judgement([*self._faults(stated, pairs)], self.truth, self.problem.notices)

    def in_closing(self, lines: Sequence[Place]) -> Iterator[Fault | Unread]:
        """A total, and pairs that stand one in a line. The cost that may follow a pair is left aside."""
        pairs: list[tuple[int, int]] = []
        for line in lines[:200]:
            text = re.sub(r"\s*(?:[:=(]|\| *(?=\d+ *\|? *$))[^→]*$", "", line.text[:400].strip(" •*-|"))
            for _, stated in claims_in([line._replace(text=text)], re.compile("→|->|\\||\\bto\\b"), self.names):
                pairs += (self._pairs(stated.names) or []) if len(stated.names) == 2 else []
        if len(pairs) == min(len(self.problem.rows), len(self.problem.columns)):
            yield from (faults := list(self.of_pairs(pairs)))
            if faults:
                return
        for line, stated in claims_in(lines, TOTAL, self.names):
            if stated.value and not stated.names:
                yield from (fault._replace(place=line) for fault in self._faults(stated, []))
        yield from doubts_in(lines, TOTAL, self.names, lambda own: any(self._faults(own._replace(groups=[]), [])))

    def _pairs(self, names: Sequence[str]) -> Pairs | None:
        """Rows with their columns, in either order, or the columns alone, one for each row."""
        if len(names) == len(self.problem.rows) and all(name in self.columns for name in names):
            return [(i, self.columns[name]) for i, name in enumerate(names)]
        for rows, columns in ((names[::2], names[1::2]), (names[1::2], names[::2])):
            if len(rows) == len(columns) and set(rows) <= self.rows.keys() and set(columns) <= self.columns.keys():
                return [(self.rows[i], self.columns[j]) for i, j in zip(rows, columns, strict=True)]
        return None

    def _faults(self, stated: Stated, pairs: Pairs) -> Iterator[Fault]:
        faults = list(self.of_pairs(pairs)) if pairs else []
        yield from faults
        if isinstance(self.outcome, Optimum):
            own = self.problem.total_of(dict(pairs)) if pairs else None
            yield from value_faults(stated.value, own, self.outcome.value, self.truth) if not faults else ()
            yield from verdict_faults(stated, self.outcome.other is None, self.truth)
        elif not faults and not stated.has_none:
            yield Fault("conclusion", Message("assignment.has_none"), self.truth)

    def of_pairs(self, pairs: Pairs) -> Iterator[Fault]:
        problem, needed = self.problem, min(len(self.problem.rows), len(self.problem.columns))
        for names, used in zip((problem.rows, problem.columns), zip(*pairs, strict=True), strict=True):
            line, times = Counter(used).most_common(1)[0]
            if times > 1:
                yield Fault("conclusion", Message("assignment.twice", name=names[line]))
                return
        if forbidden := [(i, j) for i, j in pairs if problem.costs[i][j] is None]:
            i, j = forbidden[0]
            yield Fault(
                "conclusion", Message("assignment.is_forbidden", row=problem.rows[i], column=problem.columns[j])
            )
        elif len(pairs) < needed:
            yield Fault("conclusion", Message("assignment.too_few_pairs", needed=needed, count=len(pairs)))
        elif isinstance(self.outcome, Optimum) and (own := problem.total_of(dict(pairs))) != self.outcome.value:
            better = [cell for cell in problem.real(self.outcome.matching).items() if cell not in pairs]
            shown = "; ".join(f"{problem.rows[i]} → {problem.columns[j]}" for i, j in better[:20])
            cause = Message("assignment.better", pairs=shown, value=self.outcome.value)
            yield Fault("conclusion", Message("assignment.not_optimal", value=own), cause)
