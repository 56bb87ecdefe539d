"""Writing many files into a folder: all of them or none, and none over another."""

import os
import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeAlias

from tutor.core.errors import InputError, Place, cause_of
from tutor.core.messages import Message
from tutor.core.progress import counted

# It writes one file, at the path that it is given.
Job: TypeAlias = Callable[[str], None]


def write_all(folder: str, jobs: Mapping[str, Job]) -> None:
    """Each under its name in the folder."""
    with _new_files(folder, list(jobs)) as drafts:
        for name, job in counted(jobs.items(), Message("progress.writing"), len(jobs)):
            job(os.path.join(drafts, name))


@contextmanager
def _new_files(folder: str, names: Sequence[str]) -> Iterator[str]:
    """A folder of drafts, for these files and their figures. They move to their places only if the block ends well."""
    _refuse_existing(folder, names)
    is_new, drafts = not os.path.lexists(folder), None
    try:
        os.makedirs(folder, exist_ok=True)
        drafts = tempfile.mkdtemp(prefix=".tutor-", dir=folder)
        for name in names:
            Path(drafts, name).parent.mkdir(exist_ok=True)
        yield drafts
        written = [str(path.relative_to(drafts)) for path in Path(drafts).rglob("*") if path.is_file()]
        _refuse_existing(folder, written)
        for home in {Path(folder, name).parent for name in written}:
            home.mkdir(exist_ok=True)
        for name in written:
            shutil.move(os.path.join(drafts, name), os.path.join(folder, name))
    except OSError as error:
        raise InputError("usage.unwritable", Place(folder), cause=cause_of(error)) from None
    finally:
        if drafts:
            shutil.rmtree(drafts, ignore_errors=True)
        if is_new:
            with suppress(OSError):
                os.rmdir(folder)


def _refuse_existing(folder: str, names: Sequence[str]) -> None:
    for name in names:
        if os.path.lexists(path := Path(folder, name)):
            raise InputError("usage.exists", Place(str(path)))
