"""Graphs that are built round a Hamiltonian path. For a single one, no arc leads back along it."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from random import Random

from tutor.core.choices import Outcome
from tutor.core.events import Event
from tutor.core.setting import Lines, Size, TableSetter, Trial, Wish, vertex_names
from tutor.topics.hamilton.exercise import HamiltonExercise
from tutor.topics.hamilton.methods import hamiltonian_paths


class HamiltonSetter(TableSetter[HamiltonExercise]):
    counted = ("chen-applied",)
    usual, least = Size(vertices=6), Size(vertices=4)
    answer = "count"

    def settled(self, wish: Wish) -> Wish:
        """With no directions, a path can also be gone backwards."""
        return wish._replace(outcome=wish.outcome or "multiple") if wish.setting.asked.undirected else wish

    def steps(self, given: HamiltonExercise, method: str, *, picture: bool) -> Iterator[Event]:
        return hamiltonian_paths(given.graph, picture=picture and given.graph.can_be_drawn)

    def draw(self, wish: Wish, random: Random) -> Lines:
        path = random.sample(vertex_names(wish.size.vertices), wish.size.vertices)
        arcs = list(pairwise(path))
        others = random.sample([arc for arc in combinations(path, 2) if arc not in arcs], len(path) - 2)
        if wish.outcome == "multiple":
            others = [(j, i) if random.random() < 0.5 else (i, j) for i, j in others]
        return sorted([*arcs, *others])

    def outcome(self, trial: Trial) -> Outcome:
        return ("infeasible", "unique", "multiple")[min(2, len(trial.listed("paths")))]


SETTER = HamiltonSetter()
