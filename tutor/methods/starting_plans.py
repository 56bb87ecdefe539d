"""A first transport plan: north-west corner, minimum cost, or Vogel's differences."""

from collections.abc import Mapping
from itertools import islice

from tutor.engine.events import Event, Steps
from tutor.engine.plan import Key, Plan, Prices
from tutor.model.numbers import Number
from tutor.model.transport import Route, Transport

Line = tuple[bool, int]


class Allocated(Event, topic="transport"):
    """`supply` and `demand` are what was left before. Vogel's `differences` are keyed by row (True) or column.

    It `closes` a row, a column, the row of both, or the last cell.
    """

    start: str
    route: Route
    cost: Number
    supply: Number
    demand: Number
    closes: str
    differences: Mapping[Line, Number]
    line: Line | None


def starting_plan(table: Transport, start: str) -> Steps[Plan]:
    prices = Prices(table)
    supply, demand = dict(enumerate(table.supply)), dict(enumerate(table.demand))
    by_cost = sorted(table.routes, key=prices.key)
    lines: dict[Line, list[Route]] = {}
    for route in by_cost:
        lines.setdefault((True, route.i), []).append(route)
        lines.setdefault((False, route.j), []).append(route)

    def cheapest(routes: list[Route], count: int) -> list[Route]:
        return list(islice((r for r in routes if r.i in supply and r.j in demand), count))

    amounts: dict[Route, Number] = {}
    while demand:
        differences: dict[Line, Key] = {}
        if start == "vogel" and len(supply) > 1 and len(demand) > 1:
            for open_line in (*((True, i) for i in supply), *((False, j) for j in demand)):
                first, second = map(prices.key, cheapest(lines[open_line], 2))
                differences[open_line] = (second[0] - first[0], second[1] - first[1])
        line = max(differences, key=differences.__getitem__, default=None)
        route = (
            Route(min(supply), min(demand))
            if start == "northwest"
            else cheapest(lines[line] if line else by_cost, 1)[0]
        )

        left, needed = supply[route.i], demand[route.j]
        # When both run out, only the row closes, so that the basis gets its m + n − 1 cells.
        closes_row = left <= needed and len(supply) > 1
        shown = {key: -table.way * prices.number(difference) for key, difference in differences.items()}
        closes = ("both" if left == needed else "row") if closes_row else "column" if len(demand) > 1 else "last"
        yield Allocated(start, route, table.cost(route), left, needed, closes, shown, line)
        amounts[route] = min(left, needed)
        supply[route.i] -= amounts[route]
        demand[route.j] -= amounts[route]
        del (supply if closes_row else demand)[route.i if closes_row else route.j]
    return Plan(table, prices, amounts)
