"""Kinds of sheet that students and lecturers write, each worked by hand: right as it stands, and wrong when spoilt."""

import json
from pathlib import Path

import pytest

import tutor

SMALL = "max 5x1 + 3x2\n2x1 + x2 <= 12\nx1 + 2x2 <= 9"
BELOW_ZERO = "max 2x1 - x2\nx1 + x2 <= 6\nx1 - 2x2 <= -3"
DIET = "min 3x1 + 4x2\nx1 + x2 >= 5\nx1 + 3x2 >= 9"
HEAD = "| Basis | x1 | x2 | s1 | s2 | RHS |\n| -- | -- | -- | -- | -- | -- |\n"
FIRST = HEAD + "| s1 | 2 | 1 | 1 | 0 | 12 |\n| s2 | 1 | 2 | 0 | 1 | 9 |\n| z | -5 | -3 | 0 | 0 | 0 |\n\n"
SECOND = HEAD + "| x1 | 1 | 1/2 | 1/2 | 0 | 6 |\n| s2 | 0 | 3/2 | -1/2 | 1 | 3 |\n| z | 0 | -1/2 | 5/2 | 0 | 30 |\n\n"
LAST = HEAD + "| x1 | 1 | 0 | 2/3 | -1/3 | 5 |\n| x2 | 0 | 1 | -1/3 | 2/3 | 2 |\n| z | 0 | 0 | 7/3 | 1/3 | 31 |\n\n"

