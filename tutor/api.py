"""One function for each job, with the command's options as keywords. Each raises InputError for bad input.

A problem may be given as `read` takes it. With `lazy`, the work waits until the result is asked for or written.
A topic is imported only when its job runs, which keeps start-up quick.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING, Any, cast

from tutor.core.choices import (
    Asked,
    Dialect,
    DocumentFormat,
    ExerciseOutcome,
    ExerciseTopic,
    Explanation,
    Form,
    GameMethod,
    KeyMethod,
    Language,
    LastRowSign,
    Method,
    PathMethod,
    Practising,
    Rule,
    Sense,
    SolverFormat,
    Start,
    Topic,
    TreeMethod,
    require_choice,
    require_one,
    require_ranges,
    words,
)
from tutor.core.errors import InputError
from tutor.core.events import Event
from tutor.core.messages import Message
from tutor.inputs import (
    Assignments,
    File,
    Input,
    Vector,
    absolute,
    assignments,
    is_file,
    names_in,
    numbers,
    points_in,
    problem_in,
    region_in,
)
from tutor.readers import library
from tutor.readers.source import Source
from tutor.results.files import Exported, Rewritten
from tutor.results.result import Result
from tutor.results.solution import Solution
from tutor.writers.output import Output

if TYPE_CHECKING:
    from tutor.core.stepper import Lesson
    from tutor.lp.problem import Problem
    from tutor.results.desks import Desk
    from tutor.results.marks import Marking
    from tutor.topics.simplex.run import Options
    from tutor.topics.solve import Extras


def read(
    path: File | None = None,
    *,
    text: str | None = None,
    dialect: Dialect | None = None,
    set: Assignments = None,
    relax: bool = False,
) -> Problem:
    """The problem in a file, the bundled one of that name, or the one in `text`."""
    from tutor.readers.dialects import read_problem

    require_choice("dialect", dialect, Dialect)
    if path is not None and text is None:
        return problem_in(path, dialect, set, relax)
    if path is None and text is not None:
        return problem_in(read_problem(Source("<text>", text), dialect), None, set, relax)
    raise TypeError("give either a path or text=")


def solve(
    problem: Problem | File,
    *,
    method: Method = "auto",
    rule: Rule | None = None,
    basis: str | Sequence[str] | None = (),
    enter: str | Sequence[str] = (),
    max_pivots: int | None = None,
    duality: bool = False,
    explain: Explanation | None = None,
    cases: bool = False,
    set: Assignments = None,
    relax: bool = False,
    input_format: Dialect | None = None,
    lazy: bool = False,
) -> Solution:
    """Solve a linear, parametric or integer problem."""
    from tutor.topics.simplex.run import Options
    from tutor.topics.solve import Extras

    require_choice("method", method, Method)
    require_choice("rule", rule, Rule)
    require_choice("explain", explain, Explanation)
    given = problem_in(problem, input_format, set, relax)
    options = Options(method, rule, names_in(basis), names_in(enter), max_pivots)
    work = partial(_solving, given, options, Extras(duality, explain, cases))
    return Solution(given, work, given.title or Message("titles.solve"), [given.path], lazy=lazy)


def _solving(problem: Problem, options: Options, extras: Extras, output: Output) -> Iterator[Event]:
    """Not a closure, so that a Solution can be pickled."""
    from tutor.topics.solve import full_solution

    options = options._replace(steps=output.worked)
    return full_solution(problem, options, extras, plot=bool(output.plot))


def reoptimize(
    problem: Problem | File,
    changed: Problem | File | None = None,
    *,
    c: str | Vector | Mapping[str, object] | None = None,
    b: str | Vector | Mapping[str | int, object] | None = None,
    column: Assignments = None,
    add_variable: Assignments = None,
    add_constraint: str | Sequence[str] = (),
    rule: Rule | None = None,
    basis: str | Sequence[str] | None = (),
    max_pivots: int | None = None,
    set: Assignments = None,
    relax: bool = False,
    input_format: Dialect | None = None,
    lazy: bool = False,
) -> Solution:
    """Change the data, and go on from the optimal basis. The `problem` of the result is the changed one."""
    from tutor.topics.postoptimal.read import with_changes
    from tutor.topics.postoptimal.reoptimize import reoptimize
    from tutor.topics.simplex.run import Options

    require_choice("rule", rule, Rule)
    costs, sides = ("" if vector is None else numbers(vector) for vector in (c, b))
    if not (changed or costs or sides or column or add_variable or add_constraint):
        raise InputError("usage.no_change")
    old = problem_in(problem, input_format, set, relax)
    new = problem_in(changed, input_format, set, relax) if changed else old
    new = with_changes(new, costs, sides, *map(assignments, (column, add_variable, add_constraint)))
    options = Options("auto", rule, names_in(basis), (), max_pivots)
    title = old.title or Message("titles.reoptimize")
    return Solution(new, lambda _: reoptimize(old, new, options), title, [old.path, new.path], lazy=lazy)


def sensitivity(
    problem: Problem | File,
    *,
    rule: Rule | None = None,
    basis: str | Sequence[str] | None = (),
    set: Assignments = None,
    relax: bool = False,
    input_format: Dialect | None = None,
    lazy: bool = False,
) -> Solution:
    """Shadow prices, reduced costs, and the range of each cost and right side."""
    from tutor.topics.postoptimal.sensitivity import sensitivity
    from tutor.topics.simplex.run import Options, Run

    require_choice("rule", rule, Rule)
    given = problem_in(problem, input_format, set, relax)

    def work(output: Output) -> Iterator[Event]:
        return sensitivity(given, Run(Options("auto", rule, names_in(basis), steps=output.worked)))

    return Solution(given, work, given.title or Message("titles.sensitivity"), [given.path], lazy=lazy)


def form(
    problem: Problem | File,
    *,
    to: Form | SolverFormat = "standard",
    set: Assignments = None,
    relax: bool = False,
    input_format: Dialect | None = None,
) -> Result:
    """A problem in another form, or in another solver's file format."""
    from tutor.topics.simplex.events import Stated
    from tutor.topics.simplex.forms import transformed

    require_choice("to", to, Form, SolverFormat)
    given = problem_in(problem, input_format, set, relax)
    if to == "cplex" or to == "mps":
        return Exported(given, to)
    events = [Stated(given), transformed(given, to)]
    return Rewritten(lambda _: events, given.title or Message("titles.form"), [given.path], "problem")


