"""The graphical method: in the plane, compare the objective at the vertices and along the rays."""

from dataclasses import replace

from tutor.engine.events import Event, Steps, silently
from tutor.engine.verdict import Polyhedron, Verdict
from tutor.errors import ProofError
from tutor.methods.linear import simplex
from tutor.methods.requirements import require_plane
from tutor.methods.run import Run
from tutor.methods.vertices import polyhedron
from tutor.model.numbers import dot
from tutor.model.plane import counterclockwise
from tutor.model.problem import Problem

MOST_VERTICES = 200


class Graphed(Event, topic="graphical"):
    """`problem` has its bounds as rows, and the vertices of the `region` run counterclockwise."""

    problem: Problem
    region: Polyhedron


def region_of(problem: Problem) -> Polyhedron:
    region = polyhedron(problem, MOST_VERTICES)
    spots = counterclockwise([(*point.values(),) for point in region.points])
    return region._replace(points=tuple(dict(zip(problem.names, spot, strict=True)) for spot in spots))


def graphical(problem: Problem) -> Steps[Verdict]:
    require_plane(problem, "--method graphical")
    return _graphical(problem)


def _graphical(problem: Problem) -> Steps[Verdict]:
    region = region_of(problem)
    yield Graphed(problem.with_plain_rows(), region)
    # The picture decides; the simplex method only supplies the certificate.
    proved = silently(simplex(problem, Run()))
    improving = any(problem.way * dot(problem.objective.terms, ray) > 0 for ray in region.rays)
    values = [problem.objective.at(point) for point in region.points]
    best = None if improving else max(values, key=lambda z: problem.way * z, default=None)
    if region.complete and (best != proved.objective or improving != (proved.status == "unbounded")):
        raise ProofError("the vertices and the certificate disagree")
    return replace(proved, form=None, tableau=None)