# The problem, the sheet, and a number in it with what is written in its place.
KINDS = {
    "dictionaries with x0": (
        BELOW_ZERO,
        "x3 = 6 - x1 - x2 + x0\nx4 = -3 - x1 + 2x2 + x0\nw = -x0\n\n"
        "x3 = 9 - 3x2 + x4\nx0 = 3 + x1 - 2x2 + x4\nw = -3 - x1 + 2x2 - x4\n\n"
        "x3 = 9/2 - 3/2 x1 - 1/2 x4 + 3/2 x0\nx2 = 3/2 + 1/2 x1 + 1/2 x4 - 1/2 x0\nw = -x0\n\n"
        "x3 = 9/2 - 3/2 x1 - 1/2 x4\nx2 = 3/2 + 1/2 x1 + 1/2 x4\nz = -3/2 + 3/2 x1 - 1/2 x4\n\n"
        "x1 = 3 - 2/3 x3 - 1/3 x4\nx2 = 3 - 1/3 x3 + 1/3 x4\nz = 3 - x3 - x4\n",
        ("x2 = 3 - 1/3 x3", "x2 = 3 - 2/3 x3"),
    ),
    "dictionaries in LaTeX": (
        SMALL,
        "\\begin{align*}\nw_1 &= 12 - 2x_1 - x_2\\\\\nw_2 &= 9 - x_1 - 2x_2\\\\\n\\zeta &= 5x_1 + 3x_2\n\\end{align*}\n"
        "\\begin{align*}\nx_1 &= 5 - \\tfrac23 w_1 + \\tfrac13 w_2\\\\\nx_2 &= 2 + \\tfrac13 w_1 - \\tfrac23 w_2\\\\\n"
        "\\zeta &= 31 - \\tfrac73 w_1 - \\tfrac13 w_2\n\\end{align*}\n",
        ("\\tfrac73", "\\tfrac83"),
    ),
    "a matrix in the comments of a program": (
        SMALL,
        "print(T)\n# [[ 1.  0.5  0.5  0.  6.]\n#  [ 0.  1.5 -0.5  1.  3.]\n#  [ 0. -0.5  2.5  0. 30.]]\nprint(T)\n"
        "# [[ 1.  0.  0.667 -0.333  5.]\n#  [ 0.  1. -0.333  0.667  2.]\n#  [ 0.  0.  2.333  0.333 31.]]\n",
        ("2.333", "2.433"),
    ),
    "the dual simplex in brackets, with notes": (
        DIET,
        "      x1   x2   s1   s2 | b\ns1  [ -1   -1    1    0 | -5 ]\n"
        "s2  [ -1   -3    0    1 | -9 ]  <- most negative\n"
        "z   [  3    4    0    0 |  0 ]\n\n"
        "      x1   x2   s1   s2 | b\nx1  [  1    0 -3/2  1/2 |  3 ]\nx2  [  0    1  1/2 -1/2 |  2 ]\n"
        "z   [  0    0  5/2  1/2 | -17 ]\n",
        ("5/2", "7/2"),
    ),
    "an artificial called w, and tableaux without a gap": (
        "max x1 + 3x2\nx1 + x2 <= 7\nx1 - x2 >= 1\nx2 <= 5",
        "    x1  x2  s1  s2  s3  w   b\ns1  1  1  1  0  0  0  7\nw  1*  -1  0  -1  0  1  1\ns3  0  1  0  0  1  0  5\n"
        "f  1  -1  0  -1  0  0  1\n"
        "s1  0  2  1  1  0  -1  6\nx1  1  -1  0  -1  0  1  1\ns3  0  1  0  0  1  0  5\nf  0  0  0  0  0  -1  0\n"
        "x2  0  1  1/2  1/2  0  -1/2  3\nx1  1  0  1/2  -1/2  0  1/2  4\ns3  0  0  -1/2  -1/2  1  1/2  2\n"
        "f  0  0  2  1  0  -1  13\n",
        ("s1  0  2  1  1", "s1  0  2  1  2"),
    ),
    "ratios beside the tableau": (
        SMALL,
        "B x1 x2 s1 s2 b θ\nx1 1 1/2 1/2 0 6 12\ns2 0 3/2 -1/2 1 3 2\nz 0 -1/2 5/2 0 30\n\n" + LAST,
        ("3 2\n", "3 1/2\n"),
    ),
    "a column for z": (
        SMALL,
        "Basic Z x1 x2 s1 s2 RHS\nZ 1 0 0 7/3 1/3 31\nx1 0 1 0 2/3 -1/3 5\nx2 0 0 1 -1/3 2/3 2\n",
        ("x2 0 0 1", "x2 4 0 1"),
    ),
    "a cost after its label, and a verdict in the corner": (
        SMALL,
        "| B | x1 | x2 | s1 | s2 | b |\n| x1 (5) | 1 | 0 | 2/3 | -1/3 | 5 |\n| x2 (3) | 0 | 1 | -1/3 | 2/3 | 2 |\n"
        "| Zj | 5 | 3 | 7/3 | 1/3 | 31 |\n| Cj - Zj | 0 | 0 | -7/3 | -1/3 | optimal |\n",
        ("x2 (3)", "x2 (7)"),
    ),
    "a spreadsheet's negative numbers in brackets": (
        SMALL,
        "B,x1,x2,s1,s2,b\ns1,2,1,1,0,12\ns2,1,2,0,1,9\nz,(5),(3),0,0,0\n"
        "x1,1,0,0.67,(0.33),5\nx2,0,1,(0.33),0.67,2\nz,0,0,2.33,0.33,31\n",
        ("(0.33),5", "0.33,5"),
    ),
    "a bare matrix first, and the rectangle rule in a table of its own": (
        SMALL,
        "The augmented matrix:\n\n| 1 | 1/2 | 1/2 | 0 | 6 |\n| 0 | 3/2 | -1/2 | 1 | 3 |\n\n"
        "| B | b | x1 | x2 | x3 | x4 |\n| x1 | 6 | 1 | 1/2 | 1/2 | 0 |\n| x4 | 3 | 0 | 3/2 | -1/2 | 1 |\n"
        "| F | 30 | 0 | -1/2 | 5/2 | 0 |\n\n"
        "2/3 × [3 0 3/2 -1/2 1] = [2 0 1 -1/3 2/3]\n\n"
        "| 6-(3*1/2):3/2 | 1 | 0 | 1/2-(-1/2*1/2):3/2 | 0-(1*1/2):3/2 |\n| 3 : 3/2 | 0 | 1 | -1/2 : 3/2 | 1 ÷ 3/2 |\n\n"
        "| B | b | x1 | x2 | x3 | x4 |\n| x1 | 5 | 1 | 0 | 2/3 | -1/3 |\n| x2 | 2 | 0 | 1 | -1/3 | 2/3 |\n"
        "| F | 31 | 0 | 0 | 7/3 | 1/3 |\n",
        ("| F | 31", "| F | 0"),
    ),
    "a half step that only changes the label": (
        "max 2x1 + x2\nx1 + x2 <= 5\nx1 <= 7",
        "B x1 x2 s1 s2 b\ns1 1 1 1 0 5\ns2 1 0 0 1 7\nz -2 -1 0 0 0\n\n"
        "B x1 x2 s1 s2 b\nx1 1 1 1 0 5\ns2 1 0 0 1 7\nz -2 -1 0 0 0\n\n"
        "B x1 x2 s1 s2 b\nx1 1 1 1 0 5\ns2 0 -1 -1 1 2\nz 0 1 2 0 10\n",
        ("z 0 1 2 0 10", "z 0 0 1 2 0"),
    ),
    "a conclusion as two tuples": (SMALL, LAST + "We stop, and $(x_1, x_2) = (5, 2)$ is the answer.", ("5, 2", "2, 5")),
    "thousands with a space": (
        "max 5000x1 + 3000x2\n2x1 + x2 <= 12\nx1 + 2x2 <= 9",
        LAST.replace("7/3 | 1/3 | 31", "7000/3 | 1000/3 | 31 000") + "The best profit is $Z = 31\\,000$.",
        ("31\\,000", "30\\,000"),
    ),
    "row operations and sentences with many numbers": (
        SMALL,
        FIRST
        + "- Row 1: 12/2 = 6 ← least\n- Row 2: 9/1 = 9\n\n"
        + "[1, 2, 0, 1, 9] - 1 × [1, 1/2, 1/2, 0, 6] = [0, 3/2, -1/2, 1, 3]\n\n"
        + SECOND
        + "Step 2: enters x2 (-1/2) · ratios x1: 6 ÷ 1/2 = 12 · s2: 3 ÷ 3/2 = 2 → leaves s2, pivot 3/2\n\n"
        + LAST
        + "x1 = 5, x2 = 2.\n\nCheck: at the corners, z = 0, 30, 31.",
        ("| 30 |", "| 36 |"),
    ),
    "the dual problem": (
        DIET,
        "B b y1 y2 s1 s2\ns1 3 1 1 1 0\ns2 4 1 3 0 1\nw 0 -5 -9 0 0\n\n"
        "B b y1 y2 s1 s2\ny1 5/2 1 0 3/2 -1/2\ny2 1/2 0 1 -1/2 1/2\nw 17 0 0 3 2\n\nSo x1 = 3 and x2 = 2.",
        ("w 17 0 0 3", "w 17 0 0 4"),
    ),
    "reduced tableaux": (
        SMALL,
        "B b B1^-1 B2^-1 y1\nx3 12 1 0 2\nx4 9 0 1 1\nz 0 0 0 -5\n\n"
        "B b B1^-1 B2^-1 y2\nx1 6 1/2 0 1/2\nx4 3 -1/2 1 3/2\nz 30 5/2 0 -1/2\n\n"
        "B b B1^-1 B2^-1\nx1 5 2/3 -1/3\nx2 2 -1/3 2/3\nz 31 7/3 1/3\n",
        ("0 1/2\n", "0 1/4\n"),
    ),
}


