"""The sheets that some files, folders and zip archives hold. An archive is read in memory, and never unpacked."""

import io
import os
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from functools import partial
from typing import BinaryIO, NamedTuple

from tutor.core.errors import InputError, Place, cause_of
from tutor.readers.limits import MAX_BYTES, MAX_SHEETS, MAX_UNPACKED
from tutor.readers.source import read_bytes

RECORD = "class.json"
# What systems leave in a folder, and the figures that the tutor writes beside a document.
LITTER = re.compile(
    r"\.(?!\.?$).*|~\$.*|__MACOSX|(?i:thumbs\.db|desktop\.ini)|.*-figure\.svg|.*-[\da-f]{8}-figure\.pdf"
)
# The members by which a Word, Excel or OpenDocument file is told from an archive.
DOCUMENT_PARTS = {"[Content_Types].xml", "mimetype"}
HAS_UTF8_NAME = 0x800
MOST_IN_ONES_OWN = 50


class Submission(NamedTuple):
    """`path` is the file on the disk, and `name` goes on from it to a member of an archive."""

    name: str
    path: str
    read: Callable[[], bytes]


def holds_sheets(path: str) -> bool:
    """Whether it is a folder or an archive."""
    with ExitStack() as stack:
        return os.path.isdir(path) or _archive_at(path, stack) is not None


class Submissions(ExitStack):
    """Its archives stay open until it is closed."""

    def __init__(self) -> None:
        super().__init__()
        self._unpacked = 0

    def among(self, paths: Iterable[str]) -> list[Submission]:
        found: list[Submission] = []
        for path in paths:
            count = len(found)
            for file in _files_in(path) if os.path.isdir(path) else [path]:
                archive = _archive_at(file, self)
                found += self._members(archive, file, file) if archive else [_plain(file)]
                if len(found) > MAX_SHEETS:
                    raise InputError("submissions.too_many", Place(path), limit=MAX_SHEETS)
            if len(found) == count:
                raise InputError("submissions.none", Place(path))
        return found

    def _members(self, archive: zipfile.ZipFile, name: str, path: str) -> Iterator[Submission]:
        """A student's own archive is opened too, but none inside that."""
        if len(archive.infolist()) > 2 * MAX_SHEETS:
            raise InputError("submissions.too_many", Place(name), limit=MAX_SHEETS)
        for member in archive.infolist():
            parts = re.split(r"[/\\]", _name_of(member))
            if not parts[-1] or any(map(LITTER.fullmatch, parts)):
                continue
            own = "/".join([name, *filter(None, parts)])
            submission, inner = Submission(own, path, partial(self._read, archive, member, own)), []
            if name == path and own.lower().endswith(".zip"):
                with suppress(InputError):
                    nested = _archive(io.BytesIO(submission.read()), self)
                    inner = list(self._members(nested, own, path)) if nested else []
            yield from inner if len(inner) in range(1, MOST_IN_ONES_OWN + 1) else [submission]

    def _read(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str) -> bytes:
        # Only these two methods can be stopped at a limit.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or member.flag_bits & 1:
            raise InputError("submissions.locked", Place(name))
        if member.file_size > MAX_BYTES:
            raise InputError("input.too_large", Place(name))
        if self._unpacked + member.file_size > MAX_UNPACKED:
            raise InputError("submissions.unpacks", Place(name), limit=MAX_UNPACKED // 2**20)
        self._unpacked += member.file_size
        try:
            with archive.open(member) as stream:
                return stream.read(member.file_size + 1)
        except Exception as error:
            # The layers of zip and zlib raise whatever they meet.
            raise InputError("sheet.damaged", Place(name), cause=type(error).__name__) from None


def _plain(path: str) -> Submission:
    return Submission(path, path, partial(read_bytes, path))


def _files_in(folder: str) -> Iterator[str]:
    """A class's own folder is passed over, or its keys would be marked as the students' work."""
    if os.path.lexists(os.path.join(folder, RECORD)):
        raise InputError("submissions.is_the_class", Place(folder))

    def refuse(error: OSError) -> None:
        raise InputError("input.unreadable", Place(error.filename), cause=cause_of(error))

    for home, folders, names in os.walk(folder, onerror=refuse):
        others = (name for name in folders if not os.path.lexists(os.path.join(home, name, RECORD)))
        folders[:] = sorted(name for name in others if not LITTER.fullmatch(name))
        paths = (os.path.join(home, name) for name in sorted(names) if not LITTER.fullmatch(name))
        yield from filter(os.path.isfile, paths)


def _archive_at(path: str, stack: ExitStack) -> zipfile.ZipFile | None:
    with suppress(OSError):
        if os.path.isfile(path):
            with open(path, "rb") as file:
                is_packed = file.read(2) == b"PK"
            return _archive(path, stack) if is_packed else None
    return None


def _archive(file: str | BinaryIO, stack: ExitStack) -> zipfile.ZipFile | None:
    """None for a document, and for a damaged file, which is then refused as a sheet."""
    try:
        archive = zipfile.ZipFile(file)
    except Exception:
        return None
    if DOCUMENT_PARTS & set(archive.namelist()):
        archive.close()
        return None
    return stack.enter_context(archive)


def _name_of(member: zipfile.ZipInfo) -> str:
    """Without the flag, a name is in UTF-8 all the same, or else in the code page of a Romanian Windows."""
    if member.flag_bits & HAS_UTF8_NAME:
        return member.filename
    try:
        stored = member.filename.encode("cp437")
    except UnicodeEncodeError:
        return member.filename
    try:
        return stored.decode("utf-8")
    except UnicodeDecodeError:
        return stored.decode("cp852")
