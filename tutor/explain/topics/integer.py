"""Each cut in the book's notation, and the nodes and the tree of branch and bound."""

from collections.abc import Iterator

from tutor.explain.document import Blocks, Bullets, Item, Reason, Reasons
from tutor.explain.formula import EMPTY, Formula, math, number, quotient, row_vector
from tutor.explain.narrate import tell
from tutor.explain.problems import row_formula
from tutor.explain.tableaux import basis_blocks
from tutor.explain.topics.conclusion import solution
from tutor.explain.voice import Voice, listed, text
from tutor.methods.branch_and_bound import Node, NodeJudged, NodeOpened, Searched
from tutor.methods.cuts import Cut, Cyclic, Discrete, Mixed
from tutor.model.numbers import ONE, ZERO, floor, fractional_part
from tutor.model.problem import Linear

SETS = {"1": "ℛ_1", "2": "ℛ_2", "+": "ℛ_+^*", "−": "ℛ_−^*"}
DEEPEST = 25


@tell.register
def cut(event: Cut, voice: Voice) -> Blocks:
    yield voice.heading(3, "integer.cut", n=event.number)
    if voice.last_shown is not event.tableau:
        yield from basis_blocks(event.tableau, voice)
    voice.look_at(event.after)
    derivation = event.derivation
    if isinstance(derivation, Discrete):
        reasons = list(_discrete(event, derivation, voice))
    else:
        reasons = [
            *_source(event, derivation, voice),
            *(_mixed(event, derivation, voice) if isinstance(derivation, Mixed) else _cyclic(event, voice)),
        ]
    left = voice.linear(Linear({**event.terms, event.slack: ONE}), event.after.columns)
    reasons.append(
        voice.reason("cut", f"integer.cut_{type(derivation).__name__.lower()}", left=left, rhs=event.rhs, x=event.slack)
    )
    names = voice.problem.names if voice.problem else ()
    reasons.append(voice.reason("that_is", "integer.restated", row=row_formula(event.restated, voice, names)))
    yield Reasons(reasons)


def _row(event: Cut, voice: Voice) -> Formula:
    tableau, source = event.tableau, event.source
    terms = {j: y for j in (source, *tableau.nonbasic) if (y := tableau.entry(source, j))}
    return math("{left} = {value}", left=voice.linear(Linear(terms)), value=tableau.value(source))


def _source(event: Cut, derivation: Cyclic | Mixed, voice: Voice) -> Iterator[Reason]:
    fractions = listed(
        math(
            "f_{i} = {x} − {whole:p} = {f}",
            i=voice.index(i),
            x=event.tableau.value(i),
            whole=floor(event.tableau.value(i)),
            f=f,
        )
        for i, f in derivation.fractions.items()
    )
    yield voice.reason("not_integer", "integer.fractions", values=fractions)
    yield voice.reason("source", "integer.source", x=event.source, row=_row(event, voice))


def _cyclic(event: Cut, voice: Voice) -> Iterator[Reason]:
    entries = {j: event.tableau.entry(event.source, j) for j in event.tableau.nonbasic}
    parts = (
        math(
            "f_{lj} = {y} − {whole:p} = {f}", lj=voice.pair(event.source, j), y=y, whole=floor(y), f=fractional_part(y)
        )
        for j, y in entries.items()
    )
    yield voice.reason("fractional_parts", "integer.values", values=listed(parts))


def _mixed(event: Cut, derivation: Mixed, voice: Voice) -> Iterator[Reason]:
    f = derivation.fractions[event.source]
    for kind, name in zip(SETS, ("first", "second", "plus", "minus"), strict=True):
        members = [j for j, own in derivation.sets.items() if own == kind]
        values = listed(
            math("g_{lj} = {g}", lj=voice.pair(event.source, j), g=-event.terms.get(j, ZERO)) for j in members
        )
        if members:
            label = text(math(SETS[kind] + " = {{{members}}}", members=[*map(voice.index, members)]))
            yield label, voice.say(f"integer.set_{name}", values=values, ratio=f / (1 - f), f=f)


def _discrete(event: Cut, derivation: Discrete, voice: Voice) -> Iterator[Reason]:
    tableau, source, k = event.tableau, event.source, derivation.k
    yield voice.reason(
        "source",
        "integer.source_negative",
        x=source,
        values=[*map(tableau.value, derivation.negative)],
        row=_row(event, voice),
    )
    sizes = {j: abs(tableau.reduced(j)) for j in derivation.g}
    yield voice.reason(
        "column", "integer.column_k", indices=[*map(voice.index, sizes)], values=[*sizes.values()], k=voice.index(k)
    )

    def g(j: str) -> Formula:
        worked = EMPTY if derivation.lexicographic else math("⌊{q}⌋ = ", q=quotient(sizes[j], sizes[k]))
        return math("g_{j} = {worked}{g}", j=voice.index(j), worked=worked, g=derivation.g[j] or math("∞"))

    key = "integer.g_lexicographic" if derivation.lexicographic else "integer.g_plain"
    yield text(math("g_j")), voice.say(key, values=listed(map(g, sizes)))
    h = listed(math("h_{j} = {h}", j=voice.index(j), h=x) for j, x in derivation.h.items())
    yield text(math("h_j, λ")), voice.say("integer.divisor", values=h, divisor=derivation.divisor)


@tell.register
def node_opened(event: NodeOpened, voice: Voice) -> Blocks:
    voice.look_at(event.tableau)
    condition = row_formula(event.condition, voice)
    yield voice.heading(2, "integer.node", n=event.number, condition=condition)
    yield voice.paragraph("integer.node_opened", parent=event.parent, condition=condition, x=event.tableau.basis[-1])


@tell.register
def node_judged(event: NodeJudged, voice: Voice) -> Blocks:
    facts: dict[str, object] = {"n": event.number, "z": event.z, "best": event.best}
    if event.point is not None:
        facts["point"] = solution(event.point, voice)
    if event.conditions:
        facts |= {
            "x": next(iter(event.conditions[0].terms)),
            "conditions": listed(row_formula(c, voice) for c in event.conditions),
        }
    yield voice.paragraph(f"integer.node_{event.fate}", **facts)


@tell.register
def searched(event: Searched, voice: Voice) -> Blocks:
    yield voice.heading(2, "integer.tree")
    yield Bullets([_branch(event.root, voice, 0)])


def _branch(node: Node, voice: Voice, depth: int) -> Item:
    parts = [text(f"#{node.number}")] if node.number else []
    parts += [text(row_formula(node.condition, voice), ":")] if node.condition else []
    parts += [text(voice.math("{objective} = {z}", z=number(node.z)), ",")] if node.z is not None else []
    parts += [text(math("x = {x}", x=row_vector(node.point.values())), ",")] if node.point else []
    children = (
        [_branch(child, voice, depth + 1) for child in node.children]
        if depth < DEEPEST
        else [Item(text("…"))] * bool(node.children)
    )
    return Item(listed([*parts, voice.say(f"integer.fate_{node.fate}")], " "), children)