def dual(
    problem: Problem | File,
    *,
    set: Assignments = None,
    relax: bool = False,
    input_format: Dialect | None = None,
) -> Result:
    """The dual, with the rule behind each sign."""
    from tutor.topics.duality.via_dual import dualised
    from tutor.topics.simplex.events import Stated

    given = problem_in(problem, input_format, set, relax)
    events = [Stated(given), dualised(given)]
    return Rewritten(lambda _: events, given.title or Message("titles.dual"), [given.path], "dual_problem")


def bases(
    problem: Problem | File,
    *,
    set: Assignments = None,
    relax: bool = False,
    input_format: Dialect | None = None,
    lazy: bool = False,
) -> Result:
    """Every basis, the vertices and the extreme rays, also of relations with no objective."""
    from tutor.topics.geometry.bases import all_bases

    given = region_in(problem, input_format, set, relax)
    title = given.title or Message("titles.bases")
    return Result(lambda _: all_bases(given), title, [given.path], "status problem bases vertices rays", lazy=lazy)


def point(
    problem: Problem | File,
    point: str | Vector | Mapping[str, object],
    *,
    set: Assignments = None,
    relax: bool = False,
    input_format: Dialect | None = None,
    lazy: bool = False,
) -> Result:
    """Whether a point is feasible, a vertex, degenerate and optimal, each with its proof."""
    from tutor.topics.geometry.point import examined
    from tutor.topics.geometry.read import read_point

    given = region_in(problem, input_format, set, relax)
    x = read_point(numbers(point), given)
    keys = "feasible vertex degenerate optimal objective basis midpoint_of dual"
    return Result(lambda _: examined(given, x), given.title or Message("titles.point"), [given.path], keys, lazy=lazy)


