"""How far each cost and each right side may move while the basis stays optimal."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from tutor.engine.events import Event, Notice, Steps
from tutor.engine.tableau import Tableau
from tutor.engine.verdict import Verdict
from tutor.language import Message
from tutor.methods.linear import with_plain_tableau
from tutor.methods.requirements import require_linear
from tutor.methods.run import Run
from tutor.methods.solve import concluding, solve
from tutor.model.numbers import ZERO, Number, dot, total
from tutor.model.problem import Problem
from tutor.model.standard import StandardForm


class Requirement(NamedTuple):
    """`value` + `slope`·δ, which belongs to a column, must keep the sign `way`, or with 0 stay zero."""

    column: str
    value: Number
    slope: Number
    way: int

    @property
    def limit(self) -> Number:
        return -self.value / self.slope


class Range(NamedTuple):
    current: Number
    requirements: tuple[Requirement, ...]

    @property
    def limits(self) -> tuple[Number | None, Number | None]:
        below = [self.current + r.limit for r in self.requirements if r.way * r.slope >= 0]
        above = [self.current + r.limit for r in self.requirements if r.way * r.slope <= 0]
        return max(below, default=None), min(above, default=None)


class Analysed(Event, topic="sensitivity", essential=True):
    verdict: Verdict
    costs: Mapping[str, Range]
    right_sides: tuple[Range, ...]


def sensitivity(problem: Problem, run: Run) -> Steps[Verdict]:
    require_linear(problem, "tutor sensitivity", symbols=False)
    verdict = yield from concluding(problem, solve(problem, run), run)
    yield analysed(verdict) if verdict.status == "optimal" else Notice(Message("sensitivity.no_optimum"))
    return verdict


def analysed(verdict: Verdict) -> Analysed:
    verdict = with_plain_tableau(verdict)
    problem, form = verdict.problem, verdict.form
    assert form is not None and verdict.tableau is not None
    # Rebuilding keeps the rows of redundant equations, which a new right side would contradict.
    tableau = Tableau.starting(form).at_basis(verdict.tableau.basis)
    costs = {name: Range(problem.cost(name), tuple(_for_cost(form, tableau, name))) for name in problem.names}
    sides = (Range(row.rhs, tuple(_for_rhs(form, tableau, i))) for i, row in enumerate(problem.constraints))
    return Analysed(verdict, costs, tuple(sides))


def _for_cost(form: StandardForm, tableau: Tableau, name: str) -> Iterator[Requirement]:
    change = form.expression(name).terms
    basic = [i for i in change if i in tableau.row]
    for j in tableau.nonbasic:
        if slope := dot(change, {i: tableau.entry(i, j) for i in basic}) - change.get(j, ZERO):
            yield Requirement(j, tableau.reduced(j), slope, tableau.objective.way)


def _for_rhs(form: StandardForm, tableau: Tableau, source: int) -> Iterator[Requirement]:
    units = [(e.factor, tableau.layout.units[n]) for n, e in enumerate(form.equations) if e.source == source]
    # When one half of a free variable passes through zero, the other takes its place unchanged.
    halves = {column for rule in form.substitutions.values() if len(rule.terms) == 2 for column in rule.terms}
    for i in tableau.basis:
        if i not in halves and (slope := total(factor * tableau.entry(i, unit) for factor, unit in units)):
            yield Requirement(i, tableau.value(i), slope, int(i not in tableau.layout.artificials))
