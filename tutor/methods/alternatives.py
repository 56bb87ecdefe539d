"""Theorems of the alternative: a system has a solution, or else its alternative has one."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.engine.certificate import combination
from tutor.engine.events import Event, Settled, Stage, Steps
from tutor.errors import ProofError
from tutor.language import Message
from tutor.methods.linear import simplex
from tutor.methods.run import Run
from tutor.model.names import free_letter
from tutor.model.numbers import ONE, ZERO, Number, Point, dot, primitive, sign, total
from tutor.model.problem import WEAK, Constraint, Linear, Problem, Relation, Variable

ALLOWED_SIGNS = {"<": (-1,), "<=": (-1, 0), "=": (0,), ">=": (0, 1), ">": (1,)}
MULTIPLIER_SIGNS = {"<=": 1, "=": 0, ">=": -1}


class SystemStated(Event, topic="alternatives", essential=True):
    system: Problem
    alternative: Problem


class SystemDecided(Event, topic="alternatives", essential=True):
    """`point` solves `solved`, which is the system itself if it is `feasible` and else its alternative.

    In the second case it combines the relations of the system into an `absurdity`.
    """

    feasible: bool
    solved: Problem
    point: Point
    absurdity: Constraint | None = None


def is_strict(row: Constraint) -> bool:
    return row.relation != WEAK[row.relation]


def alternative_of(system: Problem) -> Problem:
    """The multipliers that combine the relations into 0 < 0, or 0 ≤ a negative number."""
    letter = next(c for c in "uvwy" if c == "y" or not any(name.startswith(c) for name in system.names))
    rows = {f"{letter}{i}": row for i, row in enumerate(system.constraints, 1)}
    signs = {u: MULTIPLIER_SIGNS[WEAK[row.relation]] for u, row in rows.items()}
    relations: dict[int | None, Relation] = {1: ">=", 0: "=", -1: "<="}
    columns = [
        Constraint({u: row.terms[v.name] for u, row in rows.items() if v.name in row.terms}, relations[v.sign], ZERO)
        for v in system.variables
    ]
    right = Linear({u: row.rhs for u, row in rows.items() if row.rhs})
    strict = Linear({u: signs[u] * ONE for u, row in rows.items() if is_strict(row)})
    ending = [Constraint(right.terms, "<=", ZERO)] * bool(strict.terms and right.terms)
    ending.append(Constraint(right.plus(strict, -ONE).terms, "<", ZERO))
    return Problem("max", Linear({}), (*columns, *ending), tuple(Variable.signed(u, s) for u, s in signs.items()))


def satisfies(system: Problem, point: Point) -> bool:
    rows = system.rows_and_signs
    return all(sign(dot(row.terms, point) - row.rhs) in ALLOWED_SIGNS[row.relation] for row in rows)


def decide(typed: Problem, run: Run) -> Steps[SystemDecided]:
    system = typed.with_plain_rows()
    yield SystemStated(system, alternative_of(system))
    decided = yield from solve_either(system, run)
    yield decided
    return decided


def solve_either(system: Problem, run: Run) -> Steps[SystemDecided]:
    """Strict inequalities can all hold exactly when they can hold with a common margin t > 0."""
    if any(map(is_strict, system.constraints)):
        t = free_letter("t", system.names)
        rows = [
            row._replace(
                terms={**row.terms, t: MULTIPLIER_SIGNS[WEAK[row.relation]] * ONE}, relation=WEAK[row.relation]
            )
            if is_strict(row)
            else row
            for row in system.constraints
        ]
        rows.append(Constraint({t: ONE}, "<=", ONE))
        problem = replace(
            system,
            sense="max",
            objective=Linear({t: ONE}),
            constraints=tuple(rows),
            variables=(*system.variables, Variable(t)),
        )
        reason = Message("convexity.with_margin", t=t)
    else:
        problem, reason = system, Message("convexity.any_point")
    yield Stage(Message("convexity.by_simplex"), reason, problem)
    verdict = yield from simplex(problem, run)
    if verdict.point is not None:
        yield Settled(verdict)

    if verdict.point is not None and (problem is system or verdict.objective):
        decided = SystemDecided(True, system, {name: verdict.point[name] for name in system.names})
    else:
        alternative = alternative_of(system)
        multipliers = dict(zip(alternative.names, verdict.farkas or verdict.dual or (), strict=False))
        point = primitive(multipliers)
        decided = SystemDecided(False, alternative, point, _combined(system, [*point.values()]))
    if not satisfies(decided.solved, decided.point):
        raise ProofError("neither system is solved")
    return decided


def _combined(system: Problem, multipliers: Sequence[Number]) -> Constraint:
    used = [(u, row) for u, row in zip(multipliers, system.constraints, strict=True) if u]
    weak: Relation = "=" if all(row.relation == "=" for _, row in used) else "<="
    relation: Relation = "<" if any(is_strict(row) for _, row in used) else weak
    return Constraint(combination(system, multipliers), relation, total(u * row.rhs for u, row in used))
