"""The reduced tableau of the revised simplex method."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from tutor.engine.basis import Basis, Objective
from tutor.engine.rows import VALUE, Row, pivot
from tutor.engine.tableau import Tableau
from tutor.model.numbers import ONE, Number, Point, combine, dot

ATTACHED = "y^k"


@dataclass(frozen=True, eq=False, repr=False)
class ReducedTableau(Basis):
    """Keeps only B⁻¹, B⁻¹b, the multipliers π and z. All else is priced from the original `data`.

    The entries of a row, and of each column aʲ of the data, are keyed by their equation's unit column.
    """

    data: Mapping[str, Point]

    @classmethod
    def of(cls, start: Tableau, current: Tableau) -> Self:
        """From the tableau of the unit basis, which is the data, and the tableau to go on from."""
        others = set(start.layout.columns).difference(start.basis)
        data = {j: start.column(j) for j in start.layout.columns}
        lines = tuple(row.without(others) for row in current.lines)
        return cls(current.layout, current.objective, current.basis, lines, Row.of({}), data).priced(current.objective)

    @cached_property
    def _inverse(self) -> dict[str, Point]:
        return {i: row.numbers() for i, row in self.row.items()}

    @cached_property
    def _prices(self) -> Point:
        return self.test.numbers()

    def column(self, j: str) -> Point:
        return {i: y for i in self.basis if (y := self.entry(i, j))}

    def entry(self, i: str, j: str) -> Number:
        return dot(self.data[j], self._inverse[i])

    def reduced(self, j: str) -> Number:
        return dot(self.data[j], self._prices) - self.cost(j)

    def multipliers(self) -> dict[int, Number]:
        return {equation: self.test[unit] for equation, unit in self.layout.units.items()}

    def pivot(self, entering: str, leaving: str) -> Self:
        attached = [Row.of({**row, ATTACHED: self.entry(i, entering)}) for i, row in self._inverse.items()]
        attached.append(Row.of({**self._prices, ATTACHED: self.reduced(entering)}))
        *lines, test = (row.without([ATTACHED]) for row in pivot(attached, self.basis.index(leaving), ATTACHED))
        return replace(self, basis=self.exchanged(entering, leaving), lines=tuple(lines), test=test)

    def priced(self, objective: Objective) -> Self:
        weighted = [(objective.costs[i], row) for i, row in self._inverse.items() if i in objective.costs]
        return replace(self, objective=objective, test=Row.of(combine((ONE, {VALUE: objective.constant}), *weighted)))
