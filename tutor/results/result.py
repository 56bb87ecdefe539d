"""The result of any job."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, ClassVar, TypeAlias

from tutor.core.choices import MANY_PIVOTS, AnyFormat, Format, Language, NotationName, require_choice, require_ranges
from tutor.core.display import any_digits
from tutor.core.events import Event, Report
from tutor.core.messages import Message
from tutor.inputs import File
from tutor.writers.output import Output, Title

Work: TypeAlias = Callable[[Output], Iterable[Event]]
Watcher: TypeAlias = Callable[[Iterator[Event]], Iterator[Event]]

MOST_EVENTS_SHOWN = 3 * MANY_PIVOTS


class Result:
    """The keys of the command's JSON as attributes, in sympy numbers. One that does not apply is None.

    No step is kept in memory: `events`, `json` and `write` each do the work afresh.
    """

    _keys: tuple[str, ...] = ()
    _formats: ClassVar[tuple[object, ...]] = (Format,)

    def __init__(self, work: Work, title: Title, inputs: Sequence[str], keys: str, *, lazy: bool = False) -> None:
        self._work, self._title, self._inputs, self._keys = work, title, inputs, (*keys.split(), "notices")
        self._report: Report | None = None
        self._is_long = False
        if not lazy:
            self._reported()

    def events(self) -> Iterator[Event]:
        """The steps. Each has a `kind`."""
        return iter(self._work(Output()))

    def json(self, *, steps: bool = False, lang: Language = "en") -> dict[str, Any]:
        """What the command prints with --format json."""
        import json

        require_choice("lang", lang, Language)
        keys: dict[str, Any] = json.loads(self._rendered(Output("json", lang=lang, steps=steps)))
        return keys

    def write(
        self,
        path: File | None = None,
        *,
        format: AnyFormat | None = None,
        steps: bool = False,
        arithmetic: bool = False,
        decimals: int | None = None,
        plot: File | None = None,
        lang: Language = "en",
        notation: NotationName = "unibuc",
        ascii: bool = False,
        fragment: bool = False,
        name: str | None = None,
        title: str | None = None,
    ) -> None:
        """Write it as the command does with -o and these options. Without a path it is printed."""
        require_choice("format", format, *self._formats)
        require_choice("lang", lang, Language)
        require_choice("notation", notation, NotationName)
        require_ranges(decimals=decimals)
        file, picture = (None if given is None else os.fspath(given) for given in (path, plot))
        output = Output(
            format, file, lang, notation, steps, arithmetic, ascii, fragment, decimals, picture, name, title
        )
        with any_digits():
            self.deliver(output)

    def deliver(self, output: Output, watch: Watcher = iter) -> None:
        """`write`, for a caller that watches the events go by."""
        output.write(watch(self._recorded(self._work(output))), self._title, self._inputs)

    def _rendered(self, output: Output) -> str:
        with any_digits():
            return output.rendered(self._recorded(self._work(output)), self._title)

    def _recorded(self, events: Iterable[Event]) -> Iterator[Event]:
        """The first run to reach its end gives the values."""
        if self._report is not None:
            yield from events
            return
        report: Report = {}
        notices, count, pivots, is_long = list[Message](), 0, 0, False
        for event in events:
            count += 1
            if event.kind == "pivot":
                pivots += 1
            if event.essential:
                report |= event.report()
                notices += event.notices()
                is_long = is_long or event.length_warning() is not None
            yield event
        self._report = report | {"notices": notices}
        self._is_long = is_long or pivots > MANY_PIVOTS or count > MOST_EVENTS_SHOWN

    def _reported(self) -> Report:
        if self._report is None:
            deque(self._recorded(self.events()), 0)
        return self._report or {}

    def __getattr__(self, name: str) -> Any:
        if name not in self._keys:
            raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
        from tutor.results.values import for_python

        return vars(self).setdefault(name, for_python(self._reported().get(name)))

    def __dir__(self) -> Iterable[str]:
        return {*super().__dir__(), *self._keys}

    def __repr__(self) -> str:
        with any_digits():
            shown = (f"{name}={getattr(self, name)!r}" for name in self._keys[:-1] if getattr(self, name) is not None)
            return f"{type(self).__name__}({', '.join(shown)})"

    def _repr_html_(self) -> str:
        """The worked solution, or only the conclusion if that would be long."""
        from tutor.results.notebook import in_a_cell

        self._reported()
        return in_a_cell(self._rendered(Output("html", steps=not self._is_long, fragment=True)))
