"""Writing files so that none is lost and none is left half written."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from tutor.errors import InputError, Place


def refuse_overwriting(path: str, inputs: Iterable[str]) -> None:
    for name in inputs:
        with suppress(OSError):
            # Standard input may be redirected from the very file.
            if os.path.samestat(os.stat(path), os.fstat(0) if name == "-" else os.stat(name)) and os.path.isfile(path):
                raise InputError("usage.overwrites_input", Place(path))


@contextmanager
def atomically(path: str, mode: str = "w") -> Iterator[IO[Any]]:
    """The file appears, whole, only if the block ends well."""
    text: dict[str, Any] = {} if "b" in mode else {"encoding": "utf-8", "newline": "\n", "errors": "backslashreplace"}
    final = Path(os.path.realpath(path))
    # A device such as /dev/null cannot be replaced, and a folder must fail before the work starts.
    special = os.path.exists(path) and not os.path.isfile(path)
    draft = Path(path) if special else final.with_name(f".tutor-{os.getpid()}-{final.name[-40:]}")
    try:
        if final.is_file() and not os.access(final, os.W_OK):
            raise PermissionError(13, os.strerror(13))
        with open(draft, mode, **text) as stream:
            yield stream
        if not special:
            if final.exists():
                draft.chmod(final.stat().st_mode)
            draft.replace(final)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError("usage.unwritable", Place(path), cause=error.strerror) from None
    finally:
        if not special:
            with suppress(OSError):
                draft.unlink()
