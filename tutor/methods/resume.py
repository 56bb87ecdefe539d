"""Going on from a given basis, by whichever algorithm its feasibility allows."""

from collections.abc import Sequence

from tutor.engine.basis import Basis
from tutor.engine.events import Event, ForcedChoice, Infeasible, Steps
from tutor.engine.tableau import Tableau
from tutor.engine.verdict import Verdict
from tutor.errors import InputError
from tutor.methods import endings
from tutor.methods.dual import finish_dual
from tutor.methods.primal import finish_primal
from tutor.methods.run import Run
from tutor.methods.two_phase import drop_row
from tutor.model.fields import least
from tutor.model.names import name_meant
from tutor.model.numbers import sign
from tutor.model.standard import StandardForm


class BasisGiven(Event, topic="start"):
    form: StandardForm
    tableau: Basis


class Judged(Event, topic="start"):
    """The rows that spoil primal feasibility, and the columns that spoil dual feasibility."""

    tableau: Basis
    negative: tuple[str, ...]
    improving: tuple[str, ...]
    algorithm: str


def given_basis(form: StandardForm, typed: Sequence[str]) -> Steps[Tableau]:
    """The tableau of the basis that --basis names."""
    names = [name_meant(name, form.names, "--basis") for name in typed]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise InputError("usage.basis_repeats", name=repeated[0])
    start = Tableau.starting(form)
    size = start.rank()
    if len(names) != size:
        raise InputError("usage.basis_size", found=len(names), expected=size)
    tableau = start.at_basis(names)
    if dependent := [name for name in names if name not in tableau.row]:
        raise InputError("usage.basis_singular", names=", ".join(names), name=dependent[0])
    for i in tableau.basic_artificials:
        if tableau.value(i):
            raise InputError("usage.basis_inconsistent")
        tableau = yield from drop_row(tableau, i)
    yield BasisGiven(form, tableau)
    return tableau


def judge(tableau: Basis, algorithm: str = "") -> Judged:
    negative, improving = tuple(tableau.negative_rows()), tuple(tableau.entering_candidates())
    return Judged(tableau, negative, improving, algorithm or ("dual" if negative else "primal"))


def resume(form: StandardForm, tableau: Tableau, run: Run) -> Steps[Verdict]:
    """An equation that has no basic variable of its own gets one first."""
    for i in tableau.basic_artificials:
        way = sign(tableau.value(i))
        usable = [j for j in tableau.nonbasic if (y := sign(tableau.entry(i, j))) and way in (0, y)]
        if usable:
            k = least({j: abs(tableau.reduced(j) / tableau.entry(i, j)) for j in usable})[0]
            tableau = yield from run.pivot(tableau, k, i, ForcedChoice("start.pivot_equation"))
        elif way:
            yield Infeasible(tableau, i)
            return endings.infeasible(form, tableau, tableau.inverse_row(i), -way)
        else:
            tableau = yield from drop_row(tableau, i)
    judged = judge(tableau)
    yield judged
    return (yield from (finish_dual if judged.negative else finish_primal)(form, tableau, run))
