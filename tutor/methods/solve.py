"""From a problem and the user's options to the method that fits, and on to the conclusion."""

from dataclasses import replace
from importlib.util import find_spec

from tutor.choices import INTEGER_METHODS
from tutor.engine.events import Concluded, Notice, Stated, Steps
from tutor.engine.verdict import Verdict
from tutor.errors import InputError, Stopped
from tutor.language import Message
from tutor.methods.linear import simplex
from tutor.methods.run import Options, Run
from tutor.methods.vertices import optimal_set
from tutor.model.problem import Problem
from tutor.model.standard import standard_form


def worked_solution(problem: Problem, options: Options) -> Steps[Verdict]:
    run = Run(options)
    return concluding(problem, solve(problem, run), run)


def concluding(problem: Problem, work: Steps[Verdict], run: Run, stated: Problem | None = None) -> Steps[Verdict]:
    """State the problem, do the work, and conclude, even if the work stops short."""
    yield Stated(stated or problem)
    try:
        verdict = yield from work
    except Stopped as stop:
        verdict = Verdict(problem, stop.status, reason=stop.reason)
    if verdict.dual is not None:
        verdict = replace(verdict, optima=optimal_set(verdict))
    if run.requests:
        yield Notice(Message("usage.enter_unused", names=run.requests))
    if verdict.status != "parametric":
        yield Concluded(verdict)
    return verdict


def solve(problem: Problem, run: Run) -> Steps[Verdict]:
    """The steps of the method that fits. A request that does not fit is refused before the first step."""
    method = run.options.method
    if run.options.basis and method not in ("auto", "primal", "two-phase", "big-m", "dual", "revised"):
        raise InputError("usage.option_unused", option="--basis", what=f"--method {method}")
    if problem.parameter:
        from tutor.methods.parametric import study

        if problem.integers or not problem.is_linear or method not in ("auto", "two-phase"):
            raise InputError("usage.study_is_linear", name=problem.parameter.name)
        return study(problem, run)
    if not problem.is_linear:
        from tutor.methods.reductions import reduced

        return reduced(problem, lambda part: solve(part, run))
    if problem.integers or method in INTEGER_METHODS:
        from tutor.methods.integer import solve_integer

        return solve_integer(problem, run)
    if method == "via-dual":
        from tutor.methods.duality import via_dual

        return via_dual(problem, run)
    if method == "graphical":
        from tutor.methods.graphical import graphical

        return graphical(problem)
    large = not problem.is_book_sized and not problem.numbers.symbols
    if large and run.options.leave_the_path_open and find_spec("highspy"):
        from tutor.methods.warm_start import warm_started

        return warm_started(standard_form(problem), run)
    return simplex(problem, run, method)
