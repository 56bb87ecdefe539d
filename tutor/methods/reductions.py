"""Problems that reduce to linear ones: absolute values, and a ratio as the objective."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from tutor.engine.certificate import prove
from tutor.engine.events import Notice, Remark, Settled, Stage, Steps, silently
from tutor.engine.verdict import Verdict
from tutor.errors import InputError
from tutor.language import Message
from tutor.methods.linear import simplex
from tutor.methods.run import Options, Run
from tutor.model.names import free_letter, fresh_name
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Constraint, Extent, Linear, Problem, Relation, Sense, Variable
from tutor.model.standard import substituted

Solver = Callable[[Problem], Steps[Verdict]]
MAX_SPLIT = 8


def reduced(problem: Problem, solve: Solver) -> Steps[Verdict]:
    """Take one step towards a linear problem; `solve` takes the rest."""
    if problem.denominator is not None and problem.integers:
        raise InputError("usage.needs_continuous", job="(…)/(…)")
    split = [name for name in problem.absolutes if not _is_convex(problem, name)]
    if len(split) > MAX_SPLIT:
        raise InputError("usage.too_many_cases", count=len(split), limit=MAX_SPLIT)
    if split:
        verdicts = yield from _by_cases(problem, split[0], solve)
    elif problem.absolutes:
        verdicts = [(yield from _without_convex(problem, solve))]
    else:
        verdicts = yield from _ratio(problem, solve)
    if len(verdicts) > 1:
        yield Remark(Message("reductions.best_case"))
    return prove(_best(problem, verdicts))


def _is_convex(problem: Problem, name: str) -> bool:
    """Whether a smaller value of this absolute value is never worse."""
    if any(name in inner.terms for inner in problem.absolutes.values()):
        return False
    if problem.denominator is not None and name in (*problem.denominator.terms, *problem.objective.terms):
        return False
    rows = (row for row in problem.constraints if name in row.terms)
    return problem.way * problem.cost(name) <= 0 and all(
        row.relation == ("<=" if row.terms[name] > 0 else ">=") for row in rows
    )


def _replaced(problem: Problem, name: str, rule: Linear) -> Problem:
    rules = {name: rule}
    return replace(
        problem,
        objective=problem.objective.replacing(rules),
        denominator=problem.denominator and problem.denominator.replacing(rules),
        constraints=tuple(substituted(row, rules) for row in problem.constraints),
        absolutes={other: inner.replacing(rules) for other, inner in problem.absolutes.items() if other != name},
    )


def _row(expression: Linear, relation: Relation) -> Constraint:
    return Constraint(expression.terms, relation, -expression.constant)


def _part(title: Message, reason: Message, problem: Problem, solve: Solver) -> Steps[Verdict]:
    yield Stage(title, reason, problem)
    verdict = yield from solve(problem)
    yield Settled(verdict)
    return verdict


def _by_cases(problem: Problem, name: str, solve: Solver) -> Steps[list[Verdict]]:
    inner, verdicts = problem.absolutes[name], []
    yield Remark(Message("reductions.not_convex", e=inner))
    for way, side in ((ONE, "positive"), (-ONE, "negative")):
        case = _replaced(problem, name, inner.times(way)).with_rows(_row(inner, ">=" if way > 0 else "<="))
        reason = Message("reductions.case_reason", e=inner, value=inner.times(way))
        verdicts.append((yield from _part(Message(f"reductions.case_{side}", e=inner), reason, case, solve)))
    return verdicts


def _without_convex(problem: Problem, solve: Solver) -> Steps[Verdict]:
    yield Stage(Message("reductions.absolutes"))
    for name, inner in list(problem.absolutes.items()):
        rows = [row for row in problem.constraints if name in row.terms]
        if not problem.cost(name) and all(len(row.terms.keys() & problem.absolutes.keys()) == 1 for row in rows):
            yield Remark(Message("reductions.two_rows", e=inner))
            mirrored = [substituted(row, {name: inner.times(-ONE)}) for row in rows]
            problem = _replaced(problem, name, inner).with_rows(*mirrored)
        else:
            taken = (*problem.names, *problem.numbers.symbols)
            t = (
                fresh_name("t{}", taken)
                if len(problem.absolutes) > 1 or {"t", "t1"} & {n.lower() for n in taken}
                else "t"
            )
            yield Remark(Message("reductions.new_variable", e=inner, t=t))
            bound = Linear({t: ONE})
            above = [_row(inner.times(way).plus(bound, -ONE), "<=") for way in (ONE, -ONE)]
            problem = replace(
                _replaced(problem, name, bound).with_rows(*above), variables=(*problem.variables, Variable(t))
            )
    return (yield from _part(Message("reductions.linear"), Message("reductions.same_optimum"), problem, solve))


def _extreme(problem: Problem, sense: Sense, objective: Linear) -> Verdict:
    linear = replace(problem, sense=sense, objective=objective, denominator=None)
    return silently(simplex(linear, Run(Options(steps=False))))


def _ratio(problem: Problem, solve: Solver) -> Steps[list[Verdict]]:
    denominator = problem.denominator
    assert denominator is not None
    least, most = _extreme(problem, "min", denominator), _extreme(problem, "max", denominator)
    if least.status == "infeasible":
        linear = replace(problem, objective=denominator, denominator=None)
        return [(yield from _part(Message("reductions.linear"), Message("reductions.empty"), linear, solve))]
    ways = [way for way, end in ((ONE, most), (-ONE, least)) if end.objective is None or way * end.objective > 0]
    yield Stage(Message("reductions.denominator"))
    yield Remark(Message("reductions.denominator_range", d=denominator, range=Extent(least.objective, most.objective)))
    if (least.objective is None or least.objective <= 0) and (most.objective is None or most.objective >= 0):
        yield Notice(Message("reductions.zero_left_out", d=denominator))
    if len(ways) == 2:
        yield Remark(Message("reductions.changes_sign"))
    verdicts = []
    for way in ways:
        case = replace(problem, objective=problem.objective.times(way), denominator=denominator.times(way))
        case = case.with_rows(_row(denominator.times(way), ">=")) if len(ways) == 2 else case
        title = Message(
            "reductions.denominator_positive" if way > 0 else "reductions.denominator_negative", d=denominator
        )
        reduce = _charnes_cooper if case.objective.terms or not case.objective.constant else _reciprocal
        verdicts.append((yield from reduce(case, title, solve)))
    return verdicts


def _reciprocal(problem: Problem, title: Message, solve: Solver) -> Steps[Verdict]:
    """k/f with f > 0 moves one way as f grows."""
    f, k = problem.denominator, problem.objective.constant
    assert f is not None
    sense: Sense = "max" if problem.way * k < 0 else "min"
    linear = replace(problem, sense=sense, objective=f, denominator=None, objective_name="g")
    found = yield from _part(title, Message(f"reductions.reciprocal_{sense}", k=k), linear, solve)
    if found.objective is None:
        return Verdict(problem, "optimal", ZERO, attained=False, reason=Message("reductions.denominator_grows"))
    if not found.objective:
        return Verdict(problem, "unbounded", reason=Message("reductions.denominator_vanishes"))
    return Verdict(problem, "optimal", k / found.objective, found.point)


def _charnes_cooper(problem: Problem, title: Message, solve: Solver) -> Steps[Verdict]:
    """With t = 1/denominator and y = tx, the ratio becomes linear."""
    plain = problem.with_plain_rows()
    assert plain.denominator is not None
    letter = next(
        c for c in "yvwpq" if all(not name.startswith(c) for name in (*plain.names, *plain.numbers.symbols)) or c == "q"
    )
    y = {name: f"{letter}{j}" for j, name in enumerate(plain.names, 1)}
    t = free_letter("t", (*plain.numbers.symbols, *plain.names))

    def scaled(e: Linear) -> dict[str, Number]:
        return {**{y[name]: a for name, a in e.terms.items()}, **({t: e.constant} if e.constant else {})}

    rows = [Constraint(scaled(Linear(row.terms, -row.rhs)), row.relation, ZERO, row.label) for row in plain.constraints]
    linear = Problem(
        plain.sense,
        Linear(scaled(plain.objective)),
        (*rows, Constraint(scaled(plain.denominator), "=", ONE)),
        (*(v._replace(name=y[v.name]) for v in plain.variables), Variable(t)),
        numbers=plain.numbers,
    )
    reason = Message("reductions.charnes_cooper", t=t, d=plain.denominator, x=plain.names, y=tuple(y.values()))
    found = yield from _part(title, reason, linear, solve)
    if found.objective is None:
        return Verdict(problem, "unbounded", reason=Message("reductions.ratio_unbounded"))
    point = found.point
    if point and not point[t]:
        face = linear.with_rows(
            Constraint(linear.objective.terms, "=", found.objective), Constraint({t: ONE}, "<=", ONE)
        )
        point = _extreme(face, "max", Linear({t: ONE})).point
    if not point or not point[t]:
        return Verdict(problem, "optimal", found.objective, attained=False, reason=Message("reductions.t_is_zero", t=t))
    yield Remark(Message("reductions.way_back", t=t, value=point[t], y=letter))
    return Verdict(problem, "optimal", found.objective, {name: point[y[name]] / point[t] for name in plain.names})


def _best(problem: Problem, verdicts: Sequence[Verdict]) -> Verdict:
    """The verdict of the best case, in the variables of the problem."""
    solved = [v for v in verdicts if v.status == "optimal"]
    best = next((v for v in verdicts if v.status not in ("optimal", "infeasible")), None)
    best = best or max(solved, key=lambda v: (problem.way * (v.objective or ZERO), v.attained), default=None)
    if best is None:
        return Verdict(
            problem, "infeasible", reason=Message("reductions.no_case" if verdicts else "reductions.always_zero")
        )
    point, ray = (vector and {name: vector[name] for name in problem.names} for vector in (best.point, best.ray))
    reason = best.reason or Message("reductions.proved")
    return Verdict(problem, best.status, best.objective, point, ray=ray, attained=best.attained, reason=reason)
