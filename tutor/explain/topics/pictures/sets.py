"""Two sets of points in the plane, with their hulls."""

from tutor.explain.document import Blocks, Figure, Shape
from tutor.explain.formula import math, row_vector
from tutor.explain.narrate import tell
from tutor.explain.topics.pictures.windows import corners, window_round
from tutor.explain.topics.separation import hyperplane
from tutor.explain.voice import Voice, text
from tutor.methods.separation import Separated, SetsPictured
from tutor.model.numbers import ONE
from tutor.model.plane import HalfPlane, chord, counterclockwise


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
        shapes.append(Shape("best-level", chord(corners(window), line), legend=text(hyperplane(outcome, voice))))
    else:
        shapes.append(
            Shape(
                "optimum", [outcome.point], legend=text(*voice.say("pictures.common"), " ", row_vector(outcome.point))
            )
        )
    yield Figure(voice.say("pictures.caption_sets"), (text(math("x_1")), text(math("x_2"))), window, shapes)
