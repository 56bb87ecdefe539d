"""Verdicts read off a last tableau, each proved before it is handed on."""

from collections.abc import Mapping

from tutor.engine.basis import Basis
from tutor.engine.certificate import prove
from tutor.engine.verdict import Verdict
from tutor.model.fields import at_m, least_m
from tutor.model.numbers import Number, Point, primitive
from tutor.model.standard import StandardForm


def optimal(form: StandardForm, tableau: Basis) -> Verdict:
    """Where M lingers in the multipliers, any M at which the optimality test already holds will do."""
    real = (j for j in tableau.nonbasic if j not in tableau.layout.artificials)
    enough = least_m(tableau.objective.way * tableau.reduced(j) for j in real)
    dual = form.multipliers({i: at_m(u, enough) for i, u in tableau.multipliers().items()})
    point = form.point(_without_m(tableau.point()))
    objective = form.problem.objective.at(point)
    return prove(Verdict(form.problem, "optimal", objective, point, dual, form=form, tableau=tableau))


def unbounded(form: StandardForm, tableau: Basis, point: Point, ray: Point) -> Verdict:
    start, direction = form.point(_without_m(point)), form.direction(ray)
    return prove(Verdict(form.problem, "unbounded", point=start, ray=direction, form=form, tableau=tableau))


def infeasible(form: StandardForm, tableau: Basis, multipliers: Mapping[int, Number], way: int = 1) -> Verdict:
    """`way` times the multipliers combine the equations into: a non-negative sum is negative."""
    farkas = tuple(way * u for u in primitive(dict(enumerate(form.multipliers(multipliers)))).values())
    return prove(Verdict(form.problem, "infeasible", farkas=farkas, form=form, tableau=tableau))


def _without_m(point: Point) -> Point:
    enough = least_m(point.values())
    return {j: at_m(x, enough) for j, x in point.items()}
