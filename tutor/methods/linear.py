"""The methods that solve a plain linear program from its standard form."""

from tutor.engine.basis import Basis
from tutor.engine.events import Standardised, Steps, silently
from tutor.engine.tableau import Tableau
from tutor.engine.verdict import Verdict
from tutor.errors import InputError
from tutor.methods.big_m import big_m
from tutor.methods.dual import finish_dual
from tutor.methods.primal import finish_primal
from tutor.methods.resume import given_basis, judge, resume
from tutor.methods.run import Options, Run
from tutor.methods.two_phase import Started, two_phase
from tutor.model.problem import Problem
from tutor.model.standard import StandardForm, dual_simplex_form, standard_form


def simplex(problem: Problem, run: Run, method: str = "auto") -> Steps[Verdict]:
    """Solve by `auto`, `primal`, `two-phase`, `big-m`, `revised` or `dual`."""
    form = dual_simplex_form(problem) if method == "dual" else standard_form(problem)
    yield Standardised(form)
    start = Tableau.starting(form)
    if run.options.basis:
        return (yield from _from_given_basis(form, start, run, method))
    if method == "dual":
        yield Started(form, start)
        yield judge(start, "dual")
        return (yield from finish_dual(form, start, run))
    if method == "big-m":
        return (yield from big_m(form, start, run))
    if method == "primal" and start.basic_artificials:
        raise InputError("usage.no_unit_basis")
    return (yield from two_phase(form, _kept_as(method, start, start), run))


def _from_given_basis(form: StandardForm, start: Tableau, run: Run, method: str) -> Steps[Verdict]:
    tableau = yield from given_basis(form, run.options.basis)
    if method == "auto":
        return (yield from resume(form, tableau, run))
    if method == "dual":
        yield judge(tableau, "dual")
        return (yield from finish_dual(form, tableau, run))
    if negative := tableau.negative_rows():
        raise InputError("usage.basis_infeasible", name=negative[0], value=tableau.value(negative[0]), method=method)
    yield judge(tableau)
    return (yield from finish_primal(form, _kept_as(method, start, tableau), run))


def _kept_as(method: str, start: Tableau, tableau: Tableau) -> Basis:
    if method != "revised":
        return tableau
    from tutor.engine.revised import ReducedTableau

    return ReducedTableau.of(start, tableau)


def with_plain_tableau(verdict: Verdict) -> Verdict:
    """An optimum whose last tableau belongs to the problem itself, with no artificial row or column left."""
    tableau = verdict.tableau
    if isinstance(tableau, Tableau) and verdict.form and verdict.form.problem is verdict.problem:
        enlarged = any(column.role == "added" for column in tableau.layout.columns.values())
        if not enlarged and not tableau.basic_artificials:
            return verdict
    return silently(simplex(verdict.problem, Run(Options(steps=False))))
