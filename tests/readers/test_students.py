"""Class lists."""

import io

import docx
import openpyxl
import pytest

from tutor import InputError
from tutor.readers.students import Listed, read_class_list

TWO = ["Brad Alb", "Stejar Roșu"]


def names(data):
    return [
        student.name for student in read_class_list(data if isinstance(data, bytes) else data.encode(), "l").students
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Brad Alb\n\n  Stejar   Roșu \n",
        "Grupa 331\n1. Brad Alb\n2) Stejar Roșu\n",
        "Cercetări operaționale\n1 Brad Alb\n2 Stejar Roșu",
        "# tema 2\n- Brad Alb\n- Stejar Roșu",
        "Nume\nBrad Alb\nStejar Roșu",
        "Brad,Alb\nStejar,Roșu",
        "Nume,Prenume,2025\nBrad,Alb,9\nStejar,Roșu,8",
        '"Nr.\ncrt.";"Numele și\nprenumele";Nota\n#REF!;"Brad\nAlb";9\n2;Stejar Roșu;8',
        "1;Brad Alb;buget\n2;Stejar Roșu;taxă",
        "4571, Brad, Alb, C22/1\n4572, Stejar, Roșu, C22/1",
        "Nr. crt.\tNUME ŞI PRENUME\tGrupa\n1\tBrad Alb\t331\n2\tStejar Roșu\t331\nSecretar,\tFag Mare\t",
        "Grupa;Nume;Prenume\nGrupa 1;Brad;Alb\n\nGrupa;Nume;Prenume\nGrupa 2;Stejar;Roșu",
        '"First name","Last name","ID number","Email address"\nBrad,Alb,,a@example.org\nStejar,Roșu,,b@example.org',
        "Student,ID,Section\n    Points Possible,,\nBrad Alb,3011,P3\nStejar Roșu,3012,P3",
        "Name,Role\nBrad Alb,Student\nStejar Roșu,Student",
        "Rol,Clasa,Cine\nStudent,G8,Brad Alb\nStudent,G8,Stejar Roșu\nStudent,G8,\n",
        "cognome,nome,matricola\nBrad,Alb,1201\nStejar,Roșu,1202",
        "firstname,lastname,email,course\nBrad,Alb,a@example.org,1\nBrad,Alb,a@example.org,2\nStejar,Roșu,b@example.org,1",
        "| Nr | Student |\n|---|---|\n| 1 | Brad Alb |\n| 2 | Stejar Roșu |",
        "Nr  Numele studentului  Grupa\n1   Brad Alb            331\n2   Stejar Roșu         331",
    ],
)
def test_a_list_of_two(text):
    assert names(text) == TWO


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250"])
def test_encodings(encoding):
    assert names("Nume;Prenume\r\nFrasin;Înalt\r\n".encode(encoding)) == ["Frasin Înalt"]


def test_details_are_kept_and_other_columns_are_not():
    text = "Adres? de email,Nume de familie,Ini?iala tat?lui,Prenume,CNP,numarMatricol,Grupa\n"
    text += "a@example.org,Brad,I.,Alb,1,0123,C2"
    assert read_class_list(text.encode(), "l").students == [Listed("Brad I. Alb", "0123", "a@example.org", "C2")]


def test_a_name_may_hold_any_sign_and_namesakes_are_two():
    lines = ["Brad Alb", "Brad Alb", "=SUM(A1;B1) Fag", "Soc, Negru", "Student 7", "Tei Mic"]
    assert names("\n".join(lines)) == lines


def test_the_lines_that_name_no_student_are_given():
    assert [place.line for place in read_class_list(b"Anul II\nNr;Nume\n1;Brad Alb\n2;\n;Total", "l").aside] == [
        1,
        4,
        5,
    ]


def test_each_visible_worksheet_and_a_word_table():
    book, document, files = openpyxl.Workbook(), docx.Document(), [io.BytesIO(), io.BytesIO()]
    for name, state in zip([*TWO, "Fag Ascuns"], ["visible", "visible", "hidden"], strict=True):
        sheet = book.create_sheet()
        sheet.sheet_state = state
        for row in (["Facultatea de Silvicultură"], [], [None, "Nr.", "Numele și prenumele"], [None, 1, name]):
            sheet.append(row)
    document.add_paragraph("Tabel nominal")
    table = document.add_table(3, 2)
    for cell, text in zip(table._cells, ["Nr.", "Nume", "1", TWO[0], "2", TWO[1]], strict=True):
        cell.text = text
    book.save(files[0])
    document.save(files[1])
    assert [names(file.getvalue()) for file in files] == [TWO, TWO]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("", "no student"),
        ("1\n2\n3", "no student"),
        ("Nr,Done,Sent\n" + "1,True,False\n2,False,False\n" * 3, "no student"),
        ("Nume;Nota;Nume;Nota\nBrad Alb;9;Tei Mic;8", "l:1: two columns"),
        ("Brad Alb\n" + "Tei " * 80, "l:2: this is too long"),
        ("Brad Alb\n" * 1001, "the limit is 1000"),
        (b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
    ],
)
def test_a_refusal(data, words):
    with pytest.raises(InputError, match=words):
        names(data)
