"""What marking a table of labels is, whatever the method: each row follows from the student's own row before it."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from tutor.core.errors import Place
from tutor.core.messages import Message
from tutor.core.numbers import ZERO, Number
from tutor.core.stepper import Comment, Fault, MistakeKind
from tutor.core.tracing import Trace, TracingStepper
from tutor.core.work import CellName, Unread
from tutor.topics.paths.answers import Answers
from tutor.topics.paths.problem import Journey, Labels
from tutor.topics.paths.sheet.tables import Rows, Spot


class Progress(NamedTuple):
    """`steps` counts those of the method, and `vias` has what the student wrote beside the labels."""

    labels: Labels
    permanent: frozenset[str] = frozenset()
    steps: int = 0
    rows: int = 0
    is_repeated: bool = False
    is_sound: bool = True
    vias: Mapping[str, str] = {}


class Guess(NamedTuple):
    """Where some steps lead. `vias` has the vertex that gave each new label, and a wrong choice has its `fault`."""

    progress: Progress
    vias: Mapping[str, str]
    fault: Fault | None = None


LabelTrace: TypeAlias = Trace[Progress, Rows]


class LabelStepper(TracingStepper[Progress, Rows]):
    """The labels are values from the source of this journey, which may be the problem's own taken `backwards`."""

    given: Journey

    def __init__(self, journey: Journey, answers: Answers, *, backwards: bool = False) -> None:
        self.given, self.answers, self.backwards = journey, answers, backwards
        self.journey = journey.backwards if backwards else journey
        self.start = [Progress({self.journey.source: ZERO})]

    @abstractmethod
    def guesses(self, state: Progress) -> Iterator[Guess]:
        """No step, one step and more, in that order."""

    def sound_labels(self, row: Mapping[str, Spot], vertex: str, due: Number | None) -> list[Number]:
        """Others than the one that is due."""
        return []

    def follow(self, trace: LabelTrace) -> None:
        written = trace.written
        for i, row in written.outline.matrix.items():
            for j, spot in row.items():
                value = self.given.entry(i, j)
                self._expect(
                    trace, CellName(i, j, "value"), spot, [] if value is None else [value], Message("paths.by_arc")
                )
        for n, row in enumerate(written.outline.steps, 1):
            trace.state = self._row(trace, trace.state, str(n), row)
        if not all(trace.agreeing()) or any(isinstance(finding, Fault) for finding in trace.findings):
            trace.state = trace.state._replace(is_sound=False)

    def _row(self, trace: LabelTrace, state: Progress, number: str, row: Mapping[str, Spot]) -> Progress:
        def cost(guess: Guess) -> tuple[int, bool, bool]:
            misses = sum(self._misses(state, row, vertex, guess.progress.labels.get(vertex)) for vertex in row)
            is_usual = guess.progress.steps - state.steps == (1 if state.rows else 0)
            return misses + (len(row) if guess.fault and misses else 0), bool(guess.fault), not is_usual

        progress, vias, fault = min(self.guesses(state), key=cost)
        place, labels = next(iter(row.values())).place, dict(progress.labels)
        trace.findings += [fault._replace(place=place)] if fault else []
        if progress.steps - state.steps > (1 if state.rows else 2) and progress.labels != state.labels:
            trace.findings.append(Comment(Message("paths.leap", line=place.line), leap=True))
        for vertex, spot in row.items():
            due = progress.labels.get(vertex)
            if spot.label or due != state.labels.get(vertex):
                ways = self._ways(row, vertex, due)
                own = self._expect(trace, CellName(number, vertex), spot, ways, self._working(progress, vias, vertex))
                labels.pop(vertex, None)
                labels |= {} if own is None else {vertex: own}
        written = {vertex: spot.label.via for vertex, spot in row.items() if spot.label and spot.label.via}
        trace.findings += (
            Fault(
                "arithmetic",
                Message("paths.wrong_via", vertex=vertex, via=via),
                Message("paths.via_gives"),
                [CellName(number, vertex)],
            )
            for vertex, via in written.items()
            if via != state.vias.get(vertex) or labels.get(vertex) != state.labels.get(vertex)
            if labels.get(vertex) == progress.labels.get(vertex) and not self._gives(via, vertex, state.labels, labels)
        )
        is_repeated = bool(state.rows) and labels == state.labels
        return progress._replace(
            labels=labels, rows=state.rows + 1, is_repeated=is_repeated, vias={**state.vias, **written}
        )

    def _misses(self, state: Progress, row: Mapping[str, Spot], vertex: str, due: Number | None) -> bool:
        """An empty cell stands for a label that does not change."""
        label = row[vertex].label
        if label is None or label.found is None:
            return due != (state.labels.get(vertex) if label is None else None)
        return not any(map(label.found.agrees, self._ways(row, vertex, due)))

    def _ways(self, row: Mapping[str, Spot], vertex: str, due: Number | None) -> list[Number]:
        label, ways = row[vertex].label, [] if due is None else [due]
        found = label.found if label else None
        return [*ways, *filter(found.agrees, self.sound_labels(row, vertex, due))] if found else ways

    def _expect(
        self, trace: LabelTrace, name: CellName, spot: Spot, ways: Sequence[Number], working: Message
    ) -> Number | None:
        """No way means that ∞ is due. A 0 may stand for a missing arc."""
        found = spot.label.found if spot.label else None
        kind: MistakeKind = "setup" if name.layer else "arithmetic"
        if ways and (found or not spot.label):
            return trace.expect(name, ways, working)
        if ways:
            what = Message("paths.is_finite", cell=self.describe(name))
            trace.findings.append(
                Fault(kind, what, Message("paths.should_be", value=ways[0], working=working), place=spot.place)
            )
        elif found and (found.value or not name.layer):
            trace.findings.append(
                Fault(
                    kind, Message("paths.is_infinite", cell=self.describe(name)), Message("paths.not_reached"), [name]
                )
            )
        return (found.value if found else None) if trace.carried else next(iter(ways), None)

    def _working(self, progress: Progress, vias: Mapping[str, str], vertex: str) -> Message:
        if vertex not in vias:
            return Message("paths.by_keeping")
        value, label = self.journey.best_arcs[vias[vertex], vertex].value, progress.labels[vertex]
        return Message("paths.by_sum", via=vias[vertex], label=label - value, value=value, new=label)

    def _gives(self, via: str, vertex: str, before: Labels, after: Labels) -> bool:
        arc = self.journey.best_arcs.get((via, vertex))
        if vertex not in after or vertex == self.journey.source or (via == vertex and self.backwards):
            return True
        return any(arc and via in labels and labels[via] + arc.value == after[vertex] for labels in (before, after))

    def is_copied(self, state: Sequence[Progress], name: CellName) -> bool:
        return bool(name.layer)

    def closing_faults(self, state: Progress, closing: Sequence[Place]) -> Iterator[Fault | Unread]:
        """After a slip, the answer follows from it."""
        return self.answers.in_closing(closing if state.is_sound else [])

    def describe(self, name: CellName) -> Message:
        return Message("paths.the_value" if name.layer else "paths.the_label", row=name.row, vertex=name.column)

    def ending(self, state: Progress) -> Message:
        journey, value = self.given, state.labels.get(self.journey.target)
        if value is None:
            return Message("paths.none", source=journey.source, target=journey.target)
        return Message(f"paths.optimal_{journey.sense}", source=journey.source, target=journey.target, value=value)
