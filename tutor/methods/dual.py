"""The dual simplex algorithm, and the artificial constraint that gives it a start."""

from collections.abc import Callable

from tutor.engine.basis import Basis
from tutor.engine.events import Cycled, DualChoice, Event, ForcedChoice, Infeasible, Optimal, Steps
from tutor.engine.rules import choose_dual_leaving, choose_entering
from tutor.engine.tableau import Tableau
from tutor.engine.verdict import Verdict
from tutor.methods import endings
from tutor.methods.run import CycleWatch, Run
from tutor.model.fields import least, m_part
from tutor.model.numbers import ONE, Number
from tutor.model.standard import StandardForm, bounding_column

CutMaker = Callable[[Tableau, str], Steps[tuple[Tableau, str, str]]]


class Enlarged(Event, topic="start"):
    """The constraint slack + Σxⱼ = bound joins the problem, over the columns that fail the test."""

    tableau: Basis
    slack: str
    columns: tuple[str, ...]
    bound: Number


class EnlargedEnded(Event, topic="start"):
    tableau: Basis
    slack: str


def dual_simplex(tableau: Tableau, run: Run, cutter: CutMaker | None = None) -> Steps[tuple[Tableau, str | None]]:
    """From a dual feasible basis to the last tableau, and the row that is impossible, if one is.

    A `cutter` may put a cut in the place of the row that was about to leave, and name its pivot.
    """
    rule, watch = run.rule, CycleWatch()
    while candidates := tableau.negative_rows():
        for r in candidates:
            if not any(tableau.row[r].sign(j) < 0 for j in tableau.nonbasic):
                yield Infeasible(tableau, r)
                return tableau, r
        if rule != "bland" and (length := watch.repeats(tableau)):
            yield Cycled(tableau, length, escapes=True)
            rule = "bland"

        r = choose_dual_leaving(tableau, candidates, rule)
        tableau, r, k = (yield from cutter(tableau, r)) if cutter else (tableau, r, None)
        ratios = tableau.dual_ratios(r)
        tied = [k] if k else least(ratios)
        choice = DualChoice(tuple(candidates), ratios, tuple(tied), rule if r in candidates else "cut")
        tableau = yield from run.pivot(tableau, tied[0], r, choice)
    yield Optimal(tableau, dual=True)
    return tableau, None


def enlarge(form: StandardForm, tableau: Tableau, bound: Number, run: Run) -> Steps[tuple[Tableau, str]]:
    """Add x₀ + Σxⱼ = bound and pivot x₀ out for the worst column, which makes the basis dual feasible."""
    columns = tableau.entering_candidates()
    column = bounding_column([*tableau.layout.columns.values()], form.stem)
    tableau, slack = tableau.with_row(dict.fromkeys(columns, ONE), bound, column), column.name
    yield Enlarged(tableau, slack, tuple(columns), bound)
    worst = choose_entering(tableau, columns, "dantzig")
    return (yield from run.pivot(tableau, worst, slack, ForcedChoice("start.pivot_enlarged"))), slack


def finish_dual(form: StandardForm, tableau: Tableau, run: Run) -> Steps[Verdict]:
    slack = None
    if tableau.entering_candidates():
        tableau, slack = yield from enlarge(form, tableau, form.problem.numbers.M, run)
    tableau, impossible = yield from dual_simplex(tableau, run)
    if impossible:
        return endings.infeasible(form, tableau, tableau.inverse_row(impossible))
    if slack:
        yield EnlargedEnded(tableau, slack)
    if m_part(tableau.z):
        point = tableau.point()
        return endings.unbounded(form, tableau, point, {j: m_part(x) for j, x in point.items()})
    return endings.optimal(form, tableau)