def tableau(
    sheet: File | Iterable[Vector],
    *,
    sense: Sense | None = None,
    problem: Problem | File | None = None,
    last_row: LastRowSign | None = None,
    rule: Rule | None = None,
    max_pivots: int | None = None,
    lazy: bool = False,
) -> Solution:
    """Say what a tableau shows, and go on to the end. With its `problem`, cells left as ? or letters are worked out."""
    from tutor.topics.simplex.run import Options, Run
    from tutor.topics.tableau.going_on import go_on
    from tutor.topics.tableau.read.sheets import Sheets

    require_choice("sense", sense, Sense)
    require_choice("last_row", last_row, LastRowSign)
    require_choice("rule", rule, Rule)
    held = Input.of_sheet(sheet)
    if problem is None:
        from tutor.topics.tableau.read.alone import read_alone

        given = read_alone(Sheets.of(held.data, held.name), sense, last_row)
    else:
        from tutor.topics.tableau.read.beside import read_beside

        stated = problem_in(problem, None, None, False)
        given = read_beside(Sheets.of(held.data, held.name, stated.names), stated, sense, last_row)
    own = given.form.problem

    def work(output: Output) -> Iterator[Event]:
        return go_on(given, Run(Options(rule=rule, max_pivots=max_pivots, steps=output.worked)))

    return Solution(own, work, own.title or Message("titles.tableau"), [held.path, own.path], lazy=lazy)


def transport(
    table: File | Iterable[Vector],
    *,
    start: Start | None = None,
    plan: File | Iterable[Vector] | None = None,
    as_lp: bool = False,
    maximize: bool = False,
    lazy: bool = False,
) -> Result:
    """Solve a transport problem. The supplies stand in the last column, and the demands in the last row."""
    from tutor.topics.transport.potentials import transport

    require_choice("start", start, Start)
    require_one({"--start": start, "--plan": plan is not None, "--as-lp": as_lp})
    held = Input.of_table(table)
    with held.read_for("transport"):
        given = held.table(maximize)
    title = given.title or Message("titles.transport")
    if as_lp:
        from tutor.topics.transport.events import TableStated
        from tutor.topics.transport.linear import as_linear

        events = [TableStated(given), as_linear(given)]
        return Rewritten(lambda _: events, title, [held.path], "problem dual_problem rank objective")
    keys = "status objective plan potentials unique other_plan left_over unmet"
    if plan is None:
        return Result(lambda _: transport(given, start or "northwest"), title, [held.path], keys, lazy=lazy)
    from tutor.topics.transport.read.plan import read_plan

    written = Input.of_sheet(plan)
    amounts = read_plan(written.sheet, given)
    return Result(lambda _: transport(given, amounts), title, [held.path, written.path], keys, lazy=lazy)


def assign(table: File | Iterable[Vector], *, maximize: bool = False, lazy: bool = False) -> Result:
    """Pair rows with columns by the Hungarian method. In rows of numbers, None forbids a pair."""
    from tutor.topics.assignment.hungarian import assign
    from tutor.topics.assignment.read import read_assignment

    with (held := Input.of_table(table)).read_for("assign"):
        given = read_assignment(held.records, maximize)

    def work(output: Output) -> Iterator[Event]:
        return assign(given, picture=output.draws(given.is_course_sized))

    keys = "status objective assignment unique other_assignment potentials shortage"
    return Result(work, given.title or Message("titles.assign"), [held.path], keys, lazy=lazy)


def game(table: File | Iterable[Vector], *, method: GameMethod = "auto", lazy: bool = False) -> Result:
    """The value and the optimal strategies of a matrix game. The cells are the row player's gains."""
    from tutor.topics.games.play import play
    from tutor.topics.games.read import read_game

    require_choice("method", method, GameMethod)
    with (held := Input.of_table(table)).read_for("game"):
        given = read_game(held.records)

    def work(output: Output) -> Iterator[Event]:
        return play(given, method, picture=output.draws(given.is_course_sized))

    keys = "value maximin minimax saddle_points row_strategy column_strategy"
    return Result(work, given.title or Message("titles.game"), [held.path], keys, lazy=lazy)


