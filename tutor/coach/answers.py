"""Marking a final answer, given on its own or under a sheet of tableaux."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from tutor.coach.marks import Marked, Mistake
from tutor.coach.naming import Naming
from tutor.engine.basis import Basis
from tutor.engine.certificate import conditions, feasibility
from tutor.engine.events import silently
from tutor.engine.verdict import Verdict
from tutor.errors import InputError, Stopped
from tutor.language import Message
from tutor.methods.requirements import require_linear
from tutor.methods.run import Options
from tutor.methods.solve import worked_solution
from tutor.model.names import unknown_name
from tutor.model.numbers import ZERO, Point, dot, is_integer, is_rational
from tutor.model.problem import Problem
from tutor.model.standard import standard_form
from tutor.readers.cells import Found, word_key
from tutor.readers.claims import Claims, read_claims


@lru_cache(1)
def _truth(problem: Problem) -> Verdict:
    verdict = silently(worked_solution(problem, Options(steps=False)))
    if verdict.reason and verdict.status == "stopped":
        raise Stopped(verdict.reason)
    return verdict


def mark_answer(problem: Problem, text: str) -> Marked:
    columns = standard_form(problem).names if problem.is_linear else ()
    slacks = [name for name in columns if name not in problem.names and "'" not in name]
    names = {word_key(name): name for name in (*problem.names, *slacks)}
    claims = read_claims(text, names, problem.objective_name)
    values, objective = _values(claims, names, len(problem.names))
    if not (values or objective or claims.duals or claims.verdict in ("unbounded", "infeasible")):
        raise InputError("sheet.answer", text=text[:60])
    truth, remarks = _truth(problem), list[Message]()
    is_dual_alone = claims.duals and not (values or objective or claims.verdict in ("unbounded", "infeasible"))
    faults = [] if is_dual_alone else list(_faults(truth, claims.verdict, values, objective, remarks))
    if claims.duals:
        faults += _dual_faults(truth, claims.duals)
    if truth.unique is not None and claims.unique == (not truth.unique):
        faults.append((Message("answers.is_unique" if truth.unique else "answers.is_not_unique"), None))
    mistakes = tuple(Mistake("conclusion", None, what, cause=cause) for what, cause in faults)
    right = "dual" if is_dual_alone else truth.status if values or truth.status != "optimal" else "value"
    ending = Message(f"answers.right_{right}", value=truth.objective)
    return Marked(problem, mistakes, True, remarks=tuple(remarks), ending=None if mistakes else ending)


def _values(claims: Claims, names: Mapping[str, str], count: int) -> tuple[dict[str, Found], Found | None]:
    if unknown := [key for key in claims.values if key not in names]:
        raise unknown_name(unknown[0], list(names.values()), "--answer")
    values = {names[key]: found for key, found in claims.values.items()}
    for vector in claims.vectors:
        if len(vector) in (count, len(names)):
            return values | dict(zip(names.values(), vector, strict=False)), claims.objective
    if claims.vectors and min(map(len, claims.vectors)) == 1 and not claims.objective:
        return values, min(claims.vectors, key=len)[0]
    if claims.vectors:
        raise InputError("usage.vector_variables", option="--answer", found=len(claims.vectors[0]), expected=count)
    return values, claims.objective


def _faults(
    truth: Verdict, claimed: str | None, values: Mapping[str, Found], objective: Found | None, remarks: list[Message]
) -> Iterator[tuple[Message, Message | None]]:
    """What is wrong, each with the detail that a hint leaves out."""
    problem = truth.problem
    if claimed in ("unbounded", "infeasible"):
        if claimed != truth.status:
            yield Message(f"answers.not_{claimed}"), Message(f"answers.is_{truth.status}", value=truth.objective)
        return
    if not values:
        if truth.status != "optimal" or not (objective and objective.agrees(truth.objective)):
            yield Message("answers.wrong_value"), Message(f"answers.is_{truth.status}", value=truth.objective)
        return

    point = _exact_point(truth, values, remarks)
    broken = list(_broken(problem, point))
    yield from broken
    if broken:
        return
    value = problem.value_at(point)
    if problem.is_linear:
        true = standard_form(problem).lift(point)
        for name in (name for name, found in values.items() if name not in point and not found.agrees(true[name])):
            yield Message("answers.wrong_slack", x=name), Message("answers.should_be", value=true[name])
    if objective and not objective.agrees(value):
        yield Message("answers.other_value"), Message("answers.should_be", value=value)
    if truth.status != "optimal" or value != truth.objective:
        yield Message("answers.not_optimal", value=value), Message(f"answers.is_{truth.status}", value=truth.objective)
    elif point != truth.point:
        remarks.append(Message("answers.alternative"))


def _dual_faults(truth: Verdict, vectors: list[list[Found]]) -> Iterator[tuple[Message, Message | None]]:
    """Any dual solution that proves the optimum is right."""
    require_linear(truth.problem, "u = (…)", symbols=False)
    count = len(truth.problem.constraints)
    vector = next((vector for vector in vectors if len(vector) == count), None)
    if vector is None:
        raise InputError("usage.vector_constraints", option="--answer", found=len(vectors[0]), expected=count)
    if not all(is_rational(found.value) for found in vector):
        raise InputError("sheet.answer", text="M")
    if truth.dual is None:
        yield Message("answers.wrong_dual"), Message(f"answers.is_{truth.status}", value=truth.objective)
    elif not all(map(Found.agrees, vector, truth.dual)):
        typed = replace(truth, dual=tuple(found.value for found in vector))
        if not all(condition.holds() for condition in conditions(typed)):
            yield Message("answers.wrong_dual"), Message("answers.dual_is", u=list(truth.dual))


def _exact_point(truth: Verdict, values: Mapping[str, Found], remarks: list[Message]) -> Point:
    """The point as typed or, if that is a rounded optimum, the optimum itself."""
    names = truth.problem.names
    if missing := [name for name in names if name not in values]:
        remarks.append(Message("answers.missing", names=missing))
    typed = {name: values.get(name, Found(ZERO)) for name in names}
    optima = [
        *(truth.optima.points if truth.optima else ()),
        *truth.other_points,
        *[truth.point] * (truth.status == "optimal"),
    ]
    for optimum in filter(None, optima):
        if all(found.agrees(optimum[name]) for name, found in typed.items()):
            remarks += [Message("answers.rounded")] * any(found.value != optimum[name] for name, found in typed.items())
            return optimum
    if not all(is_rational(found.value) for found in typed.values()):
        raise InputError("sheet.answer", text="M")
    return {name: found.value for name, found in typed.items()}


def _broken(problem: Problem, point: Point) -> Iterator[tuple[Message, Message | None]]:
    for _, subject, value, _ in (c for c in feasibility(problem, point) if not c.holds()):
        if isinstance(subject, str):
            yield Message("answers.wrong_sign", x=subject, value=point[subject]), None
        else:
            row = problem.constraints[subject]
            left = dot(row.terms, problem.with_absolutes(point))
            yield (
                Message("answers.broken", name=row.label or subject + 1),
                Message("answers.broken_by", left=left, rhs=row.rhs, gap=-value),
            )
    for name in (name for name in problem.integers if not is_integer(point[name])):
        yield Message("answers.not_integer", x=name, value=point[name]), None
    if problem.denominator and not problem.denominator.at(problem.with_absolutes(point)):
        yield Message("answers.zero_denominator"), None


def conclusion_mistakes(
    claims: Claims, naming: Naming, own: Basis, state: str, number: int, negated: bool
) -> Iterator[Mistake]:
    """A stated conclusion must be what the student's own last tableau says, or else be true."""
    claimed = claims.verdict
    if claimed and claimed != state:
        if state in ("primal", "dual", "phase-two") or claimed != _truth(naming.form.problem).status:
            yield Mistake(
                "conclusion",
                number,
                Message(f"answers.claims_{claimed}"),
                cause=Message(f"answers.but_{state.replace('-', '_')}"),
            )
        return
    if state != "optimal" or not all(map(is_rational, own.point().values())):
        return
    problem, form = naming.form.problem, naming.form
    point = {**own.point(), **form.point(own.point())}
    names = {**{word_key(name): name for name in problem.names}, **naming.names}
    names |= {
        f"x{key[1:]}": name for key, name in naming.names.items() if key[0] in "ap" and f"x{key[1:]}" not in names
    }
    stated = {names[key]: found for key, found in claims.values.items() if key in names and names[key] in point}
    for vector in claims.vectors[::-1]:
        if len(vector) in (len(problem.names), len(form.names)):
            stated |= dict(zip(problem.names if len(vector) == len(problem.names) else form.names, vector, strict=True))
    wrong = [name for name, found in stated.items() if not found.agrees(point[name])]
    if wrong and any(_faults(_truth(problem), None, {n: f for n, f in stated.items() if n in problem.names}, None, [])):
        cause = Message("answers.tableau_gives", value=point[wrong[0]])
        yield Mistake("conclusion", number, Message("answers.misread", x=wrong[0]), cause=cause)
    z = claims.objective
    if z and not (z.agrees(own.z) or (negated and z.agrees(-own.z)) or z.agrees(_truth(problem).objective or ZERO)):
        yield Mistake(
            "conclusion", number, Message("answers.misread_value"), cause=Message("answers.tableau_gives", value=own.z)
        )
