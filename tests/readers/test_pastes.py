"""The clean-up stage. Each paste is held against the same problem in the plain syntax."""

import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tutor
from tests.readers.test_textbook import USUAL, content
from tests.support import problems, typed
from tutor.core.errors import InputError
from tutor.writers.problems.textbook import problem_text

OBJECTIVE, FIRST, SECOND, SIGNS = USUAL.splitlines()
ROWS = f"{FIRST}\n{SECOND}\n{SIGNS}"
MARKDOWN = f"""## Exercise 3: a workshop

**Maximize** `z = 3x1 + 4x2`

**Subject to:**

- `{FIRST}` (oak, in m)
- `{SECOND}` (balance)
- `{SIGNS}`

a) Solve it by the simplex method.
b) How far may the cost of x1 fall from 3?
"""
MATLAB = "c = [3 4];\nA = [1 2; 1 -1];\nb = [10; 5];\nmax c'*x subject to A*x <= b, x >= 0"


def notices(problem):
    return {notice.key.partition(".")[2] for notice in problem.notices}


def refusal(text):
    with pytest.raises(InputError) as caught:
        typed(text)
    return caught.value


@pytest.mark.parametrize(
    "text",
    [
        MARKDOWN,
        f"> {OBJECTIVE}\n> {FIRST}\n> {SECOND}\n> {SIGNS}",
        f"```text\n{USUAL}```",
        f"{OBJECTIVE}\n• {FIRST}\n• {SECOND}\n• {SIGNS}",
        f"{OBJECTIVE}\n* {FIRST}\n* {SECOND}\n* {SIGNS}",
        f"| {OBJECTIVE} |\n|---|\n| s.t. |\n| {FIRST} |\n| {SECOND} |\n| {SIGNS} |",
        f"** {OBJECTIVE}**\n{ROWS}",
        "".join(f"% {line}\n" for line in USUAL.splitlines()),
        "<p>Maximize 3x<sub>1</sub> + 4x<sub>2</sub></p>\nx1 + 2x2 &le; 10<br>x1 - x2 &lt;= 5<br>x1, x2 &ge; 0",
        r"$\begin{array}{ll}\text{Maximise} & z = 3 x_1 + 4 x_2 \\ \text{subject to:} & x_1 + 2 x_2 \le 10 \\"
        r" & x_1 - x_2 \le 5 \\ & x_1, x_2 \ge 0. \end{array}$",
        f"Find the maximum value of ( z = 3x1 + 4x2 ) under these constraints:\n{ROWS}",
        "M ax z = 3x 1 + 4x 2\nx 1 + 2x 2 ≤ 10 x 1 – x 2 ≤ 5\nx 1 , x 2 ≥ 0",
        "max 3x _{1} + 4x_{2}\nS,t 1 x1 + 2x2 <= 10\nx1 - x2 <= 5\nx1 x2 >= 0",
        f"z = f(x1, x2) = 3x1 + 4x2 → maximă\n{ROWS}",
        f"{OBJECTIVE} subject to {FIRST}, {SECOND}, and {SIGNS}. (5 points)",
        f"Under {FIRST}, {SECOND}, {SIGNS}, maximize z = 3x1 + 4x2.",
        f"{OBJECTIVE}\n{FIRST} ... (i)\n{SECOND} ... (ii)\n{SIGNS}",
        f"{OBJECTIVE}\nOak timber {FIRST} hours\nBalance: {SECOND}\n{SIGNS}",
        f"{USUAL}where x1 = number of benches, x2 = number of stools",
        f"{USUAL}Solution:\nx1 + 2x2 + s1 = 10",
        f"{USUAL}What I got:\n- x1 = 20/3\n- x2 = 5/3",
    ],
)
def test_a_paste_is_read_as_it_stands(text):
    assert content(typed(text)) == content(typed(USUAL))


@pytest.mark.parametrize(
    ("direction", "connective", "ending"),
    [
        ("Minimizar", "sujeto a:", "x1, x2 enteras"),
        ("Minimizar", "Sujeito a", "x1 e x2 inteiros"),
        ("Minimiser", "sous les contraintes", "x1 et x2 entiers"),
        ("Minimizzare", "soggetto a", "x1, x2 interi"),
        ("Minimiere", "unter den Nebenbedingungen", "x1 und x2 ganzzahlig"),
        ("Să se minimizeze", "astfel încât", "x1, x2 întregi"),
    ],
)
def test_the_usual_words_of_other_languages(direction, connective, ending):
    plain = USUAL.replace("max", "min") + "int x1, x2"
    assert content(typed(f"{direction} z = 3x1 + 4x2\n{connective}\n{ROWS}\n{ending}")) == content(typed(plain))