def path(
    graph: File | Iterable[Vector],
    source: object = None,
    target: object = None,
    *,
    method: PathMethod = "auto",
    longest: bool = False,
    undirected: bool = False,
    lazy: bool = False,
) -> Result:
    """All the optimal paths between two vertices. Rows are arcs, as ("A", "B", 4), or those of a square matrix."""
    from tutor.topics.paths.best_paths import best_paths, method_for
    from tutor.topics.paths.read import read_journey

    require_choice("method", method, PathMethod)
    with (held := Input.of_table(graph)).read_for("path"):
        given = read_journey(held.records, source, target, longest=longest, undirected=undirected)
    labelling = method_for(given, method)

    def work(output: Output) -> Iterator[Event]:
        return best_paths(given, labelling, picture=output.draws(given.graph.can_be_drawn))

    keys = "status objective paths more_paths from_start to_end circuit reached"
    return Result(work, given.graph.title or Message("titles.path"), [held.path], keys, lazy=lazy)


def flow(graph: File | Iterable[Vector], source: object = None, target: object = None, *, lazy: bool = False) -> Result:
    """The largest flow and a least cut. An arc has its capacity, and after it perhaps a starting flow."""
    from tutor.topics.flows.ford_fulkerson import largest_flow
    from tutor.topics.flows.read import read_network

    with (held := Input.of_table(graph)).read_for("flow"):
        given = read_network(held.records, source, target)

    def work(output: Output) -> Iterator[Event]:
        return largest_flow(given, picture=output.draws(given.graph.can_be_drawn))

    keys = "status objective flows cut"
    return Result(work, given.graph.title or Message("titles.flow"), [held.path], keys, lazy=lazy)


def tree(
    graph: File | Iterable[Vector], *, method: TreeMethod = "kruskal", maximize: bool = False, lazy: bool = False
) -> Result:
    """A spanning tree of least or largest value."""
    from tutor.topics.trees.methods import best_tree
    from tutor.topics.trees.read import read_spanning

    require_choice("method", method, TreeMethod)
    with (held := Input.of_table(graph)).read_for("tree"):
        given = read_spanning(held.records, maximize)

    def work(output: Output) -> Iterator[Event]:
        return best_tree(given, method, picture=output.draws(given.graph.can_be_drawn))

    keys = "status objective edges unique components"
    return Result(work, given.graph.title or Message("titles.tree"), [held.path], keys, lazy=lazy)


def hamilton(graph: File | Iterable[Vector], *, undirected: bool = False, lazy: bool = False) -> Result:
    """The paths that pass once through every vertex."""
    from tutor.topics.hamilton.methods import hamiltonian_paths
    from tutor.topics.hamilton.read import read_arcs_alone

    with (held := Input.of_table(graph)).read_for("hamilton"):
        given = read_arcs_alone(held.records, undirected)

    def work(output: Output) -> Iterator[Event]:
        return hamiltonian_paths(given, picture=output.draws(given.can_be_drawn))

    keys = "paths more_paths count circuits"
    return Result(work, given.title or Message("titles.hamilton"), [held.path], keys, lazy=lazy)


def schedule(table: File | Iterable[Vector], *, lazy: bool = False) -> Result:
    """The times, the floats and the critical paths of a project. A row is ("C", "A+B", 4), or an arc, as (1, 2, 5)."""
    from tutor.topics.scheduling.critical_path import critical_path
    from tutor.topics.scheduling.read import read_project

    with (held := Input.of_table(table)).read_for("schedule"):
        given = read_project(held.records)

    def work(output: Output) -> Iterator[Event]:
        return critical_path(given, picture=output.draws(given.can_be_drawn))

    keys = "status objective critical_paths more_paths activities event_times"
    return Result(work, given.title or Message("titles.schedule"), [held.path], keys, lazy=lazy)


def system(relations: File, *, lazy: bool = False) -> Result:
    """Solve linear relations, or else their alternative."""
    from tutor.topics.convexity.nonzero import decide
    from tutor.topics.convexity.read.systems import read_relations
    from tutor.topics.simplex.run import Run

    held = Input.of_problem(relations)
    given = read_relations(held.source)
    title = given.relations.title or Message("titles.system")
    return Result(lambda _: decide(given, Run()), title, [held.path], "status solution farkas cases", lazy=lazy)


