"""The record of who has which problem, as the JSON file that `generate` writes and `check` reads."""

import json
from collections.abc import Callable, Mapping
from typing import NamedTuple, TypeVar, cast

from tutor.coach.classes.students import Student, is_a_file_name, words_in
from tutor.core.choices import RANGES, Asked, ExerciseTopic, words
from tutor.core.errors import InputError, Place
from tutor.core.setting import Setting
from tutor.readers.source import Source
from tutor.topics.exercises import Task, setter_of

T = TypeVar("T")
VERSION = 1
OPTIONS = {"source": str, "target": str, "maximize": bool, "undirected": bool}


class Record(NamedTuple):
    setting: Setting
    seed: int
    tasks: Mapping[Student, Task]

    def text(self, written: Callable[[Task], str]) -> str:
        topic, method, asked = self.setting
        options = {name: kind(value) for name, kind in OPTIONS.items() if _is_given(value := getattr(asked, name))}
        students = [student._asdict() | {"problem": written(task)} for student, task in self.tasks.items()]
        keys = {"version": VERSION, "seed": self.seed, "topic": topic, "method": method, "options": options}
        return json.dumps(keys | {"students": students}, ensure_ascii=False, indent=2) + "\n"


def _is_given(option: object) -> bool:
    return option is not None and option is not False


def read_record(source: Source) -> Record:
    def field(keys: object, name: str, kind: type[T], default: T | None = None) -> T:
        value = keys.get(name, default) if isinstance(keys, dict) else None
        if type(value) is not kind:
            raise source.error("classes.bad_key", name=name)
        return value

    def require(holds: object, name: str) -> None:
        if not holds:
            raise source.error("classes.bad_key", name=name)

    try:
        keys = json.loads(source.text)
    except json.JSONDecodeError as error:
        raise source.error("classes.no_json", error.lineno, error.colno) from None
    except (ValueError, RecursionError):
        raise source.error("classes.no_json") from None
    if (version := field(keys, "version", int)) != VERSION:
        raise InputError("classes.other_version", Place(source.name), version=version, own=VERSION)
    topic = cast(ExerciseTopic, field(keys, "topic", str))
    method, options = field(keys, "method", str), field(keys, "options", dict, {})
    require(topic in words(ExerciseTopic), "topic")
    require(method in setter_of(topic).methods, "method")
    require(options.keys() <= OPTIONS.keys(), "options")
    setting = Setting(topic, method, Asked(**{name: field(options, name, OPTIONS[name]) for name in options}))
    tasks: dict[Student, Task] = {}
    for entry in field(keys, "students", list):
        details = (field(entry, name, str, "") for name in Student._fields[3:])
        student = Student(field(entry, "number", int), field(entry, "name", str), field(entry, "file", str), *details)
        # A report is written under this name.
        require(is_a_file_name(student.file) and words_in(student.file), "file")
        tasks[student] = Task(setting, field(entry, "problem", str), f"{source.name}[{student.number}]")
    require(0 < len(keys["students"]) <= RANGES["count"][1], "students")
    require(len({student.file.casefold() for student in tasks}) == len(keys["students"]), "file")
    return Record(setting, field(keys, "seed", int), tasks)
