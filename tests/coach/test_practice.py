import io
from pathlib import Path

import pexpect
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.coach.test_plans import worked_plans
from tests.support import TUTOR, assert_agrees_with_highs, boxed, problems, with_integers
from tests.topics.transport.test_methods import TABLE
from tutor.coach.practice import Practice
from tutor.core.events import silently
from tutor.core.stepper import Lesson, Pick, YesOrNo
from tutor.topics.solve import lesson_on
from tutor.topics.transport.lesson import TransportLesson
from tutor.topics.transport.potentials import transport


@pytest.fixture
def practise(cli, monkeypatch):
    def call(answers, *arguments):
        monkeypatch.setattr("sys.stdin", io.StringIO(answers.replace(", ", "\n") + "\n"))
        return cli("practice", *arguments)

    return call


def test_a_session_on_a_pseudo_terminal():
    child = pexpect.spawn(TUTOR[0], [*TUTOR[1:], "practice", "pb-1.1-01"], encoding="utf-8", timeout=60)
    for answer, reply in [
        ("yes", "the objective can still"),
        ("no", "Right"),
        ("hint", "Any column with a negative value"),
        ("x1", "Right"),
        ("x6", "not the least"),
        ("x5", "Tableau 2"),
        ("undo", "Tableau 1"),
        ("no", "Right"),
        ("a2", "Right"),
        ("x4", "Tableau 2"),
        ("quit", "Stopped. Pivots: 1."),
    ]:
        child.expect_exact(" > ")
        child.sendline(answer)
        child.expect_exact(reply)
    child.expect(pexpect.EOF)
    assert child.wait() == 1


@pytest.mark.parametrize(
    ("answers", "arguments", "words"),
    [
        (
            "nu, x1, x5, nu, x2, x6, nu, x5, x4, da",
            ["pb-1.1-01", "--lang", "ro"],
            "Pivotări: 3. Corecte din prima: 10 din 10",
        ),
        ("n, x1, x3, y", ["pb-2.2-02", "--method", "dual"], "Solved. Pivots: 1."),
        ("n, A2, A7, n, x1, x6, n, x4, x5, y", ["ms-4.3.1", "--method", "big-m", "--notation", "ase"], "max f = 80"),
        ("n, x2, x2a, n, x1, x1a, y, n, x4, x5, y", ["ms-4.3.1"], "Phase II"),
        ("n, x1, x3, n, x2, none", ["p.lp"], "The problem is unbounded"),
    ],
)
def test_any_valid_path_reaches_the_conclusion(practise, answers, arguments, words):
    Path("p.lp").write_text("max x1 + x2\nx1 - x2 <= 1\n-x1 + x2 <= 1")
    result = practise(answers, *arguments)
    assert (result.status, words in result.words) == (0, True), result.out


def test_arithmetic_asks_for_each_row(practise):
    Path("p.lp").write_text("max 3x1\n2x1 <= 4")
    result = practise("n, x1, x2, 2 1, 2 1 2, 2 1 1/2, 6 0 1.5, y", "p.lp", "--arithmetic")
    assert "The entry under x₂ is not 2: 1/2 " in result.words
    assert "Wrong answers: 1." in result.words


def test_variables_may_be_called_z_c_and_b(practise):
    Path("p.lp").write_text("max 3z + 2c + b\nz + c + b <= 4\n2z + c <= 6")
    result = practise("n, z, x5, n, c, x4, y", "p.lp")
    assert (result.status, "Right at the first try: 7 of 7" in result.words) == (0, True), result.out


def test_a_transport_table_asks_for_potentials_and_cells(practise):
    Path("t.csv").write_text(TABLE)
    result = practise("0 -2, 0 -3, 4 6 10, no, 2 1, (1 3), 1 1, 2 3, 12, 0 -1, 4 4 8, yes", "t.csv")
    for said in ("u₂ + v₂ = 3", "worse by 4", "not a − corner", "which is 10 and not 15", "cost is 230"):
        assert said in result.words
    assert result.status == 0


def test_a_cut_asks_for_its_row_and_its_numbers(practise):
    Path("p.lp").write_text("max x1\n2x1 <= 3\nx1 in N")
    result = practise("n, x1, x2, y, x2, x1, 1/3 1/2, 1/2 1/2, n, x3, x2, y", "p.lp")
    for said in ("gives no cut", "does not give 1/3", "max z = 1"):
        assert said in result.words
    assert result.status == 0


class Pupil(Lesson):
    """Sits a lesson with any of the right answers, and keeps what it is shown."""

    def __init__(self, lesson, draw):
        self.lesson, self.draw, self.shown, self.asked = lesson, draw, [], 0

    def events(self, script):
        return self.lesson.events(script)

    def dialogue(self, event, number):
        dialogue = self.lesson.dialogue(event, number)
        return dialogue and self.overheard(dialogue)

    def overheard(self, dialogue):
        picked = None
        try:
            while True:
                self.question = dialogue.send(picked)
                picked = yield self.question
        except StopIteration as end:
            return end.value

    def answer(self, _):
        self.asked += 1
        # Free choices may go round in a cycle.
        assume(self.asked < 80)
        if isinstance(self.question, YesOrNo):
            return "yes" if self.question.answer else "no"
        if isinstance(self.question, Pick):
            return self.draw(st.sampled_from(self.question.right)) if self.question.right else "none"
        return "; ".join(map(str, self.question.numbers))

    def verdict(self):
        practice = Practice(self, self.shown.append, self.answer, lambda _: ())
        assert practice.run()
        assert practice.first_time == self.asked
        return silently(self.events([chosen for _, chosen in practice.decisions if chosen]))


@given(problems(variables=(1, 3), rows=(1, 3), signs=(1,)), st.sampled_from(["gomory", "gomory-mixed"]), st.data())
def test_any_cuts_lead_to_the_integer_optimum(problem, method, data):
    problem = with_integers(boxed(problem), None if method == "gomory" else 1)
    pupil = Pupil(lesson_on(problem, method, arithmetic=False, test_sign=1), data.draw)
    assert_agrees_with_highs(problem, pupil.verdict())


@given(worked_plans(), st.sampled_from(["northwest", "min-cost", "vogel"]), st.data())
def test_any_cells_lead_to_the_least_cost(worked, start, data):
    table = worked[1][0].table
    pupil = Pupil(TransportLesson(table, start, arithmetic=True), data.draw)
    assert pupil.verdict().value == silently(transport(table, "vogel")).value
