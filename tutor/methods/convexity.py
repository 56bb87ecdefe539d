"""Convexity of a quadratic function, by symmetric elimination of its Hessian."""

from collections.abc import Mapping, Sequence
from itertools import combinations

from tutor.engine.events import Event, Steps
from tutor.engine.rows import rank
from tutor.errors import ProofError
from tutor.model.numbers import ONE, ZERO, Number, Point, primitive, sign
from tutor.model.quadratic import Quadratic

# The signs of vᵀHv that each property allows, the strongest property first.
PROPERTIES = {"affine": {0}, "strictly-convex": {1}, "strictly-concave": {-1}, "convex": {0, 1}, "concave": {0, -1}}
Square = Sequence[Sequence[Number]]


class FunctionStated(Event, topic="convexity", essential=True):
    function: Quadratic
    hessian: Square


class Eliminated(Event, topic="convexity"):
    """Each of the `factors` times row and column `source` was added to that row and column."""

    source: int
    factors: Mapping[int, Number]
    matrix: Square
    clears: bool


class Classified(Event, topic="convexity", essential=True):
    """The `directions` make H `diagonal`. Each property that fails has a direction as its witness."""

    function: Quadratic
    verdict: str
    diagonal: tuple[Number, ...]
    directions: tuple[Point, ...]
    witnesses: Mapping[str, Point]


def classify(function: Quadratic) -> Steps[Classified]:
    names = function.names
    matrix = [[function.second_derivative(x, y) for y in names] for x in names]
    directions = [{y: ONE if x == y else ZERO for y in names} for x in names]
    yield FunctionStated(function, [row[:] for row in matrix])

    def add(source: int, factors: Mapping[int, Number], clears: bool) -> Eliminated:
        for i, factor in factors.items():
            directions[i] = {x: directions[i][x] + factor * directions[source][x] for x in names}
            matrix[i] = [a + factor * b for a, b in zip(matrix[i], matrix[source], strict=True)]
            for row in matrix:
                row[i] += factor * row[source]
        return Eliminated(source, factors, [row[:] for row in matrix], clears)

    for k in range(len(names)):
        others = [i for i in range(k + 1, len(names)) if matrix[i][k]]
        if others and not matrix[k][k]:
            i = others[0]
            yield add(i, {k: ONE if 2 * matrix[i][k] + matrix[i][i] else -ONE}, clears=False)
        if factors := {i: -matrix[i][k] / matrix[k][k] for i in range(k + 1, len(names)) if matrix[i][k]}:
            yield add(k, factors, clears=True)

    diagonal = tuple(function.curvature(v, v) for v in directions)
    if rank(directions) < len(names) or any(function.curvature(u, v) for u, v in combinations(directions, 2)):
        raise ProofError("the directions do not diagonalise the Hessian")
    signs = {sign(d): primitive(v) for d, v in zip(diagonal[::-1], directions[::-1], strict=True)}
    failing = {name: signs.keys() - allowed for name, allowed in PROPERTIES.items()}
    verdict = next((name for name, wrong in failing.items() if not wrong), "neither")
    witnesses = {name: signs[max(wrong, key=abs)] for name, wrong in failing.items() if wrong and name != "affine"}
    classified = Classified(function, verdict, diagonal, tuple(directions), witnesses)
    yield classified
    return classified
