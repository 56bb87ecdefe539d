"""Networks whose least cut lies at neither end."""

from collections.abc import Iterator
from random import Random

from tutor.core.events import Event
from tutor.core.setting import Lines, Size, TableSetter, Trial, Wish, forward_arcs, from_first_to_last
from tutor.topics.flows.exercise import FlowExercise
from tutor.topics.flows.ford_fulkerson import largest_flow


class FlowSetter(TableSetter[FlowExercise]):
    outcomes = ()
    counted = ("vertices-marked",)
    usual, least = Size(vertices=6), Size(vertices=4)

    def settled(self, wish: Wish) -> Wish:
        return from_first_to_last(wish)

    def steps(self, given: FlowExercise, method: str, *, picture: bool) -> Iterator[Event]:
        return largest_flow(given.network, picture=picture and given.network.graph.can_be_drawn)

    def draw(self, wish: Wish, random: Random) -> Lines:
        return [(i, j, random.randint(2, 12)) for i, j in forward_arcs(wish.size.vertices, random)]

    def is_worthwhile(self, trial: Trial, wish: Wish) -> bool:
        return 1 < len(trial.listed("cut")) < wish.size.vertices - 1


SETTER = FlowSetter()
