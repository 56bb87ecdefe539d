"""The feasible region with a method's path, and z(λ). All coordinates are exact."""

from collections.abc import Iterator, Sequence
from itertools import groupby, product

from tutor.explain.document import NOTHING, Blocks, Figure, Shape, Text
from tutor.explain.formula import math, number, row_vector
from tutor.explain.narrate import tell
from tutor.explain.problems import row_formula
from tutor.explain.scenes import corners, half_planes, window_round
from tutor.explain.topics.convexity import hyperplane
from tutor.explain.topics.graphical import vertex_name
from tutor.explain.topics.parametric import where
from tutor.explain.voice import Voice, text
from tutor.methods.parametric import Piece, Studied, value_at
from tutor.methods.pictures import Pictured, StudyPictured
from tutor.methods.separation import Separated, SetsPictured
from tutor.model.numbers import ONE, ZERO, Number, Point, ceiling, floor, rational
from tutor.model.plane import HalfPlane, Spot, chord, clipped, counterclockwise
from tutor.model.problem import Problem
from tutor.model.reals import Real

MOST_LATTICE_POINTS = 2500
MOST_CUTS = 8
SAMPLES = 80


def _spot(point: Point) -> Spot:
    return tuple(point.values())


@tell.register
def pictured(event: Pictured, voice: Voice) -> Blocks:
    problem = event.verdict.problem.with_plain_rows()
    voice.problem, voice.auxiliary, voice.columns = problem, False, {}
    window = _window(event, problem)
    frame = corners(window)
    rows = [*problem.constraints, *(v.as_row() for v in problem.variables if v.sign)]
    region = clipped(frame, (half for row in rows for half in half_planes(row, problem.names)))
    shapes = [Shape("region", region, legend=voice.say("pictures.region"))] if region else []
    for kind, letter, group in (("constraint", "d", problem.constraints), ("cut", "s", event.cuts[:MOST_CUTS])):
        for n, row in enumerate(group, 1):
            name, half = math(letter + "_{n}", n=n), next(half_planes(row, problem.names))
            legend = text(name, ": ", row_formula(row, voice, problem.names), f"  ({row.label})" * bool(row.label))
            ends = chord(frame, half) if row.terms else []
            inward = [(-half.a, -half.b)] * (row.relation != "=" and len(ends) == 2)
            shapes.append(Shape(kind, [*ends, *inward] if len(ends) == 2 else [], text(name), legend))
    shapes += [
        *_objective(event, problem, window, region, voice),
        *_lattice(problem, window, region, voice),
        *_points(event, voice),
    ]
    caption = (
        "pictures.caption_empty"
        if not event.region.points
        else "pictures.caption_path"
        if event.path
        else "pictures.caption"
    )
    x, y = (text(voice.variable(name)) for name in problem.names)
    yield Figure(voice.say(caption), (x, y), window, shapes)


def _window(event: Pictured, problem: Problem) -> tuple[Spot, Spot]:
    """All vertices and visited points, and those intercepts that would not dwarf them."""
    spots = [(ZERO, ZERO), *map(_spot, (*event.region.points, *event.path, *filter(None, [event.verdict.point])))]
    reach = 2 * max(abs(x) for spot in spots for x in spot)
    for row in problem.constraints:
        a, b = (row.terms.get(name) for name in problem.names)
        intercepts = [*([(row.rhs / a, ZERO)] if a else []), *([(ZERO, row.rhs / b)] if b else [])]
        intercepts = [
            s for s in intercepts if all((v.sign or 0) * x >= 0 for v, x in zip(problem.variables, s, strict=True))
        ]
        spots += [spot for spot in intercepts if len(event.region.points) < 2 or max(map(abs, spot)) <= reach * 3 / 4]
    reach = max(abs(x) for spot in spots for x in spot) or 4 * ONE
    for ray in map(_spot, event.region.rays):
        step = reach / max(map(abs, ray))
        spots += [tuple(x + step * v for x, v in zip(_spot(point), ray, strict=True)) for point in event.region.points]
    return window_round(spots)