@pytest.mark.parametrize(
    "text",
    [
        MATLAB,
        "c = np.array([3, 4])\nA = np.array([[1, 2], [1, -1]])\nb = np.array([10, 5])\nmax c @ x\nA @ x <= b\nx >= 0",
        r"\max c^T x, Ax \le b, x \ge 0, \quad A = \begin{pmatrix} 1 & 2 \\ 1 & -1 \end{pmatrix},"
        r" b = \begin{pmatrix} 10 \\ 5 \end{pmatrix}, c = (3, 4)^T",
        "max cx\nAx <= b\nx >= 0\nc = 3 4\nb = 10 5\nA =\n1 2\n1 -1",
    ],
)
def test_a_problem_set_by_its_matrices(text):
    assert content(typed(text)) == content(typed(USUAL))


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("[10; 5]", "[10; 5; 1]", "matrix_rows"),
        ("[3 4]", "[3 4 5]", "matrix_columns"),
        ("max c'*x subject to ", "", "matrix_direction"),
        ("max", "d = [7 7];\nmax", "unused_matrix"),
    ],
)
def test_matrices_that_do_not_fit(old, new, key):
    assert refusal(MATLAB.replace(old, new)).message.key == f"input.{key}"


@pytest.mark.parametrize(
    ("rows", "meant", "notice"),
    [
        ("- x + y <= 4\n- -x + 2y <= 5", "x + y <= 4\n-x + 2y <= 5", "bullets"),
        ("- x + y <= 4\n- x >= 0\n- y >= 0", "x + y <= 4", "bullets"),
        ("- x + y <= 4\n- 2x + y <= 5", "-x + y <= 4\n-2x + y <= 5", "dashes_as_minus"),
        ("x + y <= 600(1)\nx <= 500(2)", "x + y <= 600\nx <= 500", "numbering"),
        ("x + y <= 60(8)", "x + y <= 480", "factor"),
        ("5.5x + y <= 40,000", "11/2 x + y <= 40000", "as_thousands"),
        ("7,5x + y <= 29.000", "15/2 x + y <= 29000", "as_thousands"),
        ("x + y <= 1,200,000\nx <= 2,500", "x + y <= 1200000\nx <= 2500", "as_thousands"),
        ("x + y <= 1,500", "x + y <= 3/2", "thousands"),
        ("x + y <= 4\n(no nonnegativity constraints)", "x + y <= 4\nx, y free", None),
        ("x + y <= 12 000", "x + y <= 12000", None),
        ("- x + y <= 4\nx + 2y <= 5", "-x + y <= 4\nx + 2y <= 5", None),
        ("x + y <= 4\nOutput:\nx + 2y = 5", "x + y <= 4\nx + 2y = 5", None),
    ],
)
def test_the_whole_file_decides_and_a_doubt_is_named(rows, meant, notice):
    problem = typed(f"max 3x + 2y\n{rows}")
    assert content(problem) == content(typed(f"max 3x + 2y\n{meant}"))
    assert notices(problem) - {"assumed_nonnegative"} == ({notice} if notice else set())


@pytest.mark.parametrize(
    ("rows", "key", "line"),
    [
        ("- x + y <= 4\n- 2x + y <= 5\n- x + 3y <= 9", "dashes", 2),
        ("x + y <= 600\nx <= 500(2)", "number_or_factor", 3),
        ("x + y <= 10 (x at most 2)", "condition_in_words", 2),
        ("x + y <= 10 (at least two tables)", "condition_in_words", 2),
        ("x + y <= 10\nStools are limited to 4.", "condition_in_words", 3),
        ("x + y <= 10\nx should be no bigger than y", "condition_in_words", 3),
        ("x + y <= 10\nThe variables may take any sign.", "condition_in_words", 3),
        ("x + y <= 10\nHalf of x + y <= 3", "condition_in_words", 3),
        ("x + y <= 10\na) Solve it.\nb) Solve it in integers.", "condition_in_words", 4),
        ("x + y <= 10\na) Solve it.\nb) Solve it again with x <= 2.", "after_task", 4),
    ],
)
def test_what_may_hold_a_condition_is_never_dropped(rows, key, line):
    error = refusal(f"max 3x + 2y\n{rows}")
    assert (error.message.key, error.place.line) == (f"input.{key}", line)


