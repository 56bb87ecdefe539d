"""Whose a sheet is, by its name."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tutor.coach.classes.matching import Matcher
from tutor.coach.classes.students import is_a_file_name, students_of
from tutor.readers.characters import folded
from tutor.readers.students import Listed, given_names

CLASS = [
    Listed("BRAD I. Alb-Argintiu", "1201", "b.argintiu@example.org"),
    Listed("Stejar Roșu", "Participant 5502"),
    Listed("Tei Mic"),
    Listed("Tei Mic Pucios"),
    Listed("Ulm A. Înalt", "1205", group="331"),
    Listed("Ulm B. Înalt", "1206", group="332"),
    Listed("Stejar Pufos"),
]


@pytest.mark.parametrize(
    ("path", "numbers"),
    [
        ("STEJAR ROSU.md", [2]),
        ("teme/roşu_stejar_tema2 (1).docx", [2]),
        (unicodedata.normalize("NFD", "Roșu Stejar.pdf"), [2]),
        ("331_StejarRosu_LP.pdf", [2]),
        ("rosustejar_111_67890_hw.pdf", [2]),
        ("Stejar Roșu/rezolvare.md", [2]),
        ("Stejar/Roșu.md", [2]),
        ("Pufos/Stejar Rosu.md", [2]),
        ("Grupa 1-Rosu Stejar_88_assignsubmission_file_/Tei Mic.md", [2]),
        ("Participant_5502_assignsubmission_onlinetext_/onlinetext.html", [2]),
        ("Argintiu Brad.md", [1]),
        ("brad tema 1.md", [1]),
        ("1201.md", [1]),
        ("b.argintiu@example.org.pdf", [1]),
        ("Mic Tei.md", [3]),
        ("Pucios Mic Tei.md", [4]),
        ("Ulm Inalt 1206.md", [6]),
        ("Ulm Inalt 331.md", [5]),
        ("Ulm B Inalt.md", [6]),
        ("Ulm Inalt.md", [5, 6]),
        ("Ulm Inalt (1).md", [5, 6]),
        ("Inalt Ulm_1205_assignsubmission_file_/a.md", [5, 6]),
        ("stejar.md", [2, 7]),
        ("Stejar Rosu si Tei Mic.md", [2, 3]),
        ("Stejar Rosu/Tei Mic.md", [2, 3]),
        ("Brad Negru.md", []),
        ("Salcie Alba_1201_assignsubmission_file_/a.md", []),
        ("Bradul Albastru.md", []),
        ("tema 1.md", []),
    ],
)
def test_the_owners_of_a_file(path, numbers):
    assert [student.number for student in Matcher(students_of(CLASS)).owners(path)] == numbers


def test_an_initial_tells_two_names_apart_only_if_both_have_one():
    names = ["Tei A. Mic", "Tei B. Mic", "Ulm A. Alb", "Alb Ulm"]
    assert [student.tag for student in students_of(given_names(names))] == ["", "", "nr3", "nr4"]


names = st.lists(st.sampled_from(["Tei", "TEI", "Țel", "Tel", "Mic", "A.", "B", "7", "nr2", "/", "?", "."]), min_size=1)


@given(st.lists(names.map(" ".join) | st.text(min_size=1).filter(lambda t: t.isprintable() and t.strip()), min_size=1))
def test_every_student_has_a_file_and_a_label_of_their_own_and_is_found_by_that_file(typed):
    students = students_of(given_names(typed))
    assert len({folded(student.file) for student in students}) == len({s.label for s in students}) == len(typed)
    assert all(is_a_file_name(student.file) and len(student.file.encode()) < 240 for student in students)
    matcher = Matcher(students)
    assert [matcher.owners(f"teme/{student.file}.md") for student in students] == [[student] for student in students]
