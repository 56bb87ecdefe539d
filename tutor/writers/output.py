"""The way from events to the chosen format and place."""

import io
import sys
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TextIO, TypeAlias

from tutor.core.choices import AnyFormat, Format, Language, NotationName, Spreadsheet
from tutor.core.errors import InputError, Place
from tutor.core.events import Event, Picture
from tutor.core.messages import Message
from tutor.writers.files import can_encode, refuse_overwriting, text_file

if TYPE_CHECKING:
    from tutor.document.voice import Style
    from tutor.writers.figures.gallery import Gallery

# The input's own title, or else the job's, which the terminal leaves out.
Title: TypeAlias = str | Message

EXTENSIONS: dict[str, Format] = {
    ".txt": "text",
    ".md": "markdown",
    ".markdown": "markdown",
    ".tex": "latex",
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".docx": "docx",
    ".json": "json",
}
SPREADSHEETS: tuple[Spreadsheet, ...] = ("csv", "xlsx")
BINARY = ("pdf", "docx", "xlsx")
SIGNS = "ș₁ⱼ≤↑┼⎧"


def extension_of(format: AnyFormat) -> str:
    return next(suffix for suffix, own in EXTENSIONS.items() if own == format)


class Output(NamedTuple):
    """The output options. A `path` of None is standard output; `warn` gets what the user should hear of."""

    format: AnyFormat | None = None
    path: str | None = None
    lang: Language = "en"
    notation: NotationName = "unibuc"
    steps: bool = False
    arithmetic: bool = False
    ascii: bool = False
    fragment: bool = False
    decimals: int | None = None
    plot: str | None = None
    name: str | None = None
    title: str | None = None
    warn: Callable[[Message], None] = lambda message: warnings.warn(message.text(), stacklevel=2)

    @property
    def suffix(self) -> str:
        return Path(self.path or "").suffix.lower()

    @property
    def chosen(self) -> AnyFormat:
        """--format, else the extension of -o, else text."""
        if not self.format and self.suffix and self.suffix not in EXTENSIONS:
            raise InputError("usage.unknown_extension", Place(self.path or ""), names=tuple(EXTENSIONS))
        return self.format or EXTENSIONS.get(self.suffix, "text")

    @property
    def is_paper(self) -> bool:
        """Whether -o names a PDF or a Word file."""
        return EXTENSIONS.get(self.suffix) in BINARY

    @property
    def spreadsheet(self) -> Spreadsheet | None:
        return next((name for name in SPREADSHEETS if (self.format or self.suffix[1:]) == name), None)

    @property
    def worked(self) -> bool:
        return self.steps or self.arithmetic

    def draws(self, fits: bool = True) -> bool:
        """Whether a figure is wanted, where one `fits` on a page."""
        if self.plot and not fits:
            raise InputError("figures.too_many")
        return fits and (bool(self.plot) or self.chosen not in ("text", "json"))

    @property
    def is_ascii(self) -> bool:
        return self.ascii or (not self.path and not can_encode(SIGNS, sys.stdout.encoding))

    @property
    def style(self) -> "Style":
        from tutor.document.voice import Style

        return Style(self.lang, self.notation, self.worked, self.arithmetic, self.decimals, self.chosen == "html")

    @contextmanager
    def opened(self, inputs: Sequence[str], *, utf8: bool = True) -> Iterator[TextIO]:
        """The file of -o, or standard output. A format other than text is always UTF-8."""
        if self.path is None:
            if utf8 and isinstance(sys.stdout, io.TextIOWrapper):
                sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
            yield sys.stdout
            return
        refuse_overwriting(self.path, inputs)
        with text_file(self.path) as stream:
            yield stream

    def write(self, events: Iterable[Event], heading: Title, inputs: Sequence[str]) -> None:
        from tutor.writers.figures.gallery import Gallery

        chosen, gallery = self.chosen, Gallery(self.plot, self.path, inputs, self.warn)
        if chosen in BINARY and self.path is None and (sys.stdout.isatty() or not hasattr(sys.stdout, "buffer")):
            raise InputError("usage.needs_file", format=chosen)
        with self.opened(inputs, utf8=chosen != "text") as stream:
            self._render(events, heading, stream, gallery)

    def rendered(self, events: Iterable[Event], heading: Title) -> str:
        from tutor.writers.figures.gallery import Gallery

        stream = io.StringIO()
        self._render(events, heading, stream, Gallery(self.plot, None, (), self.warn))
        return stream.getvalue()

    def _render(self, events: Iterable[Event], heading: Title, stream: TextIO, gallery: "Gallery") -> None:
        if self.chosen == "json":
            from tutor.writers import json

            json.write(self._with_figures(events, gallery), stream, steps=self.worked, language=self.lang)
            return
        from tutor.document.blocks import Document, Text
        from tutor.document.narrate import narrate
        from tutor.document.story import Story
        from tutor.writers.target import Target

        writer = import_module(f"tutor.writers.{'terminal' if self.chosen == 'text' else self.chosen}")
        story, heading = Story(self.style), self.title or heading
        if isinstance(heading, str):
            title = Text([heading])
        else:
            title = Text() if self.chosen == "text" else story.voice.tell(heading)
        blocks = gallery.placed(narrate(events, story), self.chosen, story.voice.tell)
        target = Target(stream, self.is_ascii, self.fragment, is_file=bool(self.path))
        writer.write(Document(title, self.lang, blocks, self.name or ""), target)

    def _with_figures(self, events: Iterable[Event], gallery: "Gallery") -> Iterator[Event]:
        """JSON has no figures, but --plot still gets its file."""
        for event in events:
            if self.plot and isinstance(event, Picture):
                from tutor.document.narrate import narrate
                from tutor.document.story import Story

                story = Story(self.style)
                deque(gallery.placed(narrate([event], story), "json", story.voice.tell), 0)
            yield event
