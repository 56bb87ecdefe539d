"""Gomory's cyclic and mixed algorithms: cut off the fractional optimum, and go on by the dual simplex."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from tutor.engine.basis import Basis
from tutor.engine.certificate import feasibility, prove
from tutor.engine.events import Event, Remark, Steps
from tutor.engine.rows import VALUE
from tutor.engine.tableau import Tableau
from tutor.engine.verdict import Verdict
from tutor.language import Message
from tutor.methods.dual import dual_simplex
from tutor.methods.run import Run
from tutor.model.numbers import ONE, Number, Point, floor, fractional_part, is_integer, primitive, rational
from tutor.model.problem import Constraint, Linear, Problem
from tutor.model.standard import StandardForm, following_columns

MAX_CUTS = 30
MAX_OTHER_POINTS = 10


class TooManyCuts(Exception):
    """Cuts need not converge; branch and bound takes over."""

    def __init__(self, reason: Message) -> None:
        self.reason = reason


class Cyclic(NamedTuple):
    """The fractional part of each value that should be an integer."""

    fractions: Point


class Mixed(NamedTuple):
    """Each column's set: 1 or 2 if it is integer, + or − if it is continuous."""

    fractions: Point
    sets: Mapping[str, str]


class Discrete(NamedTuple):
    """A g of None is infinite. `lexicographic` says that zⱼ − cⱼ alone did not decide."""

    negative: tuple[str, ...]
    k: str
    g: Mapping[str, Number | None]
    h: Point
    divisor: Number
    lexicographic: bool


class Cut(Event, topic="integer"):
    """terms + slack = rhs, from the row of `source`; `restated` is the same in the problem's variables."""

    tableau: Basis
    after: Basis
    number: int
    source: str
    terms: Point
    rhs: Number
    slack: str
    restated: Constraint
    derivation: Cyclic | Mixed | Discrete


class Cutter:
    """Adds cuts, and remembers what each added variable stands for."""

    def __init__(self, form: StandardForm) -> None:
        self.form, self.count = form, 0
        self.meaning: dict[str, Linear] = {}
        for name, rule in form.substitutions.items():
            if len(rule.terms) == 1:
                ((column, a),) = rule.terms.items()
                self.meaning[column] = Linear({name: 1 / a}, -rule.constant / a)
        for e in form.equations:
            if e.slack:
                self.define(
                    e.slack,
                    {j: a / e.terms[e.slack] for j, a in e.terms.items() if j != e.slack},
                    e.rhs / e.terms[e.slack],
                )

    def define(self, slack: str, terms: Point, rhs: Number) -> None:
        self.meaning[slack] = Linear(terms, -rhs).times(-ONE).replacing(self.meaning)

    def add(
        self, tableau: Tableau, source: str, terms: Point, rhs: Number, derivation: Cyclic | Mixed | Discrete
    ) -> Steps[Tableau]:
        if self.count == MAX_CUTS:
            raise TooManyCuts(Message("integer.too_many_cuts", count=MAX_CUTS))
        self.count += 1
        slack = next(
            following_columns([*tableau.layout.columns.values()], self.form.stem, "added", self.form.problem.names)
        )
        self.define(slack.name, terms, rhs)
        left, constant = self.meaning[slack.name]
        whole = dict(primitive({**left, VALUE: constant}))
        restated = Constraint(whole, ">=", -whole.pop(VALUE))
        restated = restated if all(a > 0 for a in whole.values()) else restated.times(-ONE)
        after = tableau.with_row(terms, rhs, slack)
        yield Cut(tableau, after, self.count, source, terms, rhs, slack.name, restated, derivation)
        return after


def cutting_planes(problem: Problem, relaxed: Verdict, run: Run, *, mixed: bool) -> Steps[Verdict]:
    form, tableau = relaxed.form, relaxed.tableau
    assert form is not None and isinstance(tableau, Tableau)
    required = {column for name in problem.integers for column in form.expression(name).terms}
    integer = required | {
        e.slack for e in form.equations if e.slack and _has_integer_slack(e.terms, e.rhs, {*required, e.slack})
    }
    cutter = Cutter(form)
    while not all(is_integer(tableau.value(j)) for j in required):
        sources = (j for j in tableau.columns if j in required or not mixed)
        fractions = {j: f for j in sources if (f := fractional_part(tableau.value(j)))}
        source = max(fractions, key=fractions.__getitem__)
        row = {j: y for j in tableau.nonbasic if (y := tableau.entry(source, j))}
        derivation: Cyclic | Mixed
        if mixed:
            derivation = Mixed(fractions, {j: _set_of(y, fractions[source], j in integer) for j, y in row.items()})
            g = {j: _g(y, fractions[source], derivation.sets[j]) for j, y in row.items()}
        else:
            derivation, g = Cyclic(fractions), {j: fractional_part(y) for j, y in row.items()}
        tableau = yield from cutter.add(
            tableau, source, {j: -x for j, x in g.items() if x}, -fractions[source], derivation
        )
        tableau, impossible = yield from dual_simplex(tableau, run)
        if impossible:
            return Verdict(problem, "infeasible", reason=Message("integer.cuts_leave_nothing"))
    yield Remark(Message("integer.is_integer"))
    return integer_optimum(
        problem, form, tableau, Message("integer.by_cuts" if cutter.count else "integer.no_cuts", count=cutter.count)
    )


def _has_integer_slack(terms: Point, rhs: Number, integer: set[str]) -> bool:
    return terms.keys() <= integer and all(map(is_integer, (*terms.values(), rhs)))


def _set_of(y: Number, f: Number, integer: bool) -> str:
    if integer:
        return "1" if fractional_part(y) <= f else "2"
    return "+" if y > 0 else "−"


def _g(y: Number, f: Number, kind: str) -> Number:
    return {"+": y, "−": -y * f / (1 - f), "1": fractional_part(y), "2": (1 - fractional_part(y)) * f / (1 - f)}[kind]


def integer_optimum(problem: Problem, form: StandardForm, tableau: Basis, reason: Message) -> Verdict:
    point = form.point(tableau.point())
    others = {tuple(other.values()): other for other in _neighbours(problem, form, tableau) if other != point}
    listed = tuple(others.values())[:MAX_OTHER_POINTS]
    return prove(Verdict(problem, "optimal", problem.objective.at(point), point, other_points=listed, reason=reason))


def _neighbours(problem: Problem, form: StandardForm, tableau: Basis) -> Iterator[Point]:
    """The integer points on the edges along which z stays the same."""
    for k in (j for j in tableau.nonbasic if not tableau.reduced(j)):
        direction, reach = tableau.direction(k), min(tableau.ratios(k).values(), default=rational(MAX_OTHER_POINTS))
        for step in (*range(1, int(min(floor(reach), 100)) + 1), reach):
            point = form.point({j: x + step * direction[j] for j, x in tableau.point().items()})
            if all(is_integer(point[name]) for name in problem.integers) and all(
                c.holds() for c in feasibility(problem, point)
            ):
                yield point
