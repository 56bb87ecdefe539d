"""The one loop that marks every method, like a fair teacher: each table follows from the student's own last one."""

from collections.abc import Iterable, Sequence
from typing import Generic

from tutor.coach.events import Mistake, Slip
from tutor.core.errors import Place
from tutor.core.messages import Message
from tutor.core.numbers import ONE, ZERO, Number, is_rational
from tutor.core.stepper import Comment, Due, Fault, MistakeKind, Move, Own, Reading, Standing, State, Stepper
from tutor.core.work import CellName, Outline, Seen, Unread, Written


class Grading(Generic[State, Move, Outline]):
    """What marking finds in one reading of a sheet. `agreeing` counts the cells that were right."""

    def __init__(self, reading: Reading[State, Move, Outline]) -> None:
        self.mistakes: list[Mistake] = []
        self.remarks: list[Message] = []
        self.unread: list[Unread] = list(reading.unread)
        self.standing = Standing()
        self.agreeing = 0
        self.tables: list[Written[Outline]] = []
        self.leaps: list[int] = []
        for stepper, tables in reading.parts:
            state = stepper.start
            for written in tables:
                state = self._mark(stepper, state, written)
            if stepper is reading.parts[-1].stepper:
                self._note(stepper.conclude(state, reading.closing), chosen_in=len(self.tables))
            # A second method that is left unfinished takes nothing from the first.
            self.standing = self.standing if self.standing.ending else stepper.standing(state)

    @property
    def score(self) -> int:
        return self.agreeing - 2 * len(self.mistakes)

    @property
    def ends_but_for_slips(self) -> bool:
        """Whether the last table would end the work, had it been worked out rightly from the one before."""
        stepper, state, move = self._last_step
        own: dict[CellName, Number] = {}
        for due in stepper.cells(state, move, own):
            own[due.name] = due.value
        return stepper.standing(stepper.after(state, move, own)).ending is not None

    def lacks_a_table_at(self, place: Place) -> bool:
        """Whether the work leaps over a table there, or has stopped short before it."""
        following = 1 + sum(table.place.line < place.line for table in self.tables)
        return bool(place.line) and (
            following in self.leaps or (following > len(self.tables) and not self.standing.ending)
        )

    def _mark(self, stepper: Stepper[State, Move, Outline], state: State, written: Written[Outline]) -> State:
        move = stepper.move_to(state, written)
        self._last_step = stepper, state, move
        self.tables.append(written)
        self._note(stepper.judge(state, move), chosen_in=len(self.tables) - 1)
        own: dict[CellName, Number] = {}
        count, rounded, empty = len(self.mistakes), list[Seen](), list[CellName]()
        for due in stepper.cells(state, move, own):
            value = due.value
            for seen in written.cells.get(due.name, ()):
                exact = self._meant(stepper, state, move, own, due, seen)
                if exact is None and (value == due.value or not seen.agrees(value)):
                    self._slip(stepper, state, move, own, due, seen)
                    value = seen.value
                elif exact is not None:
                    self.agreeing += 1
                    value = exact if value == due.value else value
                    rounded += [] if seen.found.equals(seen.as_written(exact)) else [seen]
            own[due.name] = value
            empty += [due.name] if due.name in written.gaps and value else []
        self.mistakes[count:] = _gathered(self.mistakes[count:])
        self._note_gaps(stepper, written, empty)
        if rounded:
            self.remarks.append(Message("marking.rounded", n=len(self.tables), line=rounded[0].place.line))
        return stepper.after(state, move, own)

    def _meant(
        self, stepper: Stepper[State, Move, Outline], state: State, move: Move, own: Own, due: Due, seen: Seen
    ) -> Number | None:
        """The exact number that a cell stands for, if some sound way gives it, or would but for earlier rounding."""
        if seen.found.equals(seen.as_written(due.value)):
            return due.value
        ways = [due.value, *stepper.other_ways(state, move, own, due.name)]
        for fits in (lambda x: seen.found.equals(seen.as_written(x)), seen.agrees):
            if matching := [*filter(fits, ways)]:
                return matching[0]
        drift = stepper.drift(state, move, own, due.name) if is_rational(seen.value) else ZERO
        last_digit = ONE / 10**seen.found.decimals / abs(seen.unit) if seen.found.decimals else ZERO
        return next((x for x in ways if drift and is_rational(x) and abs(seen.value - x) <= drift + last_digit), None)

    def _slip(
        self,
        stepper: Stepper[State, Move, Outline],
        state: State,
        move: Move,
        own: Own,
        due: Due,
        seen: Seen,
    ) -> None:
        working, cause = stepper.explain(state, move, own, due.name, seen.value, seen.unit)
        slip = Slip(stepper.reported(due.name), seen, due.value, working)
        positions = [seen.position] if seen.position else []
        where, copy = stepper.describe(due.name), self.tables[-1].copy
        kind: MistakeKind = "setup" if stepper.is_copied(state, due.name) else "arithmetic"
        self.mistakes.append(Mistake(kind, len(self.tables), where, cause, seen.place, slip, copy, positions))

    def _note(self, findings: Iterable[Fault | Comment | Unread], chosen_in: int) -> None:
        """What is said of a choice belongs to the table in which it was made."""
        for finding in findings:
            if isinstance(finding, Unread):
                self.unread.append(finding)
                continue
            if isinstance(finding, Comment):
                n = chosen_in if finding.of_choice else len(self.tables)
                self.remarks.append(Message("marking.in_table", n=n, remark=finding.message))
                self.leaps += [len(self.tables)] if finding.leap else []
                continue
            n = max(1, chosen_in) if finding.kind in ("entering", "leaving") else len(self.tables)
            table = self.tables[n - 1]
            seen = [*filter(None, map(table.get, finding.cells))]
            place = finding.place or (seen[0].place if seen else None if finding.kind == "conclusion" else table.place)
            positions = [cell.position for cell in seen if cell.position]
            self.mistakes.append(
                Mistake(finding.kind, n, finding.what, finding.cause, place, None, table.copy, positions)
            )

    def _note_gaps(
        self, stepper: Stepper[State, Move, Outline], written: Written[Outline], empty: Sequence[CellName]
    ) -> None:
        """These cells are empty, though their numbers are not zero."""
        lone = [name for name in empty if written.gaps[name].lone]
        self.unread += [
            Unread(written.gaps[name].place, Message("marking.empty", cell=stepper.describe(name))) for name in lone
        ]
        if others := [name for name in empty if name not in lone]:
            place: Place = written.gaps[others[0]].place
            facts = {"n": len(self.tables), "count": len(others), "line": place.line}
            self.remarks.append(Message("marking.empty_cells", cell=stepper.describe(others[0]), **facts))


def _gathered(slips: Sequence[Mistake]) -> list[Mistake]:
    """Cells of one row that went wrong for one cause are one slip."""
    gathered: list[Mistake] = []
    for slip in slips:
        last = gathered[-1] if gathered else None
        is_same_cause = last and last.cause and slip.cause and last.cause.key == slip.cause.key
        if last and is_same_cause and last.slip and slip.slip and last.slip.name.row == slip.slip.name.row:
            gathered[-1] = last._replace(positions=[*last.positions, *slip.positions])
        else:
            gathered.append(slip)
    return gathered
