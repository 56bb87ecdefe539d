import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import highs, verdict_of
from tutor.choices import STARTS
from tutor.explain.narrate import narrate
from tutor.explain.voice import Style, Voice
from tutor.methods.transport import transport
from tutor.model.numbers import ONE, rational
from tutor.model.problem import Constraint, Linear, Problem, Variable
from tutor.model.transport import Transport

TABLE = "4,6,8,20\n5,3,7,30\n10,25,15,\n"


@st.composite
def tables(draw):
    m, n = draw(st.integers(1, 4)), draw(st.integers(1, 4))
    cost = st.sampled_from([None, *(rational(k, 2) for k in range(-2, 12))])
    amounts = [draw(st.tuples(*[st.integers(0, 5).map(rational)] * size)) for size in (m, n)]
    return Transport(
        draw(st.tuples(*[st.tuples(*[cost] * n)] * m)), *amounts, sense=draw(st.sampled_from(["min", "max"]))
    )


def as_problem(table):
    names = {route: f"x{route.i}_{route.j}" for route in table.routes}
    rows = [
        Constraint(
            {name: ONE for route, name in names.items() if route[side] == k},
            "<=" if sum(own) > sum(other) else "=",
            amount,
        )
        for side, (own, other) in enumerate([(table.supply, table.demand), (table.demand, table.supply)])
        for k, amount in enumerate(own)
    ]
    costs = {
        name: table.cost(route) for route, name in names.items() if not table.is_forbidden(route) and table.cost(route)
    }
    variables = (Variable(name, upper=0 * ONE if table.is_forbidden(route) else None) for route, name in names.items())
    return Problem(table.sense, Linear(costs), tuple(rows), tuple(variables))


@pytest.mark.parametrize("start", STARTS)
@given(table=tables())
def test_costs_agree_with_highs_and_uniqueness_with_the_simplex_method(start, table):
    events = list(transport(table, start))
    outcome, (status, value) = events[-1].outcome, highs(as_problem(table))
    assert (outcome.amounts is not None) == (status == "optimal")
    assert list(narrate(events, Voice(Style())))
    if status == "optimal":
        assert float(outcome.value) == pytest.approx(value)
        assert len(outcome.amounts) == len(outcome.table.supply) + len(outcome.table.demand) - 1
        assert verdict_of(as_problem(table)).unique in (None, not outcome.alternative)


@pytest.mark.parametrize(
    ("name", "start", "pivots"),
    [("pb-6-01", "northwest", [[[1, 4], [1, 2]], [[3, 1], [1, 1]]]), ("pb-6-02", "min-cost", [[[1, 2], [3, 2]]])],
)
def test_the_books_pivots(cli, name, start, pivots):
    assert json.loads(cli("transport", name, "--start", start, "--format", "json").out)["pivots"] == pivots


@pytest.mark.parametrize(
    "text",
    [
        TABLE,
        "4 6 8 20\n5 3 7 30\n10 25 15 50",
        "Tema 3\n\n;Cluj;Iași;Arad;Disponibil\nA;4;6;8,0;20\nB;5;3;7;30\nNecesar;10;25;15;",
        "| | B1 | B2 | B3 | a |\n|---|---|---|---|---|\n"
        "| **A1** | 4 | 6 | 8 | 20 |\n| A2 | 5 | 3 | 7 | 30 |\n| b | 10 | 25 | 15 | 50 |",
        "\t1\t2\t3\tDisponibil\n1\t4\t6\t8\t20\n2\t5\t3\t7\t30\nNecesar\t10\t25\t15\t",
        "Problema 1\n           B1  B2  B3  Disp\n"
        "Depozit 1   4   6   8    20\nDepozit 2   -   3   7    30\nNecesar    10  25  15",
    ],
)
def test_layouts_of_a_table(cli, text):
    result = json.loads(cli("transport", "t.txt", "--format", "json", t_txt=text).out)
    assert (result["objective"], result["plan"]) == ("230", [["10", "0", "10"], ["0", "25", "5"]])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("4,6,8,20\n5,3,30\n1,1,1,1\n10,25,15,", "t.csv:2: row 2 is ragged"),
        ("4,6,8,20\n5,,7,30\n10,25,15,", "row 2 is ragged at column 2"),
        ("4,6,8,20\n5,3,7,-30\n10,25,15,", "row 2, column 4: the amount -30 is negative"),
        ("4,six,8,20\n5,3,7,30\n10,25,15,", "row 1, column 2: `six` is not a cost"),
        ("4,6,8,20\n5,3,7,30\n10,25,15,60", "row 3, column 4: the corner total 60"),
        ("4,02-Jan,8,20\n5,3,7,30\n10,25,15,", "is a date"),
        ("4;6;8;2.000\n5;3;7;30\n10;25;15;", "row 1, column 4: `2.000` may mean"),
        ("A,4,6,8,20\nB,5,3,7,30\nDemand,10,25,15,50\nTotal,19,34,30,100", "t.csv:4: this row follows the demands"),
        ("A\tB,4,6,8,20\nC,5,3,7,30\nD,10,25,15,", "t.csv:1: this line stands in the table"),
        ("", "no table"),
    ],
)
def test_a_bad_table_names_the_cell(cli, text, cause):
    result = cli("transport", "t.csv", t_csv=text)
    assert (result.status, cause in result.err) == (2, True), result.err


def test_what_is_left_over_is_said_and_solve_points_here(cli):
    assert "Left over at A₁: 5" in cli("transport", "t.csv", t_csv=TABLE.replace("20", "25")).words
    assert "tutor transport t.csv" in cli("solve", "t.csv").err


@pytest.mark.parametrize(
    ("plan", "status", "words"),
    [
        ("10,,10\n,25,5\ncost = 230", 0, "The plan is optimal"),
        ("10 - 10 20\n- 25 5 30\n10 25 15", 0, "It is basic"),
        ("10 10 0\n0 15 15", 1, "ship more through the cell (1, 3): each unit sent round its cycle gains 2"),
        ("10 5 5\n0 20 10", 1, "It is not basic"),
        ("10 10 0\n0 15 15\nSoluția este optimă.", 1, "The sheet says that the solution is optimal"),
        ("10 0 10\n0 25 4", 1, "Row 2 adds up to 29, but its supply is 30"),
        ("10 0 10\n0 25 5\nCostul total este 240.", 1, "The sum of cost times amount is 230"),
    ],
)
def test_a_plan_is_marked(cli, plan, status, words):
    result = cli("check", "t.csv", "plan.txt", t_csv=TABLE, plan_txt=plan)
    assert (result.status, words in result.words) == (status, True), result
