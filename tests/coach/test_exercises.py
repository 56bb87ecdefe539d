"""Exercises: drawn, built backwards, and from a template."""

import json
import re
from pathlib import Path

import pytest

import tutor
from tests.support import assert_agrees_with_highs, assert_as_snapshot, typed, verdict_of
from tutor.core.choices import ExerciseOutcome, Topic, words
from tutor.topics.simplex.request import is_friendly

TEMPLATE = """# The optimum is 42.
max f = {3..9}x1 + {-4..4}x2 - {n}x3
x1 + {1|3}x2 + x3 <= {10..30..5}
2x1 - x2 + x3 <= {2n + 4}
"""


@pytest.mark.parametrize("method", ["primal", "two-phase", "big-m", "dual"])
@pytest.mark.parametrize("outcome", words(ExerciseOutcome))
def test_an_exercise_is_what_was_asked(cli, method, outcome):
    result = cli("generate", "--seed", 7, "--method", method, "--outcome", outcome, "--pivots", 2)
    if (method, outcome) in (("primal", "infeasible"), ("dual", "unbounded")):
        assert (result.status, "never" in result.err) == (2, True)
        return
    verdict = verdict_of(typed(result.out), method)
    assert verdict.status == (outcome if outcome in ("unbounded", "infeasible") else "optimal")
    assert getattr(verdict, "unique", None) == {"unique": True, "degenerate": True, "multiple": False}.get(outcome)
    assert outcome != "degenerate" or verdict.tableau.degenerate_rows()
    assert (
        len(json.loads(cli("solve", "p.lp", "--method", method, "--format", "json", p_lp=result.out).out)["pivots"])
        == 2
    )


def test_variants_are_seeded_distinct_and_overwrite_nothing(cli):
    assert cli("generate", "--seed", 7).out == cli("generate", "--seed", 7).out != cli("generate", "--seed", 8).out
    assert cli("generate", "--seed", 7, "--count", 30, "-o", "set").status == 0
    texts = {path.read_text().split("\n", 1)[1] for path in Path("set").glob("*.lp")}
    assert len(texts) == len(list(Path("set/key").glob("*.md"))) == 30
    assert cli("check", "set/variant-30.lp", "set/key/variant-30.md").status == 0
    assert "nothing is overwritten" in cli("generate", "--seed", 8, "--count", 2, "-o", "set").err
    assert texts == {path.read_text().split("\n", 1)[1] for path in Path("set").glob("*.lp")}


def test_an_impossible_request_ends(cli):
    assert "at most 6 bases" in cli("generate", "--variables", 2, "--constraints", 2, "--pivots", 9).err
    assert "no such problem" in cli("generate", "--variables", 2, "--constraints", 2, "--pivots", 5).err
    assert (
        "at most 21 pivots"
        in cli("generate", "--variables", 8, "--constraints", 6, "--method", "big-m", "--pivots", 40).err
    )


@pytest.mark.parametrize(
    ("size", "method", "pivots", "outcome"),
    [
        ((4, 4), "dual", 6, "unique"),
        ((6, 6), "two-phase", 8, "unique"),
        ((5, 5), "big-m", 7, "unique"),
        ((5, 5), "dual", 5, "multiple"),
        ((6, 5), "primal", 6, "degenerate"),
        ((6, 5), "primal", 6, "unbounded"),
        ((6, 5), "two-phase", 6, "infeasible"),
    ],
)
def test_a_rare_exercise_is_built_backwards(monkeypatch, size, method, pivots, outcome):
    monkeypatch.setattr("tutor.topics.programs.PATIENCE", 0)
    options = {"method": method, "pivots": pivots, "outcome": outcome}
    for problem in tutor.generate(variables=size[0], constraints=size[1], seed=1, count=2, **options).problems:
        solution = tutor.solve(problem, method=method)
        tableaux = [event.after for event in solution.events() if event.kind == "pivot"]
        assert (problem.A.shape, len(tableaux), all(map(is_friendly, tableaux))) == (size[::-1], pivots, True)
        assert solution.status == (outcome if outcome in ("unbounded", "infeasible") else "optimal")
        assert solution.status != "optimal" or solution.unique == (outcome != "multiple")
        assert_agrees_with_highs(problem, verdict_of(problem, method))