def _objective(
    event: Pictured, problem: Problem, window: tuple[Spot, Spot], region: Sequence[Spot], voice: Voice
) -> Iterator[Shape]:
    a, b = map(problem.cost, problem.names)
    if not (a or b) or not region:
        return
    verdict, constant, frame = event.verdict, problem.objective.constant, corners(window)
    values = [a * x + b * y + constant for x, y in (region if len(region) > 2 else frame)]
    levels = {_rounded(min(values) + (max(values) - min(values)) * k / 3, max(values) - min(values)) for k in (1, 2)}
    for n, z in enumerate(sorted(levels - {verdict.objective})):
        ends = chord(frame, HalfPlane(a, b, z - constant))
        yield Shape(
            "level", ends, text(voice.math("{objective} = {z}", z=z)), NOTHING if n else voice.say("pictures.levels")
        )
    if verdict.status == "optimal":
        line = HalfPlane(a, b, verdict.objective - constant)
        yield Shape(
            "best-level",
            chord(frame, line),
            legend=text(voice.math(problem.sense + " {objective} = {z}", z=verdict.objective)),
        )
        if not problem.integers and len(edge := chord(region, line)) == 2:
            yield Shape("best-edge", edge, legend=voice.say("pictures.optima"))
    centre = tuple(sum(column) / len(region) for column in zip(*region, strict=True))
    yield Shape("gradient", [centre, (a, b)], text(math("c")), voice.say("pictures.gradient", c=row_vector((a, b))))
    if verdict.ray is not None and verdict.point is not None:
        yield Shape(
            "ray",
            [_spot(verdict.point), _spot(verdict.ray)],
            legend=voice.say("pictures.ray", v=row_vector(verdict.ray.values())),
        )


def _rounded(x: Number, spread: Number) -> Number:
    """A round number near x, for the label of a level line."""
    unit = ONE
    while unit > spread / 5 > 0:
        unit /= 10
    while 10 * unit <= spread / 5:
        unit *= 10
    return floor(x / unit + ONE / 2) * unit


def _lattice(problem: Problem, window: tuple[Spot, Spot], region: Sequence[Spot], voice: Voice) -> Iterator[Shape]:
    ranges = [range(int(ceiling(low)), int(floor(high)) + 1) for low, high in zip(*window, strict=True)]
    whole = [v.integer for v in problem.variables]
    if not any(whole) or not region or max(r.stop - r.start for r in ranges) ** 2 > 4 * MOST_LATTICE_POINTS:
        return
    legend = voice.say("pictures.lattice")
    if all(whole):
        rows = [*problem.constraints, *(v.as_row() for v in problem.variables if v.sign)]
        halves = [half for row in rows for half in half_planes(row, problem.names)]
        yield Shape(
            "lattice",
            [spot for spot in product(*ranges) if all(half.excess(spot) <= 0 for half in halves)],
            legend=legend,
        )
        return
    for k in ranges[whole.index(True)]:
        if ends := chord(region, HalfPlane(rational(int(whole[0])), rational(int(whole[1])), k)):
            yield Shape("fibre", ends, legend=legend)
            legend = NOTHING


def _points(event: Pictured, voice: Voice) -> Iterator[Shape]:
    verdict, vertices = event.verdict, [*map(_spot, event.region.points)] if event.region.pointed else []
    best = _spot(verdict.point) if verdict.status == "optimal" and verdict.point else None
    if best:
        name = vertex_name(vertices.index(best)) if best in vertices else math("x^*")
        yield Shape("optimum", [best], text(name, row_vector(best)), voice.say("pictures.optimum"))
    for n, spot in enumerate(vertices):
        if spot != best:
            yield Shape("vertex", [spot], text(vertex_name(n), row_vector(spot)))
    path = [*map(_spot, event.path)]
    if path:
        yield Shape("path", [spot for spot, _ in groupby(path)], legend=voice.say("pictures.path"))
    for spot in dict.fromkeys(path):
        visits = [str(n) for n, visited in enumerate(path) if visited == spot]
        yield Shape("stop", [spot], text(", ".join(visits if len(visits) < 4 else [visits[0], "…", visits[-1]])))


