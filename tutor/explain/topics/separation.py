"""Two sets of points, and the hyperplane between them or their common point."""

from collections.abc import Sequence

from tutor.explain.document import Blocks, Paragraph, Reasons, Text
from tutor.explain.formula import (
    Formula,
    as_factor,
    joined,
    math,
    number,
    row_vector,
    summed,
    variable,
)
from tutor.explain.narrate import tell
from tutor.explain.voice import Voice, abridged, vectors
from tutor.methods.separation import Intersecting, Separated, SetsStated
from tutor.model.numbers import Number
from tutor.model.plane import Spot


@tell.register
def sets_stated(event: SetsStated, voice: Voice) -> Blocks:
    yield voice.heading(2, "convexity.sets")
    yield Reasons([(Text([math(name)]), vectors(spots)) for name, spots in (("A", event.first), ("B", event.second))])
    if voice.style.steps:
        yield voice.paragraph("convexity.hulls")


def hyperplane(event: Separated) -> Formula:
    left = summed((w, variable(f"x{k}")) for k, w in enumerate(event.normal, 1))
    return math("{left} = {level}", left=left, level=event.level)


@tell.register
def separated(event: Separated, voice: Voice) -> Blocks:
    if voice.style.steps:
        yield voice.paragraph("convexity.normal", w=row_vector(event.normal))
    yield voice.heading(2, "conclusion.title")
    key = "convexity.outside" if len(event.sets.first) == 1 else "convexity.separated"
    yield Paragraph(voice.say(key, plane=hyperplane(event)), "good")
    yield voice.heading(2, "verification.title")
    above, below = (abridged([*map(number, values)]) for values in event.values)
    yield voice.paragraph("convexity.sides", above=above, below=below, level=event.level)


@tell.register
def intersecting(event: Intersecting, voice: Voice) -> Blocks:
    yield voice.heading(2, "conclusion.title")
    key = "convexity.inside" if len(event.sets.first) == 1 else "convexity.intersecting"
    yield Paragraph(voice.say(key, point=row_vector(event.point)), "good")
    yield voice.heading(2, "verification.title")
    yield voice.paragraph("convexity.weights")
    sums = (
        _combination(weights, spots, event.point)
        for weights, spots in zip(event.weights, (event.sets.first, event.sets.second), strict=True)
    )
    yield Reasons([(Text([math(name)]), Text([formula])) for name, formula in zip("AB", sums, strict=True)])


def _combination(weights: Sequence[Number], spots: Sequence[Spot], point: Spot) -> Formula:
    parts = [math("{w}·{p}", w=as_factor(w), p=row_vector(spot)) for w, spot in zip(weights, spots, strict=True) if w]
    return math("{sum} = {point}", sum=joined(parts, " + "), point=row_vector(point))