@pytest.mark.parametrize("topic", ["linear", "integer", *words(Topic)])
def test_a_topics_variants_are_distinct_and_alike_and_a_handout_holds_no_answer(topic):
    names = [f"Student {letter * 2}" for letter in "ABCDEF"]
    tutor.generate(students=names, topic=topic, seed=4).write("tema", format="text")
    job = tutor.solve if topic in ("linear", "integer") else getattr(tutor, topic)
    files = [next(Path("tema").glob(f"{name}.[lc][ps]*")) for name in names]
    results = [job(file).json(steps=True) for file in files]
    assert len({file.read_text("utf-8").partition("\n")[2] for file in files}) == 6
    assert len({(r.get("status"), r.get("unique"), len(r["pivots"])) for r in results}) == 1
    assert len({len(file.read_text("utf-8").split("\n")) for file in files}) == 1
    # Handouts differ only in their data, so their words can tell nothing.
    handouts = [Path("tema", f"{name}.txt").read_text("utf-8") for name in names]
    assert len({tuple(re.findall(r"[a-z]{4,}", handout)) for handout in handouts}) == 1
    assert not [h for h in handouts if re.search(r"Conclusion|Tableau|Verification", h)]
    assert all(
        mark["points"] in (None, "2") for mark in tutor.check("tema", Path("tema").glob("*.txt"), points=10)["sheets"]
    )
    assert all("Conclusion" in Path("tema/key", f"{name}.txt").read_text("utf-8") for name in names)


@pytest.mark.parametrize(
    "options", [{"method": "graphical"}, {"method": "via-dual"}, {"topic": "hamilton", "undirected": True}]
)
def test_a_class_gets_variants_by_the_other_methods_too(options):
    assert len(tutor.generate(students=["Fag Mare", "Tei Mic"], seed=1, **options).problems) == 2


@pytest.mark.parametrize("outcome", ["unique", "multiple"])
def test_an_integer_exercise_has_as_many_optima_as_enumeration_finds(outcome):
    for problem in tutor.generate(topic="integer", outcome=outcome, count=10, seed=1).problems:
        rows = [[*map(int, row)] for row in problem.A.row_join(problem.b).tolist()]
        points = [(x, y) for x in range(19) for y in range(19) if all(a * x + b * y <= c for a, b, c in rows)]
        values = [problem.c[0] * x + problem.c[1] * y for x, y in points]
        assert (values.count(max(values)) == 1) == (outcome == "unique")


def test_likeness_is_told_only_of_several_variants_that_have_something_to_share():
    requests = [{"topic": "transport"}, {"topic": "flow", "count": 2}, {"topic": "transport", "count": 2}]
    assert [len(tutor.generate(seed=1, **request).notices) for request in requests] == [0, 0, 1]


def test_snapshot_of_the_handouts():
    handouts = []
    for topic in ("linear", "integer", *words(Topic)):
        tutor.generate(students=["Tei Mic"], topic=topic, seed=1).write(topic, format="text", lang="ro", title="Tema 2")
        handouts.append(Path(topic, "Tei Mic.txt").read_text("utf-8"))
    assert_as_snapshot("\n".join(handouts), "handouts.ro.txt")


@pytest.mark.parametrize(
    ("options", "holds"),
    [
        ({"topic": "transport", "outcome": "multiple"}, lambda text: not tutor.transport(text).unique),
        ({"topic": "transport", "outcome": "degenerate"}, lambda text: sum(map(bool, tutor.transport(text).plan)) < 6),
        ({"start": "vogel", "pivots": 1}, lambda text: len(tutor.transport(text, start="vogel").json()["pivots"]) == 1),
        (
            {"topic": "transport", "variables": 5, "constraints": 2},
            lambda text: tutor.transport(text).plan.shape == (2, 5),
        ),
        ({"topic": "transport", "maximize": True}, lambda text: tutor.transport(text, maximize=True).unique),
        ({"topic": "assign", "variables": 5}, lambda text: len(tutor.assign(text).assignment) == 5),
        ({"topic": "game", "constraints": 3}, lambda text: not tutor.game(text).saddle_points),
        (
            {"topic": "path", "outcome": "multiple", "maximize": True},
            lambda t: len(tutor.path(t, longest=True).paths) > 1,
        ),
        ({"topic": "hamilton", "outcome": "multiple"}, lambda text: tutor.hamilton(text).count > 1),
        ({"topic": "schedule", "vertices": 15}, lambda text: len(tutor.schedule(text).activities) == 15),
        ({"method": "branch-and-bound"}, lambda p: tutor.solve(p).objective < tutor.solve(p, relax=True).objective),
        ({"topic": "game", "method": "graphical"}, lambda text: len(tutor.game(text).column_strategy) == 3),
        ({"method": "graphical"}, lambda problem: len(problem.names) == 2),
    ],
)
def test_a_topics_exercise_is_what_was_asked(options, holds):
    assert all(map(holds, tutor.generate(seed=1, count=3, **options).problems))


