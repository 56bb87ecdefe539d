"""Proofs of verdicts against the problem as typed. Nothing here knows of tableaux or pivots."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tutor.engine.verdict import Verdict
from tutor.errors import ProofError
from tutor.model.numbers import ZERO, Number, Point, combine, dot, is_integer, total
from tutor.model.problem import Constraint, Problem, Variable


class Condition(NamedTuple):
    """A claim that `value` is ≥ 0, or > 0 if `strict`, about a variable (by name) or a row (by number)."""

    kind: str
    subject: str | int
    value: Number
    strict: bool = False

    def holds(self) -> bool:
        return bool(self.value > 0 if self.strict else self.value >= 0)


def prove(verdict: Verdict) -> Verdict:
    """The verdict itself, once all its evidence has been checked."""
    problem, broken = verdict.problem, [c for c in conditions(verdict) if not c.holds()]
    if verdict.point is not None:
        broken += [Condition("integer", j, x) for j in problem.integers if not is_integer(x := verdict.point[j])]
    if broken:
        raise ProofError(f"the verdict {verdict.status!r} failed its check: {broken[0]}")
    return verdict


def conditions(verdict: Verdict) -> Iterator[Condition]:
    problem = verdict.problem
    if verdict.point is not None:
        yield from feasibility(problem, verdict.point)
    if verdict.point is not None and verdict.objective is not None:
        yield from _equal("objective", problem.value_at(verdict.point), verdict.objective)
    if verdict.dual is not None:
        yield from _dual_feasibility(problem, verdict.dual, problem.objective.terms, problem.way)
        yield from _equal("duality", dual_objective(problem, verdict.dual), verdict.objective)
    if verdict.ray is not None:
        ray = problem.with_absolutes(verdict.ray, 0)
        yield from _within(problem, ray, "ray", 0)
        yield Condition("gain", "", problem.way * dot(problem.objective.terms, ray), strict=True)
    if verdict.farkas is not None and not crossed_bounds(problem):
        yield from _dual_feasibility(problem, verdict.farkas, {}, 1)
        yield Condition("absurd", "", -_bound(problem, verdict.farkas, {}, 1), strict=True)


def feasibility(problem: Problem, point: Point) -> Iterator[Condition]:
    return _within(problem, problem.with_absolutes(point), "point", 1)


def crossed_bounds(problem: Problem) -> list[Variable]:
    return [v for v in problem.variables if v.lower is not None and v.upper is not None and v.lower > v.upper]


def combination(problem: Problem, multipliers: Sequence[Number]) -> dict[str, Number]:
    """u·aʲ for each variable."""
    return combine(*((u, row.terms) for u, row in zip(multipliers, problem.constraints, strict=True) if u))


def gaps(problem: Problem, multipliers: Sequence[Number], costs: Point) -> dict[str, Number]:
    """cⱼ − u·aʲ for each variable: the multiplier of its bounds."""
    combined = combination(problem, multipliers)
    return {name: costs.get(name, ZERO) - combined.get(name, ZERO) for name in problem.names}


def dual_objective(problem: Problem, dual: Sequence[Number]) -> Number:
    return _bound(problem, dual, problem.objective.terms, problem.way) + problem.objective.constant


def active_limit(limited: Constraint | Variable, multiplier: Number) -> Number:
    """The limit that a multiplier presses on: the upper one if it is positive."""
    limits = [x for x in (limited.lower, limited.upper) if x is not None]
    if len(limits) == 2 and limits[0] != limits[1]:
        return limits[multiplier > 0]
    return limits[0] if limits else ZERO


def _weights(
    problem: Problem, multipliers: Sequence[Number], costs: Point
) -> Iterator[tuple[str | int, Constraint | Variable, Number]]:
    yield from zip(range(len(multipliers)), problem.constraints, multipliers, strict=True)
    yield from zip(problem.names, problem.variables, gaps(problem, multipliers, costs).values(), strict=True)


def _dual_feasibility(problem: Problem, multipliers: Sequence[Number], costs: Point, way: int) -> Iterator[Condition]:
    for subject, limited, weight in _weights(problem, multipliers, costs):
        if limited.upper is None:
            yield Condition("dual", subject, -way * weight)
        if limited.lower is None:
            yield Condition("dual", subject, way * weight)


def _bound(problem: Problem, multipliers: Sequence[Number], costs: Point, way: int) -> Number:
    return total(w * active_limit(limited, way * w) for _, limited, w in _weights(problem, multipliers, costs) if w)


def _within(problem: Problem, vector: Point, kind: str, scale: int) -> Iterator[Condition]:
    """A point lies within the limits (scale 1); a ray, within limits moved to zero (scale 0)."""
    items: list[tuple[str | int, Constraint | Variable, Number]] = [
        (v.name, v, vector[v.name]) for v in problem.variables
    ]
    items += [(i, row, dot(row.terms, vector)) for i, row in enumerate(problem.constraints)]
    for subject, limited, value in items:
        if limited.lower is not None:
            yield Condition(kind, subject, value - scale * limited.lower)
        if limited.upper is not None:
            yield Condition(kind, subject, scale * limited.upper - value)


def _equal(kind: str, left: Number, right: Number) -> Iterator[Condition]:
    yield Condition(kind, "", left - right)
    yield Condition(kind, "", right - left)
