"""A tutor for linear programming: every tableau, exact, with the reason for each choice."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tutor.api import InputError, Problem, Solution, check, read, solve

__version__ = "1.0.0"
__all__ = ["InputError", "Problem", "Solution", "check", "read", "solve"]


def __getattr__(name: str) -> Any:
    # The API loads sympy, which `tutor --help` must not wait for.
    if name in __all__:
        return getattr(import_module("tutor.api"), name)
    raise AttributeError(f"module 'tutor' has no attribute {name!r}")
