"""The critical path method as one legal move: each time follows from the student's own times before it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias, cast

from tutor.core.errors import Place
from tutor.core.messages import Message
from tutor.core.numbers import ZERO, Number
from tutor.core.stepper import Fault, Standing
from tutor.core.tracing import Trace, TracingStepper
from tutor.core.work import CellName, Unread
from tutor.topics.scheduling.answers import Answers
from tutor.topics.scheduling.problem import Activity, Project
from tutor.topics.scheduling.sheet import Outline, Quantity


class Progress(NamedTuple):
    """The numbers that the student has written, by activity or event and by quantity."""

    written: Mapping[CellName, Number]
    is_sound: bool = True


TimesTrace: TypeAlias = Trace[Progress, Outline]


class _Passes:
    """One table's numbers, in the order of the method. A cell that the table lacks is worked out for it."""

    def __init__(self, project: Project, trace: TimesTrace) -> None:
        self.project, self.trace, self.earlier = project, trace, trace.state.written
        self.own: dict[CellName, Number] = {}
        self.d = {
            a.name: self._expect(a.name, "duration", [a.duration], Message("scheduling.by_copying"))
            for a in project.order
        }

    def at(self, name: str, quantity: Quantity) -> Number:
        return self.own[CellName(name, quantity)]

    def forwards(self) -> Number:
        for activity in self.project.order:
            name, d = activity.name, self.d[activity.name]
            ends = [self.at(other, "earliest_finish") for other in activity.predecessors]
            es = self._of_event(activity, "earliest", max(ends, default=ZERO), _largest(ends))
            es = self._expect(
                name, "earliest_start", [es, *self._beside(activity, 0, "earliest_start")], _largest(ends)
            )
            self._expect(name, "earliest_finish", [es + d], Message("scheduling.by_adding", es=es, d=d, ef=es + d))
        ends = [self.at(name, "earliest_finish") for name in self.project.activities]
        for event, (ending, starting) in self.project.arcs_at.items():
            if not starting:
                own = [self.at(activity.name, "earliest_finish") for activity in ending]
                ends = [x for x in ends if x not in own] + [self._expect(event, "earliest", [max(own)], _largest(own))]
        return max(ends)

    def backwards(self, length: Number) -> None:
        for activity in self.project.order[::-1]:
            name, d, successors = activity.name, self.d[activity.name], self.project.successors[activity.name]
            starts = [self.at(other, "latest_start") for other in successors]
            working = Message(
                "scheduling.by_least" if starts else "scheduling.by_length",
                values=starts,
                value=min(starts, default=length),
            )
            lf = self._of_event(activity, "latest", min(starts, default=length), working)
            lf = self._expect(name, "latest_finish", [lf, *self._beside(activity, 1, "latest_finish")], working)
            ls = self._expect(
                name, "latest_start", [lf - d], Message("scheduling.by_subtracting", lf=lf, d=d, ls=lf - d)
            )
            es, ef = self.at(name, "earliest_start"), self.at(name, "earliest_finish")
            working = Message("scheduling.by_total", ls=ls, es=es, value=ls - es)
            self._expect(name, "total_float", [ls - es, lf - ef, lf - es - d], working)
            following = min((self.at(other, "earliest_start") for other in successors), default=length)
            working = Message("scheduling.by_free", next=following, ef=ef, value=following - ef)
            self._expect(name, "free_float", [following - ef, following - es - d], working)
        for event, (ending, starting) in self.project.arcs_at.items():
            if not ending:
                starts = [self.at(activity.name, "latest_start") for activity in starting]
                self._expect(
                    event, "latest", [min(starts)], Message("scheduling.by_least", values=starts, value=min(starts))
                )

    def _of_event(self, activity: Activity, quantity: Quantity, value: Number, working: Message) -> Number:
        """On an arc, an activity takes this time from its event."""
        if not activity.events:
            return value
        return self._expect(activity.events[0 if quantity == "earliest" else 1], quantity, [value], working)

    def _beside(self, activity: Activity, end: int, quantity: Quantity) -> list[Number]:
        """The same time of the other arcs at that event."""
        others = self.project.arcs_at[activity.events[end]][1 - end] if activity.events else []
        return [self.own[name] for other in others if (name := CellName(other.name, quantity)) in self.own]

    def _expect(self, row: str, quantity: Quantity, ways: Sequence[Number], working: Message) -> Number:
        name = CellName(row, quantity)
        earlier = [self.earlier[name]] if name in self.earlier else []
        is_written = name in self.trace.written.cells
        self.own[name] = self.trace.expect(name, [*ways, *earlier] if is_written else [*earlier, *ways], working)
        return self.own[name]


def _largest(ends: Sequence[Number]) -> Message:
    return Message(
        "scheduling.by_largest" if ends else "scheduling.by_zero", values=ends, value=max(ends, default=ZERO)
    )


class TimesStepper(TracingStepper[Progress, Outline]):
    def __init__(self, project: Project, answers: Answers) -> None:
        self.project, self.answers, self.start = project, answers, [Progress({})]

    def follow(self, trace: TimesTrace) -> None:
        state, written, passes = trace.state, trace.written, _Passes(self.project, trace)
        passes.backwards(passes.forwards())
        critical, names = written.outline
        for name in names if critical is not None and names[0] in self.project.activities else ():
            reserve, is_flagged = passes.at(name, "total_float"), name in (critical or ())
            if is_flagged not in (not reserve, self.answers.schedule.times[name].is_critical):
                what = Message("scheduling.is_not_critical" if reserve else "scheduling.is_critical", name=name)
                trace.findings.append(Fault("conclusion", what, Message("scheduling.its_float", value=reserve)))
        own = {name: passes.own[name] for name in written.cells if name in passes.own}
        trace.state = Progress({**state.written, **own}, state.is_sound and all(trace.agreeing()))

    def is_copied(self, state: Sequence[Progress], name: CellName) -> bool:
        return name.column == "duration"

    def standing_at(self, state: Progress) -> Standing:
        """Each activity, or else each event, needs a time from each of the two passes."""

        def lacking(names: Sequence[str], quantities: Sequence[str]) -> list[str]:
            return [name for name in names if not any(CellName(name, own) in state.written for own in quantities)]

        activities, events = list(self.project.activities), self.project.events
        if events and not lacking(events, ["earliest"]) and not lacking(events, ["latest"]):
            return Standing(self.answers.truth)
        if names := lacking(activities, ["earliest_start", "earliest_finish", "total_float"]):
            return Standing(None, Message("scheduling.next_forwards", name=names[0]))
        if names := lacking(activities, ["latest_start", "latest_finish", "total_float"]):
            return Standing(None, Message("scheduling.next_backwards", name=names[-1]))
        return Standing(self.answers.truth)

    def closing_faults(self, state: Progress, closing: Sequence[Place]) -> Iterator[Fault | Unread]:
        """After a slip, the answer follows from it."""
        return self.answers.in_closing(closing if state.is_sound else [])

    def describe(self, name: CellName) -> Message:
        quantity = cast(Quantity, name.column)
        return Message(f"scheduling.the_{quantity}", name=name.row)
