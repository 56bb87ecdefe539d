"""From a class list to a table of marks."""

import csv
import json
import os
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

import tutor
from tests.coach.classes.sheets import key_of, with_a_slip, with_cell
from tests.support import assert_as_snapshot
from tutor.coach.marking import Marker

LIST = """Grupa 331;;;
Nr. crt.;Numele și prenumele;Nr. matricol;Finanțare
1;BRAD I. Alb-Argintiu;1201;buget
2;Stejar Roșu;1202;taxă
3;Frasin Înalt;1203;buget
4;Tei Pucios;1204;buget
5;Mesteacăn Pitic;1205;buget
6;Ulm Bătrân;1206;buget
7;Carpen Tânăr;1207;taxă
8;Paltin Creț;1208;buget
"""
AWKWARD = ["=1+1 Fag", "../../Plop <b>&amp;", "CON", "Arin *[red]_x_ $2$", '@Soc, "Negru"', "class", "Nuc " + "ă" * 150]


@pytest.fixture
def tema(cli):
    """Right, slipped, swapped, missing, unreadable, partly read and unfinished, as Moodle packs them."""
    assert (
        cli("generate", "--students", "list.csv", "--seed", 3, "--pivots", 3, "-o", "tema", list_csv=LIST).status == 0
    )
    sheets = {
        "Alb-Argintiu Brad_71_assignsubmission_file_/tema 1.md": key_of("BRAD I. Alb-Argintiu"),
        "Rosu Stejar_72_assignsubmission_file_/Tei Pucios.md": with_a_slip(key_of("Stejar Roșu")),
        "Înalt Frasin_73_assignsubmission_file_/final.md": key_of("Tei Pucios"),
        "Pitic Mesteacan_75_assignsubmission_file_/poza.jpg": b"\xff\xd8\xff\xe0",
        "Bătrân Ulm_76_assignsubmission_file_tema.md": with_cell(key_of("Ulm Bătrân"), 2, "?7?"),
        "Tânăr Carpen_77_assignsubmission_file_/a.md": key_of("Carpen Tânăr").partition("Tableau 3\n")[0],
        "Creț Paltin_78_assignsubmission_file_/a.md": with_a_slip(key_of("Paltin Creț")),
        "Salcâm Galben_79_assignsubmission_file_/a.md": "Nu am făcut tema.",
    }
    with zipfile.ZipFile("moodle.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in sheets.items():
            archive.writestr(name, content)


def test_each_student_gets_the_mark_of_their_own_sheet(cli, tema):
    result = cli("check", "tema", "moodle.zip", "--points", 10, "--format", "json")
    marks = json.loads(result.out)
    assert [(s["student"], s["result"], s["points"], s["fits"]) for s in marks["sheets"]] == [
        ("BRAD I. Alb-Argintiu", "correct", "10", None),
        ("Stejar Roșu", "wrong", "9", None),
        ("Frasin Înalt", "other_variant", None, "Tei Pucios"),
        ("Tei Pucios", "missing", None, None),
        ("Mesteacăn Pitic", "unreadable", None, None),
        ("Ulm Bătrân", "partly_read", None, None),
        ("Carpen Tânăr", "unfinished", "4", None),
        ("Paltin Creț", "wrong", "9", None),
        (None, "unmatched", None, None),
    ]
    assert [s["student"] for s in marks["sheets"] if s["file"] is None] == ["Tei Pucios"]
    assert ({s["out_of"] for s in marks["sheets"]}, marks["correct"], result.status) == ({"10"}, False, 2)
    assert marks["common_mistakes"] == [{"kind": "arithmetic", "sheets": 2}]
    assert sorted(os.listdir()) == ["list.csv", "moodle.zip", "tema"]


@pytest.mark.parametrize("language", ["en", "ro"])
def test_snapshot_of_the_summary(cli, tema, language):
    shown = cli("check", "tema", "moodle.zip", "--points", 10, "--lang", language).out
    assert_as_snapshot(shown, f"class.{language}.txt")


def test_the_spreadsheets_have_a_row_for_each_student_and_the_commonest_mistakes(cli, tema):
    for name in ("marks.csv", "marks.xlsx"):
        cli("check", "tema", "moodle.zip", "--points", "7.5", "--lang", "ro", "-o", name)
    with open("marks.csv", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [row["Puncte"] for row in rows] == ["7.5", "6.75", "", "", "", "", "3", "6.75", ""]
    assert (rows[0]["Greșeală frecventă"], rows[0]["Lucrări"], rows[1]["Identificator"]) == ("calcule", "2", "1202")
    marks, common = openpyxl.load_workbook("marks.xlsx").worksheets
    points = next(column for column in marks.iter_cols(values_only=True) if column[0] == "Puncte")
    assert points[1:] == (7.5, 6.75, None, None, None, None, 3, 6.75, None)
    assert [cell.value for cell in common[2]][:2] == ["calcule", 2]


def test_feedback_is_each_students_own_and_overwrites_nothing(cli, tema):
    command = ("check", "tema", "moodle.zip", "--points", 10, "--feedback", "back")
    cli(*command)
    reports = {path.stem: path.read_text("utf-8") for path in Path("back").iterdir()}
    assert len(reports) == 7
    assert re.search(r"(?s)Stejar Roșu.*97.*Points: \$9\$ out of \$10\$", reports["Stejar Roșu"])
    assert ("another variant" in reports["Frasin Înalt"], "Tei" in reports["Frasin Înalt"]) == (True, False)
    assert "There is no mark" in reports["Ulm Bătrân"]
    Path("back/Stejar Roșu.md").write_text("edited")
    assert "nothing is overwritten" in cli(*command).err
    assert Path("back/Stejar Roșu.md").read_text() == "edited"


@pytest.mark.parametrize("format", ["text", "latex", "html", "pdf", "docx"])
def test_reports_and_the_summary_with_decimal_commas_in_every_format(cli, tema, format):
    options = ("--points", "7,5", "--lang", "ro", "--format", format, "-o", "summary", "--feedback-format", format)
    result = cli("check", "tema", "moodle.zip", *options, "--feedback", "back")
    assert (result.err, len(os.listdir("back"))) == ("Am scris: summary\nAm scris: back\n", 7)


def test_python_does_the_same(tema):
    marks = tutor.check("tema", "moodle.zip", points=20, feedback="back", feedback_format="html")
    assert ([s["points"] for s in marks["sheets"]][:2], len(list(Path("back").glob("*.html")))) == (["20", "18"], 7)
    assert tutor.mark("tema/class.json", "tema/key", points=10).sheets[7]["points"] == 10


def test_the_variants_are_distinct_and_alike(cli):
    names = [f"Student {n}" for n in range(1, 41)]
    tutor.generate(students=names, seed=3, method="two-phase").write("tema")
    solutions = [tutor.solve(f"tema/{name}.lp", method="two-phase") for name in names]
    assert len({str(solution.problem.report()) for solution in solutions}) == 40
    assert len({(s.problem.A.shape, s.status, s.unique, len(s.json()["pivots"])) for s in solutions}) == 1
    assert cli("check", "tema", "tema/key").status == 0


@pytest.mark.parametrize("format", ["text", "markdown", "latex", "html", "pdf", "docx"])
def test_awkward_names_stay_text_and_in_their_folder_in_every_format(cli, format):
    Path("deep/er").mkdir(parents=True)
    tutor.generate(students=AWKWARD, seed=1).write("deep/er/tema", format=format)
    files = [path for path in Path().rglob("*") if path.is_file()]
    assert ({str(path.parent) for path in files}, len(files)) == ({"deep/er/tema", "deep/er/tema/key"}, 3 * 7 + 1)
    sheets = tutor.check("deep/er/tema", "deep/er/tema/key", points=10)["sheets"]
    assert [(sheet["student"], sheet["points"]) for sheet in sheets] == [(name, "10") for name in AWKWARD]


def test_awkward_names_stay_text_in_spreadsheets(cli):
    tutor.generate(students=[*AWKWARD, "007"], seed=1).write("tema")
    marks = tutor.mark("tema", "tema/key")
    marks.write("marks.xlsx")
    cells = [row[0] for row in openpyxl.load_workbook("marks.xlsx").worksheets[0]][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in (*AWKWARD, "007")]
    rows = list(csv.reader(cli("check", "tema", "tema/key", "--format", "csv").out.splitlines()))
    assert (rows[1][0], rows[5][0]) == ("'=1+1 Fag", '\'@Soc, "Negru"')


def test_namesakes_stay_apart_and_a_sheet_is_never_given_to_one_of_them(cli):
    cli("generate", "--students", "l.txt", "--seed", 1, "-o", "tema", l_txt="Fag Roșu\nTei Mic\nROSU Fag\n")
    assert sorted(os.listdir("tema/key")) == ["Fag Roșu nr1.md", "ROSU Fag nr3.md", "Tei Mic.md"]
    assert cli("check", "tema", "tema/key").status == 0
    Path("fag_rosu.md").write_text(key_of("ROSU Fag nr3"), "utf-8")
    sheets = tutor.check("tema", "fag_rosu.md", points=10)["sheets"]
    assert [(s["student"], s["result"], s["points"]) for s in sheets] == [
        ("Fag Roșu (nr1)", "missing", None),
        ("Tei Mic", "missing", None),
        ("ROSU Fag (nr3)", "missing", None),
        (None, "unmatched", None),
    ]
    assert sheets[-1]["fits"] == "ROSU Fag (nr3)"


@pytest.mark.parametrize("topic", ["linear", "integer", "transport", "assign", "path", "schedule"])
def test_a_sheet_of_another_variant_is_traced_to_it(topic):
    names = [f"Student {n}" for n in range(15)]
    tutor.generate(students=names, topic=topic, seed=2).write("tema")
    for n in (0, 5, 9):
        Path(f"{names[n]}.md").write_text(key_of(names[n + 5]), "utf-8")
    sheets = tutor.check("tema", Path().glob("*.md"), points=10)["sheets"]
    assert [(s["fits"], s["points"]) for s in sheets if s["file"]] == [(names[n], None) for n in (5, 10, 14)]


def test_variants_that_differ_in_one_number_are_told_apart():
    template = "max 3x1 + 2x2; x1 + x2 <= {20 + n}; x1 - x2 <= 4"
    tutor.generate(students=["Fag Mare", "Tei Mic", "Ulm Alb"], template=template).write("tema")
    Path("Fag Mare.md").write_text(key_of("Ulm Alb"), "utf-8")
    Path("Tei Mic.md").write_text(with_a_slip(key_of("Tei Mic")), "utf-8")
    sheets = tutor.check("tema", ["Fag Mare.md", "Tei Mic.md"], points=10)["sheets"]
    assert [(s["fits"], s["points"]) for s in sheets[:2]] == [("Ulm Alb", None), (None, "9")]


def test_two_sheets_of_one_student_and_a_leap_are_listed(cli):
    tutor.generate(students=["Fag Mare"], seed=3, pivots=3).write("tema")
    key = key_of("Fag Mare")
    Path("Fag Mare 1.md").write_text(key, "utf-8")
    Path("Fag Mare 2.md").write_text(key.partition("Tableau 2\n")[0] + "\n" + key.partition("Tableau 4\n")[2], "utf-8")
    words = cli("check", "tema", "Fag Mare 1.md", "Fag Mare 2.md").words
    assert (words.count("It is one of 2 files"), words.count("It leaps over")) == (2, 1)


def test_the_keys_are_not_taken_for_sheets(cli):
    tutor.generate(students=["Fag Mare"], seed=1).write("tema")
    Path("notes.txt").write_text("none")
    assert [sheet["result"] for sheet in tutor.check("tema", ".")["sheets"]] == ["missing", "unmatched"]
    assert "folder of the handouts" in cli("check", "tema", "tema").err


def test_a_fault_on_one_sheet_stops_no_other(monkeypatch):
    tutor.generate(students=["Fag Mare", "Tei Mic"], seed=1).write("tema")
    mark = Marker.mark
    monkeypatch.setattr(Marker, "mark", lambda self, sheet: 1 / 0 if "Fag" in sheet.name else mark(self, sheet))
    first, second = tutor.check("tema", "tema/key")["sheets"]
    assert ("ZeroDivisionError" in first["error"], second["correct"]) == (True, True)


def test_nothing_is_overwritten_or_left_half_written(cli):
    Path("tema/key").mkdir(parents=True)
    Path("tema/key/Tei Mic.md").write_text("mine")
    result = cli("generate", "--students", "l.txt", "-o", "tema", l_txt="Fag Mare\nTei Mic")
    assert (result.status, [str(path) for path in Path("tema").rglob("*")]) == (2, ["tema/key", "tema/key/Tei Mic.md"])
    assert cli("generate", "--students", "l.txt", "--outcome", "unbounded", "--format", "moodle", "-o", "q").status == 2
    assert not Path("q").exists()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"version": 1', '"version": 2', "has version 2"),
        ('"file": "Tei Mic"', '"file": "../Tei"', '"file" is missing or not valid'),
        ('"file": "Tei Mic"', '"file": "fag mare"', '"file" is missing or not valid'),
        ('"topic": "linear"', '"topic": 3', '"topic" is missing'),
        ('"seed"', "seed", "class.json:3:3: the record of the class is not valid JSON"),
        (" <= ", " <= <= ", "class.json[1]:2:"),
    ],
)
def test_a_spoilt_record_is_refused(cli, old, new, words):
    tutor.generate(students=["Fag Mare", "Tei Mic"], seed=1).write("tema")
    record = Path("tema/class.json")
    record.write_text(record.read_text("utf-8").replace(old, new), "utf-8")
    result = cli("check", "tema", "tema/key")
    assert (result.status, words in result.err, result.out) == (2, True, "")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("check tema tema/key --answer 3", "--answer does not apply to a class"),
        ("check tema/key tema/key", "has no record of a class"),
        ("check tema tema/key --feedback-format pdf", "needs a folder"),
        ("generate --students l.txt --count 3", "--count does not apply"),
        ("generate --students l.txt -o all.pdf", "a class needs a folder"),
    ],
)
def test_a_request_that_does_not_fit(cli, line, words):
    cli("generate", "--students", "l.txt", "-o", "tema", l_txt="Fag Mare")
    result = cli(*line.split())
    assert (result.status, words in result.err) == (2, True)
