"""Assignment exercises, in which subtracting the minima is not enough."""

from collections.abc import Iterator
from random import Random

from tutor.core.events import Event
from tutor.core.setting import Lines, Size, TableSetter, Trial, Wish
from tutor.topics.assignment.exercise import AssignmentExercise
from tutor.topics.assignment.hungarian import assign


class AssignmentSetter(TableSetter[AssignmentExercise]):
    counted = ("framed",)
    usual, least = Size(4, 4), Size(3, 3)

    def usual_size(self, method: str, given: Size) -> Size:
        """The table is square, unless both sides are given."""
        side = given.variables or given.constraints or self.usual.variables
        return Size(side, side)

    def steps(self, given: AssignmentExercise, method: str, *, picture: bool) -> Iterator[Event]:
        return assign(given.problem, picture=picture and given.problem.is_course_sized)

    def draw(self, wish: Wish, random: Random) -> Lines:
        return [[random.randint(2, 15) for _ in range(wish.size.variables)] for _ in range(wish.size.constraints)]

    def is_worthwhile(self, trial: Trial, wish: Wish) -> bool:
        return trial.count("framed") > 1 and not any(event.notices() for event in trial.events)


SETTER = AssignmentSetter()
