"""Answers, sheets and practice of the topics beyond linear programs."""

import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.coach.course_sheets import networks, squares
from tests.coach.test_practice import Pupil
from tests.topics.graphs import text_of
from tutor import api
from tutor.core.choices import Asked, Practising
from tutor.inputs import Input

PROBLEMS = {
    "assign": "four-workers",
    "game": "two-shops",
    "path": "six-towns",
    "flow": "pipes",
    "tree": "cables",
    "hamilton": "six-jobs",
    "schedule": "house",
}
RIGHT = {
    "assign": ["19", "M1-L4, M2-L1, M3-L2, M4-L3", "(1,4),(2,1),(3,2),(4,3); z=19", "4 1 2 3", "x14=x21=x32=x43=1"],
    "game": ["v=7/2", "3,5", "x=(1/2,1/2,0), y=(1/6,5/6,0,0)", "y = (0.167, 0.833, 0, 0)", "nu are punct șa"],
    "path": [
        "15",
        "A-C-D-E-F",
        "A → C → B → D → E → F, cost 15",
        "A-C-D-E-F, F = 15",
        "ACDEF",
        "from A to F: A, C, D, E, F = 15",
    ],
    "flow": ["8", "8, cut {s, a, b, c}", "4,4,1,3,4,5,3", "s-a 4, s-b 4, a-c 1, a-d 3, b-c 4, c-t 5, d-t 3"],
    "tree": ["22", "AC, BC, BD, CE, EF", "[A,C],[B,C],[B,D],[C,E],[E,F], total 22"],
    "hamilton": ["x4-x1-x3-x6-x2-x5", "4 1 3 6 2 5", "1"],
    "schedule": ["14", "A-B-D-G", "A, B, D, G", "A-B-D-G, 14 days"],
}


@pytest.mark.parametrize(("topic", "answer"), [(topic, answer) for topic in RIGHT for answer in RIGHT[topic]])
def test_a_right_answer(cli, topic, answer):
    assert cli("check", PROBLEMS[topic], "--topic", topic, "--answer", answer).status == 0


@pytest.mark.parametrize(
    ("topic", "answer", "why"),
    [
        ("assign", "20", "The least total cost is 19"),
        ("assign", "M1->L1, M2->L2, M3->L4, M4->L3", "has the total 24"),
        ("assign", "M1-L4, M2-L4, M3-L2, M4-L3", "L₄ stands in two pairs"),
        ("assign", "M1-L4, M2-L1", "has 4 pairs, and you have 2"),
        ("assign", "M1-L4, M2-L1, M3-L2, M4-L3, cost 20", "It adds up to 19"),
        ("game", "x=(1/3,2/3,0)", "Against the column B₃ it gains only 3"),
        ("game", "y=(1/2,1/3,0,0)", "These add up to 5/6"),
        ("game", "(A1,B2)", "its row has less: 1"),
        ("path", "A → B → D → F", "has the value 19"),
        ("path", "A-D-F", "no arc from A to D"),
        ("path", "C-D-E-F", "It starts at C"),
        ("path", "no path", "does have a solution"),
        ("flow", "9", "the capacity of the cut after {a, b, c, s}"),
        ("flow", "cut {s}", "has the capacity 9"),
        ("flow", "4,5,1,3,5,6,3", "The flow 6 on (c, t)"),
        ("flow", "flows = (4, 0, 4, 0, 0, 4, 0)", "It can grow by 1"),
        ("tree", "A-C, A-B, B-D, C-E, E-F", "[B, C], of value 5, may stand in the place of [A, B]"),
        ("tree", "A-C, B-C, A-B, C-E, E-F", "close a cycle"),
        ("hamilton", "x4,x1,x3,x2,x5", "does not pass through x₆"),
        ("hamilton", "x4 x3 x1 x6 x2 x5", "no arc from x₃ to x₁"),
        ("schedule", "A-B-F-G", "It takes 12"),
        ("schedule", "A-C-G", "C is no predecessor of G"),
        ("schedule", "A-B-D-G, 15 days", "15 is not the duration"),
    ],
)
def test_a_wrong_answer_gets_its_reason(cli, topic, answer, why):
    result = cli("check", PROBLEMS[topic], "--topic", topic, "--answer", answer)
    assert (result.status, why in result.words) == (1, True), result


@pytest.mark.parametrize(
    ("topic", "answer"),
    [("path", "A-C-X-F"), ("assign", "x14=0, x21=1"), ("game", "x=(1/2,1/2)"), ("flow", "(a,d)=3, (c,t)=5")],
)
def test_a_doubtful_answer_is_refused(cli, topic, answer):
    result = cli("check", PROBLEMS[topic], "--topic", topic, "--answer", answer)
    assert (result.status, "cannot be read" in result.err) == (2, True), result


@pytest.mark.parametrize(
    ("answer", "status"), [("A-B-C", 0), ("tree 3", 0), ("flow 6", 0), ("shortest path: 5", 1), ("3", 2)]
)
def test_the_topic_comes_from_the_words_or_is_asked_for(cli, answer, status):
    ends = ["--from", "A"] if "-" in answer else []
    result = cli("check", "g.txt", *ends, "--answer", answer, g_txt="A B 1\nB C 2\nA C 5")
    assert (result.status, "--topic" in result.err) == (status, status == 2), result


