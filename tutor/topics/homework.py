"""Homework on a linear program: which of its problems a sheet works on, and so which stepper marks it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import TypeAlias

from tutor.core.choices import MANY_PIVOTS
from tutor.core.errors import InputError
from tutor.core.messages import Message
from tutor.core.numbers import Number
from tutor.core.stepper import PIVOTING, Judgement, Part, Reading
from tutor.core.work import Unread, Written
from tutor.lp.forms import dual_of
from tutor.lp.problem import Linear, Problem
from tutor.readers.cells import word_key
from tutor.readers.characters import folded
from tutor.readers.homework import Sheet
from tutor.readers.homework.account import Account, Marked, account
from tutor.readers.homework.blocks import Block, Grid, grids_in, prose_in
from tutor.readers.homework.dictionaries import with_dictionaries, with_systems
from tutor.readers.homework.exercise import Headway
from tutor.readers.homework.lines import Line
from tutor.readers.homework.matrices import with_matrices
from tutor.readers.homework.negatives import with_bracketed_negatives
from tutor.topics.simplex.moves import Position, Step
from tutor.topics.simplex.outline import Outline
from tutor.topics.simplex.read.drafts import Draft, drafts_of
from tutor.topics.simplex.read.fit import Tableaux, chain_from, tableaux_of
from tutor.topics.simplex.read.named import Named
from tutor.topics.simplex.read.refusals import refusal
from tutor.topics.simplex.read.search import first_tableaux
from tutor.topics.simplex.read.setups import forms_of
from tutor.topics.simplex.stepper import SimplexStepper

SimplexReading: TypeAlias = Reading[Position, Step, Outline]
MOST_PARTS = 4
BRANCHING = re.compile(r"branch[ -](?:and|&)[ -]bound|\bramific|\bnod(?:e|ul) \d")
CHANGED_DATA = re.compile(r"reoptimi[sz]|post-?optim|sensitivity analysis|analiza (?:de )?sen[sz]i|parametri")


class LinearHomework:
    hints = PIVOTING
    has_tables = True

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        if problem.parameter:
            raise InputError("sheet.parametric", name=problem.parameter.name)
        if problem.numbers.symbols:
            raise InputError("usage.needs_numbers", job="tutor check", name=problem.numbers.symbols[0])

    def judge(self, answer: str, *, alone: bool) -> Judgement:
        from tutor.topics.answers import judge_answer

        return judge_answer(self.problem, answer)

    def headway(self, tables: Sequence[Written[Outline]]) -> Headway:
        from tutor.topics.simplex.run import Options
        from tutor.topics.solve import worked_solution

        steps = worked_solution(self.problem, Options(max_pivots=MANY_PIVOTS))
        return Headway(len(tables) - 1, sum(event.kind in ("pivot", "cut") for event in steps))

    @cached_property
    def dual(self) -> Problem | None:
        return (
            dual_of(self.problem.with_plain_rows()) if self.problem.constraints and not self.problem.integers else None
        )

    @cached_property
    def variables(self) -> set[str]:
        return {word_key(name) for name in self.problem.names}

    def readings(self, sheet: Sheet) -> list[SimplexReading]:
        """Those that fit alike."""
        if not self.problem.is_linear:
            raise InputError("sheet.not_linear")
        blocks = with_dictionaries(with_matrices(with_bracketed_negatives(sheet.blocks)))
        for candidate in _ways_to_take_equations(blocks):
            drafts = self._drafts(candidate)
            if firsts := first_tableaux(drafts, self._problems(), self.variables):
                self._refuse_branching(candidate)
                return [self._reading(candidate, drafts, first) for first in firsts]
        raise refusal(sheet, self._drafts(blocks), forms_of(self.problem)[0])

    def _problems(self) -> list[Problem]:
        return [self.problem, *filter(None, [self.dual])]

    def _drafts(self, blocks: Sequence[Block]) -> list[Draft]:
        height = max(1, len(forms_of(self.problem)[0].equations))
        return drafts_of(grids_in(blocks), self.variables, height)

    def _refuse_branching(self, blocks: Sequence[Block]) -> None:
        lines = prose_in(blocks) if self.problem.integers else ()
        if line := next((line for line in lines if BRANCHING.search(folded(line.place.text))), None):
            raise InputError("sheet.branch_and_bound", line.place)

    def _reading(self, blocks: Sequence[Block], drafts: Sequence[Draft], first: Named) -> SimplexReading:
        starts = [n for n, block in enumerate(blocks) if isinstance(block, Grid)]
        beyond = _where_the_data_change(blocks, starts[first.table.draft.at])
        parts = list(self._parts([draft for draft in drafts if starts[draft.at] < beyond], first))
        rough, unplaced = self._account(grids_in(blocks), parts, first)
        changed = {line.place for grid in grids_in(blocks[beyond:]) for line in grid.lines}
        unread = [Unread(p, Message("sheet.changed_data" if p in changed else "sheet.unplaced")) for p in unplaced]
        names: dict[str, str] = {}
        for part in parts:
            names = {**part.spelling, **names}
            rough += part.rough
            unread += part.unread
        return Reading(
            [Part(self._stepper(part), part.written) for part in parts],
            [*self._how(parts[0]), *parts[0].how, *map(self._then, parts[1:])],
            names,
            rough,
            unread,
            [line.place for line in prose_in(blocks[starts[parts[-1].drafts[-1].at] : beyond])],
        )

    def _account(self, grids: Sequence[Grid], parts: Sequence[Tableaux], first: Named) -> Account:
        marked = [Marked(draft.at, draft.lines) for part in parts for draft in part.drafts]
        # Among tableaux, equations only restate them.
        aside = {n: grid for n, grid in enumerate(grids) if grid.exact and not _is_like(grid, parts[0].drafts[-1])}
        accountable = {n: grid for n, grid in enumerate(grids) if n not in aside}
        slots = min(len(first.table.frame.slots), len(first.table.draft.rows[-1].cells) + 1)
        rough, unread = account(accountable, marked, self._data(), max(3, slots - 1))
        unmarked = [grid for n, grid in aside.items() if all(table.at != n for table in marked)]
        return Account([*rough, *(line.place for grid in unmarked for line in grid.rows)], unread)

    def _parts(self, drafts: Sequence[Draft], first: Named) -> Iterator[Tableaux]:
        """What is left after one setup's tableaux may start another: a second method, or the primal after the dual."""
        for _ in range(MOST_PARTS):
            problems = self._problems()
            if first.setup.form.problem is self.dual and self.truth_of_dual == "infeasible":
                problems[0] = self.any_point
            chain = chain_from(first, drafts, self.variables, partial(self._is_a_start, problems))
            yield tableaux_of(chain)
            last = next(n for n, draft in enumerate(drafts) if draft is chain[-1].table.draft)
            drafts = [draft for draft in drafts[last + 1 :] if len(draft.rows) > 1 or draft.headings]
            following = first_tableaux(
                [d for d in drafts if not d.grid.exact or first.table.draft.grid.exact], problems, self.variables
            )
            if not following or following[0].fit.wrong > 1 or (following[0].lacking and not first.lacking):
                return
            first = following[0]

    def _is_a_start(self, problems: Sequence[Problem], draft: Draft) -> bool:
        """A row that was divided but for its slack is a slip, and no new standard form."""
        return any(
            not named.fit.wrong
            and set(named.basis) == set(named.setup.start.basis)
            and all(abs(equation.factor) == 1 for equation in named.setup.form.equations)
            for named in first_tableaux([draft], problems, self.variables)
        )

    @cached_property
    def any_point(self) -> Problem:
        return replace(self.problem, objective=Linear({}))

    @cached_property
    def truth_of_dual(self) -> str:
        from tutor.topics.simplex.linear import quietly_solved

        return quietly_solved(self.dual).status if self.dual else ""

    def _stepper(self, part: Tableaux) -> SimplexStepper:
        form, start, _, revised = part.setup
        arguments = form, start, part.objectives, part.spelling
        if form.problem is not self.problem:
            from tutor.topics.duality.stepper import AnyPointStepper, DualStepper

            return DualStepper(self.problem, *arguments) if form.problem is self.dual else AnyPointStepper(*arguments)
        if self.problem.integers:
            from tutor.topics.integer.stepper import CuttingStepper

            return CuttingStepper(*arguments)
        if revised and not part.drafts[0].grid.exact:
            from tutor.topics.simplex.revised_stepper import RevisedStepper

            return RevisedStepper(*arguments)
        return SimplexStepper(*arguments)

    def _how(self, part: Tableaux) -> Iterator[Message]:
        grid, count, method = part.drafts[0].grid, len(part.written), self._method(part)
        if grid.negated:
            yield Message("sheet.read_dictionaries", count=count, method=method)
        else:
            is_reduced = part.setup.revised and not grid.exact
            yield Message("sheet.read_reduced" if is_reduced else "sheet.read_tableaux", count=count, method=method)
        if part.setup.form.problem is self.dual:
            yield Message("sheet.read_dual")

    def _then(self, part: Tableaux) -> Message:
        return Message("sheet.read_afresh", line=part.written[0].place.line, method=self._method(part))

    def _method(self, part: Tableaux) -> Message:
        outlines = [written.outline for written in part.written]
        aims = [aim for outline in outlines for aim in outline.aims]
        start = part.setup.start.at_basis(outlines[0].basis)
        if self.problem.integers and any(outline.added for outline in outlines):
            return Message("sheet.method_cuts")
        if "penalised" in aims or "auxiliary" in aims:
            return Message("sheet.method_big_m" if "penalised" in aims else "sheet.method_two_phase")
        if outlines[0].added or (start.negative_rows() and not start.entering_candidates()):
            return Message("sheet.method_dual")
        return Message("sheet.method_primal")

    def _data(self) -> list[Number]:
        rows = [(*row.terms.values(), row.rhs) for row in self.problem.constraints]
        return [*self.problem.objective.terms.values(), *(x for row in rows for x in row)]


def _ways_to_take_equations(blocks: Sequence[Block]) -> Iterator[Sequence[Block]]:
    """As prose, or else each system as a tableau."""
    yield blocks
    if len(systems := with_systems(blocks)) < len(blocks):
        yield systems


def _where_the_data_change(blocks: Sequence[Block], start: int) -> int:
    """The heading of a reoptimisation, whose tableaux are those of another problem."""
    headings = (
        n
        for n, block in enumerate(blocks[start:], start)
        if isinstance(block, Line) and len(block.cells) < 10 and CHANGED_DATA.search(folded(block.place.text))
    )
    return next(headings, len(blocks))


def _is_like(equations: Grid, draft: Draft) -> bool:
    """Equations count as a tableau only where the tableaux are equations too, and as many."""
    is_alike = draft.grid.exact and draft.grid.negated == equations.negated
    headings = {cell.key for cell in equations.header.filled} if equations.header else set()
    known = {cell.key for cell in draft.headings} | {row.key for row in draft.rows}
    return is_alike and len(equations.rows) >= len(draft.rows) - 1 and len(headings - known) <= 1
