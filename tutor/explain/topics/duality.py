"""The dual, the rule behind each of its signs, and the dual solution in a tableau."""

from tutor.engine.certificate import active_limit, combination, dual_objective
from tutor.explain.document import Blocks, Bullets, Cell, Display, Item, Paragraph, Table
from tutor.explain.formula import RELATION, Formula, math, matrix, row_vector
from tutor.explain.narrate import tell
from tutor.explain.problems import problem_blocks, sign_condition
from tutor.explain.tableaux import heading_cell, number_cell, prose_heading
from tutor.explain.verification import multiplier
from tutor.explain.voice import Voice, listed, text
from tutor.methods.duality import Dualised, DualityShown, PrimalRead
from tutor.model.forms import concordant_relation, kind_of
from tutor.model.numbers import ZERO, Number, dot


@tell.register
def dualised(event: Dualised, voice: Voice) -> Blocks:
    primal, dual = event.primal, event.dual
    voice.columns = {}
    yield voice.heading(2, "duality.title")
    if event.rewritten:
        yield voice.paragraph("duality.bounds_as_rows")
        yield from problem_blocks(primal, voice)
    relations = {"own": RELATION[concordant_relation(primal)], "other": RELATION[concordant_relation(dual)]}
    yield voice.paragraph(f"duality.rules_{primal.sense}", **relations)
    items = []
    for i, (row, u) in enumerate(zip(primal.constraints, dual.variables, strict=True), 1):
        condition = sign_condition(u, [u.name], voice)
        items.append(
            voice.say(f"duality.row_{kind_of(row, primal)}", n=i, relation=RELATION[row.relation], condition=condition)
        )
    for j, (x, row) in enumerate(zip(primal.variables, dual.constraints, strict=True), 1):
        condition = sign_condition(x, [x.name], voice)
        items.append(
            voice.say(f"duality.column_{kind_of(row, dual)}", n=j, relation=RELATION[row.relation], condition=condition)
        )
    yield Bullets([Item(item) for item in items])
    voice.problem = dual
    yield from problem_blocks(dual, voice)


@tell.register
def primal_read(event: PrimalRead, voice: Voice) -> Blocks:
    verdict = event.verdict
    assert verdict.dual is not None and verdict.tableau is not None
    voice.look_at(verdict.tableau)
    units = [*map(voice.vector, verdict.tableau.layout.units.values())]
    pi = row_vector(verdict.tableau.multipliers().values())
    yield voice.paragraph("duality.primal_read", units=units, pi=pi, x=row_vector(verdict.dual))


@tell.register
def duality_shown(event: DualityShown, voice: Voice) -> Blocks:
    verdict = event.verdict
    problem, tableau, form, dual, point = verdict.problem, verdict.tableau, verdict.form, verdict.dual, verdict.point
    assert tableau is not None and form is not None and dual is not None and point is not None
    voice.look_at(tableau)
    yield voice.heading(2, "duality.reading")
    if tableau.basis:
        yield voice.paragraph("duality.inverse", units=[*map(voice.vector, tableau.layout.units.values())])
        costs, inverse = row_vector(map(tableau.cost, tableau.basis)), matrix(tableau.inverse())
        pi = row_vector(tableau.multipliers().values())
        yield Display([math("B^[−1] = {m}", m=inverse), math("c_B = {c}", c=costs), math("c_BB^[−1] = {pi}", pi=pi)])
    if negated := sorted({e.source + 1 for e in form.equations if e.source is not None and e.factor < 0}):
        yield voice.paragraph("duality.negated", rows=negated)
    values = listed(math("{u} = {v}", u=multiplier(problem, i), v=u) for i, u in enumerate(dual))
    yield voice.paragraph("duality.equal", values=values, dual=dual_objective(problem, dual), primal=verdict.objective)

    yield voice.paragraph("duality.slackness")
    combined = combination(problem, dual)
    body = [
        _pair(
            multiplier(problem, i),
            u,
            math("b_{i} − a_{i}x", i=i + 1),
            active_limit(row, problem.way * u) - dot(row.terms, point),
        )
        for i, (row, u) in enumerate(zip(problem.constraints, dual, strict=True))
    ]
    for j, v in enumerate(problem.variables, 1):
        gap = combined.get(v.name, ZERO) - problem.cost(v.name)
        bound = active_limit(v, -problem.way * gap)
        x = math("{x} − {bound:p}", x=voice.variable(v.name), bound=bound) if bound else voice.variable(v.name)
        body.append(_pair(x, point[v.name] - bound, math("ua^{j} − c_{j}", j=j), gap))
    head = [prose_heading(voice, f"duality.{key}") for key in ("variable", "its_slack", "product")]
    yield Table([head], body, rules=frozenset({1, 2}))
    yield Paragraph(voice.say("duality.slackness_holds"), "good")


def _pair(variable: Formula, value: Number, slack: Formula, gap: Number) -> list[Cell]:
    left = heading_cell(math("{x} = {v}", x=variable, v=value))
    return [left, Cell(text(math("{s} = {v}", s=slack, v=gap))), number_cell(value * gap)]