def marked(cli, problem, sheet):
    result = cli("check", "p.lp", "w.md", "--format", "json", p_lp=problem, w_md=sheet)
    assert result.out, result.err
    return json.loads(result.out)


@pytest.mark.parametrize("kind", KINDS)
def test_right_work_is_correct_and_complete(cli, kind):
    marks = marked(cli, *KINDS[kind][:2])
    assert (marks["mistakes"], marks["unread"], marks["complete"]) == ([], [], True)


@pytest.mark.parametrize("kind", KINDS)
def test_a_slip_is_found_in_its_line(cli, kind):
    problem, sheet, (right, wrong) = KINDS[kind]
    assert sheet.count(right) == 1
    first = marked(cli, problem, sheet.replace(right, wrong))["mistakes"][0]
    assert first["line"] == sheet[: sheet.index(right)].count("\n") + 1


def test_a_slack_that_was_not_divided_starts_no_new_problem(cli):
    half = FIRST.replace("| s1 | 2 | 1 | 1 | 0 | 12 |", "| s1 | 1 | 1/2 | 1 | 0 | 6 |")
    carried = HEAD + "| x1 | 1 | 1/2 | 1 | 0 | 6 |\n| s2 | 0 | 3/2 | -1 | 1 | 3 |\n| z | 0 | -1/2 | 5 | 0 | 30 |"
    mistakes = marked(cli, SMALL, FIRST + half + carried)["mistakes"]
    assert [(m["row"], m["column"], m["found"], m["expected"]) for m in mistakes] == [("x1", "x3", "1", "1/2")]


