"""Two finite sets of points: a hyperplane strictly between them, or a common point of their hulls."""

from collections.abc import Sequence

from tutor.engine.events import Event, Steps
from tutor.errors import ProofError
from tutor.methods.alternatives import solve_either
from tutor.methods.run import Run
from tutor.model.numbers import ONE, ZERO, Number, primitive, total
from tutor.model.plane import Spot
from tutor.model.problem import Constraint, Linear, Problem, Variable


class SetsStated(Event, topic="separation", essential=True):
    first: Sequence[Spot]
    second: Sequence[Spot]


class Separated(Event, topic="separation", essential=True):
    """normal·x is above `level` on the first set, and below it on the second."""

    sets: SetsStated
    normal: Spot
    level: Number
    values: tuple[list[Number], list[Number]]


class Intersecting(Event, topic="separation", essential=True):
    sets: SetsStated
    point: Spot
    weights: tuple[list[Number], list[Number]]


class SetsPictured(Event, topic="pictures", essential=True):
    outcome: Separated | Intersecting


def separate(first: Sequence[Spot], second: Sequence[Spot], run: Run, *, picture: bool = False) -> Steps[None]:
    sets = SetsStated(first, second)
    yield sets
    a = {f"α{n}": spot for n, spot in enumerate(first, 1)}
    b = {f"β{n}": tuple(-x for x in spot) for n, spot in enumerate(second, 1)}
    rows = [
        Constraint({name: spot[k] for name, spot in (a | b).items() if spot[k]}, "=", ZERO)
        for k in range(len(first[0]))
    ]
    rows += [Constraint(dict.fromkeys(weights, ONE), "=", ONE) for weights in (a, b)]
    decided = yield from solve_either(Problem("max", Linear({}), tuple(rows), tuple(map(Variable, a | b))), run)

    outcome: Separated | Intersecting
    if decided.feasible:
        weights = ([decided.point[name] for name in a], [decided.point[name] for name in b])
        point = tuple(
            total(w * x for w, x in zip(weights[0], column, strict=True)) for column in zip(*first, strict=True)
        )
        outcome = Intersecting(sets, point, weights)
    else:
        normal = tuple(primitive(dict(list(decided.point.items())[:-2])).values())
        above, below = (
            [total(w * x for w, x in zip(normal, spot, strict=True)) for spot in spots] for spots in (first, second)
        )
        if min(above) <= max(below):
            raise ProofError("the hyperplane does not separate")
        outcome = Separated(sets, normal, (min(above) + max(below)) / 2, (above, below))
    yield outcome
    if picture:
        yield SetsPictured(outcome)
