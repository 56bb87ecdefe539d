"""The Hungarian method as legal moves: the minima in any order, and ε under any lines that strike all the zeros."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from tutor.core.errors import InputError, Place
from tutor.core.messages import Message
from tutor.core.numbers import ZERO, Number
from tutor.core.stepper import Comment, Fault, Standing
from tutor.core.tracing import Trace, TracingStepper
from tutor.core.work import CellName, Unread
from tutor.topics.assignment.answers import Answers
from tutor.topics.assignment.moves import Cells, Move, moves_from
from tutor.topics.assignment.problem import Assignment, Costs, column_minima, row_minima, zeros_of
from tutor.topics.assignment.sheet import MARGIN, Marked, cell_name
from tutor.topics.assignment.zeros import fullest


class Progress(NamedTuple):
    """The student's last table. It `is_turned` once a least total is what it asks for, and `is_sound` until a slip."""

    table: Costs
    is_turned: bool
    is_sound: bool = True
    is_begun: bool = False
    chosen: Sequence[tuple[int, int]] = ()


HungarianTrace: TypeAlias = Trace[Progress, Marked]


class HungarianStepper(TracingStepper[Progress, Marked]):
    def __init__(self, problem: Assignment, answers: Answers) -> None:
        self.problem, self.answers = problem, answers
        self.start = [Progress(problem.squared, problem.sense == "min")]

    def follow(self, trace: HungarianTrace) -> None:
        lines, state, written = range(self.problem.size), trace.state, trace.written
        cells = {(i, j): seen.value for i in lines for j in lines if (seen := written.get(cell_name(i, j)))}
        chosen = written.outline.cells if _is_an_assignment(written.outline.cells, len(lines)) else ()
        ones = [cell for cell, x in cells.items() if x]
        if (
            state.is_begun
            and _is_an_assignment(ones, len(lines))
            and {cells[cell] for cell in ones} == {1}
            and self.standing_at(state).ending
        ):
            trace.state = state._replace(chosen=ones)
            return
        moves = list(moves_from(state.table, cells, may_turn=not state.is_begun or not state.is_turned))
        restated = Move("copy", self.problem.squared, [ZERO] * len(lines), [ZERO] * len(lines))
        move = min([*moves, restated], key=lambda move: _cost_of(move, cells))
        if move.top is not None and self.problem.sense == "min" and not move.misses(cells):
            raise InputError("assignment.sheet_maximizes", written.place)
        table = [
            [x if x is None else self._expect(trace, move, i, j) for j, x in enumerate(row)]
            for i, row in enumerate(move.table)
        ]
        self._expect_margins(trace, move, table)
        if move is restated:
            trace.state = state._replace(chosen=chosen or state.chosen)
            return
        trace.findings += self._findings(state, move, table)
        is_sound = state.is_sound and table == move.table and not any(isinstance(f, Fault) for f in trace.findings)
        is_worked = move.kind != "copy" or move.top is not None
        trace.state = Progress(table, state.is_turned or is_worked, is_sound, state.is_begun or is_worked, chosen)

    def _expect(self, trace: HungarianTrace, move: Move, i: int, j: int) -> Number:
        old, u, v = move.base[i][j] or ZERO, move.u[i], move.v[j]
        new, cause = old - u - v, None
        if move.kind == "shift":
            working = Message(
                "assignment.by_epsilon"
                if new < old
                else "assignment.struck_twice"
                if new > old
                else "assignment.struck_once",
                old=old,
                epsilon=abs(new - old),
                new=new,
            )
        elif move.kind == "copy" and move.top is not None:
            working = Message("assignment.by_turning", top=move.top, cost=move.top - old, new=new)
        elif move.kind == "copy":
            working = Message("assignment.by_copying")
        else:
            working = Message("assignment.by_minima", old=old, u=u, v=v, new=new)
        if move.kind == "shift" and (seen := trace.written.get(cell_name(i, j))) and seen.value == old:
            cause = Message("assignment.left_as_it_was")
        return trace.expect(cell_name(i, j), [new], working, cause)

    def _expect_margins(self, trace: HungarianTrace, move: Move, table: Costs) -> None:
        """Beside a line stands what is to be subtracted from it, or what was."""
        for n, (row, column) in enumerate(zip(row_minima(table), column_minima(table), strict=True)):
            tops = [max((x for x in table[n] if x is not None), default=ZERO)] if self.problem.sense == "max" else []
            for name, least, taken in ((cell_name(n, None), row, move.u[n]), (cell_name(None, n), column, move.v[n])):
                ways = [taken if taken and not least else least, least, taken, *tops]
                trace.expect(name, [*ways, *(-x for x in ways)], Message("assignment.by_least"))

    def _findings(self, state: Progress, move: Move, table: Costs) -> Iterator[Fault | Comment]:
        if not state.is_turned and move.kind != "copy" and move.top is None:
            yield Fault("setup", Message("assignment.not_turned"), Message("assignment.turn_first"))
        negative = [
            cell_name(i, j)
            for i, row in enumerate(move.table)
            for j, x in enumerate(row)
            if x is not None and x < 0 <= (move.base[i][j] or ZERO)
        ]
        if move.kind == "leap" and negative:
            yield Fault("arithmetic", Message("assignment.negative"), Message("assignment.too_much"), negative)
        elif move.kind == "leap":
            yield Comment(Message("assignment.leap"), leap=True)

    def standing_at(self, state: Progress) -> Standing:
        table = state.table
        if not state.is_turned:
            return Standing(None, Message("assignment.turn_first"))
        framing = fullest(zeros_of(table))
        if framing.is_complete and min(row_minima(table)) >= 0:
            return Standing(Message("assignment.can_frame", n=len(table)))
        if any(row_minima(table)) or any(column_minima(table)):
            return Standing(None, Message("assignment.next_minima"))
        unstruck = [x for i in framing.marks.rows for j, x in enumerate(table[i]) if j not in framing.marks.columns]
        if all(x is None for x in unstruck):
            return Standing(Message("assignment.infeasible"))
        return Standing(None, Message("assignment.next_shift", count=len(framing.framed), n=len(table)))

    def closing_faults(self, state: Progress, closing: Sequence[Place]) -> Iterator[Fault | Unread]:
        """After a slip, the answer follows from it."""
        if state.is_sound:
            chosen = list(self.problem.real(dict(state.chosen)).items())
            yield from list(self.answers.of_pairs(chosen) if chosen else ()) or self.answers.in_closing(closing)

    def describe(self, name: CellName) -> Message:
        if MARGIN in name:
            return Message(
                "assignment.column_margin" if name.row == MARGIN else "assignment.row_margin", i=name.row, j=name.column
            )
        return Message("assignment.the_cell", i=name.row, j=name.column)


def _cost_of(move: Move, cells: Cells) -> int:
    """A leap must explain two more cells than a step of the method does."""
    return 2 * move.misses(cells) + (3 if move.kind == "leap" else 0)


def _is_an_assignment(cells: Sequence[tuple[int, int]], size: int) -> bool:
    return len(cells) == size and all(len(set(side)) == size for side in zip(*cells, strict=True))