@pytest.mark.parametrize(("row", "is_right"), [("0 | -1/2 | 5/2 | 0 | 30", True), ("0 | -1/2 | 5/2 | 0 | 35", False)])
def test_work_may_stop_in_the_middle_of_a_pivot_if_it_is_right_so_far(cli, row, is_right):
    marks = marked(cli, SMALL, FIRST + FIRST.replace("-5 | -3 | 0 | 0 | 0", row))
    assert (marks["correct"], marks["complete"]) == (is_right, False)


@pytest.mark.parametrize(
    ("prose", "is_a_claim"),
    [
        ("The last step prints the optimal solution\nand the tableau.", False),
        ("To find the optimal solution, set x1 = 6 aside and go on.", False),
        ("If the solution is optimal, we stop.", False),
        ("The optimal solution is x1 = 6, x2 = 0.", True),
        ("So we have reached the optimum.", True),
        ("Soluția optimă: x1 = 6", True),
    ],
)
def test_to_mention_the_optimum_is_not_to_claim_it(cli, prose, is_a_claim):
    assert marked(cli, SMALL, FIRST + SECOND + prose)["correct"] != is_a_claim


@pytest.mark.parametrize("ratios", [("12", "2"), ("6/0.5", "2.0"), ("-", "2"), ("R1 - R2/3", "2R2/3")])
def test_what_may_stand_for_a_ratio(cli, ratios):
    sheet = "B,x1,x2,s1,s2,b,ratio\nx1,1,1/2,1/2,0,6,{}\ns2,0,3/2,-1/2,1,3,{}\nz,0,-1/2,5/2,0,30,".format(*ratios)
    assert marked(cli, SMALL, sheet)["correct"]


WHOLE = "max x1 + 4x2\n2x1 + 4x2 <= 7\n10x1 + 3x2 <= 14\nx1, x2 in N"
RELAXED = "B b x1 x2 x3 x4\nx2 7/4 1/2 1 1/4 0\nx4 35/4 17/2 0 -3/4 1\nz 7 1 0 1 0\n\n"
CUT = "B b x1 x2 x3 x4 x5\nx2 7/4 1/2 1 1/4 0 0\nx4 35/4 17/2 0 -3/4 1 0\nx5 {} 1\nz 7 1 0 1 0 0\n"


@pytest.mark.parametrize(
    ("cut", "expected"),
    [
        ("-3/4 -1/2 0 -1/4 0", []),
        ("-3 -2 0 -1 0", []),
        ("-3/4 -1/2 0 3/4 0", [("x3", "-1/4")]),
        ("-7/4 -1/2 0 -1/4 0", [("value", "-3/4")]),
    ],
)
def test_a_cut_must_follow_from_some_row(cli, cut, expected):
    mistakes = marked(cli, WHOLE, RELAXED + CUT.format(cut))["mistakes"]
    assert [(m["column"], m["expected"]) for m in mistakes] == expected


@pytest.mark.parametrize(
    ("right", "wrong"), [("-2/7 0 0 -6/7 -2/7", "-2/7 0 0 -1/7 -2/7"), ("-6/7 0 0 -4/7 -6/7", "-6/7 0 0 -4/7 -1/7")]
)
def test_either_fractional_row_gives_a_cut(cli, right, wrong):
    problem = "max 3x1 + 2x2\nx1 + 2x2 <= 5\n4x1 + x2 <= 7\nx1, x2 in N"
    rows = "x2 13/7 0 1 4/7 -1/7{0}\nx1 9/7 1 0 -1/7 2/7{0}\n{1}z 53/7 0 0 5/7 4/7{0}\n\n"

    def sheet(row):
        return f"B b x1 x2 x3 x4\n{rows.format('', '')}B b x1 x2 x3 x4 g1\n" + rows.format(" 0", f"g1 {row} 1\n")

    assert (marked(cli, problem, sheet(right))["correct"], marked(cli, problem, sheet(wrong))["correct"]) == (
        True,
        False,
    )