@tell.register
def study_pictured(event: StudyPictured, voice: Voice) -> Blocks:
    study = event.study
    assert isinstance(study, Studied) and study.problem.parameter is not None
    name, *limits = study.problem.parameter
    critical = sorted({end for piece in study.pieces for end in piece[:2] if end is not None})
    (left, _), (right, _) = window_round([(_near(end), ONE) for end in critical] or [(ZERO, ONE)], ONE / 2)
    left, right = (
        edge if limit is None or limits[0] == limits[1] else limit
        for edge, limit in zip((left, right), limits, strict=True)
    )
    spans = [
        (left if p.low is None else _near(p.low), right if p.high is None else _near(p.high)) for p in study.pieces
    ]
    curves = [_curve(piece, name, *span) for piece, span in zip(study.pieces, spans, strict=True)]
    # Near a pole z runs away, so the window follows the bulk of each curve.
    bulk = [spot for piece, curve in zip(study.pieces, curves, strict=True) for spot in _bulk(piece, curve)]
    (_, bottom), (_, top) = window_round(bulk or [(ZERO, ZERO)], ONE / 5)
    pads = [(right - left) / 30 * (limit is not None) for limit in limits]

    shapes = [
        Shape("critical", [(_near(end), bottom), (_near(end), top)], text(math("{name} = {x}", name=name, x=end.value)))
        for end in critical
    ]
    for piece, (low, high), curve in zip(study.pieces, spans, curves, strict=True):
        verdict, span = piece.verdict, where(piece, name)
        if not curve:
            shapes.append(
                Shape(
                    "band",
                    corners(((low, bottom), (high, top))),
                    legend=text(span, ": ", *voice.say(f"parametric.{verdict.status}")),
                )
            )
            continue
        shapes.append(
            Shape("curve", curve, legend=text(span, ": ", voice.math("{objective} = {z}", z=verdict.objective)))
        )
        for end, closed, spot in zip(piece[:2], piece.closed, (curve[0], curve[-1]), strict=True):
            if isinstance(end, Real) and spot[0] == _near(end):
                label: Text = text(number(spot[1])) if closed and end.minimal is None else NOTHING
                shapes += [
                    shape for shape in [Shape("vertex" if closed else "hole", [spot], label)] if shape not in shapes
                ]
    axes = (text(math("{name}", name=name)), text(voice.math("{objective}({name})", name=name)))
    yield Figure(
        voice.say("pictures.caption_study", name=name), axes, ((left - pads[0], bottom), (right + pads[1], top)), shapes
    )


def _near(end: Real) -> Number:
    return end.narrowed(ONE / 10**9)


def _curve(piece: Piece, name: str, low: Number, high: Number) -> list[Spot]:
    if piece.verdict.status != "optimal":
        return []
    curve = []
    for at in dict.fromkeys(low + (high - low) * k / SAMPLES for k in range(SAMPLES + 1)):
        try:
            curve.append((at, value_at(piece.verdict.objective, name, at)))
        except ZeroDivisionError:
            continue
    return curve


def _bulk(piece: Piece, curve: list[Spot]) -> list[Spot]:
    margin = SAMPLES // 6
    low, high = (margin * (end is not None and not closed) for end, closed in zip(piece[:2], piece.closed, strict=True))
    return curve[low : len(curve) - high]


@tell.register
def sets_pictured(event: SetsPictured, voice: Voice) -> Blocks:
    outcome = event.outcome
    window = window_round([*outcome.sets.first, *outcome.sets.second], ONE / 5)
    shapes = []
    for name, letter, spots in (("first", "A", outcome.sets.first), ("second", "B", outcome.sets.second)):
        hull = counterclockwise(spots)
        shapes += [Shape(f"{name}-hull", hull), Shape(f"{name}-set", spots, legend=text(math(letter)))]
        shapes += [
            Shape(f"{name}-set", [spot], text(row_vector(spot))) for spot in (spots if len(spots) <= 12 else hull[:12])
        ]
    if isinstance(outcome, Separated):
        line = HalfPlane(outcome.normal[0], outcome.normal[1], outcome.level)
        shapes.append(Shape("best-level", chord(corners(window), line), legend=text(hyperplane(outcome))))
    else:
        shapes.append(
            Shape(
                "optimum", [outcome.point], legend=text(*voice.say("pictures.common"), " ", row_vector(outcome.point))
            )
        )
    yield Figure(voice.say("pictures.caption_sets"), (text(math("x_1")), text(math("x_2"))), window, shapes)
