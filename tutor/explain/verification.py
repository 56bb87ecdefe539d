"""The certificate of a verdict, in a few lines that a student can check by hand."""

from collections.abc import Iterator, Sequence

from tutor.engine.certificate import active_limit, combination, crossed_bounds, gaps
from tutor.engine.verdict import Verdict
from tutor.explain.document import Blocks, Reason, Reasons, Text
from tutor.explain.formula import EMPTY, RELATION, Formula, math, number, products, quotient
from tutor.explain.voice import Voice, listed
from tutor.model.numbers import ZERO, Number, Point, dot
from tutor.model.problem import Problem


def multiplier(problem: Problem, i: int) -> Formula:
    letter = "u" if not any(name[0] == "u" for name in problem.names) else "v"
    return math(letter + "_{i}", i=i + 1)


def verification(verdict: Verdict, voice: Voice) -> Blocks:
    problem = verdict.problem
    if (verdict.point is None and verdict.farkas is None) or crossed_bounds(problem):
        return
    yield voice.heading(2, "verification.title")
    if problem.is_book_sized:
        yield Reasons(list(_checks(verdict, voice)))
    else:
        proved = verdict.dual is not None or verdict.status != "optimal"
        yield voice.paragraph(
            f"verification.large_{verdict.status if proved and verdict.status != 'stopped' else 'point'}"
        )


def _checks(verdict: Verdict, voice: Voice) -> Iterator[Reason]:
    problem, costs = verdict.problem, verdict.problem.objective.terms
    if verdict.point is not None:
        point = problem.with_absolutes(verdict.point)
        key = "verification.point_integer" if problem.integers else "verification.point"
        yield voice.reason(
            "feasible", key if problem.constraints else "verification.point_only", rows=_rows(problem, point, 1)
        )
        if verdict.dual is None and verdict.objective is not None:
            primal = products(((c, point[j]) for j, c in costs.items()), problem.objective.constant)
            if problem.denominator is not None:
                primal = quotient(problem.objective.at(point), problem.denominator.at(point))
            yield voice.reason("value", "verification.value", primal=primal, value=verdict.objective)
    if verdict.dual is not None and verdict.point is not None:
        if problem.constraints:
            yield voice.reason(
                "dual_feasible", "verification.dual", columns=_columns(problem, verdict.dual, costs, problem.way)
            )
        yield from _bounds(_weighted_bounds(problem, verdict.dual, costs, problem.way), "verification.bounds", voice)
        primal = products(((c, verdict.point[j]) for j, c in costs.items()), problem.objective.constant)
        dual = products(_weighted_limits(problem, verdict.dual, costs, problem.way), problem.objective.constant)
        yield voice.reason("equal_values", "verification.duality", primal=primal, dual=dual, value=verdict.objective)
    if verdict.ray is not None:
        ray = problem.with_absolutes(verdict.ray, 0)
        if problem.constraints:
            yield voice.reason("direction", "verification.ray", rows=_rows(problem, ray, 0))
        gain = products((c, ray[j]) for j, c in costs.items())
        relation = math(">" if problem.way > 0 else "<")
        yield voice.reason("gain", "verification.gain", sum=gain, value=dot(costs, ray), relation=relation)
    if verdict.farkas is not None:
        pairs = _weighted_limits(problem, verdict.farkas, {}, 1)
        values = listed(math("{u} = {v}", u=multiplier(problem, i), v=u) for i, u in enumerate(verdict.farkas))
        yield voice.reason("multipliers", "verification.multipliers", values=values)
        key = "verification.farkas_columns" + "_bounded" * any(v.sign is None for v in problem.variables)
        yield voice.reason("left_side", key, columns=_columns(problem, verdict.farkas, {}, 1))
        yield from _bounds(_weighted_bounds(problem, verdict.farkas, {}, 1), "verification.farkas_bounds", voice)
        yield voice.reason(
            "right_side", "verification.farkas_rhs", sum=products(pairs), value=sum(a * b for a, b in pairs)
        )


def _rows(problem: Problem, vector: Point, scale: int) -> Text:
    return listed(
        math(
            "{floor}{left} {relation} {rhs}",
            floor=EMPTY if row.floor is None else math("{x} ≤ ", x=scale * row.floor),
            left=dot(row.terms, vector),
            relation=RELATION[row.relation],
            rhs=scale * row.rhs,
        )
        for row in problem.constraints
    )


def _columns(problem: Problem, multipliers: Sequence[Number], costs: Point, way: int) -> Text:
    """u·aʲ against cⱼ, with the relation that each variable's sign asks for."""
    combined = combination(problem, multipliers)
    checks = []
    for v in problem.variables:
        left, right = combined.get(v.name, ZERO), costs.get(v.name, ZERO)
        side = (v.lower is not None) - (v.upper is not None)
        if side == 0 and v.lower is not None:
            side = way * ((left > right) - (left < right))
        checks.append(
            math("{left} " + {1: "≥", -1: "≤", 0: "="}[side * way] + " {right}", left=number(left), right=right)
        )
    return listed(checks)


def _weighted_limits(
    problem: Problem, multipliers: Sequence[Number], costs: Point, way: int
) -> list[tuple[Number, Number]]:
    """The terms of b·u, followed by those of the variables' bounds."""
    pairs = [(active_limit(row, way * u), u) for row, u in zip(problem.constraints, multipliers, strict=True)]
    return pairs + list(_weighted_bounds(problem, multipliers, costs, way).values())


def _weighted_bounds(
    problem: Problem, multipliers: Sequence[Number], costs: Point, way: int
) -> dict[str, tuple[Number, Number]]:
    """The bounds that count in b·u, each with its multiplier."""
    weights = gaps(problem, multipliers, costs)
    limits = {v.name: active_limit(v, way * weights[v.name]) for v in problem.variables}
    return {name: (limit, weights[name]) for name, limit in limits.items() if limit and weights[name]}


def _bounds(bounds: dict[str, tuple[Number, Number]], key: str, voice: Voice) -> Iterator[Reason]:
    terms = [
        voice.say("verification.bound", x=voice.variable(name), limit=limit, weight=weight)
        for name, (limit, weight) in bounds.items()
    ]
    if terms:
        yield voice.reason("bounds", key, bounds=listed(terms, "; "))
