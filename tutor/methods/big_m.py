"""The penalty method, with M as a symbol that is larger than any number."""

from tutor.engine.basis import Basis, Objective
from tutor.engine.events import Event, Stage, Steps
from tutor.engine.tableau import Tableau, objective_of
from tutor.engine.verdict import Verdict
from tutor.language import Message
from tutor.methods import endings
from tutor.methods.primal import primal_simplex
from tutor.methods.run import Run
from tutor.methods.two_phase import Started, auxiliary_objective, phase_one
from tutor.model.fields import m_part
from tutor.model.standard import StandardForm


class PenaltyEnded(Event, topic="start"):
    """The penalised problem is at its optimum, with these artificials still positive."""

    tableau: Basis
    positive: tuple[str, ...]


def penalised_objective(form: StandardForm, tableau: Basis) -> Objective:
    objective = objective_of(form)
    penalties = dict.fromkeys(tableau.layout.artificials, -objective.way * form.problem.numbers.M)
    return objective._replace(costs={**objective.costs, **penalties}, penalised=True)


def big_m(form: StandardForm, tableau: Tableau, run: Run) -> Steps[Verdict]:
    tableau = tableau.priced(penalised_objective(form, tableau))
    yield Started(form, tableau)
    tableau, unbounded = yield from primal_simplex(tableau, run)
    positive = tuple(i for i in tableau.basic_artificials if tableau.value(i))

    if unbounded:
        ray = tableau.direction(unbounded)
        if positive:
            # The ray proves nothing until the problem is known to have a point.
            yield Stage(Message("start.feasibility_first"), Message("start.feasibility_first_reason"))
            tableau = yield from phase_one(tableau.priced(auxiliary_objective(tableau)), run)
            if tableau.z:
                return endings.infeasible(form, tableau, tableau.multipliers(), -1)
        return endings.unbounded(form, tableau, tableau.point(), ray)

    if tableau.layout.artificials:
        yield PenaltyEnded(tableau, positive)
    if positive:
        multipliers = {i: m_part(u) for i, u in tableau.multipliers().items()}
        return endings.infeasible(form, tableau, multipliers, tableau.objective.way)
    return endings.optimal(form, tableau)
