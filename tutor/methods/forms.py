"""A problem brought to its standard, canonical or mixed form."""

from collections.abc import Mapping

from tutor.engine.events import Event, Standardised
from tutor.errors import InputError
from tutor.model.forms import with_concordant_rows, with_nonnegative_variables
from tutor.model.numbers import ONE
from tutor.model.problem import Linear, Problem
from tutor.model.standard import nonnegative_variables, standard_form


class Transformed(Event, topic="forms", essential=True):
    """`signed` is the problem after the `substitutions`, and `result` after its rows have turned."""

    target: str
    problem: Problem
    substitutions: Mapping[str, Linear]
    signed: Problem
    result: Problem


class InStandardForm(Standardised, topic="forms", essential=True):
    @property
    def result(self) -> Problem:
        return self.form.as_problem()


def transformed(problem: Problem, target: str) -> Transformed | InStandardForm:
    if not problem.is_linear:
        raise InputError("usage.needs_linear", job="tutor form")
    if target == "standard":
        # The sign of a right side with symbols may be unknown, and any sign gives a standard form.
        kept = dict.fromkeys(range(len(problem.constraints)), ONE) if problem.numbers.symbols else None
        return InStandardForm(standard_form(problem, like=kept))
    signed = with_nonnegative_variables(problem)
    result = with_concordant_rows(signed, keep_equalities=target == "mixed")
    return Transformed(target, problem, nonnegative_variables(problem)[0], signed, result)
