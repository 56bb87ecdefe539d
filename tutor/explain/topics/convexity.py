"""Systems and their alternatives, separation, and the convexity of a quadratic."""

from collections.abc import Sequence

from tutor.explain.document import Blocks, Bullets, Display, Item, Paragraph, Reasons, Text
from tutor.explain.formula import (
    RELATION,
    Formula,
    as_factor,
    column_vector,
    joined,
    math,
    matrix,
    number,
    row_vector,
    summed,
    variable,
)
from tutor.explain.narrate import tell
from tutor.explain.problems import problem_blocks
from tutor.explain.voice import Voice, abridged, listed
from tutor.methods.alternatives import SystemDecided, SystemStated, is_strict
from tutor.methods.convexity import Classified, Eliminated, FunctionStated
from tutor.methods.separation import Intersecting, Separated, SetsStated
from tutor.model.numbers import Number, dot
from tutor.model.plane import Spot
from tutor.model.quadratic import Quadratic


@tell.register
def system_stated(event: SystemStated, voice: Voice) -> Blocks:
    voice.problem = event.system
    yield voice.heading(2, "convexity.system")
    yield from problem_blocks(event.system, voice, objective=False)
    yield from (Paragraph(voice.tell(notice), "note") for notice in event.system.notices)
    yield voice.heading(2, "convexity.alternative")
    yield voice.paragraph("convexity.motzkin" if any(map(is_strict, event.system.constraints)) else "convexity.farkas")
    yield from problem_blocks(event.alternative, voice, objective=False)


@tell.register
def system_decided(event: SystemDecided, voice: Voice) -> Blocks:
    voice.columns = {}
    yield voice.heading(2, "conclusion.title")
    key = "convexity.feasible" if event.feasible else "convexity.infeasible"
    yield Paragraph(voice.say(key, point=voice.assignments(event.point)), "good" if event.feasible else "bad")
    yield voice.heading(2, "verification.title")
    checks = [
        math("{left} {relation} {rhs}", left=dot(row.terms, event.point), relation=RELATION[row.relation], rhs=row.rhs)
        for row in event.solved.constraints
    ]
    yield voice.paragraph("convexity.substituted" if checks else "convexity.signs_only", rows=listed(abridged(checks)))


def _spots(spots: Sequence[Spot]) -> Text:
    return listed(abridged([*map(row_vector, spots)]))


@tell.register
def sets_stated(event: SetsStated, voice: Voice) -> Blocks:
    yield voice.heading(2, "convexity.sets")
    yield Reasons([(Text([math(name)]), _spots(spots)) for name, spots in (("A", event.first), ("B", event.second))])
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


def _polynomial(function: Quadratic) -> Formula:
    def monomial(names: tuple[str, ...]) -> Formula:
        ordered = sorted(names, key=function.names.index)
        return math("{x}^2", x=names[0]) if len(set(names)) < len(names) else joined(map(variable, ordered), "\u2009")

    order = sorted(function.terms, key=lambda names: (-len(names), sorted(map(function.names.index, names))))
    return summed((function.terms[names], monomial(names)) for names in order)


@tell.register
def function_stated(event: FunctionStated, voice: Voice) -> Blocks:
    function = event.function
    yield voice.heading(2, "convexity.function")
    yield Display([math("f({x}) = {f}", x=list(function.names), f=_polynomial(function))])
    gradient = column_vector(voice.linear(function.derivative(x)) for x in function.names)
    yield Display([math("∇f = {g}", g=gradient), math("H = {h}", h=matrix(event.hessian))])
    yield voice.paragraph("convexity.criterion")


@tell.register
def eliminated(event: Eliminated, voice: Voice) -> Blocks:
    steps = listed(voice.say("convexity.times_to", factor=factor, n=i + 1) for i, factor in event.factors.items())
    yield voice.paragraph(
        "convexity.clear" if event.clears else "convexity.zero_pivot", n=event.source + 1, steps=steps
    )
    yield Display([matrix(event.matrix)])


@tell.register
def classified(event: Classified, voice: Voice) -> Blocks:
    yield voice.heading(2, "conclusion.title")
    name = event.verdict.replace("-", "_")
    yield Paragraph(voice.say(f"convexity.is_{name}", diagonal=list(event.diagonal)), "good")
    failures = [
        voice.say(
            f"convexity.not_{name.replace('-', '_')}", v=row_vector(v.values()), value=event.function.curvature(v, v)
        )
        for name, v in event.witnesses.items()
    ]
    yield Bullets([Item(failure) for failure in failures])
    yield voice.heading(2, "verification.title")
    yield voice.paragraph(
        "convexity.diagonalised",
        directions=_spots([(*v.values(),) for v in event.directions]),
        diagonal=list(event.diagonal),
    )
