"""Watching a method to gather what its picture shows: the points it visits and the cuts it adds."""

from collections.abc import Iterator

from tutor.engine.basis import Basis
from tutor.engine.events import Concluded, Event, Pivot, Standardised
from tutor.engine.verdict import Polyhedron, Verdict
from tutor.methods.branch_and_bound import NodeOpened
from tutor.methods.cuts import Cut
from tutor.methods.graphical import region_of
from tutor.methods.parametric import Studied
from tutor.methods.requirements import require_plane
from tutor.model.fields import at_m, least_m
from tutor.model.numbers import ONE, Point, total
from tutor.model.problem import Constraint, Problem
from tutor.model.standard import StandardForm


class Pictured(Event, topic="pictures", essential=True):
    """The `path` has one point for each tableau."""

    verdict: Verdict
    region: Polyhedron
    path: tuple[Point, ...]
    cuts: tuple[Constraint, ...]


class StudyPictured(Event, topic="pictures", essential=True):
    study: Studied


def with_picture(problem: Problem, events: Iterator[Event]) -> Iterator[Event]:
    if not problem.parameter:
        require_plane(problem, "--plot")
    return _watched(problem, events)


def _watched(problem: Problem, events: Iterator[Event]) -> Iterator[Event]:
    form: StandardForm | None = None
    tableaux: list[Basis] = []
    cuts, branching = [], False
    for event in events:
        # The nodes of a tree lie on no one path, so the path ends where they begin.
        branching = branching or isinstance(event, NodeOpened)
        if isinstance(event, Standardised) and event.form.problem.names == problem.names and not problem.parameter:
            form, tableaux = event.form, []
        elif isinstance(event, Pivot) and form and not branching:
            tableaux += [event.before, event.after][bool(tableaux) :]
        elif isinstance(event, Cut) and event.restated.terms.keys() <= set(problem.names):
            cuts.append(event.restated)
        elif isinstance(event, Concluded):
            region = region_of(problem)
            yield Pictured(event.verdict, region, _path(form, tableaux, region) if form else (), tuple(cuts))
        yield event
        if isinstance(event, Studied):
            yield StudyPictured(event)


def _path(form: StandardForm, tableaux: list[Basis], region: Polyhedron) -> tuple[Point, ...]:
    """A point that depends on M is drawn for an M beyond all else in the picture."""
    sizes = [total(map(abs, vertex.values())) for vertex in region.points]
    needs = [least_m(x for x in tableau.point().values() if x > 0) for tableau in tableaux]
    m = max([ONE, *sizes, *needs]) * 5 / 4
    return tuple({name: at_m(x, m) for name, x in form.point(tableau.point()).items()} for tableau in tableaux)
