"""A stepper for methods whose whole table is worked out in one go, each cell from the student's own earlier ones."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from typing import Generic

from tutor.core.errors import Place
from tutor.core.messages import Message
from tutor.core.numbers import Number
from tutor.core.stepper import Comment, Due, Explanation, Fault, Own, Standing, State, Stepper
from tutor.core.work import CellName, Outline, Unread, Written


class Trace(Generic[State, Outline]):
    """What one table should hold, what else is to be said of it, and the state that it leads to.

    A slip is either `carried` into the later cells, or was only one of the pen.
    """

    def __init__(self, written: Written[Outline], state: State, *, carried: bool) -> None:
        self.written, self.state, self.carried = written, state, carried
        self.findings: list[Fault | Comment] = []
        self.due: dict[CellName, tuple[Sequence[Number], Explanation]] = {}

    def expect(self, name: CellName, ways: Sequence[Number], working: Message, cause: Message | None = None) -> Number:
        """The first of the `ways` is the method's own. The result is the number that the student goes on with."""
        self.due[name] = ways, Explanation(working, cause)
        seen = self.written.get(name)
        return ways[0] if seen is None else next(filter(seen.agrees, ways), seen.value if self.carried else ways[0])

    @property
    def slips(self) -> int:
        return self.agreeing().count(False) + sum(isinstance(finding, Fault) for finding in self.findings)

    def agreeing(self) -> list[bool]:
        seen = ((self.written.get(name), ways) for name, (ways, _) in self.due.items())
        return [any(map(cell.agrees, ways)) for cell, ways in seen if cell]


class TracingStepper(Stepper[Sequence[State], Sequence[Trace[State, Outline]], Outline]):
    """It keeps the two readings of a slip for as long as they fit alike. The first one is reported."""

    @abstractmethod
    def follow(self, trace: Trace[State, Outline]) -> None:
        """Fill the trace, and set its state to the one after its table."""

    @abstractmethod
    def standing_at(self, state: State) -> Standing: ...

    @abstractmethod
    def closing_faults(self, state: State, closing: Sequence[Place]) -> Iterable[Fault | Unread]: ...

    def move_to(self, state: Sequence[State], written: Written[Outline]) -> Sequence[Trace[State, Outline]]:
        traces = [self._traced(written, own, carried=True) for own in state]
        traces += [
            self._traced(written, own, carried=False) for own, trace in zip(state, traces, strict=True) if trace.slips
        ]
        fewest = min(trace.slips for trace in traces)
        best = [trace for trace in traces if trace.slips == fewest]
        return [best[0], *best[1:][-1:]]

    def _traced(self, written: Written[Outline], state: State, *, carried: bool) -> Trace[State, Outline]:
        self.follow(trace := Trace(written, state, carried=carried))
        return trace

    def fits(self, tables: Iterable[Written[Outline]]) -> bool:
        """Whether the first tables are work on this problem at all."""
        states, agreeing = self.start, list[bool]()
        for written in tables:
            traces = self.move_to(states, written)
            states, agreeing = [trace.state for trace in traces], [*agreeing, *traces[0].agreeing()]
            if len(agreeing) > 8:
                break
        return 2 * sum(agreeing) > len(agreeing)

    def judge(self, state: Sequence[State], move: Sequence[Trace[State, Outline]]) -> Iterable[Fault | Comment]:
        return move[0].findings

    def cells(self, state: Sequence[State], move: Sequence[Trace[State, Outline]], own: Own) -> Iterator[Due]:
        return (Due(name, ways[0]) for name, (ways, _) in move[0].due.items())

    def other_ways(
        self, state: Sequence[State], move: Sequence[Trace[State, Outline]], own: Own, name: CellName
    ) -> Iterable[Number]:
        return move[0].due[name][0][1:]

    def explain(
        self,
        state: Sequence[State],
        move: Sequence[Trace[State, Outline]],
        own: Own,
        name: CellName,
        found: Number,
        unit: Number,
    ) -> Explanation:
        return move[0].due[name][1]

    def after(self, state: Sequence[State], move: Sequence[Trace[State, Outline]], own: Own) -> Sequence[State]:
        return [trace.state for trace in move]

    def standing(self, state: Sequence[State]) -> Standing:
        return self.standing_at(state[0])

    def conclude(self, state: Sequence[State], closing: Sequence[Place]) -> Iterator[Fault | Unread]:
        yield from self.closing_faults(state[0], closing)
