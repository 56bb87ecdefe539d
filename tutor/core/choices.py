"""The closed sets of words that options take and results have. They stand apart so that the help needs no sympy."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias, get_args

from tutor.core.errors import Halt, InputError

SimplexMethod: TypeAlias = Literal["auto", "primal", "two-phase", "big-m", "dual", "revised"]
IntegerMethod: TypeAlias = Literal["gomory", "gomory-discrete", "gomory-mixed", "branch-and-bound"]
Method: TypeAlias = Literal[SimplexMethod, "via-dual", "graphical", IntegerMethod]
ExerciseMethod: TypeAlias = Literal["primal", "two-phase", "big-m", "dual"]
Rule: TypeAlias = Literal["lexicographic", "bland", "dantzig"]
Explanation: TypeAlias = Literal["economic", "dictionary"]
Form: TypeAlias = Literal["standard", "canonical", "mixed"]
SolverFormat: TypeAlias = Literal["cplex", "mps"]
Start: TypeAlias = Literal["northwest", "min-cost", "row-min", "column-min", "vogel"]
GameMethod: TypeAlias = Literal["auto", "graphical", "simplex"]
PathMethod: TypeAlias = Literal["auto", "dijkstra", "ford", "bellman-kalaba"]
TreeMethod: TypeAlias = Literal["kruskal", "prim"]
# The commands whose problem is a table or a graph.
Topic: TypeAlias = Literal["transport", "assign", "game", "path", "flow", "tree", "hamilton", "schedule"]
ExerciseTopic: TypeAlias = Literal["linear", "integer", Topic]
# The methods by which a key may be worked.
KeyMethod: TypeAlias = Literal[Method, GameMethod, PathMethod, TreeMethod]
ExerciseOutcome: TypeAlias = Literal["unique", "multiple", "degenerate", "unbounded", "infeasible"]
Dialect: TypeAlias = Literal["textbook", "cplex", "lp_solve", "lindo", "mps", "ampl", "lingo"]
LastRowSign: TypeAlias = Literal["z-c", "c-z"]

Language: TypeAlias = Literal["ro", "en"]
NotationName: TypeAlias = Literal["unibuc", "ase", "politehnica", "matrix"]
DocumentFormat: TypeAlias = Literal["text", "markdown", "latex", "html", "pdf", "docx"]
Format: TypeAlias = Literal[DocumentFormat, "json"]
Spreadsheet: TypeAlias = Literal["csv", "xlsx"]
AnyFormat: TypeAlias = Literal[Format, Spreadsheet, "moodle"]

Sense: TypeAlias = Literal["max", "min"]
Ending: TypeAlias = Literal["optimal", "infeasible", "unbounded"]
Status: TypeAlias = Literal[Ending, "parametric", "cases", Halt]
Outcome: TypeAlias = Literal[ExerciseOutcome, Status]

# The least and the largest value of the options that count.
RANGES = {"variables": (1, 8), "constraints": (1, 6), "vertices": (4, 20), "count": (1, 1000), "decimals": (0, 1000)}
MANY_PIVOTS = 40


class Asked(NamedTuple):
    """The options that make a table or a graph a problem."""

    topic: Topic | None = None
    source: object = None
    target: object = None
    maximize: bool = False
    undirected: bool = False


class Practising(NamedTuple):
    """With `arithmetic` the student works out every cell."""

    method: Method | PathMethod
    start: Start
    arithmetic: bool


def words(*sets: object) -> tuple[str, ...]:
    return tuple(dict.fromkeys(word for choices in sets for word in get_args(choices)))


def require_choice(option: str, name: str | None, *sets: object) -> None:
    if name is not None and name not in words(*sets):
        raise InputError("usage.unknown_choice", option=option, name=name, names=words(*sets))


def require_one(options: Mapping[str, object]) -> None:
    """Of options that rule each other out."""
    given = [option for option, value in options.items() if value]
    if len(given) > 1:
        raise InputError("usage.option_unused", option=given[0], what=given[1])


def require_ranges(**options: int | None) -> None:
    for option, value in options.items():
        low, high = RANGES[option]
        if value is not None and not low <= value <= high:
            raise InputError("usage.not_in_range", option=option, text=value, low=low, high=high)
