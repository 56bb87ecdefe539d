"""The parametric study: from one interval of λ to the next, until the whole range is covered.

Each interval is solved by the ordinary loops, with λ ordered just beside its first end. The interval
reaches as far as the verdict's certificate holds, so the certificate proves all of it.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tutor.engine.certificate import Condition, conditions, feasibility
from tutor.engine.events import Event, Settled, Stage, Steps
from tutor.engine.tableau import Tableau
from tutor.engine.verdict import Verdict
from tutor.errors import InputError
from tutor.language import Message
from tutor.methods.linear import simplex
from tutor.methods.resume import resume
from tutor.methods.run import Run
from tutor.model.fields import Field, substitute
from tutor.model.numbers import ZERO, Number, is_rational
from tutor.model.problem import Problem
from tutor.model.reals import At, Beside, Real, roots, sign_at
from tutor.model.standard import standard_form


class Piece(NamedTuple):
    """An interval of λ, where None is infinite, with the verdict that holds on it."""

    low: Real | None
    high: Real | None
    verdict: Verdict
    closed: tuple[bool, bool]

    def end(self, side: int) -> Real | None:
        return self.high if side > 0 else self.low


class Bounded(Event, topic="parametric"):
    """The conditions that depend on λ, the points where they change, and the interval that they leave."""

    piece: Piece
    conditions: tuple[Condition, ...]
    critical: tuple[Real, ...]


class Studied(Event, topic="parametric", essential=True):
    problem: Problem
    pieces: tuple[Piece, ...]


def study(problem: Problem, run: Run) -> Steps[Verdict]:
    assert problem.parameter is not None
    _check(problem)
    name, *limits = problem.parameter
    low, high = (None if x is None else Real.of(x) for x in limits)
    origin = Real.of(min(x for x in (max(x for x in (ZERO, limits[0]) if x is not None), limits[1]) if x is not None))
    pieces: list[Piece] = []
    if low is None or low != high:
        side = -1 if origin == high else 1
        first = yield from _interval(problem, Beside(name, origin, side), (low, high), None, run)
        pieces.append(first)
        for side, limit in ((1, high), (-1, low)):
            last = first
            while (end := last.end(side)) != limit:
                within = (end, high) if side > 0 else (low, end)
                last = yield from _interval(problem, Beside(name, end, side), within, last.verdict, run)
                pieces.insert(len(pieces) if side > 0 else 0, last)

    ends = {end for piece in pieces for end in piece[:2]} | {low, high}
    covered = {end for piece in pieces for end, closed in zip(piece[:2], piece.closed, strict=True) if closed}
    for point in sorted(end for end in ends - covered if isinstance(end, Real)):
        single = yield from _single_value(problem, point, run)
        pieces.insert(sum(piece.high is not None and piece.high <= point for piece in pieces), single)
    yield Studied(problem, tuple(_merged(pieces)))
    return Verdict(problem, "parametric")


def _check(problem: Problem) -> None:
    if len(problem.numbers.symbols) > 1:
        other = next(s for s in problem.numbers.symbols if problem.parameter and s != problem.parameter.name)
        raise InputError("usage.needs_numbers", job="param", name=other)
    rows = [problem.objective, *((row.terms, row.rhs) for row in problem.constraints)]
    if any(
        not is_rational(x) and not x.fraction.denom.is_ground for terms, rhs in rows for x in (*terms.values(), rhs)
    ):
        raise InputError("usage.parameter_divides", name=problem.numbers.symbols[0])


def _interval(
    problem: Problem, order: Beside, within: tuple[Real | None, Real | None], previous: Verdict | None, run: Run
) -> Steps[Piece]:
    assert order.point is not None
    problem = problem.mapped(order.adopt, order)
    facts = {"name": order.symbols[0], "value": order.point.value}
    title = Message("parametric.above" if order.side > 0 else "parametric.below", **facts)
    if previous is None or previous.tableau is None:
        yield Stage(title, Message("parametric.start", **facts))
        verdict = yield from simplex(problem, run)
    else:
        yield Stage(title, Message("parametric.go_on", **facts))
        form = standard_form(problem)
        basis = [j for j in previous.tableau.basis if j in form.names]
        verdict = yield from resume(form, Tableau.starting(form).at_basis(basis), run)

    varying = tuple(c for c in conditions(verdict) if not is_rational(c.value))
    critical = sorted(set(_critical_values(verdict, varying)))
    passed = sum(c < order.point or (c == order.point and order.side > 0) for c in critical)
    low = max((end for end in (within[0], *critical[:passed]) if end is not None), default=None)
    high = min((end for end in (within[1], *critical[passed:]) if end is not None), default=None)
    piece = Piece(low, high, verdict, (_holds_at(verdict, low), _holds_at(verdict, high)))
    yield Bounded(piece, varying, tuple(critical))
    return piece


def _evidence(verdict: Verdict) -> list[Number]:
    numbers = (*(verdict.point or {}).values(), *(verdict.ray or {}).values(), *(verdict.dual or verdict.farkas or ()))
    return [x for x in numbers if not is_rational(x)]


def _critical_values(verdict: Verdict, varying: Sequence[Condition]) -> Iterator[Real]:
    """Where a condition changes sign, and where the certificate has a pole."""
    for condition in varying:
        yield from (root for root, times in roots(condition.value.fraction.numer) if times % 2 or condition.strict)
    for denominator in {x.fraction.denom for x in _evidence(verdict)}:
        yield from (root for root, _ in roots(denominator))


def _holds_at(verdict: Verdict, point: Real | None) -> bool:
    if point is None or any(sign_at(x, point) is None for x in _evidence(verdict)):
        return False
    return all((sign_at(c.value, point) or 0) >= c.strict for c in conditions(verdict))


def _single_value(problem: Problem, point: Real, run: Run) -> Steps[Piece]:
    (name,) = problem.numbers.symbols
    if point.minimal is None:
        instance = problem.instance({name: point.value})
    else:
        numbers = At(name, point)
        instance = problem.mapped(numbers.adopt, numbers)
    facts = {"name": name, "value": point.value}
    yield Stage(Message("parametric.at", **facts), Message("parametric.singular", **facts), instance)
    verdict = yield from simplex(instance, run)
    yield Settled(verdict)
    return Piece(point, point, verdict, (True, True))


def _merged(pieces: Sequence[Piece]) -> list[Piece]:
    merged: list[Piece] = []
    for piece in pieces:
        last = merged[-1] if merged else None
        if last and (last.closed[1] or piece.closed[0]) and (verdict := _common_verdict(last, piece)):
            merged[-1] = Piece(last.low, piece.high, verdict, (last.closed[0], piece.closed[1]))
        else:
            merged.append(piece)
    return merged


def _common_verdict(left: Piece, right: Piece) -> Verdict | None:
    """The verdict of one of two neighbours, if it describes the other as well."""
    if left.verdict.status != right.verdict.status:
        return None
    wide, other = (right, left) if left.low is not None and left.low == left.high else (left, right)
    if wide.verdict.status != "optimal":
        return wide.verdict
    if other.low is None or other.low != other.high:
        return wide.verdict if wide.verdict.point == other.verdict.point else None
    point, numbers = wide.verdict.point or {}, wide.verdict.problem.numbers
    if any(sign_at(x, other.low) is None for x in point.values()):
        return None
    feasible = all((sign_at(c.value, other.low) or 0) >= 0 for c in feasibility(wide.verdict.problem, point))
    gap = wide.verdict.objective - numbers.adopt(other.verdict.objective)
    return wide.verdict if feasible and not sign_at(gap, other.low) else None


def value_at(x: Number, name: str, at: Number) -> Number:
    """A function of λ at a rational point."""
    return substitute(x, {name: at}, Field())
