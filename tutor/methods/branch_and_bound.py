"""Branch and bound. Each node adds one bound to its parent's tableau, and goes on by the dual simplex."""

from dataclasses import dataclass, field
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from tutor.engine.basis import Basis
from tutor.engine.certificate import prove
from tutor.engine.events import Event, Remark, Stage, Steps
from tutor.engine.tableau import Tableau
from tutor.engine.verdict import Verdict
from tutor.errors import Stopped
from tutor.language import Message
from tutor.methods.dual import dual_simplex
from tutor.methods.integer_optima import integer_optimum
from tutor.methods.run import Run
from tutor.model.numbers import ONE, Number, Point, floor, fractional_part, is_integer
from tutor.model.problem import Constraint, Problem
from tutor.model.standard import StandardForm, following_columns, substituted

MAX_NODES = 5000
DIVING_NODES = 200
# The slack of each bound in force, by variable and relation.
Slacks = dict[tuple[str, str], str]


@dataclass(eq=False)
class Node:
    """`fate` is open, branched, integer, infeasible, bounded or, if it was closed unsolved, outdone."""

    condition: Constraint | None
    number: int = 0
    fate: str = "open"
    z: Number | None = None
    point: Point | None = None
    children: list["Node"] = field(default_factory=list)


class NodeOpened(Event, topic="integer"):
    number: int
    parent: int
    condition: Constraint
    tableau: Basis


class NodeJudged(Event, topic="integer"):
    """`best` is the best integer value before this node; `conditions` are the branches."""

    number: int
    fate: str
    z: Number | None
    point: Point | None
    best: Number | None
    conditions: tuple[Constraint, ...]


class Searched(Event, topic="integer"):
    root: Node


class _Waiting(NamedTuple):
    """The least comes first: the best bound, and then the newest."""

    priority: Number
    age: int
    node: Node
    parent: Node
    tableau: Tableau
    slacks: Slacks


def branch_and_bound(problem: Problem, relaxed: Verdict, run: Run) -> Steps[Verdict]:
    assert relaxed.form is not None and isinstance(relaxed.tableau, Tableau)
    search = _Search(problem, relaxed.form, run)
    yield Stage(Message("integer.branching"), Message("integer.branching_reason"))
    if search.whole:
        yield Remark(Message("integer.whole_values"))
    yield Remark(Message("integer.order"))
    root, reason = Node(None), None
    yield search.judge(root, relaxed.tableau, {})
    try:
        while search.waiting:
            yield from search.step()
    except Stopped as stop:
        reason = stop.reason
    yield Searched(root)

    best = search.best
    if reason:
        bounds = [node.z for node in search.unfinished(root) if node.z is not None]
        bound = max(bounds, key=lambda z: problem.way * z)
        point = relaxed.form.point(best.point()) if best else None
        return prove(Verdict(problem, "stopped", best and best.z, point, bound=bound, reason=reason))
    if best is None:
        return Verdict(problem, "infeasible", reason=Message("integer.tree_empty", count=search.count))
    return integer_optimum(problem, relaxed.form, best, Message("integer.by_tree", count=search.count))


class _Search:
    def __init__(self, problem: Problem, form: StandardForm, run: Run) -> None:
        self.problem, self.form, self.run = problem, form, run
        terms, constant = problem.objective
        self.whole = terms.keys() <= set(problem.integers) and all(map(is_integer, (*terms.values(), constant)))
        self.waiting: list[_Waiting] = []
        self.best: Tableau | None = None
        self.count = 0
        self.diving = True

    def promises(self, z: Number) -> bool:
        reach = floor(self.problem.way * z) if self.whole else self.problem.way * z
        return self.best is None or bool(reach > self.problem.way * self.best.z)

    def step(self) -> Steps[None]:
        # A first dive finds an integer point early; after it, the best bound goes first.
        if self.diving and (self.best or self.count > DIVING_NODES):
            self.diving = False
            heapify(self.waiting)
        _, _, node, parent, tableau, slacks = self.waiting.pop() if self.diving else heappop(self.waiting)
        if not self.promises(tableau.z):
            node.fate = "outdone"
            return
        if self.count == MAX_NODES:
            raise Stopped(Message("integer.node_limit", count=MAX_NODES))
        assert node.condition is not None
        tableau, slacks = self._bounded(tableau, node.condition, slacks)
        yield NodeOpened(self.count + 1, parent.number, node.condition, tableau)
        tableau, impossible = yield from dual_simplex(tableau, self.run)
        yield self.judge(node, None if impossible else tableau, slacks)

    def _bounded(self, tableau: Tableau, condition: Constraint, slacks: Slacks) -> tuple[Tableau, Slacks]:
        row = substituted(condition if condition.relation == "<=" else condition.times(-ONE), self.form.substitutions)
        slack = next(following_columns([*tableau.layout.columns.values()], self.form.stem, "added", self.problem.names))
        tableau, key = tableau.with_row(row.terms, row.rhs, slack), (next(iter(condition.terms)), condition.relation)
        # The new bound implies the older one on the same side, so a deep search keeps a small tableau.
        if slacks.get(key) in tableau.row:
            tableau = tableau.without_row(slacks[key])
        return tableau, {**slacks, key: slack.name}

    def judge(self, node: Node, tableau: Tableau | None, slacks: Slacks) -> NodeJudged:
        self.count += 1
        best, node.number, node.fate = self.best and self.best.z, self.count, "infeasible"
        point = None
        if tableau is not None:
            point, node.z = self.form.point(tableau.point()), tableau.z
            node.point = point if self.problem.is_book_sized else None
            distances = {
                name: abs(f - ONE / 2) for name in self.problem.integers if (f := fractional_part(point[name]))
            }
            node.fate = "bounded" if not self.promises(tableau.z) else "branched" if distances else "integer"
            if node.fate == "integer":
                self.best = tableau
            elif node.fate == "branched":
                name = min(distances, key=distances.__getitem__)
                self._split(node, name, floor(point[name]), tableau, slacks)
        conditions = tuple(child.condition for child in node.children if child.condition)
        return NodeJudged(node.number, node.fate, node.z, point, best, conditions)

    def _split(self, node: Node, name: str, below: Number, tableau: Tableau, slacks: Slacks) -> None:
        node.children = [Node(Constraint({name: ONE}, "<=", below)), Node(Constraint({name: ONE}, ">=", below + 1))]
        for age, child in enumerate(node.children[::-1]):
            waiting = _Waiting(-self.problem.way * tableau.z, -2 * self.count - age, child, node, tableau, slacks)
            if self.diving:
                self.waiting.append(waiting)
            else:
                heappush(self.waiting, waiting)

    def unfinished(self, root: Node) -> list[Node]:
        """The nodes that still have an open branch."""
        found, stack = [], [root]
        while stack:
            node = stack.pop()
            stack += node.children
            found += [node] * any(child.fate == "open" for child in node.children)
        return found
