"""The textbook syntax: a problem as it stands in a notebook."""

from tutor.readers.textbook.problem import read_system, read_textbook

__all__ = ["read_system", "read_textbook"]
