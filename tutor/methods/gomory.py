"""Gomory's cyclic and mixed algorithms: cut off the fractional optimum, and go on by the dual simplex."""

from tutor.engine.events import Remark, Steps
from tutor.engine.tableau import Tableau
from tutor.engine.verdict import Verdict
from tutor.language import Message
from tutor.methods.cuts import Cutter, Cyclic, Mixed
from tutor.methods.dual import dual_simplex
from tutor.methods.run import Run
from tutor.model.numbers import Number, Point, fractional_part, is_integer
from tutor.model.problem import Problem


def cutting_planes(problem: Problem, relaxed: Verdict, run: Run, *, mixed: bool) -> Steps[Verdict]:
    form, tableau = relaxed.form, relaxed.tableau
    assert form is not None and isinstance(tableau, Tableau)
    required = {column for name in problem.integers for column in form.expression(name).terms}
    integer = required | {
        e.slack for e in form.equations if e.slack and _has_integer_slack(e.terms, e.rhs, {*required, e.slack})
    }
    cutter = Cutter(form)
    if slacks := [j for j in form.names if j in integer - required]:
        yield Remark(Message("integer.whole_slacks", names=slacks))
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
            return cutter.verdict(problem, tableau, impossible)
    yield Remark(Message("integer.is_integer"))
    return cutter.verdict(problem, tableau, None)


def _has_integer_slack(terms: Point, rhs: Number, integer: set[str]) -> bool:
    return terms.keys() <= integer and all(map(is_integer, (*terms.values(), rhs)))


def _set_of(y: Number, f: Number, integer: bool) -> str:
    if integer:
        return "1" if fractional_part(y) <= f else "2"
    return "+" if y > 0 else "−"


def _g(y: Number, f: Number, kind: str) -> Number:
    return {"+": y, "−": -y * f / (1 - f), "1": fractional_part(y), "2": (1 - fractional_part(y)) * f / (1 - f)}[kind]
