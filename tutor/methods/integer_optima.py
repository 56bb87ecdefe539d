"""The verdict on an integer optimum, with the other optima beside it."""

from collections.abc import Iterator

from tutor.engine.basis import Basis
from tutor.engine.certificate import feasibility, prove
from tutor.engine.verdict import Verdict
from tutor.language import Message
from tutor.model.numbers import Point, floor, is_integer, rational
from tutor.model.problem import Problem
from tutor.model.standard import StandardForm

MAX_OTHER_POINTS = 10


def integer_optimum(problem: Problem, form: StandardForm, tableau: Basis, reason: Message) -> Verdict:
    point = form.point(tableau.point())
    others = {tuple(other.values()): other for other in _neighbours(problem, form, tableau) if other != point}
    listed = tuple(others.values())[:MAX_OTHER_POINTS]
    return prove(Verdict(problem, "optimal", problem.objective.at(point), point, other_points=listed, reason=reason))


def _neighbours(problem: Problem, form: StandardForm, tableau: Basis) -> Iterator[Point]:
    """The integer points on the edges along which z stays the same."""
    for k in (j for j in tableau.nonbasic if not tableau.reduced(j)):
        direction, reach = tableau.direction(k), min(tableau.ratios(k).values(), default=rational(MAX_OTHER_POINTS))
        for step in (*range(1, int(min(floor(reach), 100)) + 1), reach):
            point = form.point({j: x + step * direction[j] for j, x in tableau.point().items()})
            if all(is_integer(point[name]) for name in problem.integers) and all(
                c.holds() for c in feasibility(problem, point)
            ):
                yield point
