"""Folders and archives of sheets."""

import io
import os
import struct
import zipfile
from pathlib import Path

import pytest

import tutor
from tutor.readers.submissions import Submissions


def packed(members, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def read(*paths):
    """Each sheet's bytes, or the key of its error."""
    found = {}
    with Submissions() as submissions:
        for sheet in submissions.among(paths):
            try:
                found[sheet.name.replace(os.sep, "/")] = sheet.read()
            except tutor.InputError as error:
                found[sheet.name] = error.message.key
    return found


def test_a_folder_with_archives_and_litter():
    own = packed({"a.md": "1", "deeper.zip": packed({"b.md": "2"})})
    Path("in/.git").mkdir(parents=True)
    Path("in/all.zip").write_bytes(packed({"x/": "", "x/own.zip": own, "__MACOSX/x/._a": "", "y\\c.md": "3"}))
    for name in ("d.md", ".DS_Store", "~$d.docx", ".git/config", "d-figure.svg"):
        Path("in", name).write_text("4")
    assert list(read("in")) == [
        "in/all.zip/x/own.zip/a.md",
        "in/all.zip/x/own.zip/deeper.zip",
        "in/all.zip/y/c.md",
        "in/d.md",
    ]


def test_a_word_file_is_one_sheet():
    tutor.solve("pb-1.1-01").write("work.docx", steps=True)
    Path("all.zip").write_bytes(packed({"work.docx": Path("work.docx").read_bytes()}))
    assert [(s["file"], s["correct"]) for s in tutor.check("pb-1.1-01", ["work.docx", "all.zip"])["sheets"]] == [
        ("work.docx", True),
        ("all.zip/work.docx", True),
    ]


def test_no_member_is_written_anywhere(cli, tmp_path):
    Path("home/in").mkdir(parents=True)
    Path("home/in/all.zip").write_bytes(packed({"../../out.md": "1", f"{tmp_path}/abs.md": "2"}))
    cli("check", "pb-1.1-01", "home/in/all.zip", "--feedback", "home/back")
    files = sorted(path.as_posix() for path in Path().rglob("*") if path.is_file())
    assert files == ["home/back/1 out.md", "home/back/2 abs.md", "home/in/all.zip"]


@pytest.mark.parametrize("encoding", ["utf-8", "cp852"])
def test_a_name_without_the_flag_for_utf8(encoding):
    name = "Mesteacăn.md".encode(encoding)
    Path("a.zip").write_bytes(packed({"q" * len(name): "1"}).replace(b"q" * len(name), name))
    assert read("a.zip") == {"a.zip/Mesteacăn.md": b"1"}


def test_a_member_is_not_expanded_past_the_limits(monkeypatch):
    huge = bytes(11 * 2**20)
    Path("a.zip").write_bytes(packed({"huge": huge, "small": "1"}))
    Path("b.zip").write_bytes(packed({"lies": huge}).replace(struct.pack("<I", len(huge)), struct.pack("<I", 10)))
    Path("c.zip").write_bytes(packed({"other": "1"}, zipfile.ZIP_BZIP2))
    assert list(read("a.zip", "b.zip", "c.zip").values()) == [
        "input.too_large",
        b"1",
        "sheet.damaged",
        "submissions.locked",
    ]
    monkeypatch.setattr("tutor.readers.submissions.MAX_UNPACKED", 5)
    Path("d.zip").write_bytes(packed({"a": "123", "b": "123"}))
    assert list(read("d.zip").values()) == [b"123", "submissions.unpacks"]


def test_too_many_files_and_none():
    Path("a.zip").write_bytes(packed(dict.fromkeys(map(str, range(5001)), "")))
    Path("empty").mkdir()
    for path, words in (("a.zip", "the limit is 5000"), ("empty", "no sheet here")):
        with pytest.raises(tutor.InputError, match=words):
            read(path)


def test_a_cut_archive_is_one_unreadable_sheet(cli):
    Path("a.zip").write_bytes(packed({"a.md": "1"})[:40])
    assert (cli("check", "pb-1.1-01", "a.zip").status, list(read("a.zip"))) == (2, ["a.zip"])
