"""The economic reading of an optimum, in the problem's own names."""

from tutor.engine.certificate import active_limit
from tutor.explain.document import Blocks, Bullets, Item, Paragraph, Text
from tutor.explain.formula import interval, products
from tutor.explain.narrate import tell
from tutor.explain.voice import Voice
from tutor.methods.readings import Interpreted
from tutor.methods.sensitivity import Analysed
from tutor.model.numbers import dot, total


@tell.register
def interpreted(event: Interpreted, voice: Voice) -> Blocks:
    analysis = event.analysis
    problem, tableau = analysis.verdict.problem, analysis.verdict.tableau
    assert tableau is not None
    voice.look_at(tableau)
    yield voice.heading(2, "economics.title")
    yield voice.paragraph(f"economics.frame_{problem.sense}", value=voice.answer(analysis.verdict.objective))
    yield voice.heading(3, "economics.constraints")
    yield Bullets([Item(_resource(analysis, i, voice)) for i in range(len(problem.constraints))])
    yield voice.heading(3, "economics.activities")
    yield Bullets([Item(_activity(analysis, name, voice)) for name in problem.names])
    if tableau.degenerate_rows():
        yield Paragraph(voice.say("sensitivity.degenerate"), "note")


def _resource(analysis: Analysed, i: int, voice: Voice) -> Text:
    verdict = analysis.verdict
    assert verdict.point is not None and verdict.dual is not None
    row, u = verdict.problem.constraints[i], verdict.dual[i]
    used, limit = dot(row.terms, verdict.point), active_limit(row, verdict.problem.way * u)
    kind = {"<=": "resource", ">=": "requirement"}.get(row.relation, "balance")
    name = voice.say(f"economics.{kind}_name", name=row.label or i + 1)
    state = voice.say(
        f"economics.{kind}_{'tight' if used == limit else 'loose'}",
        name=name,
        used=used,
        limit=limit,
        gap=abs(limit - used),
    )
    low, high = analysis.right_sides[i].limits
    effect = "raises" if u > 0 else "lowers" if u else "worthless"
    return Text([*state, " ", *voice.say(f"economics.{effect}", price=voice.answer(abs(u)), range=interval(low, high))])


def _activity(analysis: Analysed, name: str, voice: Voice) -> Text:
    verdict = analysis.verdict
    problem = verdict.problem
    assert verdict.point is not None and verdict.dual is not None
    level, cost = verdict.point[name], problem.cost(name)
    pairs = [
        (row.terms[name], u) for row, u in zip(problem.constraints, verdict.dual, strict=True) if name in row.terms
    ]
    worth = total(a * u for a, u in pairs)
    facts = {
        "x": name,
        "level": voice.answer(level),
        "cost": cost,
        "sum": products(pairs),
        "worth": worth,
        "gap": abs(worth - cost),
    }
    if worth == cost:
        return voice.say(
            f"economics.used_{problem.sense}" if level else "economics.indifferent", share=level * cost, **facts
        )
    unused = not level and problem.way * (worth - cost) > 0
    return voice.say(f"economics.unused_{problem.sense}" if unused else "economics.at_bound", **facts)
