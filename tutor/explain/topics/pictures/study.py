"""z(λ) with its critical values."""

from tutor.explain.document import NOTHING, Blocks, Figure, Shape, Text
from tutor.explain.formula import math, number
from tutor.explain.narrate import tell
from tutor.explain.topics.parametric import where
from tutor.explain.topics.pictures.windows import corners, window_round
from tutor.explain.voice import Voice, text
from tutor.methods.parametric import Piece, value_at
from tutor.methods.pictures import StudyPictured
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.plane import Spot
from tutor.model.reals import Real

SAMPLES = 80


@tell.register
def study_pictured(event: StudyPictured, voice: Voice) -> Blocks:
    study = event.study
    assert study.problem.parameter is not None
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
