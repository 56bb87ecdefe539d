"""Integer programs whose relaxation is not enough, and that a few cuts or branches finish."""

from random import Random

from tutor.core.numbers import rational
from tutor.core.setting import Size, Trial
from tutor.lp.problem import Constraint, Linear, Problem, Variable
from tutor.topics.integer.events import Cut, NodeOpened
from tutor.topics.simplex.events import Pivot
from tutor.topics.simplex.request import is_friendly

MOST_CUTS, MOST_NODES = 3, 6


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


def is_a_short_search(trial: Trial) -> bool:
    cuts, nodes = (sum(isinstance(event, kind) for event in trial.events) for kind in (Cut, NodeOpened))
    is_short = 0 < cuts <= MOST_CUTS if not nodes else nodes <= MOST_NODES and not cuts
    return is_short and all(is_friendly(event.after) for event in trial.events if isinstance(event, Pivot))
