"""A transport problem, as the book's table."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from tutor.model.fields import PLAIN
from tutor.model.numbers import ZERO, Number, total
from tutor.model.problem import Sense


class Route(NamedTuple):
    """A cell of the table, counted from 0."""

    i: int
    j: int


@dataclass(frozen=True, eq=False)
class Transport:
    """A cost of None is a forbidden route. `dummy` says whether the last row or column was added."""

    costs: tuple[tuple[Number | None, ...], ...]
    supply: tuple[Number, ...]
    demand: tuple[Number, ...]
    sources: tuple[str, ...] = ()
    destinations: tuple[str, ...] = ()
    title: str = ""
    sense: Sense = "min"
    dummy: str = ""

    @cached_property
    def routes(self) -> list[Route]:
        return [Route(i, j) for i in range(len(self.supply)) for j in range(len(self.demand))]

    @property
    def way(self) -> int:
        return 1 if self.sense == "max" else -1

    def is_forbidden(self, route: Route) -> bool:
        return self.costs[route.i][route.j] is None

    def cost(self, route: Route) -> Number:
        cost = self.costs[route.i][route.j]
        return -self.way * PLAIN.M if cost is None else cost

    def balanced(self) -> "Transport":
        """With a dummy destination for what is left over, or a dummy source for what is unmet."""
        excess = total(self.supply) - total(self.demand)
        if excess > 0:
            return replace(
                self, costs=tuple((*row, ZERO) for row in self.costs), demand=(*self.demand, excess), dummy="column"
            )
        if excess < 0:
            return replace(
                self, costs=(*self.costs, (ZERO,) * len(self.demand)), supply=(*self.supply, -excess), dummy="row"
            )
        return self
