"""Transport exercises, built backwards from their optimal plan."""

from collections.abc import Iterator
from random import Random
from typing import cast

from tutor.core.choices import Outcome, Start, words
from tutor.core.events import Event
from tutor.core.setting import Lines, Size, TableSetter, Trial, Wish
from tutor.topics.transport.events import PlanOptimal
from tutor.topics.transport.exercise import TransportExercise
from tutor.topics.transport.potentials import transport


class TransportSetter(TableSetter[TransportExercise]):
    methods = words(Start)
    outcomes = ("unique", "multiple", "degenerate")
    counted = ("pivot",)
    usual, least = Size(4, 3), Size(2, 2)

    def steps(self, given: TransportExercise, method: str, *, picture: bool) -> Iterator[Event]:
        return transport(given.typed, cast(Start, method))

    def draw(self, wish: Wish, random: Random) -> Lines:
        """A plan on a tree of cells is optimal when their costs are uᵢ + vⱼ, and no other cell does better."""
        rows, columns = range(wish.size.constraints), range(wish.size.variables)
        plan = {cell: 5 * random.randint(1, 6) for cell in _tree(len(rows), len(columns), random)}
        if wish.outcome == "degenerate":
            plan[random.choice(list(plan))] = 0
        gaps = {(i, j): random.randint(1, 4) for i in rows for j in columns if (i, j) not in plan}
        if wish.outcome == "multiple":
            gaps[random.choice(list(gaps))] = 0
        u, v = ([random.randint(0, 4) for _ in lines] for lines in (rows, columns))
        costs = [[1 + u[i] + v[j] + gaps.get((i, j), 0) for j in columns] for i in rows]
        if wish.setting.asked.maximize:
            costs = [[14 - cost for cost in row] for row in costs]
        supply = [sum(plan.get((i, j), 0) for j in columns) for i in rows]
        demand = [sum(plan.get((i, j), 0) for i in rows) for j in columns]
        return [*([*row, a] for row, a in zip(costs, supply, strict=True)), [*demand, ""]]

    def outcome(self, trial: Trial) -> Outcome:
        outcome = super().outcome(trial)
        plans = (event.tableau for event in trial.events if isinstance(event, PlanOptimal))
        return "degenerate" if outcome == "unique" and not all(all(p.amounts.values()) for p in plans) else outcome

    def is_worthwhile(self, trial: Trial, wish: Wish) -> bool:
        table = next(event.tableau.table for event in trial.events if isinstance(event, PlanOptimal))
        return all((*table.supply, *table.demand)) and (wish.pivots is not None or trial.count("pivot") > 0)


def _tree(rows: int, columns: int, random: Random) -> list[tuple[int, int]]:
    """Each line in turn is joined to one across it that is already in the tree."""
    cells = [(random.randrange(rows), random.randrange(columns))]
    lines = [*((i, None) for i in range(rows) if i != cells[0][0]), *((None, j) for j in range(columns))]
    lines.remove((None, cells[0][1]))
    random.shuffle(lines)
    for i, j in lines:
        row, column = random.choice(cells)
        cells.append((row if i is None else i, column if j is None else j))
    return cells


SETTER = TransportSetter()
