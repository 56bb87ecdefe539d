"""What may follow a conclusion: the dual reading of an optimum, and the economic one."""

from tutor.engine.events import Notice, Steps
from tutor.engine.verdict import Verdict
from tutor.language import Message
from tutor.methods.duality import DualityShown, require_linear, with_plain_tableau
from tutor.methods.sensitivity import Interpreted, analysed
from tutor.model.problem import Problem


def with_readings(problem: Problem, steps: Steps[Verdict], *, duality: bool, economic: bool) -> Steps[Verdict]:
    option = "--duality" if duality else "--explain economic"
    require_linear(problem, option, symbols=not economic and not problem.parameter)
    verdict = yield from steps
    if verdict.status != "optimal":
        yield Notice(Message("duality.no_optimum", option=option))
        return verdict
    if duality:
        yield DualityShown(with_plain_tableau(verdict))
    if economic:
        yield Interpreted(analysed(verdict))
    return verdict
