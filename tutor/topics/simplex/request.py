"""What an exercise for the simplex methods should be like, and how far a problem is from that."""

from collections.abc import Hashable
from typing import NamedTuple

from tutor.core.choices import ExerciseMethod, ExerciseOutcome, Outcome
from tutor.core.numbers import as_rational
from tutor.lp.basis import Basis
from tutor.lp.problem import Problem, Relation
from tutor.lp.rows import VALUE
from tutor.lp.standard import standard_form
from tutor.lp.tableau import Tableau
from tutor.lp.verdict import Optimal, Verdict
from tutor.topics.simplex.events import Pivot
from tutor.topics.simplex.linear import simplex
from tutor.topics.simplex.run import Options, Run
from tutor.topics.simplex.vertices import optimal_set

LARGEST_DENOMINATOR, LARGEST_NUMERATOR = 6, 150
ANY_RELATION: list[Relation] = ["<=", "<=", ">=", ">=", "="]
RELATIONS: dict[ExerciseMethod, list[Relation]] = {
    "primal": ["<="],
    "dual": [">=", ">=", ">=", "<="],
    "two-phase": ANY_RELATION,
    "big-m": ANY_RELATION,
}
ILL_FORMED = 100
# A problem on which the two phases fall this far short is not tried with big-M, whose numbers are slow.
BIG_M_LEEWAY = 4


class Request(NamedTuple):
    """With `pivots` of None, any short path of at least two pivots will do, or of one in a tiny problem."""

    variables: int
    constraints: int
    method: ExerciseMethod
    pivots: int | None
    outcome: ExerciseOutcome

    @property
    def wanted(self) -> range:
        if self.pivots is not None:
            return range(self.pivots, self.pivots + 1)
        return range(1 if min(self.variables, self.constraints) == 1 else 2, self.constraints + 3)


def fits(problem: Problem, request: Request) -> bool:
    if request.method == "big-m" and request.wanted.start > BIG_M_LEEWAY and _is_well_formed(problem, request):
        run = Run()
        for _ in simplex(problem, run, "two-phase"):
            if run.pivots + BIG_M_LEEWAY >= request.wanted.start:
                break
        else:
            return False
    return not distance(problem, request)


def distance(problem: Problem, request: Request) -> int:
    """The friendly pivots that are lacking, and more for a path that goes on or ends otherwise. 0 if it fits."""
    if not _is_well_formed(problem, request):
        return ILL_FORMED
    run, wanted = Run(Options(request.method)), request.wanted
    steps = simplex(problem, run, request.method)
    try:
        while run.pivots < wanted.stop:
            event = next(steps)
            if isinstance(event, Pivot) and not is_friendly(event.after):
                return max(0, wanted.start - run.pivots) + 2
    except StopIteration as end:
        if run.pivots < wanted.start:
            return wanted.start - run.pivots + 1
        return 0 if _outcome(end.value) == request.outcome else 1
    return 1


def _is_well_formed(problem: Problem, request: Request) -> bool:
    rows = problem.constraints
    if len({name for row in rows for name in row.terms}) < request.variables or not problem.objective.terms:
        return False
    if any(len(row.terms) < min(2, request.variables) or row.rhs <= 0 for row in rows):
        return False
    if len(distinct_rows(problem)) < len(rows):
        return False
    if request.method == "dual":
        return all(c >= 0 for c in problem.objective.terms.values())
    return request.method == "primal" or any(e.unit is None for e in standard_form(problem).equations)


def distinct_rows(problem: Problem) -> frozenset[Hashable]:
    return frozenset((frozenset(row.terms.items()), row.relation, row.rhs) for row in problem.constraints)


def is_friendly(tableau: Basis) -> bool:
    assert isinstance(tableau, Tableau)
    rows = tableau.lines if tableau.objective.penalised else (*tableau.lines, tableau.test)
    numbers = (as_rational(row[j]) for row in rows for j in (VALUE, *tableau.nonbasic))
    return all(x.denominator <= LARGEST_DENOMINATOR and abs(x.numerator) <= LARGEST_NUMERATOR for x in numbers)


def _outcome(verdict: Verdict) -> Outcome:
    if not isinstance(verdict, Optimal) or verdict.tableau is None:
        return verdict.status
    optima = optimal_set(verdict)
    if optima and (len(optima.points) > 1 or optima.rays):
        return "multiple"
    return "degenerate" if verdict.tableau.degenerate_rows() else "unique"
