"""Integer programs whose relaxation is not enough, and that a few cuts or branches finish."""

from dataclasses import replace
from itertools import permutations
from random import Random

from tutor.core.errors import Stopped
from tutor.core.events import silently
from tutor.core.numbers import ONE, ZERO, Point, dot, rational
from tutor.core.setting import Size, Trial
from tutor.lp.problem import Constraint, Linear, Problem, Variable
from tutor.topics.integer.events import Cut, NodeOpened
from tutor.topics.integer.relaxation import solve_integer
from tutor.topics.simplex.events import Pivot, Stated
from tutor.topics.simplex.request import is_friendly
from tutor.topics.simplex.run import Options, Run

MOST_CUTS, MOST_NODES, MOST_PIVOTS = 3, 6, 300


def integer_program(size: Size, random: Random) -> Problem:
    names = [f"x{j}" for j in range(1, size.variables + 1)]
    sizes = [1, 1, 2, 2, 3, 4, *[0] * (2 * (size.variables + size.constraints - 4))]
    rows = []
    for i in range(size.constraints):
        own = names[i :: size.constraints] or [random.choice(names)]
        terms = {name: rational(a) for name in names if (a := random.choice(sizes[:6] if name in own else sizes))}
        rows.append(Constraint(terms, "<=", rational(random.randint(5, 18))))
    costs = {name: rational(random.randint(1, 7)) for name in names}
    return Problem("max", Linear(costs), tuple(rows), tuple(Variable(name, integer=True) for name in names))


def _has_an_idle_row(problem: Problem) -> bool:
    """One that another implies, term by term."""
    pairs = permutations(problem.constraints, 2)
    return any(
        all(a * other.rhs <= other.terms.get(x, ZERO) * row.rhs for x, a in row.terms.items()) for row, other in pairs
    )


def is_worth_setting(trial: Trial) -> bool:
    if any(_has_an_idle_row(event.problem) for event in trial.events if isinstance(event, Stated)):
        return False
    cuts, nodes = (sum(isinstance(event, kind) for event in trial.events) for kind in (Cut, NodeOpened))
    is_short = 0 < cuts <= MOST_CUTS if not nodes else nodes <= MOST_NODES and not cuts
    return is_short and all(is_friendly(event.after) for event in trial.events if isinstance(event, Pivot))


def is_the_only_optimum(problem: Problem, point: Point) -> bool | None:
    """In whole numbers, any other lies at least a step off in some variable. None if the search is too long."""
    terms = problem.objective.terms
    as_good = Constraint(terms, ">=" if problem.sense == "max" else "<=", dot(terms, point))
    for name, x in point.items():
        for step in (Constraint({name: ONE}, ">=", x + 1), Constraint({name: ONE}, "<=", x - 1)):
            other = replace(problem, constraints=(*problem.constraints, as_good, step))
            try:
                found = silently(solve_integer(other, Run(Options("branch-and-bound", max_pivots=MOST_PIVOTS))))
            except Stopped:
                return None
            if found.status != "infeasible":
                return False
    return True
