"""Which dialect a file is in, and its reader."""

from tutor.model.problem import Problem
from tutor.readers.source import Source
from tutor.readers.textbook import read_textbook


def read_problem(source: Source, dialect: str | None = None) -> Problem:
    return read_textbook(source)
