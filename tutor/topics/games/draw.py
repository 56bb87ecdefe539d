"""Games with no saddle point, and with a value that is a simple fraction."""

from collections.abc import Iterator
from random import Random
from typing import cast

from tutor.core.choices import GameMethod, words
from tutor.core.events import Event
from tutor.core.numbers import as_rational
from tutor.core.setting import Lines, Size, TableSetter, Trial, Wish
from tutor.topics.games.events import GameSolved
from tutor.topics.games.exercise import GameExercise
from tutor.topics.games.play import play

LARGEST_DENOMINATOR = 12


class GameSetter(TableSetter[GameExercise]):
    methods = words(GameMethod)
    outcomes = ()
    counted = ("pivot", "dominance", "enveloped", "equated")
    usual, least = Size(3, 2), Size(2, 2)
    answer = "value"

    def steps(self, given: GameExercise, method: str, *, picture: bool) -> Iterator[Event]:
        return play(given.game, cast(GameMethod, method), picture=picture and given.game.is_course_sized)

    def draw(self, wish: Wish, random: Random) -> Lines:
        return [[random.randint(-3, 7) for _ in range(wish.size.variables)] for _ in range(wish.size.constraints)]

    def is_worthwhile(self, trial: Trial, wish: Wish) -> bool:
        borders, value, x, y = next(event.play for event in trial.events if isinstance(event, GameSolved))
        is_simple = all(as_rational(p).denominator <= LARGEST_DENOMINATOR for p in (value, *x, *y))
        return is_simple and not borders.saddle_points


SETTER = GameSetter()
