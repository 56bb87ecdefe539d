"""One entry point for each reader. Whatever the bytes, it returns or raises InputError.

For a long run with atheris installed:  python -m tests.readers.fuzzing READER -max_total_time=120
"""

import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from random import Random

if __name__ == "__main__":
    import atheris

    atheris.instrument_imports(include=["tutor"]).__enter__()

from tests.coach.test_marking import RIGHT
from tests.readers.test_modelling_languages import AMPL, LINGO
from tests.readers.test_pastes import MARKDOWN, MATLAB
from tests.readers.test_solver_formats import CPLEX, LINDO, LP_SOLVE, MPS
from tests.support import book
from tutor.coach.classes.marking import ClassMarker
from tutor.coach.classes.record import read_record
from tutor.coach.classes.students import students_of
from tutor.coach.grading import Grading
from tutor.core.choices import Asked
from tutor.core.errors import InputError
from tutor.readers.dialects import read_problem
from tutor.readers.grids import text_lines
from tutor.readers.homework import cut
from tutor.readers.source import source_of
from tutor.readers.students import read_class_list
from tutor.readers.tables.records import records_of
from tutor.readers.templates import Template
from tutor.readers.textbook import read_system
from tutor.topics.answers import judge_answer
from tutor.topics.convexity.read.points import read_points
from tutor.topics.convexity.read.quadratic import read_quadratic
from tutor.topics.exercises import exercise_on
from tutor.topics.homework import LinearHomework
from tutor.topics.transport.exercise import TransportExercise
from tutor.topics.transport.read import read_table

PROBLEM = book("pb-1.1-01")
TEXTBOOK = """Tema 1
[max] f(x) = (2 + λ)x_1 + \\frac{1}{2}x₂ - |x3 - 1| + 0,5ay # note
(1) 1 <= x1/2 + 3·x2 ≤ 6; lemn: x3 - y = 2^2
xi >= 0, i = 1,3, y oarecare, x1 ∈ Z
param λ in [0, 5]
assume a > 0
"""
TABLE = "Tema\n;B1;B2;Disp\nA1;4;M;20\nA2;5,5;3;30\nNecesar;25;25;50\n"
TRANSPORT = read_table(text_lines(source_of(TABLE.encode(), "t")), "t")


def graded(homework, source):
    return [*map(Grading, homework.readings(cut(source.text.encode(errors="replace"), "t")))]


def exercise(topic, text):
    return exercise_on(topic, records_of(text.encode(errors="replace"), "t"), Asked(topic))


def reading(topic, text):
    return text, lambda source: exercise(topic, source.text)


def marking(topic, problem, sheet):
    return sheet, lambda source: graded(exercise(topic, problem), source)


def judging(topic, problem, answer):
    return answer, lambda source: exercise(topic, problem).judge(source.text, alone=True)


