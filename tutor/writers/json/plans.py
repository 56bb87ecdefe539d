"""Transport plans as JSON."""

from collections.abc import Mapping

from tutor.engine.plan import Plan
from tutor.methods.transport import Shipped
from tutor.model.numbers import Number
from tutor.model.transport import Route, Transport
from tutor.writers.json import Json, report, state, strings


def _rows(table: Transport, amounts: Mapping[Route, Number]) -> list[list[str]]:
    return [strings(amounts.get(Route(i, j), 0) for j in range(len(table.demand))) for i in range(len(table.supply))]


def _real(table: Transport, amounts: Mapping[Route, Number]) -> list[list[str]]:
    m, n = len(table.supply) - (table.dummy == "row"), len(table.demand) - (table.dummy == "column")
    return [row[:n] for row in _rows(table, amounts)[:m]]


@state.register
def _route(route: Route) -> object:
    return [route.i + 1, route.j + 1]


@state.register
def _plan(plan: Plan) -> object:
    u, v = map(strings, plan.potentials)
    return {
        "amounts": _rows(plan.table, plan.amounts),
        "basis": [*map(state, sorted(plan.amounts))],
        "u": u,
        "v": v,
        "z": str(plan.cost),
    }


@report.register
def _shipped(event: Shipped, language: str) -> Json:
    table, amounts, u, v, value, alternative = event.outcome
    potentials = {"u": strings(u), "v": strings(v)}
    if amounts is None:
        return {"status": "infeasible", "objective": None, "plan": None, "potentials": potentials}
    keys = {
        "status": "optimal",
        "objective": str(value),
        "plan": _real(table, amounts),
        "potentials": potentials,
        "unique": not alternative,
    }
    rows = _rows(table, amounts)
    rest = {"row": {"unmet": rows[-1]}, "column": {"left_over": [row[-1] for row in rows]}}.get(table.dummy, {})
    return keys | rest | ({"other_plan": _real(table, alternative)} if alternative else {})
