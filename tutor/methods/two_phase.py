"""The two-phase method."""

from tutor.engine.basis import Basis, Objective
from tutor.engine.events import Event, ForcedChoice, Stage, Steps
from tutor.engine.tableau import objective_of
from tutor.engine.verdict import Verdict
from tutor.language import Message
from tutor.methods import endings
from tutor.methods.primal import finish_primal, primal_simplex
from tutor.methods.run import AnyBasis, Run
from tutor.model.numbers import ONE, sign
from tutor.model.standard import StandardForm


class Started(Event, topic="start"):
    """The unit basis; it holds artificials where the form has no unit column."""

    form: StandardForm
    tableau: Basis


class PhaseOneEnded(Event, topic="start"):
    tableau: Basis


class RowDropped(Event, topic="start"):
    """The artificial's row is zero under every real column: its equation follows from the others."""

    tableau: Basis
    artificial: str
    equation: int


def auxiliary_objective(tableau: Basis) -> Objective:
    return Objective("min", dict.fromkeys(tableau.layout.artificials, ONE), auxiliary=True)


def two_phase(form: StandardForm, tableau: AnyBasis, run: Run) -> Steps[Verdict]:
    """The primal simplex from the unit basis, after a phase I if that basis holds artificials."""
    if not tableau.basic_artificials:
        yield Started(form, tableau)
        return (yield from finish_primal(form, tableau, run))

    tableau = tableau.priced(auxiliary_objective(tableau))
    yield Started(form, tableau)
    tableau = yield from phase_one(tableau, run)
    if tableau.z:
        return endings.infeasible(form, tableau, tableau.multipliers(), -1)
    tableau = yield from remove_artificials(tableau, run)
    yield Stage(Message("start.phase_two"), Message("start.phase_two_reason"))
    return (yield from finish_primal(form, tableau.priced(objective_of(form)), run))


def phase_one(tableau: AnyBasis, run: Run) -> Steps[AnyBasis]:
    tableau, _ = yield from primal_simplex(tableau, run)
    yield PhaseOneEnded(tableau)
    return tableau


def remove_artificials(tableau: AnyBasis, run: Run) -> Steps[AnyBasis]:
    """Each artificial left in the basis at zero is pivoted out, or its equation is dropped."""
    for i in tableau.basic_artificials:
        if k := next((j for j in tableau.nonbasic if sign(tableau.entry(i, j))), None):
            tableau = yield from run.pivot(tableau, k, i, ForcedChoice("start.pivot_out"))
        else:
            tableau = yield from drop_row(tableau, i)
    return tableau


def drop_row(tableau: AnyBasis, artificial: str) -> Steps[AnyBasis]:
    equation = next(e for e, unit in tableau.layout.units.items() if unit == artificial)
    yield RowDropped(tableau, artificial, equation)
    return tableau.without_row(artificial)
