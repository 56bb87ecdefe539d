"""An exercise built from its solution, for requests that random problems do not meet.

1. Choose the optimal basis, with small whole values x and multipliers u.
2. Choose the rows. Those that bind pass through x, and the others leave a slack.
3. Price each column at uᵀaʲ, less a margin outside the basis. Then x is optimal.
4. While the method's path is not as asked, change one choice, and keep the change unless it leads further off.
"""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from tutor.core.numbers import rational
from tutor.lp.problem import Constraint, Linear, Problem, Relation, Variable
from tutor.topics.simplex.request import RELATIONS, Request, distance

CHANGES = 500
ENTRIES = [0, 0, 0, 1, 1, 1, 1, 2, 2, -1]
SIGNS = {"<=": 1, "=": 1, ">=": -1}


@dataclass
class Blueprint:
    """The first `rank` columns are basic, and as many rows bind.

    A column's number is its value, or else its margin. A row's is its multiplier, or else its slack.
    """

    rank: int
    entries: list[list[int]]
    relations: list[Relation]
    of_columns: list[int]
    of_rows: list[int]

    @staticmethod
    def drawn(request: Request, random: Random) -> "Blueprint":
        columns, rows = range(request.variables), range(request.constraints)
        rank = min(len(columns), len(rows), max(1, request.wanted.start))
        entries = [[1 if i % len(columns) == j else random.choice(ENTRIES) for j in columns] for i in rows]
        relations = [random.choice(RELATIONS[request.method]) for _ in rows]
        return Blueprint(rank, entries, relations, *([random.randint(1, 4) for _ in own] for own in (columns, rows)))

    def copy(self) -> "Blueprint":
        entries = [*map(list, self.entries)]
        return Blueprint(self.rank, entries, list(self.relations), list(self.of_columns), list(self.of_rows))

    def changed(self, request: Request, random: Random) -> "Blueprint":
        new, i, j = self.copy(), random.randrange(request.constraints), random.randrange(request.variables)
        match random.choice(["entry", "entry", "entry", "column", "row", "relation", "rank"]):
            case "entry":
                new.entries[i][j] = random.choice([*ENTRIES, 3])
            case "column":
                new.of_columns[j] = random.randint(1, 6)
            case "row":
                new.of_rows[i] = random.randint(1, 6)
            case "relation":
                new.relations[i] = random.choice(RELATIONS[request.method])
            case _:
                new.rank = 1 + min(i, j)
        return new

    def problem(self, request: Request, row_order: list[int], column_order: list[int]) -> Problem:
        rank, rows, relations = self.rank, [*map(list, self.entries)], list(self.relations)
        x, margins = self.of_columns[:rank], self.of_columns[rank:]
        u, slacks = self.of_rows[:rank], self.of_rows[rank:]
        if request.outcome == "degenerate":
            (slacks or x)[-1] = 0
        if request.outcome == "multiple":
            (margins or u)[-1] = 0
        if request.outcome == "unbounded":
            # The first and the last variable can then grow together.
            for row in rows:
                row[-1] = -row[0]
        sides = [sum(a * value for a, value in zip(row, x, strict=False)) for row in rows]
        for i, slack in enumerate(slacks, rank):
            sides[i] += 0 if relations[i] == "=" else SIGNS[relations[i]] * slack
        costs = [sum(SIGNS[relations[i]] * u[i] * rows[i][j] for i in range(rank)) for j in range(len(column_order))]
        for j, margin in enumerate(margins, rank):
            costs[j] -= margin
        if request.outcome == "unbounded":
            costs[-1] = self.of_columns[-1] - costs[0]
        if request.outcome == "infeasible":
            # The last row asks for less than the first, of a larger sum.
            rows[-1] = [a + abs(more) for a, more in zip(rows[0], rows[-1], strict=True)]
            relations[0], relations[-1], sides[-1] = ">=", "<=", sides[0] - self.of_rows[-1]

        def terms(numbers: list[int]) -> Linear:
            return Linear({f"x{n}": rational(numbers[j]) for n, j in enumerate(column_order, 1) if numbers[j]})

        is_minimum = request.method == "dual" or sum(costs) < 0
        return Problem(
            "min" if is_minimum else "max",
            terms([-c for c in costs] if is_minimum else costs),
            tuple(Constraint(terms(rows[i]).terms, relations[i], rational(sides[i])) for i in row_order),
            tuple(Variable(f"x{n}") for n in range(1, len(column_order) + 1)),
        )


def built(request: Request, random: Random, is_new: Callable[[Problem], bool], starts: int) -> Problem | None:
    # The two phases take nearly the pivots of big-M, in much quicker numbers.
    guide = request._replace(method="two-phase") if request.method == "big-m" else request
    for _ in range(starts):
        orders = [random.sample(range(count), count) for count in (request.constraints, request.variables)]
        best = blueprint = Blueprint.drawn(request, random)
        least = None
        for _ in range(CHANGES):
            problem = blueprint.problem(request, *orders)
            gap = distance(problem, guide)
            if not gap and is_new(problem) and (guide == request or not distance(problem, request)):
                return problem
            if least is None or gap <= least:
                best, least = blueprint, gap
            blueprint = best.changed(request, random)
    return None
