"""The book's transport table, the starting plan and the method of potentials."""

from collections.abc import Mapping, Sequence

from tutor.engine.plan import Plan
from tutor.explain.document import NOTHING, Blocks, Bullets, Cell, Item, Paragraph, Reasons, Table, Text
from tutor.explain.formula import Formula, index, math, number, products
from tutor.explain.narrate import tell
from tutor.explain.tableaux import heading_cell, number_cell, prose_heading
from tutor.explain.voice import Voice, abridged, listed, text
from tutor.methods.starting_plans import Allocated
from tutor.methods.transport import Outcome, Pivot, PlanOptimal, PlanStarted, Shipped, TableStated
from tutor.model.numbers import Number
from tutor.model.problem import OPPOSITE
from tutor.model.transport import Route, Transport

LARGEST_SHOWN = 15


def _at(letter: str, route: Route) -> Formula:
    return math(letter + "_{ij}", ij=index(f"{route.i + 1}{'_' * (max(route) > 8)}{route.j + 1}"))


def _cell(route: Route) -> Formula:
    return math("({i}, {j})", i=route.i + 1, j=route.j + 1)


def _name(table: Transport, side: str, n: int, voice: Voice) -> Text:
    labels, count = (table.sources, len(table.supply)) if side == "row" else (table.destinations, len(table.demand))
    if table.dummy == side and n == count - 1:
        return voice.say("transport.dummy")
    return text(labels[n] if labels else math("A_{n}" if side == "row" else "B_{n}", n=n + 1))


def _table(
    table: Transport, voice: Voice, cells: Mapping[Route, Cell], potentials: Sequence[Sequence[Number]] = ()
) -> Table:
    """Supplies and demands on the margins, and beyond them the potentials."""
    n, extra = len(table.demand), bool(potentials)
    head = [Cell(header=True), *(Cell(_name(table, "column", j, voice), header=True) for j in range(n))]
    head += [prose_heading(voice, "transport.supply"), *[heading_cell(math("u_i"))] * extra]
    body = [
        [
            Cell(_name(table, "row", i, voice), header=True),
            *(cells[Route(i, j)] for j in range(n)),
            number_cell(supply),
            *(number_cell(u[i]) for u in potentials[:1]),
        ]
        for i, supply in enumerate(table.supply)
    ]
    foot = [[prose_heading(voice, "transport.demand"), *map(number_cell, table.demand), *[Cell()] * (1 + extra)]]
    foot += [[heading_cell(math("v_j")), *map(number_cell, v), Cell(), Cell()] for v in potentials[1:]]
    return Table(
        [head], body, foot, frozenset(range(1, n + 3)), left=frozenset({0}), grid=any(c.corner for c in cells.values())
    )


def _amounts(table: Transport, amounts: Mapping[Route, Number]) -> dict[Route, Cell]:
    return {
        route: Cell(
            text(number(amounts[route])) if route in amounts else NOTHING,
            "strong",
            corner=text(number(table.cost(route))),
        )
        for route in table.routes
    }


def _is_small(table: Transport) -> bool:
    return max(len(table.supply), len(table.demand)) <= LARGEST_SHOWN


@tell.register
def table_stated(event: TableStated, voice: Voice) -> Blocks:
    table = event.table
    yield voice.heading(2, "statement.problem")
    yield voice.paragraph(f"transport.problem_{table.sense}", m=len(table.supply), n=len(table.demand))
    if _is_small(table) or voice.style.steps:
        yield _table(table, voice, {route: number_cell(table.cost(route)) for route in table.routes})
    if voice.style.steps:
        yield voice.paragraph("transport.model", sense=math(table.sense))
    if any(map(table.is_forbidden, table.routes)):
        yield voice.paragraph("transport.forbidden", cost=math("−M" if table.way > 0 else "M"))


@tell.register
def allocated(event: Allocated, voice: Voice) -> Blocks:
    route, parts = event.route, []
    if event.line:
        sides = (
            listed(number(d) for (is_row, _), d in event.differences.items() if is_row == side)
            for side in (True, False)
        )
        key = "transport.vogel_row" if event.line[0] else "transport.vogel_column"
        parts.append(voice.say(key, rows=next(sides), columns=next(sides), n=event.line[1] + 1))
    if event.start != "northwest":
        parts.append(voice.say("transport.best_cell", c=_at("c", route), cost=event.cost))
    facts = {
        "x": _at("x", route),
        "supply": event.supply,
        "demand": event.demand,
        "amount": min(event.supply, event.demand),
    }
    parts.append(voice.say(f"transport.closes_{event.closes}", i=route.i + 1, j=route.j + 1, **facts))
    yield Bullets([Item(listed(parts, " "))])


@tell.register
def plan_started(event: PlanStarted, voice: Voice) -> Blocks:
    plan = event.tableau
    yield _table(plan.table, voice, _amounts(plan.table, plan.amounts))
    cost = products((plan.table.cost(route), x) for route, x in sorted(plan.amounts.items()))
    yield voice.paragraph("transport.started", size=len(plan.amounts), sum=cost, cost=plan.cost)
    if not all(plan.amounts.values()):
        yield voice.paragraph("transport.degenerate")
    yield voice.heading(2, "transport.potentials")
    yield voice.paragraph("transport.potentials_how", relation=math("≥" if plan.table.way > 0 else "≤"))
    if plan.best_candidate():
        yield voice.paragraph("transport.cycle_how")