def test_a_fractional_optimum_leaves_integer_work_unfinished(cli):
    result = cli("check", "p.lp", "w.txt", p_lp=WHOLE, w_txt=RELAXED)
    assert (result.status, "x₂ = 7/4" in result.words, "not finished" in result.words) == (1, True, True)


@pytest.mark.parametrize(
    ("problem", "sheet", "name"),
    [
        ("param t\nmax (5 + t)x1 + 3x2\n2x1 + x2 <= 12\nx1 + 2x2 <= 9", FIRST, "a parametric study"),
        ("min |x1 - 4| + x2\n2x1 + x2 <= 12\nx1 + 2x2 <= 9", FIRST, "absolute values"),
        (WHOLE, RELAXED + "Branch and bound: x2 <= 1 or x2 >= 2", "branch and bound"),
    ],
)
def test_work_that_cannot_be_marked_is_refused_by_name(cli, problem, sheet, name):
    result = cli("check", "p.lp", "w.txt", p_lp=problem, w_txt=sheet)
    assert (result.status, name in result.err) == (2, True), result


def test_a_reoptimisation_is_not_held_against_the_first_problem(cli):
    changed = LAST.replace("| 5 |", "| 7 |").replace("| 2 |", "| 1 |").replace("31", "38")
    result = cli("check", "p.lp", "w.md", p_lp=SMALL, w_md=f"{LAST}## Reoptimisation\n\n{changed}")
    assert ("Mistake" in result.words, "A reoptimisation" in result.words, result.status) == (False, True, 1)


def test_equations_that_restate_a_tableau_are_said_to_be_left_aside(cli):
    marks = marked(cli, SMALL, "s1 = 12 - 2x1 - x2\ns2 = 9 - x1 - 2x2\n\n" + FIRST)
    assert (marks["correct"], marks["rough"]) == (True, [1, 2])


def test_unheaded_basic_costs_that_start_as_zeros_are_no_column_for_z():
    first = "| 0 | 3 | 1 | 1 | 1 | 0 | 0 | 9 |\n| 0 | 0 | 2 | 1 | 0 | 1 | 0 | 3 |\n| 0 | 1 | 2 | 2 | 0 | 0 | 1 | 12 |\n"
    second = "| 0 | 3 | 0 | 1/2 | 1 | -1/2 | 0 | 15/2 |\n| 3 | 0 | 1 | 1/2 | 0 | 1/2 | 0 | 3/2 |\n"
    first += "|  | 1 | 3 | 2 | 0 | 0 | 0 | 0 |\n"
    second += "| 0 | 1 | 0 | 1 | 0 | -1 | 1 | 9 |\n|  | 1 | 0 | 1/2 | 0 | -3/2 | 0 | 9/2 |\n"
    Path("work.md").write_text(f"{first}\n{second}")
    marks = tutor.check("max x1 + 3x2 + 2x3; 3x1 + x2 + x3 <= 9; 2x2 + x3 <= 3; x1 + 2x2 + 2x3 <= 12", "work.md")
    assert (marks["mistakes"], marks["unread"]) == ([], [])


@pytest.mark.parametrize("margin", ["- ", "> - ", ">  - ", "> > * ", ">", "1. ", "> 1. "])
@pytest.mark.parametrize(("x1", "z", "count"), [(5, 31, 0), (6, 31, 1), (5, 32, 1)])
def test_a_conclusion_in_a_list_or_a_quotation_is_checked(margin, x1, z, count):
    claims = "".join(f"{margin}{claim}\n" for claim in (f"$x_1 = {x1}$", "$x_2 = 2$", f"**z = {z}**"))
    Path("work.md").write_text(FIRST + SECOND + LAST + claims)
    marks = tutor.check(SMALL, "work.md")
    assert ([mistake["kind"] for mistake in marks["mistakes"]], marks["unread"]) == (["conclusion"] * count, [])
