"""The flow of imports, and the catalogues."""

import ast
import re
import subprocess
import sys
import tomllib

import pytest

from tests.support import ROOT
from tutor.language import Message, sentence

PACKAGE = ROOT / "tutor"
SOURCES = sorted(PACKAGE.rglob("*.py"))
TOPICS = sorted(path.stem for path in (PACKAGE / "language").glob("*.toml"))
ANYWHERE = {"language", "errors", "choices"}
MAY_IMPORT = {
    "model": set(),
    "readers": {"model"},
    "engine": {"model"},
    "methods": {"model", "engine"},
    "coach": {"model", "readers", "engine", "methods"},
    "explain": {"model", "engine", "methods", "coach"},
    "writers": {"model", "engine", "methods", "coach", "explain"},
}
DOCUMENT_WRITERS = ("terminal", "grid", "markdown", "latex", "html", "mathml", "tex", "plain", "figures")


def catalogue(topic):
    return tomllib.loads((PACKAGE / "language" / f"{topic}.toml").read_text("utf-8"))


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def layers(path):
    return {name.split(".")[1] for name in imports(path) if name.startswith("tutor.")}


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_follow_the_flow(layer):
    for path in (PACKAGE / layer).rglob("*.py"):
        assert layers(path) <= {layer, *MAY_IMPORT[layer], *ANYWHERE}, path


def test_a_document_writer_knows_no_method():
    for name in DOCUMENT_WRITERS:
        assert layers(PACKAGE / "writers" / f"{name}.py").isdisjoint({"engine", "methods", "coach"}), name


def test_the_certificate_knows_no_pivot():
    assert not any(re.search("rows|tableau|basis", name) for name in imports(PACKAGE / "engine" / "certificate.py"))


def test_only_writers_and_commands_print():
    for path in SOURCES:
        if path.relative_to(PACKAGE).parts[0] not in ("cli", "writers"):
            assert not any(name.startswith(("click", "rich")) for name in imports(path)), path


def test_input_is_never_evaluated():
    assert not [path for path in SOURCES if re.search(r"\b(eval|exec|sympify|parse_expr)\(", path.read_text("utf-8"))]


@pytest.mark.parametrize(
    ("arguments", "absent"),
    [
        (["--help"], {"sympy", "rich"}),
        (["solve", "pb-1.1-01", "--steps"], {"matplotlib", "highspy", "openpyxl", "docx"}),
    ],
)
def test_heavy_modules_load_only_when_used(arguments, absent):
    script = f"import sys; from tutor.cli import run; run({arguments}); print(*sys.modules, file=sys.stderr)"
    loaded = set(
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stderr.split()
    )
    assert "click" in loaded
    assert not loaded & absent


@pytest.mark.parametrize("topic", TOPICS)
def test_both_languages_say_the_same_things(topic):
    for key, entry in catalogue(topic).items():
        wordings = {"": entry} | {name: value for name, value in entry.items() if isinstance(value, dict)}
        for notation, wording in wordings.items():
            assert sentence(f"{topic}.{key}", "ro", notation) == wording["ro"]
            english, romanian = wording["en"], wording["ro"]
            assert set(re.findall(r"\{(\w+)", english)) == set(re.findall(r"\{(\w+)", romanian)), key
            assert not set("⟨⟩") & set(re.sub(r"⟨\w+(\|[^|⟨⟩]*){2,3}⟩", "", english + romanian)), key
            assert english.count("\n") == romanian.count("\n"), key
            assert english.count("$") % 2 == romanian.count("$") % 2 == 0, key
            assert not set(romanian) & set("şţŞŢ"), key


def test_every_key_in_the_code_has_a_sentence_and_every_sentence_a_use():
    code = "\n".join(path.read_text("utf-8") for path in SOURCES)
    keys = {f"{topic}.{key}" for topic in TOPICS for key in catalogue(topic)}
    named = set(re.findall(rf'"((?:{"|".join(TOPICS)})\.\w*[a-z])"', code))
    assert {key for key in named - keys if not any(known.startswith(key) for known in keys)} <= {"solvers.mps"}
    assert {f"labels.{label}" for label in re.findall(r'\.reason\(\s*"(\w+)"', code)} <= keys
    folders = " ".join(path.name for path in (ROOT / "problems").iterdir())
    words = set(re.findall(r"[a-z]+", f"{code} {folders}".lower()))
    assert not [key for key in keys if not set(re.split("[._]", key)) <= words]


@pytest.mark.parametrize(
    ("count", "words"),
    [
        (1, "un nod"),
        (2, "2 noduri"),
        (19, "19 noduri"),
        (20, "20 de noduri"),
        (100, "100 de noduri"),
        (101, "101 noduri"),
    ],
)
def test_a_romanian_noun_agrees_with_its_number(count, words):
    assert Message("integer.by_tree", count=count).text("ro").endswith(f"are {words}.")
