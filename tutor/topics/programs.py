"""How linear and integer programs are set as exercises."""

from collections.abc import Iterator
from itertools import count
from random import Random
from typing import cast

from tutor.core.choices import ExerciseMethod, IntegerMethod, Method, Outcome, SimplexMethod, words
from tutor.core.events import Event
from tutor.core.setting import Setter, Size, Trial, Wish
from tutor.lp.problem import Problem
from tutor.lp.verdict import Optimal
from tutor.topics.simplex.draw import programs
from tutor.topics.simplex.events import Concluded
from tutor.topics.simplex.request import Request
from tutor.topics.simplex.run import Options
from tutor.topics.solve import Extras, full_solution

# A seed keeps its problems only as long as this many are drawn before any is built. A class has no need to wait.
PATIENCE, PATIENCE_FOR_A_CLASS = 6000, 300


class ProgramSetter(Setter[Problem]):
    def steps(self, given: Problem, method: str, *, picture: bool) -> Iterator[Event]:
        return full_solution(given, Options(cast(Method, method)), Extras(), plot=False)


class LinearSetter(ProgramSetter):
    methods = (*words(SimplexMethod), "via-dual", "graphical")
    outcomes = ("unique", "multiple", "degenerate", "unbounded", "infeasible")
    counted = ("pivot",)
    usual, least = Size(3, 3), Size(1, 1)

    def usual_size(self, method: str, given: Size) -> Size:
        return self.usual._replace(variables=2) if method == "graphical" else self.usual

    def settled(self, wish: Wish) -> Wish:
        if wish.setting.method != "auto":
            return wish
        method = "two-phase" if wish.outcome == "infeasible" else "primal"
        return wish._replace(setting=wish.setting._replace(method=method))

    def draws(self, wish: Wish, random: Random) -> Iterator[Problem]:
        outcome, method = wish.outcome or "unique", wish.setting.method
        if method not in words(ExerciseMethod):
            method = "two-phase" if outcome == "infeasible" or method == "graphical" else "primal"
        request = Request(
            wish.size.variables, wish.size.constraints, cast(ExerciseMethod, method), wish.pivots, outcome
        )
        return programs(request, random, PATIENCE_FOR_A_CLASS if wish.alike else PATIENCE)

    def outcome(self, trial: Trial) -> Outcome:
        outcome = super().outcome(trial)
        optima = (e.verdict for e in trial.events if isinstance(e, Concluded) and isinstance(e.verdict, Optimal))
        is_degenerate = any(optimum.tableau and optimum.tableau.degenerate_rows() for optimum in optima)
        return "degenerate" if outcome == "unique" and is_degenerate else outcome


class IntegerSetter(ProgramSetter):
    methods = ("auto", *words(IntegerMethod))
    counted = ("pivot", "cut", "node-opened")
    usual, least = Size(2, 2), Size(2, 1)

    def draws(self, wish: Wish, random: Random) -> Iterator[Problem]:
        from tutor.topics.integer.draw import integer_program

        return (integer_program(wish.size, random) for _ in count())

    def outcome(self, trial: Trial) -> Outcome:
        """The last tableau does not show every other optimum, so they are sought."""
        from tutor.topics.integer.draw import is_the_only_optimum

        verdict = next(event.verdict for event in trial.events if isinstance(event, Concluded))
        problem, outcome = verdict.problem, super().outcome(trial)
        if outcome != "optimal" or not verdict.point or not problem.is_linear or problem.integers != problem.names:
            return outcome
        is_alone = is_the_only_optimum(problem, verdict.point)
        return "optimal" if is_alone is None else "unique" if is_alone else "multiple"

    def is_worthwhile(self, trial: Trial, wish: Wish) -> bool:
        from tutor.topics.integer.draw import is_worth_setting

        return is_worth_setting(trial)