def _iteration(plan: Plan, voice: Voice, cycle: Sequence[Route] = ()) -> Blocks:
    voice.iteration += 1
    yield voice.heading(3, "simplex.iteration", n=voice.iteration)
    cells = _amounts(plan.table, plan.amounts)
    for route in (route for route in plan.table.routes if route not in plan.amounts):
        cells[route] = cells[route]._replace(text=text(math("[{d}]", d=plan.delta(route))), role="faint")
    for n, route in enumerate(cycle):
        cells[route] = cells[route]._replace(mark="−" if n % 2 else "+", role="line")
    yield _table(plan.table, voice, cells, plan.potentials)
    u, v = plan.potentials
    solved = [
        math(
            "v_{j} = {c} − {u:p} = {v}" if gives_v else "u_{i} = {c} − {v:p} = {u}",
            i=i + 1,
            j=j + 1,
            c=plan.table.cost(Route(i, j)),
            u=u[i],
            v=v[j],
        )
        for (i, j), gives_v in plan.solving_order
    ]
    yield Reasons([(voice.say("labels.potentials"), listed(abridged([math("u_1 = 0"), *solved])))])


@tell.register
def pivot(event: Pivot, voice: Voice) -> Blocks:
    plan, entering, leaving = event.before, event.entering, event.leaving
    yield from _iteration(plan, voice, event.cycle)
    deltas = {route: plan.delta(route) for route in plan.entering_candidates()}
    candidates = abridged([math("{d} = {x}", d=_at("δ", route), x=x) for route, x in deltas.items()])
    why = "_bland" if event.bland else "_tied" * ([*deltas.values()].count(deltas[entering]) > 1)
    choice = {"values": abridged([*map(number, deltas.values())]), "value": deltas[entering], "own": _at("δ", entering)}
    best = math(OPPOSITE[plan.table.sense])
    corners = listed((math("{cell}^" + "+−"[n % 2], cell=_cell(route)) for n, route in enumerate(event.cycle)), " → ")
    falling, theta = [plan.amounts[route] for route in event.cycle[1::2]], plan.amounts[leaving]
    tied = "_tied" * (falling.count(theta) > 1)
    change = {"old": plan.cost, "theta": theta, "delta": plan.delta(entering), "new": event.after.cost}
    yield Reasons(
        [
            voice.reason(
                "test",
                "transport.not_optimal",
                values=listed(candidates),
                count=len(deltas),
                relation=math("<" if plan.table.way > 0 else ">"),
            ),
            voice.reason(
                "enters",
                f"transport.enters{why}",
                cell=_cell(entering),
                best=best,
                **choice,
            ),
            (voice.say("labels.cycle"), corners),
            voice.reason("leaves", f"transport.leaves{tied}", cell=_cell(leaving), values=falling, theta=theta),
            voice.reason("new_plan", "transport.new_cost" if theta else "transport.same_cost", **change),
        ]
    )


@tell.register
def plan_optimal(event: PlanOptimal, voice: Voice) -> Blocks:
    yield from _iteration(event.tableau, voice)
    yield Reasons(
        [voice.reason("test", "transport.optimal", relation=math("≥" if event.tableau.table.way > 0 else "≤"))]
    )


@tell.register
def shipped(event: Shipped, voice: Voice) -> Blocks:
    outcome = event.outcome
    table, amounts = outcome.table, outcome.amounts
    yield voice.heading(2, "conclusion.title")
    if amounts is None:
        yield Paragraph(voice.say("transport.no_plan"), "bad")
    else:
        yield Paragraph(voice.say(f"transport.best_{table.sense}", value=voice.answer(outcome.value)), "good")
        yield from _plan(table, amounts, voice)
        yield voice.paragraph("transport.alternative" if outcome.alternative else "transport.unique")
        if outcome.alternative and _is_small(table):
            yield from _plan(table, outcome.alternative, voice)
    yield voice.heading(2, "verification.title")
    yield _proof(outcome, voice)


def _plan(table: Transport, amounts: Mapping[Route, Number], voice: Voice) -> Blocks:
    used = {route: x for route, x in sorted(amounts.items()) if x}
    last = {"row": len(table.supply) - 1, "column": len(table.demand) - 1}.get(table.dummy)
    items = []
    for route, x in used.items():
        facts = {
            "source": _name(table, "row", route.i, voice),
            "destination": _name(table, "column", route.j, voice),
            "amount": voice.answer(x),
        }
        if route[table.dummy == "column"] == last:
            items.append(
                Item(voice.say("transport.left_over" if table.dummy == "column" else "transport.unmet", **facts))
            )
        elif not _is_small(table):
            items.append(Item(voice.say("transport.shipment", **facts)))
    if _is_small(table):
        yield _table(
            table,
            voice,
            {
                route: number_cell(used[route], "strong") if route in used else number_cell(0, "faint")
                for route in table.routes
            },
        )
    yield Bullets(items)


def _proof(outcome: Outcome, voice: Voice) -> Reasons:
    table = outcome.table
    u, v = (abridged([*map(number, side)]) for side in (outcome.u, outcome.v))
    pairs = list(zip((*table.supply, *table.demand), (*outcome.u, *outcome.v), strict=True))
    bound = math(
        "∑a_iu_i + ∑b_jv_j" + " = {sum}" * _is_small(table) + " = {value}", sum=products(pairs), value=outcome.value
    )
    if outcome.amounts is None:
        return Reasons(
            [
                voice.reason("potentials", "transport.proof_allowed", u=u, v=v),
                voice.reason("result", "transport.proof_absurd", bound=bound),
            ]
        )
    return Reasons(
        [
            voice.reason("feasible", "transport.proof_sums"),
            voice.reason(
                "potentials", "transport.proof_potentials", u=u, v=v, relation=math("≥" if table.way > 0 else "≤")
            ),
            voice.reason("equal_values", "transport.proof_bound", bound=bound),
        ]
    )
