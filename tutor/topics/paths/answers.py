"""The final answer on paths: a value, some paths, or that no path is optimal."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from tutor.core.errors import Place
from tutor.core.events import silently
from tutor.core.messages import Message
from tutor.core.numbers import Number, total
from tutor.core.stepper import Fault, Judgement
from tutor.core.work import Unread
from tutor.readers.homework.stated import (
    Stated,
    claims_in,
    doubts_in,
    parted,
    read_stated,
    value_faults,
    verdict_faults,
)
from tutor.topics.paths.best_paths import best_paths, method_for
from tutor.topics.paths.events import Circuit, Optimum, Outcome
from tutor.topics.paths.problem import Journey

SAMPLE = '"7", "A-B-G", "A-B-G = 7"'
CONCLUSION = re.compile(r"(?:shortest|longest|optimal) (?:path|route)|drum\w* (?:de valoare )?(?:m(?:in|ax)im|optim)")


class Answers:
    journey: Journey

    def __init__(self, journey: Journey) -> None:
        self.journey = journey

    @cached_property
    def outcome(self) -> Outcome:
        return silently(best_paths(self.journey, method_for(self.journey, "auto")))

    @property
    def truth(self) -> Message:
        journey, ends = self.journey, {"source": self.journey.source, "target": self.journey.target}
        if isinstance(self.outcome, Optimum):
            return Message(f"paths.optimal_{journey.sense}", value=self.outcome.value, **ends)
        return Message(
            f"paths.unbounded_{journey.sense}" if isinstance(self.outcome, Circuit) else "paths.none", **ends
        )

    def judge(self, answer: str) -> Judgement:
        stated = read_stated(answer, self.journey.graph.vertices, SAMPLE)
        faults, remarks = list(self._faults(stated)), list(self.journey.graph.notices)
        if (
            not faults
            and isinstance(self.outcome, Optimum)
            and 0 < len(self._paths(stated)) < len(self.outcome.paths.listed)
        ):
            remarks.append(Message("exercise.one_of_several", command="path"))
        return Judgement(faults, self.truth, remarks)

    def in_closing(self, lines: Sequence[Place]) -> Iterator[Fault | Unread]:
        """Only what is said of a path between our two ends."""
        journey, names = self.journey, self.journey.graph.vertices

        def is_ours(stated: Stated) -> bool:
            return len(stated.names) > 2 and (stated.names[0], stated.names[-1]) == (journey.source, journey.target)

        for line, stated in claims_in(lines, CONCLUSION, names):
            if is_ours(stated):
                yield from (fault._replace(place=line) for fault in self._faults(stated))
        yield from doubts_in(lines, CONCLUSION, names, lambda stated: is_ours(stated) and any(self._faults(stated)))

    def _paths(self, stated: Stated) -> list[list[str]]:
        return [path for group in stated.groups for path in parted(group, self.journey.target)]

    def _faults(self, stated: Stated) -> Iterator[Fault]:
        outcome = self.outcome
        if not isinstance(outcome, Optimum):
            if not (stated.is_unbounded if isinstance(outcome, Circuit) else stated.has_none):
                yield Fault("conclusion", Message("paths.wrong_verdict"), self.truth)
            return
        yield from verdict_faults(stated, len(outcome.paths.listed) == 1, self.truth)
        faults = [fault for path in self._paths(stated) if (fault := self._path_fault(path, outcome))]
        yield from faults or value_faults(
            stated.value, outcome.value if stated.names else None, outcome.value, self.truth
        )

    def _path_fault(self, path: Sequence[str], optimum: Optimum) -> Fault | None:
        journey = self.journey
        what = Message("paths.not_a_path", names=path, source=journey.source, target=journey.target)
        if (path[0], path[-1]) != (journey.source, journey.target):
            return Fault("conclusion", what, Message("paths.other_ends", first=path[0], last=path[-1]))
        for tail, head in pairwise(path):
            if (tail, head) not in journey.best_arcs:
                return Fault("conclusion", what, Message("exercise.no_arc", tail=tail, head=head))
        value: Number = total(journey.best_arcs[pair].value for pair in pairwise(path))
        if value == optimum.value:
            return None
        cause = Message("paths.better", names=optimum.paths.listed[0][:40], value=optimum.value)
        return Fault("conclusion", Message("paths.not_optimal", names=path, value=value), cause)
