"""Exercises on paths, in which the best one has several arcs."""

from collections.abc import Iterator
from random import Random
from typing import cast

from tutor.core.choices import PathMethod, words
from tutor.core.events import Event
from tutor.core.setting import Lines, Size, TableSetter, Trial, Wish, forward_arcs, from_first_to_last
from tutor.topics.paths.best_paths import best_paths, method_for
from tutor.topics.paths.events import Optimum, PathsFound
from tutor.topics.paths.exercise import PathExercise


class PathSetter(TableSetter[PathExercise]):
    methods = words(PathMethod)
    counted = ("made-permanent", "kalaba-row", "ford-pass")
    usual, least = Size(vertices=7), Size(vertices=4)

    def settled(self, wish: Wish) -> Wish:
        return from_first_to_last(wish)

    def steps(self, given: PathExercise, method: str, *, picture: bool) -> Iterator[Event]:
        journey = given.journey
        labelling = method_for(journey, cast(PathMethod, method))
        return best_paths(journey, labelling, picture=picture and journey.graph.can_be_drawn)

    def draw(self, wish: Wish, random: Random) -> Lines:
        return [
            (i, j, random.randint(1, 4 * (ord(j) - ord(i)) + 2)) for i, j in forward_arcs(wish.size.vertices, random)
        ]

    def has_several(self, trial: Trial) -> bool:
        return len(trial.listed("paths")) > 1

    def is_worthwhile(self, trial: Trial, wish: Wish) -> bool:
        outcome = next(event.outcome for event in trial.events if isinstance(event, PathsFound))
        return isinstance(outcome, Optimum) and max(map(len, outcome.paths.listed)) > 3


SETTER = PathSetter()
