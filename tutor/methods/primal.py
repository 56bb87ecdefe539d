"""The primal simplex algorithm: the one loop behind both phases, big-M and the revised method."""

from tutor.engine.events import Cycled, Optimal, PrimalChoice, Steps, Unbounded
from tutor.engine.rules import choose_entering, choose_leaving
from tutor.engine.verdict import Verdict
from tutor.errors import Stopped
from tutor.language import Message
from tutor.methods import endings
from tutor.methods.run import AnyBasis, CycleWatch, Run
from tutor.model.fields import least
from tutor.model.standard import StandardForm


def primal_simplex(tableau: AnyBasis, run: Run) -> Steps[tuple[AnyBasis, str | None]]:
    """From a feasible basis to the last tableau, and the column that is unbounded, if one is."""
    start, watch = tableau.basis, CycleWatch()
    while candidates := tableau.entering_candidates():
        for k in candidates:
            if not tableau.is_blocked(k):
                yield Unbounded(tableau, tuple(candidates), k)
                return tableau, k
        if run.rule == "dantzig" and not run.requests and (length := watch.repeats(tableau)):
            yield Cycled(tableau, length, escapes=False)
            raise Stopped(Message("conclusion.cycling", count=length), "cycling")

        asked = run.requested(tableau, candidates)
        k = asked or choose_entering(tableau, candidates, run.rule)
        ratios = tableau.ratios(k)
        tied = least(ratios)
        r, rounds = choose_leaving(tableau, k, tied, run.rule, start)
        choice = PrimalChoice(tuple(candidates), ratios, tuple(tied), rounds, run.rule, asked is not None)
        tableau = yield from run.pivot(tableau, k, r, choice)
    yield Optimal(tableau)
    return tableau, None


def finish_primal(form: StandardForm, tableau: AnyBasis, run: Run) -> Steps[Verdict]:
    tableau, unbounded = yield from primal_simplex(tableau, run)
    if unbounded:
        return endings.unbounded(form, tableau, tableau.point(), tableau.direction(unbounded))
    return endings.optimal(form, tableau)