COSTS = "Tema\n| | L1 | L2 | L3 |\n| Ana | 4 | 2,5 | - |\n| Ion | 3 | 7 | 5 |\n| Dan | 6 | 1 | 2 |\n"
GAINS = "A = [[1, 4], [6, 3]]"
ARCS = "From To Cost\nA B 4\nA -> C: 1\n(C, B) = 2, (C, D) = 7\nB D 1 km\n"
ACTIVITIES = "Activity Predecessors Duration\nA - 3\nB A 2 days\nC A 4\nD B, C 1\n"
CLASS = 'Grupa 1\nNr;Nume;Prenume;Nr. matricol\n1;Brad;"Alb";1201\n2;Tei;Mic;1202\n'
TEMPLATE = "max {3..9}x_{1} + {a=-2|4}x2\nx1 + x2 <= {2n + a mod 3}"
RECORD = """{"version": 1, "seed": 3, "topic": "path", "method": "auto", "options": {"source": "A"},
"students": [{"number": 1, "name": "Tei Mic", "file": "Tei Mic", "problem": "A B 1"}]}"""
READERS = {
    "class list": (
        CLASS,
        lambda source: students_of(read_class_list(source.text.encode(errors="replace"), "t").students),
    ),
    "template": (TEMPLATE, lambda source: Template(source).filled(3, Random(1))),
    "record": (RECORD, lambda source: ClassMarker(read_record(source), False, None)),
    "costs": reading("assign", COSTS),
    "arcs": reading("path", ARCS),
    "matrix of a graph": reading("tree", "  a b c\na 0 2 ∞\nb 2 0 5\nc ∞ 5 0\n"),
    "activities": reading("schedule", ACTIVITIES),
    "activities on arcs": reading("schedule", "Activity 1-2 1-3 2-3\nTime (days) 4 6 1\n"),
    "reduced costs": marking("assign", COSTS, "1,5 0 -\n0 4 2\n5 0 1\n\n1,5 0* -\n0* 4 1\n5 0 0*\ntotal cost 7,5"),
    "labels": marking("path", ARCS, "| A | B | C | D |\n| 0 | ∞ | ∞ | ∞ |\n| 0 | 4 (A) | 1 (A) | ∞ |\npath: A-C-B-D"),
    "times": marking("schedule", ACTIVITIES, "Act ES EF\nA 0 3\nB 3 5\nC 3 7\nD 7 8\ncritical path: A-C-D"),
    "pairs": judging("assign", COSTS, "Ana-L2, Ion-L1, Dan-L3, cost 7,5"),
    "strategies": judging("game", GAINS, "v = 7/2, x = (1/2, 1/2), y = (1/6, 5/6)"),
    "path": judging("path", ARCS, "from A to D: A-C-B-D = 4"),
    "flow": judging("flow", ARCS, "2, cut {A, B}, flows = (1, 1, 0, 1, 1)"),
    "tree": judging("tree", ARCS, "AC, BC, BD; total 4"),
    "hamiltonian path": judging("hamilton", ARCS, "A-C-B-D; 1"),
    "critical path": judging("schedule", ACTIVITIES, "A-C-D, 8 days"),
    "textbook": (TEXTBOOK, read_problem),
    "cplex": (CPLEX, lambda source: read_problem(source, "cplex")),
    "lp_solve": (LP_SOLVE, lambda source: read_problem(source, "lp_solve")),
    "lindo": (LINDO, lambda source: read_problem(source, "lindo")),
    "mps": (MPS, lambda source: read_problem(source, "mps")),
    "ampl": (AMPL, lambda source: read_problem(source, "ampl")),
    "lingo": (LINGO, lambda source: read_problem(source, "lingo")),
    "paste": (MARKDOWN, read_problem),
    "matrices": (MATLAB, read_problem),
    "system": ("x + y < 1\nx - y >= 2; x > 0, y <= 0", read_system),
    "table": (TABLE, lambda source: read_table(text_lines(source), "t")),
    "plan": ("20;;20\n5;25;30\ncost = 3", lambda source: graded(TransportExercise(TRANSPORT), source)),
    "sheet": (
        RIGHT + "x1 = 6, z = 26",
        lambda source: graded(LinearHomework(PROBLEM), source),
    ),
    "answer": ("x* = (6, 2, 0), x4 = 0, z = 26 optim", lambda source: judge_answer(PROBLEM, source.text)),
    "points": ("A = {(0, 1/2), (2; 3,5)}\n(1, -1)", read_points),
    "function": ("f(x, y) = x^2 + 2xy - (y - 1)²/3", read_quadratic),
}


def feed(reader, data):
    """Whether the reader took the bytes."""
    try:
        READERS[reader][1](source_of(data, "fuzz"))
    except InputError as error:
        assert error.text("en") != error.text("ro")
        return False
    return True


if __name__ == "__main__":
    name = sys.argv.pop(1)
    with tempfile.TemporaryDirectory() as corpus, suppress(KeyboardInterrupt):
        Path(corpus, "seed").write_text(READERS[name][0], "utf-8")
        atheris.Setup([*sys.argv, corpus], lambda data: feed(name, data))
        atheris.Fuzz()