def test_a_template_gives_alike_variants_without_its_comments(cli):
    result = cli("generate", "--template", "t.lp", "--count", 12, "--seed", 1, "-o", "set", t_lp=TEMPLATE)
    assert (result.status, "Warning" in result.err) == (0, False)
    files = sorted(Path("set").glob("*.lp"))
    solutions = [tutor.solve(file) for file in files]
    assert [(s.problem.c[2], s.problem.b[1]) for s in solutions] == [(-n, 2 * n + 4) for n in range(1, 13)]
    assert len({(s.status, s.unique, len(s.json()["pivots"])) for s in solutions}) == 1
    assert not [file for file in files if "42" in file.read_text("utf-8")]


@pytest.mark.parametrize(
    "template",
    [
        "max {3..9}x + 2y\nx + y <= 4\n\nRăspuns: z = 777",
        "/* z = 777 */ max: {3..9}x + 2y;\nc1: x + y <= 4;",
        "\\ z = 777\nMaximize\n obj: {3..9} x + 2 y\nSubject To\n c1: x + y <= 4\nEnd",
    ],
)
def test_nothing_but_the_problem_of_a_template_is_handed_out(cli, template):
    result = cli("generate", "--template", "t.lp", "--students", "l.txt", "-o", "tema", t_lp=template, l_txt="Tei Mic")
    assert (result.status, tutor.solve("tema/Tei Mic.lp").values) == (0, {"x": 4, "y": 0})
    assert not [file for file in Path("tema").glob("Tei*") if "777" in file.read_text("utf-8")]


def test_the_teacher_hears_what_was_left_out_of_a_template(cli):
    table = "{1..9} 2 3\n4 {1..9} 6\n7 8 {1..9}\nThe first worker refuses any heavy job."
    result = cli("generate", "--template", "t.txt", "--topic", "assign", "--seed", 1, t_txt=table)
    assert (result.status, "left aside" in result.err) == (0, True)


def test_a_variant_that_misses_the_outcome_is_drawn_again():
    template = "max x1 + x2; x1 + {-3..3}x2 <= {2..30}; x1 <= 5"
    for outcome, status in (("unbounded", "unbounded"), ("unique", "optimal")):
        problems = tutor.generate(template=template, outcome=outcome, count=10, seed=1).problems
        assert {tutor.solve(problem).status for problem in problems} == {status}


def test_or_else_it_is_reported(cli):
    command = ("generate", "--template", "max 2x1 + x2; x1 + x2 <= 5; x1 >= {2n - 1}", "--students", "l.txt", "-o", "t")
    refused = cli(*command, "--outcome", "infeasible", l_txt="Fag Mare\nTei Mic\nUlm Alb\nSoc Negru")
    assert (refused.status, "variants 1, 2, 3 miss the outcome" in refused.err, Path("t").exists()) == (2, True, False)
    made = cli(*command)
    assert (made.status, bool(re.search(r"Warning: .*4 \(Soc Negru\)", made.err))) == (0, True)


def test_a_template_of_a_table_keeps_its_options_for_marking(cli):
    table = "{1..9},{1..9},{1..9},{a=10..30..5}\n{1..9},{1..9},{1..9},{b=20..30..5}\n10,{c=5..10},{a+b-c-10},\n"
    exercises = tutor.generate(template=table, students=["Fag Mare", "Tei Mic"], maximize=True, seed=1)
    exercises.write("tema")
    assert [tutor.transport(text).left_over for text in exercises.problems] == [None, None]
    assert (json.loads(Path("tema/class.json").read_text())["options"], cli("check", "tema", "tema/key").status) == (
        {"maximize": True},
        0,
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"template": "max {1..2}x; x <= 1", "count": 3}, "no new problem for variant 3"),
        ({"template": "max {1..2}x; x <= 1", "outcome": "infeasible"}, "none of the variants"),
        ({"template": "max {1..2}x; x <= 1", "variables": 3}, "--variables does not apply to --template"),
        ({"template": "max {1..2}x; x <= <= 1"}, "<argument>:1:"),
        ({"topic": "flow", "outcome": "multiple"}, "draws no exercise with the outcome"),
        ({"topic": "path", "pivots": 2}, "--pivots does not apply"),
        ({"topic": "path", "variables": 4}, "--variables does not apply"),
        ({"topic": "path", "source": "A"}, "--from names a vertex of your own graph"),
        ({"topic": "assign", "variables": 2}, "at least 3"),
        ({"topic": "assign", "constraints": 2}, "needs --constraints of at least 3"),
        ({"method": "prim"}, "not a method of --topic linear"),
        ({"maximize": True}, "--maximize does not apply"),
    ],
)
def test_a_wish_that_cannot_be_met(options, words):
    with pytest.raises(tutor.InputError, match=words):
        tutor.generate(seed=1, **options)
