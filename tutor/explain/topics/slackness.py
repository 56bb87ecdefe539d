"""The dual solution in the last tableau, and complementary slackness."""

from tutor.engine.certificate import active_limit, combination, dual_objective
from tutor.explain.document import Blocks, Cell, Display, Paragraph, Table
from tutor.explain.formula import Formula, math, matrix, row_vector
from tutor.explain.narrate import tell
from tutor.explain.tableaux import heading_cell, number_cell, prose_heading
from tutor.explain.topics.duality import negated_rows
from tutor.explain.verification import multiplier
from tutor.explain.voice import Voice, listed, text
from tutor.methods.readings import DualityShown
from tutor.model.numbers import ZERO, Number, dot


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
        yield Display([math("B^[−1] = {m}", m=inverse), math("c_B = {c}", c=costs), math("c_B·B^[−1] = {pi}", pi=pi)])
    yield from negated_rows(form, voice)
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
