"""Exercises on spanning trees."""

from collections.abc import Iterator
from random import Random
from typing import cast

from tutor.core.choices import TreeMethod, words
from tutor.core.events import Event
from tutor.core.setting import Lines, Size, TableSetter, Trial, Wish, forward_arcs
from tutor.topics.trees.events import KruskalTable
from tutor.topics.trees.exercise import TreeExercise
from tutor.topics.trees.methods import best_tree


class TreeSetter(TableSetter[TreeExercise]):
    methods = words(TreeMethod)
    usual, least = Size(vertices=6), Size(vertices=4)

    def steps(self, given: TreeExercise, method: str, *, picture: bool) -> Iterator[Event]:
        problem = given.problem
        return best_tree(problem, cast(TreeMethod, method), picture=picture and problem.graph.can_be_drawn)

    def draw(self, wish: Wish, random: Random) -> Lines:
        return [(i, j, random.randint(1, 15)) for i, j in forward_arcs(wish.size.vertices, random)]

    def is_worthwhile(self, trial: Trial, wish: Wish) -> bool:
        """Kruskal's method should meet an edge that closes a cycle."""
        tables = (event for event in trial.events if isinstance(event, KruskalTable))
        return all(any(row.cycle for row in table.rows) for table in tables)


SETTER = TreeSetter()
