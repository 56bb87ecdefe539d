"""Events as JSON. Numbers are strings in Python syntax, and names never depend on the notation."""

import json
from collections.abc import Iterable, Sequence
from functools import singledispatch
from importlib import import_module
from shutil import copyfileobj
from tempfile import SpooledTemporaryFile
from typing import Any, TextIO, TypeAlias

from tutor.engine.basis import Basis
from tutor.engine.certificate import gaps
from tutor.engine.events import Concluded, Event, Notice, Stated
from tutor.engine.tableau import Tableau
from tutor.engine.verdict import Verdict
from tutor.model.numbers import Number, Point

SCHEMA = 1
Json: TypeAlias = dict[str, Any]
CORE_TOPICS = ("statement", "conclusion")
REPORTERS = {"marking": "marks", "transport": "plans"}
STEP_KEYS = ("entering", "leaving", "before", "after", "tableau")


def write(events: Iterable[Event], stream: TextIO, *, steps: bool, language: str = "en") -> None:
    """The steps wait in a temporary file, so that memory stays flat and an error leaves no half object."""
    result: Json = {"schema": SCHEMA}
    pivots, notices = [], []
    with SpooledTemporaryFile(2**18, "w+", encoding="utf-8") as waiting:
        for count, event in enumerate(events):
            if event.essential and event.topic not in CORE_TOPICS:
                import_module(f"tutor.writers.json.{REPORTERS.get(event.topic, 'reports')}")
            if event.kind == "pivot":
                pivots.append([state(vars(event)[key]) for key in ("entering", "leaving")])
            if isinstance(event, Stated | Notice):
                messages = event.problem.notices if isinstance(event, Stated) else [event.message]
                notices += [message.text(language) for message in messages]
            elif event.essential:
                result |= report(event, language)
            if steps:
                waiting.write(",\n    " * bool(count) + _dumped(_step(event)))
        result |= {"pivots": pivots, "notices": notices}
        stream.write("{\n" + ",\n".join(f"  {_dumped(key)}: {_dumped(value)}" for key, value in result.items()))
        if steps:
            stream.write(',\n  "steps": [\n    ')
            waiting.seek(0)
            copyfileobj(waiting, stream)
            stream.write("\n  ]")
        stream.write("\n}\n")


def _dumped(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


@singledispatch
def report(event: Event, language: str) -> Json:
    """The keys that an essential event adds to the result."""
    return {}


@report.register
def _concluded(event: Concluded, language: str) -> Json:
    return verdict_keys(event.verdict, language)


def verdict_keys(verdict: Verdict, language: str) -> Json:
    problem, optima = verdict.problem, verdict.optima
    keys: Json = {
        "status": verdict.status,
        "objective": None if verdict.objective is None else str(verdict.objective),
        "solution": None if verdict.point is None else named(verdict.point),
    }
    for key, multipliers, costs in (("dual", verdict.dual, problem.objective.terms), ("farkas", verdict.farkas, {})):
        if multipliers is not None:
            keys[key] = strings(multipliers)
            weights = gaps(problem, multipliers, costs)
            if bounded := [v.name for v in problem.variables if v.sign is None]:
                keys["bound_duals"] = {name: str(weights[name]) for name in bounded}
    if verdict.ray is not None:
        keys["ray"] = named(verdict.ray)
    if verdict.status == "optimal":
        whole = optima if optima and optima.complete else None
        keys["unique"] = verdict.unique
        keys["optimal_vertices"] = whole and [named(point) for point in whole.points]
        keys["optimal_rays"] = whole and [named(ray) for ray in whole.rays]
        keys["attained"] = verdict.attained
    if verdict.other_points:
        keys["other_solutions"] = [named(point) for point in verdict.other_points]
    if verdict.bound is not None:
        keys["bound"] = str(verdict.bound)
    if verdict.reason:
        keys["reason"] = verdict.reason.text(language)
    return keys


def named(point: Point) -> dict[str, str]:
    return {name: str(x) for name, x in point.items()}


def strings(numbers: Iterable[Number]) -> list[str]:
    return [str(x) for x in numbers]


def limits(pair: Sequence[Number | None]) -> list[str]:
    return [infinite if x is None else str(x) for x, infinite in zip(pair, ("-oo", "oo"), strict=True)]


def _step(event: Event) -> Json:
    fields = {key: value for key, value in vars(event).items() if key in STEP_KEYS}
    return {"kind": event.kind, **{key: state(value) for key, value in fields.items()}}


@singledispatch
def state(value: object) -> object:
    """A field of a step."""
    return value


@state.register
def _basis(tableau: Basis) -> object:
    keys: Json = {"basis": tableau.basis, "values": strings(map(tableau.value, tableau.basis)), "z": str(tableau.z)}
    if not isinstance(tableau, Tableau):
        return keys | {
            "inverse": [*map(strings, tableau.inverse())],
            "multipliers": strings(tableau.multipliers().values()),
        }
    rows = [strings(row[j] for j in tableau.columns) for row in tableau.lines]
    return {"columns": tableau.columns, **keys, "rows": rows, "reduced": strings(map(tableau.reduced, tableau.columns))}
