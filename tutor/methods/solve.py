"""From a problem and the user's options to the method that fits, and on to the conclusion."""

from dataclasses import replace

from tutor.engine.events import Concluded, Notice, Stated, Steps
from tutor.engine.verdict import Verdict
from tutor.errors import InputError, Stopped
from tutor.language import Message
from tutor.methods.linear import simplex
from tutor.methods.run import Options, Run
from tutor.methods.vertices import optimal_set
from tutor.model.problem import Problem


def worked_solution(problem: Problem, options: Options) -> Steps[Verdict]:
    run = Run(options)
    return (yield from concluding(problem, solve(problem, run), run))


def concluding(problem: Problem, work: Steps[Verdict], run: Run) -> Steps[Verdict]:
    """State the problem, do the work, and conclude, even if the work stops short."""
    yield Stated(problem)
    try:
        verdict = yield from work
    except Stopped as stop:
        verdict = Verdict(problem, stop.status, reason=stop.reason)
    if verdict.dual is not None:
        verdict = replace(verdict, optima=optimal_set(verdict))
    if run.requests:
        yield Notice(Message("usage.enter_unused", names=run.requests))
    yield Concluded(verdict)
    return verdict


def solve(problem: Problem, run: Run) -> Steps[Verdict]:
    if problem.integers or problem.parameter or not problem.is_linear:
        raise InputError("usage.option_unused", option="solve", what="this kind of problem")
    return simplex(problem, run, run.options.method)
