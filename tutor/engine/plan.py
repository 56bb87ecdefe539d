"""A basic transport plan: its potentials, its cycles and its change of basis."""

from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

from tutor.errors import ProofError
from tutor.model.fields import PLAIN
from tutor.model.numbers import ZERO, Number, common_denominator, rational, total
from tutor.model.transport import Route, Transport

Key: TypeAlias = tuple[int, int]


class Prices:
    """The costs as pairs of integers, the multiple of M and the rest, that are best when least.

    Pairs compare as the numbers a + bM do, and spare a large table all symbolic arithmetic.
    """

    def __init__(self, table: Transport) -> None:
        self.scale = -table.way * common_denominator(c for row in table.costs for c in row if c is not None)
        self.way = table.way
        self.penalties = [[int(c is None) for c in row] for row in table.costs]
        self.amounts = [[int((c or 0) * self.scale) for c in row] for row in table.costs]

    def key(self, route: Route) -> Key:
        return self.penalties[route.i][route.j], self.amounts[route.i][route.j]

    def number(self, key: Key) -> Number:
        rest = rational(key[1]) / self.scale
        return rest - self.way * key[0] * PLAIN.M if key[0] else rest


@dataclass(frozen=True, eq=False)
class Plan:
    """`amounts` holds the m + n − 1 basic cells of a balanced table; some may be zero."""

    table: Transport
    prices: Prices
    amounts: Mapping[Route, Number]

    @property
    def cost(self) -> Number:
        return total(self.table.cost(route) * x for route, x in self.amounts.items() if x)

    @cached_property
    def _layers(self) -> list[tuple[list[int], list[int]]]:
        """u and v for the multiple of M, and for the rest."""
        layers = []
        for costs in (self.prices.penalties, self.prices.amounts):
            u, v = [0] * len(self.table.supply), [0] * len(self.table.demand)
            for (i, j), gives_v in self.solving_order:
                u[i], v[j] = (u[i], costs[i][j] - u[i]) if gives_v else (costs[i][j] - v[j], v[j])
            layers.append((u, v))
        return layers

    @cached_property
    def solving_order(self) -> list[tuple[Route, bool]]:
        """The basic cells as uᵢ + vⱼ = cᵢⱼ is solved from u₁ = 0, each with whether it gives a v."""
        return [
            (route, not is_row)
            for (is_row, _), route in _search(sorted(self.amounts), self.amounts, (True, 0)).items()
            if route
        ]

    @cached_property
    def potentials(self) -> tuple[list[Number], list[Number]]:
        (u_m, v_m), (u, v) = self._layers
        return [*map(self.prices.number, zip(u_m, u, strict=True))], [
            *map(self.prices.number, zip(v_m, v, strict=True))
        ]

    @cached_property
    def _gains(self) -> list[Key]:
        flat = [
            [u_i + v_j - c for u_i, row in zip(u, costs, strict=True) for v_j, c in zip(v, row, strict=True)]
            for (u, v), costs in zip(self._layers, (self.prices.penalties, self.prices.amounts), strict=True)
        ]
        return list(zip(*flat, strict=True))

    def delta(self, route: Route) -> Number:
        """δᵢⱼ = uᵢ + vⱼ − cᵢⱼ."""
        return self.prices.number(self._gains[route.i * len(self.table.demand) + route.j])

    def entering_candidates(self) -> list[Route]:
        return [route for route, gain in zip(self.table.routes, self._gains, strict=True) if gain > (0, 0)]

    def best_candidate(self) -> Route | None:
        best = max(self._gains)
        return self.table.routes[self._gains.index(best)] if best > (0, 0) else None

    def cycle(self, entering: Route) -> list[Route]:
        """The corners of the cycle from the entering cell on; they take + and − in turn."""
        found = cycle_through(entering, self.amounts, self.amounts)
        assert found is not None
        return found

    def pivot(self, cycle: Sequence[Route], leaving: Route) -> "Plan":
        amounts = shifted(self.amounts, cycle, self.amounts[leaving])
        del amounts[leaving]
        return replace(self, amounts=amounts)


def shifted(amounts: Mapping[Route, Number], cycle: Sequence[Route], theta: Number) -> dict[Route, Number]:
    return {
        **amounts,
        **{route: amounts.get(route, ZERO) + (-theta if n % 2 else theta) for n, route in enumerate(cycle)},
    }


def cycle_through(entering: Route, rising: Iterable[Route], falling: Iterable[Route]) -> list[Route] | None:
    """A cycle whose + corners are the entering cell and `rising` ones, and whose − corners are `falling`."""
    reached = _search(rising, falling, (False, entering.j))
    if (True, entering.i) not in reached:
        return None
    cycle, line = [entering], (True, entering.i)
    while route := reached[line]:
        cycle.append(route)
        line = (False, route.j) if line[0] else (True, route.i)
    return cycle


def _search(
    from_rows: Iterable[Route], from_columns: Iterable[Route], start: tuple[bool, int]
) -> dict[tuple[bool, int], Route | None]:
    """Each row (True) and column (False) that can be reached, with the cell that leads to it."""
    exits: dict[tuple[bool, int], list[Route]] = {}
    for route in from_rows:
        exits.setdefault((True, route.i), []).append(route)
    for route in from_columns:
        exits.setdefault((False, route.j), []).append(route)
    reached: dict[tuple[bool, int], Route | None] = {start: None}
    queue = deque([start])
    while queue:
        line = queue.popleft()
        for route in exits.get(line, ()):
            if (following := (False, route.j) if line[0] else (True, route.i)) not in reached:
                reached[following] = route
                queue.append(following)
    return reached


def prove_plan(
    table: Transport, amounts: Mapping[Route, Number] | None, u: Sequence[Number], v: Sequence[Number]
) -> Number:
    """Check the potentials as a proof that the plan is optimal or, with None, that there is no plan."""
    bound = total(a * x for a, x in zip((*table.supply, *table.demand), (*u, *v), strict=True))
    allowed = [route for route in table.routes if not table.is_forbidden(route)]
    if amounts is None:
        holds = bound > 0 and all(u[i] + v[j] <= 0 for i, j in allowed)
    else:
        holds = (
            all(table.way * (u[route.i] + v[route.j] - table.cost(route)) >= 0 for route in allowed)
            and all(x >= 0 and not (x and table.is_forbidden(route)) for route, x in amounts.items())
            and margins(table, amounts) == (list(table.supply), list(table.demand))
            and bound == total(table.cost(route) * x for route, x in amounts.items() if x)
        )
    if not holds:
        raise ProofError("the potentials prove nothing")
    return bound


def margins(table: Transport, amounts: Mapping[Route, Number]) -> tuple[list[Number], list[Number]]:
    sent, received = [ZERO] * len(table.supply), [ZERO] * len(table.demand)
    for (i, j), x in amounts.items():
        sent[i] += x
        received[j] += x
    return sent, received
