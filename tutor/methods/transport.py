"""The method of potentials."""

from collections.abc import Mapping
from typing import NamedTuple

from tutor.engine.events import Event, Notice, Remark, Stage, Steps
from tutor.engine.plan import Plan, cycle_through, prove_plan, shifted
from tutor.language import Message
from tutor.methods.starting_plans import starting_plan
from tutor.model.fields import at_m, least_m, m_part
from tutor.model.numbers import ZERO, Number, total
from tutor.model.transport import Route, Transport


class Outcome(NamedTuple):
    """The potentials prove the `amounts` optimal or, if those are None, that no plan exists."""

    table: Transport
    amounts: Mapping[Route, Number] | None
    u: list[Number]
    v: list[Number]
    value: Number
    alternative: Mapping[Route, Number] | None = None


class TableStated(Event, topic="transport", essential=True):
    table: Transport


class PlanStarted(Event, topic="transport"):
    tableau: Plan


class Pivot(Event, topic="transport"):
    before: Plan
    after: Plan
    entering: Route
    leaving: Route
    cycle: tuple[Route, ...]
    bland: bool


class PlanOptimal(Event, topic="transport"):
    tableau: Plan


class Shipped(Event, topic="transport", essential=True):
    outcome: Outcome


def transport(typed: Transport, start: str) -> Steps[Outcome]:
    yield TableStated(typed)
    table = typed.balanced()
    supply, demand = total(typed.supply), total(typed.demand)
    balance = Message(
        f"transport.dummy_{table.dummy or 'none'}", supply=supply, demand=demand, gap=abs(supply - demand)
    )
    yield Notice(balance) if table.dummy else Remark(balance)
    yield Stage(Message("transport.starting_plan"), Message(f"transport.rule_{start.replace('-', '_')}"))
    plan = yield from starting_plan(table, start)
    yield PlanStarted(plan)
    outcome = _outcome((yield from potentials(plan)))
    yield Shipped(outcome)
    return outcome


def potentials(plan: Plan) -> Steps[Plan]:
    bland, seen = False, set[frozenset[Route]]()
    while entering := plan.best_candidate():
        bland = bland or frozenset(plan.amounts) in seen
        seen.add(frozenset(plan.amounts))
        entering = plan.entering_candidates()[0] if bland else entering
        cycle = plan.cycle(entering)
        leaving = min(sorted(cycle[1::2]), key=plan.amounts.__getitem__)
        after = plan.pivot(cycle, leaving)
        yield Pivot(plan, after, entering, leaving, tuple(cycle), bland)
        if plan.amounts[leaving]:
            bland, seen = False, set()
        plan = after
    yield PlanOptimal(plan)
    return plan


def _outcome(plan: Plan) -> Outcome:
    table = plan.table
    if any(x and table.is_forbidden(route) for route, x in plan.amounts.items()):
        u, v = ([-table.way * m_part(x) for x in side] for side in plan.potentials)
        return Outcome(table, None, u, v, prove_plan(table, None, u, v))
    allowed = [route for route in table.routes if not table.is_forbidden(route)]
    penalised = any(map(table.is_forbidden, plan.amounts))
    enough = least_m(table.way * plan.delta(route) for route in allowed) if penalised else ZERO
    u, v = ([at_m(x, enough) for x in side] for side in plan.potentials)
    value = prove_plan(table, plan.amounts, u, v)

    used = {route: x for route, x in plan.amounts.items() if x}
    tight = [route for route in allowed if u[route.i] + v[route.j] == table.cost(route)]
    cycles = (cycle_through(route, tight, used) for route in tight if route not in used)
    cycle = next(filter(None, cycles), None)
    alternative = cycle and shifted(used, cycle, min(used[route] for route in cycle[1::2]))
    return Outcome(table, plan.amounts, u, v, value, alternative or None)
