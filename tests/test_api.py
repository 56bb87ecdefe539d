import pytest
import sympy

import tutor
from tutor.readers.library import bundled

PATH = bundled()["pb-1.1-01"]


def test_a_problem_gives_sympy_matrices():
    problem = tutor.read(PATH)
    assert sympy.Matrix([[1, 2, 3], [1, -1, 0], [1, 0, 2]]) == problem.A
    assert (list(problem.b), list(problem.c)) == ([10, 5, 6], [3, 4, 1])
    assert (problem.sense, problem.names, problem.relations) == ("max", ("x1", "x2", "x3"), ("<=",) * 3)


def test_a_solution_gives_sympy_numbers():
    solution = tutor.solve(tutor.read(PATH))
    assert isinstance(solution.objective, sympy.Rational)
    assert (solution.status, solution.objective, solution.unique) == ("optimal", 26, True)
    assert solution.values == {"x1": 6, "x2": 2, "x3": 0}
    assert (solution.dual.T * solution.problem.b)[0] == 26


def test_events_can_be_read_twice_and_hold_matrices():
    solution = tutor.solve(tutor.read(PATH), enter=["x1"])
    for _ in range(2):
        pivots = [event for event in solution.events() if event.kind == "pivot"]
        assert [(p.entering, p.leaving) for p in pivots] == [("x1", "x5"), ("x2", "x6"), ("x5", "x4")]
    first = pivots[0].before
    assert first.matrix == solution.problem.A.row_join(sympy.eye(3))
    assert (list(first.values), list(first.reduced_costs)) == ([10, 5, 6], [-3, -4, -1, 0, 0, 0])


def test_check_gives_the_json_keys():
    marks = tutor.check(tutor.read(PATH), answer="(7, 2, 0)")
    assert not marks["correct"]
    assert [mistake["message"] for mistake in marks["mistakes"]] == [
        "Constraint 1 is broken.",
        "Constraint 3 is broken.",
    ]


def test_bad_requests_raise():
    with pytest.raises(tutor.InputError, match=r"<text>:1:7: .*missing"):
        tutor.read(text="max x+")
    with pytest.raises(tutor.InputError, match="two-phase"):
        tutor.solve(tutor.read(PATH), method="twophase")
    with pytest.raises(TypeError):
        tutor.read()
