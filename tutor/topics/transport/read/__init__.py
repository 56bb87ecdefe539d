"""A transport table, and a student's plan for one."""

from dataclasses import replace

from tutor.readers.sheets import grid_of
from tutor.topics.transport.problem import Transport
from tutor.topics.transport.read.table import read_table

__all__ = ["read_table", "table_in"]


def table_in(data: bytes, name: str, maximize: bool) -> Transport:
    return replace(read_table(grid_of(data, name), name), sense="max" if maximize else "min")
