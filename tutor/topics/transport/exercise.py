"""Homework on a transport problem: its plans one after another, or only its cost."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TypeAlias

from tutor.core.choices import Practising, Start
from tutor.core.errors import InputError, Place
from tutor.core.events import silently
from tutor.core.messages import Message
from tutor.core.stepper import PIVOTING, Fault, Judgement, Lesson, Part, Reading
from tutor.core.work import Unread, Written
from tutor.readers.cells import found_in
from tutor.readers.characters import folded
from tutor.readers.homework import Sheet
from tutor.readers.homework.account import Marked, account
from tutor.readers.homework.blocks import Block, Grid, grids_in, prose_in
from tutor.readers.homework.claims import read_claims
from tutor.readers.homework.exercise import Exercise, Headway
from tutor.topics.transport.outline import Outline
from tutor.topics.transport.potentials import transport
from tutor.topics.transport.problem import Transport
from tutor.topics.transport.read.search import MOST_GRIDS, plans_on
from tutor.topics.transport.read.windows import Window, windows_of
from tutor.topics.transport.read.written import Transcript
from tutor.topics.transport.stepper import Shift, Shipment, TransportStepper

TransportReading: TypeAlias = Reading[Shipment, Shift, Outline]
WITHIN = r"\w* (?:pe|din|de pe) "
RULES: dict[Start, str] = {
    "northwest": r"north.?west|nord.?vest|\bn-?[wv]\b|noroeste",
    "min-cost": rf"(?:least|minimum|lowest).cost (?:method|rule)|(?:costului|elementului) minim(?!{WITHIN}[lc])"
    r"|^\W*minimum cost:",
    "row-min": rf"row.minim|minim{WITHIN}lini",
    "column-min": rf"column.minim|minim{WITHIN}coloan",
    "vogel": r"vogel|\bvam\b",
}
MOST_SENTENCES = 200


class TransportExercise(Exercise):
    command = "transport"
    has_tables = True
    hints = PIVOTING

    def __init__(self, typed: Transport) -> None:
        self.typed = typed

    def lesson(self, how: Practising) -> Lesson:
        from tutor.topics.transport.lesson import TransportLesson

        return TransportLesson(self.typed, how.start, arithmetic=how.arithmetic)

    def judge(self, answer: str, *, alone: bool) -> Judgement:
        numbers = re.findall(r"(?im)(?:^|[=:]|\b(?:is|este|de)\b)\s*(-?\d[\d.,/]*?)[.,]?\s*(?:lei|u\.m\.)?\s*$", answer)
        stated, claimed = found_in(numbers[-1]) if numbers else None, read_claims(answer, ()).verdict
        if not stated and claimed != "infeasible" and alone:
            raise InputError("sheet.answer", text=answer[:60])
        outcome = silently(transport(self.typed, "vogel"))
        if outcome.amounts is None:
            faults = [Fault("conclusion", Message("plans.wrong_value"), Message("plans.none"))] if stated else []
            return Judgement(faults, Message("plans.none"))
        truth = Message("plans.least", value=outcome.value)
        is_wrong = not stated.agrees(outcome.value) if stated else claimed == "infeasible"
        what = Message("plans.wrong_value" if stated else "plans.has_plans")
        return Judgement(
            [Fault("conclusion", what, truth)] if is_wrong else [], Message("plans.right_value", value=outcome.value)
        )

    def headway(self, tables: Sequence[Written[Outline]]) -> Headway:
        return Headway(len(tables) - 1, sum(event.kind == "pivot" for event in transport(self.typed, "northwest")))

    def readings(self, sheet: Sheet) -> list[TransportReading]:
        return [self._reading(*plans_on(sheet, self.typed))]

    def _reading(
        self, blocks: Sequence[Block], windows: Mapping[int, Window], plans: Mapping[int, Window]
    ) -> TransportReading:
        grids, first = grids_in(blocks), min(plans)
        places = [*(n for n, block in enumerate(blocks) if isinstance(block, Grid)), len(blocks)]
        parts = [Transcript(window) for window in plans.values()]
        for transcript, (n, end) in zip(parts, pairwise([*plans, len(grids)]), strict=True):
            self._take_what_follows(transcript, grids[n + 1 : end])
            transcript.take_sentences(prose_in(blocks[places[n] : places[end]])[:MOST_SENTENCES])
        growing = _take_what_precedes(parts[0], grids[:first], windows)
        marked = [Marked(n, transcript.lines) for n, transcript in zip(plans, parts, strict=True)]
        later = dict(enumerate(grids[first:], first))
        rough, unplaced = account(later, marked, (), max(2, len(self.typed.demand)))
        unread = [Unread(place, Message("plans.unplaced")) for place in unplaced]
        return Reading(
            [Part(TransportStepper(parts[0].table), _tables(parts, _rule(blocks[: places[first]])))],
            [*_how(parts)],
            {},
            [*growing, *rough],
            [*unread, *(place for transcript in parts for place in transcript.unread)],
            [line.place for line in prose_in(blocks[places[max(plans)] :])],
        )

    def _take_what_follows(self, transcript: Transcript, grids: Sequence[Grid]) -> None:
        """Tables of δ, and the costs again with the potentials beside them."""
        for grid in grids[:MOST_GRIDS]:
            windows = sorted(windows_of(grid, self.typed), key=lambda window: window.cost_at is None)
            if not windows or any(map(transcript.take_deltas, windows)):
                continue
            if windows[0].cost_at is not None and not windows[0].amounts:
                transcript.add_costs(windows[0])
                transcript.add_margins(windows[0])
                transcript.lines += grid.lines


def _take_what_precedes(first: Transcript, grids: Sequence[Grid], windows: Mapping[int, Window]) -> list[Place]:
    """The problem's table has its costs checked. The others, in which the first plan grows, are rough work."""
    rough = []
    for n, grid in enumerate(grids):
        if window := windows.get(n):
            first.add_costs(window)
        if not window or window.cost_at is None or window.amounts:
            rough += [line.place for line in grid.lines]
    return rough


def _tables(parts: Sequence[Transcript], rule: Start | None) -> list[Written[Outline]]:
    following = [*(transcript.amounts for transcript in parts[1:]), None]
    first, *others = (transcript.written(amounts) for transcript, amounts in zip(parts, following, strict=True))
    return [replace(first, outline=first.outline._replace(rule=rule)), *others]


def _rule(blocks: Sequence[Block]) -> Start | None:
    """The one rule that the sheet names before its first plan."""
    lines = [folded(line.text) for line in prose_in(blocks)]
    named = [rule for rule, words in RULES.items() if any(re.search(words, line) for line in lines)]
    return named[0] if len(named) == 1 and not any("russell" in line for line in lines) else None


def _how(parts: Sequence[Transcript]) -> Iterator[Message]:
    last, table = parts[-1], parts[-1].table
    yield Message("plans.read", count=len(parts))
    if any(order != sorted(order) for part in parts for order in part.window.orders):
        yield Message("plans.reordered")
    if last.window.sums_met == len(table.supply) + len(table.demand):
        used = [route for route, x in last.amounts.items() if x]
        kind = "basic" if len(used) == len(last.plan.amounts) else "degenerate"
        kind = kind if last.plan.amounts.keys() >= set(used) else "not_basic"
        yield Message("plans.feasible", cost=table.cost_of(last.amounts))
        yield Message(f"plans.{kind}", count=len(used), size=len(last.plan.amounts))
