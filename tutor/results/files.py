"""The results that write other files than a solution: a problem, in our syntax or in another solver's."""

from __future__ import annotations

from typing import TYPE_CHECKING

from tutor.core.choices import SolverFormat
from tutor.core.display import any_digits
from tutor.core.errors import InputError
from tutor.results.result import Result, Watcher
from tutor.writers.output import Output

if TYPE_CHECKING:
    from tutor.lp.problem import Problem


class Rewritten(Result):
    """Its first key is a problem. A name that ends in .lp asks for that, and any other for the explanation."""

    def deliver(self, output: Output, watch: Watcher = iter) -> None:
        if output.format or output.suffix != ".lp":
            super().deliver(output, watch)
            return
        from tutor.writers.problems.textbook import problem_text

        with output.opened(self._inputs) as stream:
            stream.write(problem_text(getattr(self, self._keys[0])))


class Exported(Result):
    """A problem as the `text` of another solver's file."""

    def __init__(self, problem: Problem, to: SolverFormat) -> None:
        from tutor.lp.requirements import require_linear
        from tutor.topics.simplex.events import Restated
        from tutor.writers.problems.solvers import cplex_text, mps_text

        require_linear(problem.relaxed(), f"--to {to}", symbols=False)
        super().__init__(lambda _: [Restated(problem)], problem.title, [problem.path], "problem text")
        self._to = to
        with any_digits():
            self.text = cplex_text(problem) if to == "cplex" else mps_text(problem)

    def deliver(self, output: Output, watch: Watcher = iter) -> None:
        if output.format:
            raise InputError("usage.option_unused", option="--format", what=f"--to {self._to}")
        if output.is_paper:
            raise InputError("usage.option_unused", option=f"-o {output.path}", what=f"--to {self._to}")
        with output.opened(self._inputs) as stream:
            stream.write(self.text)
