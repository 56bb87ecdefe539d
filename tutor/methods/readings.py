"""What may follow a conclusion: the dual reading of an optimum, and the economic one."""

from tutor.engine.events import Event, Notice, Steps
from tutor.engine.verdict import Verdict
from tutor.language import Message
from tutor.methods.linear import with_plain_tableau
from tutor.methods.requirements import require_linear
from tutor.methods.sensitivity import Analysed, analysed
from tutor.model.problem import Problem


class DualityShown(Event, topic="slackness", essential=True):
    verdict: Verdict


class Interpreted(Event, topic="economics", essential=True):
    """An optimum, to be read as a plan of activities that use resources."""

    analysis: Analysed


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
