"""Linear programs to set as exercises: drawn at random while that works, and else built backwards."""

from collections.abc import Hashable, Iterator
from math import comb
from random import Random

from tutor.core.choices import Sense
from tutor.core.errors import InputError
from tutor.core.numbers import Point, combine, dot, rational
from tutor.lp.problem import Constraint, Linear, Problem, Variable
from tutor.topics.simplex.backwards import built
from tutor.topics.simplex.request import RELATIONS, Request, distinct_rows, fits

COSTS = [1, 2, 2, 3, 3, 4, 5, 6]
# Once a request is known to be possible, it is worth a longer search.
FIRST_STARTS, LATER_STARTS = 3, 20
IMPOSSIBLE = {("primal", "infeasible"), ("dual", "unbounded")}


def programs(request: Request, random: Random, patience: int) -> Iterator[Problem]:
    """Distinct problems, until no more are found. After `patience` draws in vain, the rest are built."""
    _refuse_impossible(request)
    seen: set[Hashable] = set()

    def is_new(problem: Problem) -> bool:
        return identity(problem) not in seen

    def found() -> Problem | None:
        drawn = (_drawn(request, random) for _ in range(patience))
        return next((problem for problem in drawn if is_new(problem) and fits(problem, request)), None)

    for search in (found, lambda: built(request, random, is_new, LATER_STARTS if seen else FIRST_STARTS)):
        while problem := search():
            seen.add(identity(problem))
            yield problem


def identity(problem: Problem) -> Hashable:
    """The same rows in another order make no other problem."""
    return problem.sense, frozenset(problem.objective.terms.items()), distinct_rows(problem)


def _refuse_impossible(request: Request) -> None:
    if (request.method, request.outcome) in IMPOSSIBLE:
        raise InputError(
            "exercises.never_infeasible" if request.outcome == "infeasible" else "exercises.never_unbounded"
        )
    columns = request.variables + request.constraints * (1 if request.method in ("primal", "dual") else 2)
    if (request.pivots or 0) >= (bases := comb(columns, request.constraints)):
        raise InputError("exercises.too_many_pivots", bases=bases)
    if (request.pivots or 0) > columns + 1:
        raise InputError("exercises.too_long", limit=columns + 1)


def _drawn(request: Request, random: Random) -> Problem:
    """The rows pass through or near a small integer point, which keeps the fractions small."""
    names = [f"x{j}" for j in range(1, request.variables + 1)]
    point = {name: rational(random.randint(0, 4)) for name in names}
    sizes = [1, 1, 1, 2, 2, 3, -1, *[0] * (request.variables + request.constraints - 4)]
    if request.outcome in ("unbounded", "infeasible"):
        sizes += [-1, -1, -2]
    rows = []
    for _ in range(request.constraints):
        terms = {name: rational(a) for name in names if (a := random.choice(sizes))}
        relation = random.choice(RELATIONS[request.method])
        gap = random.randint(-6, 2) if request.outcome == "infeasible" else random.choice([0, 0, 0, 1, 2, 4])
        rows.append(Constraint(terms, relation, dot(terms, point) + (gap if relation == "<=" else -gap)))
    sense: Sense = "min" if request.method == "dual" else random.choice(["max", "max", "min"])
    way = -1 if sense == "min" and request.method == "primal" else 1
    allowed = COSTS if request.method == "dual" else [*COSTS, -1]
    costs: Point = {name: rational(way * random.choice(allowed)) for name in names}
    if request.outcome == "multiple":
        parallel = random.sample(rows, max(1, min(len(rows), len(names)) - 1))
        costs = combine(*((way * random.randint(1, 2), row.terms) for row in parallel))
    return Problem(sense, Linear(costs), tuple(rows), tuple(map(Variable, names)))
