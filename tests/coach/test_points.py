"""The marking scheme."""

import json
from pathlib import Path

import pytest

import tutor
from tests.coach.classes.sheets import with_a_slip, with_cell

FIRST = "B b x1 x2 x3 x4 x5 x6\nx4 10 1 2 3 1 0 0\nx5 5 1 -1 0 0 1 0\nx6 6 1 0 2 0 0 1\nz 0 -3 -4 -1 0 0 0\n\n"
# The row of x6 leaves, though that of x5 has the least ratio.
WRONG_ROW = "x4 4 0 2 1 1 0 -1\nx5 -1 0 -1 -2 0 1 -1\nx1 6 1 0 2 0 0 1\nz 18 0 -4 5 0 0 3\n"


@pytest.fixture
def key():
    tutor.solve("pb-1.1-01").write("key.md", steps=True)
    return Path("key.md").read_text("utf-8")


def points(sheet, **options):
    Path("work.md").write_text(sheet, "utf-8")
    marks = tutor.check("pb-1.1-01", "work.md", **options)
    return marks["points"], marks["out_of"]


def test_what_each_kind_of_mistake_costs(key):
    assert points(key, points=10) == ("10", "10")
    assert points(with_a_slip(key), points=10) == ("9", "10")
    assert points(with_cell(key, 1, "$97$"), points=10) == ("9", "10")
    assert points(key, points=10, answer="z = 27") == ("8", "10")
    assert points(with_cell(key, 2, "?7?"), points=10) == (None, "10")


def test_a_slip_that_hides_the_ending_in_the_last_tableau_costs_once():
    second = "x2 5 1/2 1 3/2 1/2 0 0\nx5 10 3/2 0 3/2 1/2 1 0\nx6 6 1 0 2 0 0 1\nz 20 -1 0 5 2 0 0\n\n"
    last = "x2 2 0 1 1/2 1/2 0 -1/2\nx5 1 0 0 -3/2 1/2 1 -3/2\nx1 6 1 0 2 0 0 1\nz 26 0 0 7 2 0 -1\n"
    assert points(FIRST + second + last, points=10) == ("9", "10")
    # Here it only seems to have ended.
    assert points(FIRST + second.replace("20 -1", "20 1"), points=10) == ("9", "10")


def test_a_first_tableau_that_is_miscopied_into_an_optimal_one_earns_no_steps():
    Path("p.lp").write_text("max x1 - x2; x1 + x2 <= 4; x1 + 2x2 <= 9")
    Path("w.txt").write_text("B b x1 x2 x3 x4\nx3 4 1 1 1 0\nx4 9 1 2 0 1\nzj-cj 0 1 1 0 0")
    marks = tutor.check("p.lp", "w.txt", points=10)
    assert (marks["complete"], marks["points"]) == (True, "1")


def test_unfinished_work_earns_the_steps_that_it_made(key):
    assert points(FIRST, points=10) == ("2", "10")
    assert points(key.partition("Tableau 3\n")[0], points=10) == ("5", "10")
    assert points(FIRST + WRONG_ROW, points=10) == ("4", "10")


@pytest.mark.parametrize(
    ("options", "mark"),
    [
        ({"points": 100}, ("90", "100")),
        ({"points": "2,5"}, ("9/4", "5/2")),
        ({"scheme": "mistake=0.25"}, ("39/4", "10")),
        ({"scheme": "set-up=20, choices=30; arithmetic=30 conclusion=20"}, ("90", "100")),
        ({"scheme": {"base": 1, "arithmetic": 0}, "points": 16}, ("16", "16")),
        ({"scheme": "mistake=9", "points": 10}, ("7", "10")),
    ],
)
def test_the_scheme_can_be_changed(key, options, mark):
    assert points(with_a_slip(key), **options) == mark


def test_the_report_states_the_scheme(cli, key):
    words = cli("check", "pb-1.1-01", "w.md", "--points", 10, w_md=with_a_slip(key)).words
    assert "│ arithmetic │ 1 │ 2 3 │" in words
    assert "Each mistake takes 1 from its share" in words
    assert words.endswith("Points: 9 out of 10.")


def test_an_answer_alone_is_all_or_nothing_but_the_base():
    answers = ("z = 26", "z = 27")
    assert [tutor.check("pb-1.1-01", answer=a, scheme="base=1, setup=1")["points"] for a in answers] == ["10", "1"]


def test_where_steps_cannot_be_marked_a_sheet_may_hold_the_answer_alone(cli):
    sheets = {"a_txt": "The largest flow is 8.", "b_txt": "9", "c_txt": "s-a-c-t carries 4\nthen we stop at 8"}
    result = cli("check", "pipes", "a.txt", "b.txt", "c.txt", "--points", 10, "--format", "json", **sheets)
    assert [sheet["points"] for sheet in json.loads(result.out)["sheets"]] == ["10", "0", None]


@pytest.mark.parametrize(
    ("sheet", "mark"),
    [
        ("v = 7/2\nx = (1/2, 1/2, 0)", "10"),
        ("no saddle point", None),
        ("x = (1/2, 1/2, 0)", None),
        ("v = 7/2\nx = (1, 0, 0)\nx = (1/2, 1/2, 0)", None),
    ],
)
def test_a_part_of_an_answer_or_two_answers_get_no_mark(sheet, mark):
    Path("work.txt").write_text(sheet)
    assert tutor.check("two-shops", ["work.txt"], topic="game", points=10)["sheets"][0]["points"] == mark


@pytest.mark.parametrize(
    ("name", "topic", "sheet", "mark"),
    [
        ("pb-6-01", "transport", "5 5 0 0\n0 5 10 0\n0 0 10 15", "2"),
        ("six-towns", "path", "A B C D E F\n0 ∞ ∞ ∞ ∞ ∞\n0 7 3 ∞ ∞ ∞\n0 5 3 9 14 ∞", "5"),
        ("house", "schedule", "Act ES EF\nA 0 3\nB 3 9\nC 3 5\nD 9 13\nE 5 8\nF 9 11\nG 13 14", "5"),
        ("9 2 7\n6 4 3\n5 8 1", "assign", "9 2 7\n6 4 3\n5 8 1", "2"),
        ("9 2 7\n6 4 3\n5 8 1", "assign", "7 0 5\n3 1 0\n4 7 0", "5"),
    ],
)
def test_unfinished_work_on_other_topics(name, topic, sheet, mark):
    Path("work.txt").write_text(sheet, "utf-8")
    marks = tutor.check(
        [row.split() for row in name.split("\n")] if topic == "assign" else name, "work.txt", topic=topic, points=10
    )
    assert (marks["correct"], marks["complete"], marks["points"]) == (True, False, mark)


def test_a_folder_of_sheets_for_one_problem_gets_a_report_each(cli, key):
    for name in ("a", "b"):
        Path("in", name).mkdir(parents=True)
        Path("in", name, "tema.md").write_text(key, "utf-8")
    assert cli("check", "pb-1.1-01", "in", "--points", 10, "--feedback", "back").status == 0
    assert sorted(path.name for path in Path("back").iterdir()) == ["1 tema.md", "2 tema.md"]


@pytest.mark.parametrize(
    "options",
    [{"points": 0}, {"points": "ten"}, {"scheme": "style=2"}, {"scheme": "setup=-1"}, {"scheme": "setup=1, setup=2"}],
)
def test_a_bad_scheme_is_refused(options):
    with pytest.raises(tutor.InputError, match=r"--points|--scheme"):
        tutor.check("pb-1.1-01", answer="z = 26", **options)