def test_a_word_problem_is_refused_with_an_example():
    error = refusal("A joiner makes benches and stools.\nA bench takes 3 hours and earns 40 lei.\nWhat should he make?")
    assert "max" in str(error) and "<=" in str(error)


def test_remarks_become_labels_and_a_heading_the_title():
    problem = typed(MARKDOWN.replace("## ", ""))
    assert (problem.title, [row.label for row in problem.constraints]) == (
        "Exercise 3: a workshop",
        ["oak, in m", "balance"],
    )
    assert notices(problem) == {"questions"}


def test_an_error_shows_the_line_as_it_was_typed():
    line = r"- **Oak:** $x_1 \cdot x_2 \leq 10$"
    error = refusal(f"**Maximize** x1 + x2\n\n{line}")
    assert (error.place.line, error.place.text) == (3, line)
    assert line.index("x_1") < error.place.column <= line.index("x_2") + 1


@given(
    problems(rows=(1, 4)),
    st.sampled_from(["{}", "`{}`", "${}$", "**{}**", r"\({}\)", "<code>{}</code>"]),
    st.sampled_from(["", "• ", "* ", "> ", "- ", "{n}. ", "({n}) "]),
    st.sampled_from(["", "Consider the following linear program:\n", "### Tema 4\n\n"]),
    st.sampled_from(["", "subject to\n", "**Sujeto a:**\n\n"]),
    st.sampled_from(["", "\nSolve it graphically.", "\n(a) Write the dual.\n(b) Find the range of the cost of x1."]),
)
def test_decoration_never_changes_a_problem(problem, style, bullet, opening, connective, closing):
    """It may leave a doubt, which is then named."""
    plain = problem_text(problem)
    objective, *rows = (style.format(line) for line in plain.splitlines() if line.strip())
    body = "".join(bullet.format(n=n) + row + "\n" for n, row in enumerate(rows, 1))
    try:
        read = typed(f"{opening}{objective}\n{connective}{body}{closing}")
    except InputError as error:
        assert bullet == "- ", error
    else:
        assert content(read) == content(typed(plain)) or "dashes_as_minus" in notices(read)


def test_a_problem_as_the_argument(cli):
    assert json.loads(cli("solve", "max 3x + 2y; x + y <= 4; x <= 3", "--format", "json").out)["objective"] == "11"
    assert "<argument>:1:" in cli("solve", "max x; x*x <= 4").err
    Path("a<=b").write_text(USUAL)
    assert cli("solve", "a<=b", "--format", "json").out == cli("solve", USUAL, "--format", "json").out


def test_bases_of_a_bare_system(cli):
    system = "x1 + x2 + x3 = 4\nx1 - x2 + x4 = 2\nx1, x2, x3, x4 >= 0"
    bare, whole = (json.loads(cli("bases", text, "--format", "json").out) for text in (system, f"max x1\n{system}"))
    assert (bare["status"], {b["objective"] for b in bare["bases"]}) == ("feasible", {None})
    assert [b["solution"] for b in bare["bases"]] == [b["solution"] for b in whole["bases"]]
    assert "optim" not in cli("bases", system).out


def test_a_markdown_file_has_bullets():
    Path("p.md").write_text("max 3x + 2y\n\n- x + y <= 4\n- 2x + y <= 5\n")
    assert content(tutor.read("p.md")) == content(typed("max 3x + 2y\nx + y <= 4\n2x + y <= 5"))


@pytest.mark.parametrize(
    ("head", "last", "rows"),
    [("", "Răspuns: z = 12", 1), ("f = ", "Answer: max f = 12.", 1), ("", "solution: y = 1", 2)],
)
def test_an_answer_that_gives_only_the_optimum_is_no_constraint(head, last, rows):
    problem = tutor.read(text=f"max {head}3x + 2y\nx + y <= 4\n{last}")
    assert (problem.names, len(problem.constraints)) == (("x", "y"), rows)