def separate(
    a: File | Iterable[Vector], b: File | Iterable[Vector], *, weak: bool = False, lazy: bool = False
) -> Result:
    """A hyperplane between two sets of points, or a common point of their hulls. With `weak` it may touch them."""
    from tutor.topics.convexity.read.points import read_sets
    from tutor.topics.convexity.separation import separate
    from tutor.topics.simplex.run import Run

    first, second = read_sets(points_in(a, "A"), points_in(b, "B"))
    is_plane = len(first[0]) == 2

    def work(output: Output) -> Iterator[Event]:
        if output.plot and not is_plane:
            raise InputError("usage.not_plane", job="--plot", count=len(first[0]))
        return separate(first, second, Run(), weak=weak, picture=output.draws(is_plane))

    inputs = [absolute(given) for given in (a, b) if is_file(given)]
    return Result(work, Message("titles.separate"), inputs, "status normal level strict point weights", lazy=lazy)


def convex(
    expression: object,
    *,
    at: str | Vector | Mapping[str, object] | None = None,
    direction: str | Vector | Mapping[str, object] | None = None,
    lazy: bool = False,
) -> Result:
    """Whether a polynomial of degree at most two, as text or from sympy, is convex; and its gradient `at` a point."""
    from tutor.readers.options import point_in
    from tutor.topics.convexity.gradient import differentiated
    from tutor.topics.convexity.hessian import classify
    from tutor.topics.convexity.read.quadratic import read_quadratic

    if at is None and direction is not None:
        raise InputError("usage.direction_alone")
    function = read_quadratic(Source("EXPRESSION", str(expression)))
    d = None if direction is None else point_in(numbers(direction), "--direction", function.names)
    local = [] if at is None else [differentiated(function, point_in(numbers(at), "--at", function.names), d)]
    keys = "verdict variables hessian diagonal witnesses value gradient derivative rate"
    return Result(lambda _: chain(classify(function), local), Message("titles.convex"), [], keys, lazy=lazy)


def mark(
    problem: Problem | File | Iterable[Vector],
    work: File | Iterable[File] | None = None,
    *,
    answer: str | None = None,
    hint: bool = False,
    maximize: bool = False,
    topic: Topic | None = None,
    source: object = None,
    target: object = None,
    undirected: bool = False,
    set: Assignments = None,
    relax: bool = False,
    input_format: Dialect | None = None,
    points: object = None,
    scheme: Assignments = None,
) -> Marking:
    """The report on a sheet, a final answer or both. Several sheets give one summary.

    The `problem` may be the folder of a class, whose sheets are each marked against their own student's variant.
    """
    from tutor import coaching
    from tutor.coach.marking import Marker
    from tutor.coach.scheme import scheme_of
    from tutor.lp.problem import Problem

    if work is None and answer is None:
        raise TypeError("give a sheet or answer=")
    weights = ", ".join(assignments(scheme))
    grading = scheme_of(None if points is None else str(points), weights) if weights or points is not None else None
    asked = Asked(topic, source, target, maximize, undirected)
    if record := coaching.record_in(problem):
        unused = {"--answer": answer is not None, "--topic": topic, "--from": source, "--to": target, "--set": set}
        unused |= {"--maximize": maximize, "--undirected": undirected, "--relax": relax, "--input-format": input_format}
        if option := next(filter(unused.get, unused), None):
            raise InputError("classes.in_the_record", option=option)
        return coaching.marked(coaching.class_marker(record, hint, grading), absolute(record), work)
    if isinstance(problem, Problem):
        held: Problem | Input = problem
    else:
        held = Input.of_problem(problem) if isinstance(problem, str | os.PathLike) else Input.of_table(problem)
    if isinstance(held, Input) and (exercise := held.exercise(asked, work, answer or "")):
        return coaching.marked(Marker(exercise, None, answer, hint, grading), held.path, work)
    from tutor.topics.homework import LinearHomework

    given = problem_in(held, input_format, set, relax)
    return coaching.marked(Marker(LinearHomework(given), given, answer, hint, grading), held.path, work)


