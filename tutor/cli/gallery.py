"""Where the figures of one command go."""

import os
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from tutor.cli.files import atomically, refuse_overwriting
from tutor.errors import InputError, Place, missing_extra

if TYPE_CHECKING:
    from tutor.explain.document import Figure

PICTURES = (".svg", ".png", ".pdf")


class Gallery:
    """The file of --plot always gets the figure. A document that links it gets one beside itself."""

    def __init__(self, plot: str | None, document: str | None, inputs: Sequence[str]) -> None:
        self.plot, self.document, self.inputs = plot, document, inputs
        if plot is not None:
            if Path(plot).suffix.lower() not in PICTURES:
                raise InputError("usage.unknown_picture", Place(plot), names=PICTURES)
            if document and os.path.abspath(plot) == os.path.abspath(document):
                raise InputError("usage.same_output", Place(plot))
            if not find_spec("matplotlib"):
                raise missing_extra("plot")
            refuse_overwriting(plot, inputs)

    def link(self, figure: "Figure", formats: tuple[str, ...]) -> str | None:
        if self.plot:
            self._save(figure, Path(self.plot))
        if (
            self.plot
            and (not formats or Path(self.plot).suffix.lower()[1:] in formats)
            and _is_tame(self.plot, formats)
        ):
            path = Path(self.plot)
        elif formats and (beside := self.document or self.plot) and find_spec("matplotlib"):
            stem = "".join(c if c.isascii() and c.isalnum() else "-" for c in Path(beside).stem)
            path = self._save(figure, Path(beside).with_name(f"{stem}-figure.{formats[0]}"))
        else:
            return None
        return Path(os.path.relpath(path, Path(self.document).parent) if self.document and formats else path).as_posix()

    def inline(self, figure: "Figure") -> str | None:
        self.link(figure, ())
        if not find_spec("matplotlib"):
            return None
        from tutor.writers.figures import rendered

        return rendered(figure, "svg").decode()

    def _save(self, figure: "Figure", path: Path) -> Path:
        from tutor.writers.figures import rendered

        refuse_overwriting(str(path), self.inputs)
        data = rendered(figure, path.suffix.lower()[1:])
        with atomically(str(path), "wb") as stream:
            stream.write(data)
        return path


def _is_tame(path: str, formats: tuple[str, ...]) -> bool:
    """LaTeX cannot include a file whose name holds its special signs."""
    return "pdf" not in formats or (path.isascii() and not set(path) & set("%#{}$&^~"))