@pytest.mark.parametrize(
    "header",
    [
        "Activity Time (Weeks) ES EF (ES + Time) Float (LS - ES)",
        "| Activity | t | ES | EF = ES + t | Float (LS-ES) |",
        "| Activity | t | ES | ES+t | LS-ES |",
    ],
)
@pytest.mark.parametrize(("start", "slips"), [(7, []), (5, [("D", "earliest_start")])])
def test_a_formula_in_a_heading_does_not_name_its_column(cli, header, start, slips):
    rows = [["A", 3, 0, 3, 0], ["B", 2, 3, 5, 2], ["C", 4, 3, 7, 0], ["D", 1, start, 8, 0]]
    body = text_of(rows) if "|" not in header else "".join("| " + " | ".join(map(str, row)) + " |\n" for row in rows)
    files = {"p_txt": "A, -, 3\nB, A, 2\nC, A, 4\nD, B+C, 1", "w_txt": f"{header}\n{body}"}
    marks = json.loads(cli("check", "p.txt", "w.txt", "--format", "json", **files).out)
    assert ([(slip["row"], slip["column"]) for slip in marks["mistakes"]], marks["unread"]) == (slips, [])


def test_a_time_may_be_written_as_a_week(cli):
    files = {"p_txt": "A, -, 1\nB, A, 3", "w_txt": "Task;ES;EF;LS;LF\nA;W0;W1;W0;W1\nB;W1;W4;W1;W4"}
    assert cli("check", "p.txt", "w.txt", **files).status == 0


def test_another_column_does_not_stand_in_for_one_that_is_named(cli):
    sheet = "Task;Wave;ES;EF;LS;LF\nA;1;?;1;0;1\nB;1;?;2;1;2\nC;2;?;4;2;4"
    result = cli("check", "p.txt", "w.txt", p_txt="A, -, 1\nB, A, 1\nC, B, 2", w_txt=sheet)
    assert (result.status, "Mistake" in result.out, "Not read" in result.out) == (1, False, True), result


def test_a_hint_gives_the_place_alone(cli):
    files = {"w_txt": "Activity ES EF\nA 0 3\nB 3 9\nC 3 5\nD 9 13\nE 5 8\nF 8 10\nG 13 14"}
    told, hinted = (cli("check", "house", "w.txt", *hint, **files).words for hint in ([], ["--hint"]))
    assert ("instead of 9" in told, "instead of" in hinted, "line 7" in hinted) == (True, False, True)


@pytest.mark.parametrize(
    ("rule", "plan", "is_followed"),
    [
        ("Row minimum method", "5 0 0\n1 4 3", True),
        ("Metoda minimului pe coloană", "0 4 1\n6 0 2", True),
        ("Row minimum method", "0 4 1\n6 0 2", False),
        ("Column minimum method", "5 0 0\n1 4 3", False),
    ],
)
def test_a_first_plan_follows_the_rule_that_its_sheet_names(cli, rule, plan, is_followed):
    files = {"t_txt": "2 3 9 5\n1 8 7 8\n6 4 3", "w_txt": f"{rule}:\n\n{plan}"}
    assert json.loads(cli("check", "t.txt", "w.txt", "--format", "json", **files).out)["correct"] == is_followed


def sat(topic, rows, data, method="auto"):
    exercise = Input.typed(text_of(rows)).exercise(Asked(topic), (), "")
    pupil = Pupil(exercise.lesson(Practising(method, "northwest", data.draw(st.booleans()))), data.draw)
    return pupil.verdict()


@given(squares(), st.data())
def test_any_zeros_lead_to_the_least_cost(costs, data):
    assert sat("assign", costs, data).value == api.assign(costs).objective


@given(networks(), st.sampled_from(["dijkstra", "bellman-kalaba"]), st.data())
def test_any_ties_lead_to_the_shortest_path(network, method, data):
    assert sat("path", network[0], data, method).value == api.path(network[0]).objective


def test_a_project_is_practised_to_its_end(cli, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("0 4\n0 3\n3 5\n3 5\n0 3\n0 0\n0 0\n"))
    result = cli("practice", "p.txt", p_txt="A, -, 3\nB, A, 2")
    assert (result.status, "Wrong answers: 1." in result.words) == (0, True), result.out


@pytest.mark.parametrize(
    ("name", "sentence", "is_read"),
    [
        ("house", "The project duration is **13 days** if no crew is short.", False),
        ("house", "The project duration is **14 days** if no crew is short.", True),
        ("house", "Clearly the critical path becomes A-C-E-F-G here.", False),
        ("house", "On the critical path, each total float equals 0, as expected.", True),
        ("four-workers", "Hence the total cost comes to 20 euros a shift.", False),
        ("four-workers", "Hence the total cost comes to 19 euros a shift.", True),
        ("six-towns", "Reading back, the shortest path becomes A-B-D-F.", False),
        ("six-towns", "Reading back, the shortest path to D becomes A-C-D.", True),
    ],
)
def test_a_conclusion_in_unknown_words_is_not_passed_if_it_seems_wrong(name, sentence, is_read):
    topic = next(topic for topic in PROBLEMS if PROBLEMS[topic] == name)
    getattr(api, topic)(name).write("work.txt", steps=True)
    with open("work.txt", "a", encoding="utf-8") as sheet:
        sheet.write(f"\n{sentence}\n")
    marks = api.check(name, "work.txt", topic=topic)
    assert (marks["mistakes"], [line["text"] for line in marks["unread"]]) == ([], [] if is_read else [sentence])