def check(
    problem: Problem | File | Iterable[Vector],
    work: File | Iterable[File] | None = None,
    *,
    answer: str | None = None,
    hint: bool = False,
    maximize: bool = False,
    topic: Topic | None = None,
    source: object = None,
    target: object = None,
    undirected: bool = False,
    set: Assignments = None,
    relax: bool = False,
    input_format: Dialect | None = None,
    points: object = None,
    scheme: Assignments = None,
    feedback: File | None = None,
    feedback_format: DocumentFormat = "markdown",
    lang: Language = "en",
) -> dict[str, Any]:
    """What `mark` finds, as a dict with the keys of `tutor check --format json`. Reports go to `feedback`."""
    require_choice("feedback_format", feedback_format, DocumentFormat)
    require_choice("lang", lang, Language)
    reading: dict[str, Any] = {"set": set, "relax": relax, "input_format": input_format}
    asked: dict[str, Any] = Asked(topic, source, target, maximize, undirected)._asdict()
    marks = mark(problem, work, answer=answer, hint=hint, points=points, scheme=scheme, **asked, **reading)
    if feedback is not None:
        marks.hand_back(os.fspath(feedback), feedback_format, Output(lang=lang))
    return {key: value for key, value in marks.json(lang=lang).items() if key not in ("schema", "pivots", "notices")}


def generate(
    *,
    variables: int | None = None,
    constraints: int | None = None,
    vertices: int | None = None,
    method: KeyMethod | None = None,
    start: Start | None = None,
    pivots: int | None = None,
    outcome: ExerciseOutcome | None = None,
    seed: int | None = None,
    count: int | None = None,
    students: File | Iterable[str] | None = None,
    template: File | None = None,
    topic: ExerciseTopic | None = None,
    maximize: bool = False,
    source: object = None,
    target: object = None,
    undirected: bool = False,
) -> Result:
    """Distinct exercises: `count` of them, or one for each of the `students`. The same seed gives the same problems."""
    from random import randrange

    from tutor import coaching
    from tutor.coach.events import Drawn
    from tutor.core.setting import Size
    from tutor.results.exercises import Exercises

    require_choice("topic", topic, ExerciseTopic)
    require_choice("method", method, KeyMethod)
    require_choice("start", start, Start)
    require_choice("outcome", outcome, ExerciseOutcome)
    require_ranges(variables=variables, constraints=constraints, vertices=vertices, count=count)
    require_one({"--count": count, "--students": students is not None})
    require_one({"--method": method, "--start": start})
    seed = randrange(10**6) if seed is None else seed
    people, remarks = ([], []) if students is None else coaching.class_of(students)
    variants = coaching.variants_of(
        template,
        topic or ("transport" if start else None),
        method or start,
        Asked(None, source, target, maximize, undirected),
        Size(variables or 0, constraints or 0, vertices or 0),
        outcome,
        pivots,
        count=len(people) or count or 1,
        seed=seed,
        alike=bool(people),
    )
    drawn = Drawn(variants.tasks, seed, people, [*remarks, *variants.remarks([student.label for student in people])])
    return Exercises(drawn, [absolute(template)] if is_file(template) else [])


def examples(name: str | None = None, *, lang: Language = "en") -> list[library.Example]:
    """The bundled problems, or only the one of that name."""
    require_choice("lang", lang, Language)
    return library.examples(name, lang)


def practice(
    problem: File,
    desk: Desk,
    *,
    method: Method | PathMethod = "auto",
    start: Start = "northwest",
    maximize: bool = False,
    topic: Topic | None = None,
    source: object = None,
    target: object = None,
    undirected: bool = False,
    set: Assignments = None,
    relax: bool = False,
    input_format: Dialect | None = None,
) -> bool:
    """Whether the student got to the end. It is interactive, and so not public."""
    from tutor.coach.practice import Practice

    held = Input.of_problem(problem)
    lesson: Lesson
    if method != "auto" and method in words(PathMethod):
        topic = topic or "path"
    if exercise := held.exercise(Asked(topic, source, target, maximize, undirected), (), ""):
        lesson = exercise.lesson(Practising(method, start, desk.arithmetic))
    else:
        from tutor.topics.solve import lesson_on

        given = problem_in(held, input_format, set, relax)
        lesson = lesson_on(
            given, cast(Method, method), arithmetic=desk.arithmetic, test_sign=desk.story.voice.notation.test_sign
        )
    return Practice(lesson, desk.show, desk.ask, desk.names).run()
