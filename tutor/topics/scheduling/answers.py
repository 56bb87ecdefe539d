"""The final answer on a project: its duration, its critical paths, or its critical activities."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from tutor.core.errors import Place
from tutor.core.messages import Message
from tutor.core.numbers import total
from tutor.core.stepper import Fault, Judgement
from tutor.core.work import Unread
from tutor.readers.homework.stated import Stated, claims_in, doubts_in, read_stated, verdict_faults
from tutor.topics.scheduling.critical_path import schedule_of
from tutor.topics.scheduling.problem import Project

SAMPLE = '"33", "A-C-F", "A-C-F = 33"'
CONCLUSION = re.compile(
    r"^(?!.*\b(?:non|not|nu|ne\w+)\b).*(?:critical path|drum\w* critic|project (?:duration|lasts)|durata \w* ?proiect)"
)


class Answers:
    """Where the activities are arcs, a path may be given by its events."""

    def __init__(self, project: Project) -> None:
        self.project, self.schedule = project, schedule_of(project)
        self.truth = Message("scheduling.lasts", length=self.schedule.length)
        self.arcs = {
            own.events: name for name, own in sorted(project.activities.items(), key=lambda item: item[1].duration)
        }
        self.names = [
            *project.events,
            *(name for name, own in project.activities.items() if name != "-".join(own.events or ())),
        ]

    def judge(self, answer: str) -> Judgement:
        stated = read_stated(answer, self.names, SAMPLE)
        faults, remarks = list(self._faults(stated)), list(self.project.notices)
        if (
            not faults
            and 0 < len(self._paths(stated)) < len(self.schedule.paths.listed)
            and not self._are_critical(stated)
        ):
            remarks.append(Message("exercise.one_of_several", command="schedule"))
        return Judgement(faults, self.truth, remarks)

    def in_closing(self, lines: Sequence[Place]) -> Iterator[Fault | Unread]:
        for line, stated in claims_in(lines, CONCLUSION, self.names):
            yield from (fault._replace(place=line) for fault in self._faults(stated))
        yield from doubts_in(lines, CONCLUSION, self.names, lambda stated: any(self._faults(stated)))

    def _are_critical(self, stated: Stated) -> bool:
        names = {name for path in self._paths(stated) for name in path}
        return names == {name for name, own in self.schedule.times.items() if own.is_critical}

    def _paths(self, stated: Stated) -> list[list[str]]:
        """A path ends at an activity with no successor. A pair of events that is no arc stays as it was typed."""
        paths: list[list[str]] = []
        for group in stated.groups:
            if set(group) <= set(self.project.events):
                pairs = (pair for pair in pairwise(group) if pair[0] != pair[1] and (self.project.arcs_at[pair[0]][1]))
                group = [self.arcs.get(pair, "-".join(pair)) for pair in pairs]
            for n, name in enumerate(group):
                if not n or self.project.successors.get(group[n - 1]) == []:
                    paths.append([])
                paths[-1].append(name)
        return paths

    def _faults(self, stated: Stated) -> Iterator[Fault]:
        length, paths = self.schedule.length, [] if self._are_critical(stated) else self._paths(stated)
        yield from verdict_faults(stated, len(self.schedule.paths.listed) == 1, self.truth)
        causes = ((path, self._why_not(path)) for path in paths)
        yield from (
            Fault("conclusion", Message("scheduling.not_critical", names=path), cause)
            for path, cause in causes
            if cause
        )
        if stated.value and not stated.value.agrees(length):
            yield Fault("conclusion", Message("scheduling.wrong_length", found=stated.value.value), self.truth)

    def _why_not(self, path: Sequence[str]) -> Message | None:
        activities = self.project.activities
        for name in (name for name in path if name not in activities):
            return Message("scheduling.no_activity", name=name)
        for first, second in pairwise(path):
            if first not in activities[second].predecessors and not self._is_bridged(first, second):
                return Message("scheduling.not_linked", first=first, second=second)
        length = total(activities[name].duration for name in path)
        return (
            None
            if length == self.schedule.length
            else Message("scheduling.shorter", own=length, length=self.schedule.length)
        )

    def _is_bridged(self, first: str, second: str) -> bool:
        """By a dummy activity, which a path need not name."""
        activities = self.project.activities
        return any(
            not activities[name].duration and first in activities[name].predecessors
            for name in activities[second].predecessors
        )
