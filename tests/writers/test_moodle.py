"""The quiz, held against Moodle's description of its XML format."""

import base64
import html
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import tutor
from tests.support import highs


def questions(path="quiz/moodle.xml"):
    assert Path(path).read_text("utf-8").startswith('<?xml version="1.0" encoding="UTF-8"?>\n<quiz>')
    category, *others = ElementTree.parse(path).getroot()
    assert (category.get("type"), category.findtext("category/text")[:9]) == ("category", "$course$/")
    return others


def test_each_question_has_the_optimum_as_its_answer_and_the_solution_as_feedback(cli):
    assert cli("generate", "--count", 30, "--seed", 5, "--format", "moodle", "-o", "quiz").status == 0
    assert len(questions()) == 30
    for n, question in enumerate(questions(), 1):
        (answer,) = question.findall("answer")
        optimum = highs(tutor.read(f"quiz/variant-{n:02}.lp"))[1]
        assert (question.get("type"), answer.get("fraction"), answer.findtext("tolerance")) == (
            "numerical",
            "100",
            "0.01",
        )
        assert float(answer.findtext("text")) == pytest.approx(optimum, abs=1e-6)
        text, feedback = (
            question.findtext(f"{tag}[@format='html']/text") for tag in ("questiontext", "generalfeedback")
        )
        assert ("Tableau" in text, "Tableau 2" in feedback, question.findtext("name/text")) == (
            False,
            True,
            f"Variant {n}",
        )


@pytest.mark.parametrize(("topic", "key"), [("transport", "objective"), ("game", "value"), ("hamilton", "count")])
def test_other_topics_and_their_figures(topic, key):
    exercises = tutor.generate(topic=topic, seed=1)
    exercises.write("one.xml", format="moodle", lang="ro")
    (question,) = questions("one.xml")
    truth = getattr(getattr(tutor, topic)(exercises.problems[0]), key)
    assert float(question.findtext("answer/text")) == pytest.approx(float(truth), abs=1e-6)
    files = {file.get("name"): base64.b64decode(file.text) for file in question.findall("generalfeedback/file")}
    assert list(files) == re.findall(r'@@PLUGINFILE@@/([^"]+)', question.findtext("generalfeedback/text"))
    assert [ElementTree.fromstring(svg).tag[-3:] for svg in files.values()] == ([] if topic == "transport" else ["svg"])
    assert question.find("questiontext/file") is None


def test_names_stay_text():
    name, table = "]]><script>&amp; Fag", "Cost;a&b;\\(c;Supply\n$$d;{1..9};2;10\ne;3;4;10\nDemand;5;15;\n"
    tutor.generate(students=[name], template=table, seed=1).write("quiz", format="moodle", title="a/b")
    (question,) = questions()
    assert html.unescape(question.findtext("name/text")) == f"a/b. Variant 1: {name}"
    assert "$course$/a//b" in Path("quiz/moodle.xml").read_text("utf-8")
    text = question.findtext("questiontext/text")
    assert ("a&amp;b" in text, "$$" in text, text.count("\\(") - text.count("\\)")) == (True, False, 0)
