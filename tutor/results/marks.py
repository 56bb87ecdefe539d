"""The result of marking: a report or a summary, a spreadsheet, and a folder of reports."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePath
from typing import TYPE_CHECKING

from tutor.core.choices import DocumentFormat, Format, Spreadsheet
from tutor.core.messages import Message
from tutor.results.result import Result, Watcher
from tutor.writers.folders import write_all
from tutor.writers.output import Output, extension_of

if TYPE_CHECKING:
    from tutor.coach.events import Entry, Marked, Summarised


class Marking(Result):
    """The `summary` of its sheets, be there one or several, can also be written as a spreadsheet."""

    _formats = (Format, Spreadsheet)

    def __init__(self, marks: Marked | Summarised, inputs: Sequence[str], summary: Summarised | None = None) -> None:
        keys = "correct complete mistakes unread remarks sheets points out_of common_mistakes"
        super().__init__(lambda _: [marks], Message("titles.check"), inputs, keys)
        self._summary = summary

    def deliver(self, output: Output, watch: Watcher = iter) -> None:
        if not output.spreadsheet:
            super().deliver(output, watch)
        elif self._summary is None:
            # An answer alone has no sheet to list.
            super().deliver(output._replace(format="text"), watch)
        else:
            summary = replace(self._summary, for_a_spreadsheet=True)
            output._replace(format=output.spreadsheet).write([summary], self._title, self._inputs)

    def hand_back(self, folder: str, format: DocumentFormat, output: Output) -> None:
        """A report for each student who handed something in. Outside a class, one for each sheet."""
        from tutor.coach.events import Returned

        def write(entries: list[Entry], path: str) -> None:
            student = entries[0].student
            report = output._replace(format=format, path=path, name=student.label if student else None)
            report.write([Returned(entry, len(entries) > 1) for entry in entries], self._title, [])

        reports = _reports(self._summary) if self._summary else {}
        write_all(folder, {name + extension_of(format): partial(write, own) for name, own in reports.items()})


def _reports(summary: Summarised) -> dict[str, list[Entry]]:
    """By the name of their file."""
    from tutor.coach.classes.students import file_name

    reports: dict[str, list[Entry]] = {}
    for n, entry in enumerate(summary.sheets, 1):
        if entry.student and entry.file:
            reports.setdefault(entry.student.file, []).append(entry)
        elif entry.file and not summary.is_a_class:
            reports[f"{n:0{len(str(len(summary.sheets)))}} {file_name(PurePath(entry.file).stem)}"] = [entry]
    return reports
