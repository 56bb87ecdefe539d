"""The flow of imports, and the habits that the source keeps."""

import ast
import re
import subprocess
import sys
from functools import cache
from graphlib import TopologicalSorter

import pytest

from tests.support import ROOT, SOURCES, module_name

MODULES = {module_name(path): path for path in SOURCES}
TOPICS = [path.parent.name for path in (ROOT / "tutor" / "topics").glob("*/__init__.py")]
SHARED = {"core", "lp", "readers", "document"}
MAY_IMPORT = {
    "core": set(),
    "lp": {"core"},
    "readers": {"core", "lp"},
    "document": {"core", "lp"},
    "writers": {"core", "lp", "document"},
    "topics": {*SHARED, "topics"},
    "coach": {*SHARED, "topics"},
    "api": {*SHARED, "topics", "coach", "writers"},
    "web": {*SHARED, "coach", "writers", "api"},
    "cli": {"core", "api", "writers", "web"},
}
LAYER_OF = {"inputs": "api", "coaching": "api", "results": "api", "": "api", "__main__": "cli"}


def folder_of(module):
    """Such as "lp" or "topics.transport"."""
    layer, topic = [*module.split(".")[1:3], "", ""][:2]
    return f"topics.{topic}" if layer == "topics" and topic in TOPICS else LAYER_OF.get(layer, layer)


def may_import(folder, other):
    return folder == other or other.partition(".")[0] in MAY_IMPORT[folder.partition(".")[0]]


@cache
def tree(module):
    return ast.parse(MODULES[module].read_text("utf-8"))


@cache
def imports(module):
    """Wherever they stand: at the top, in a function, or only for the type checker."""
    found = set()
    for node in ast.walk(tree(module)):
        if isinstance(node, ast.ImportFrom):
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            found |= {name if name in MODULES else node.module for name in names}
        elif isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
    return found


def own_imports(module):
    return imports(module) & MODULES.keys()


def test_imports_follow_the_flow():
    pairs = [(module, other) for module in MODULES for other in own_imports(module)]
    assert len(pairs) > len(MODULES)
    assert [pair for pair in pairs if not may_import(*map(folder_of, pair))] == []


def test_no_modules_and_no_topics_are_in_a_cycle():
    folders = {folder_of(module): set() for module in MODULES}
    for module in MODULES:
        folders[folder_of(module)] |= set(map(folder_of, own_imports(module))) - {folder_of(module)}
    for graph in ({module: own_imports(module) for module in MODULES}, folders):
        assert set(TopologicalSorter(graph).static_order()) == set(graph)


def test_a_method_words_nothing_and_a_narrator_solves_nothing():
    for module in (module for module in MODULES if module.startswith("tutor.topics.")):
        if ".narrate" not in module:
            assert not [name for name in own_imports(module) if re.search(r"\.(narrate|document)\b", name)], module
        else:
            assert not [name for name in own_imports(module) if name.endswith((".run", ".linear", ".solve"))], module


def test_the_commands_reach_the_mathematics_only_through_the_api():
    used = {name for module in MODULES if folder_of(module) == "cli" for name in own_imports(module)}
    allowed = {"tutor", "tutor.api", "tutor.results.result", "tutor.results.desks"}
    assert {name for name in used if folder_of(name) == "api"} == allowed


def test_a_writer_of_documents_knows_no_linear_program():
    for module in (module for module in MODULES if re.fullmatch(r"tutor\.writers\.\w+", module)):
        assert "lp" not in map(folder_of, own_imports(module)), module


@pytest.mark.parametrize("module", ["tutor.lp.certificate", "tutor.topics.transport.certificate"])
def test_a_certificate_knows_no_pivot(module):
    assert not [name for name in own_imports(module) if re.search("rows|tableau|basis|plan", name)]


@pytest.mark.parametrize("module", [module for module in MODULES if re.fullmatch(r".*topics.*certificate", module)])
def test_a_topics_certificate_knows_only_its_problem(module):
    assert {name.rpartition(".")[2] for name in own_imports(module) if ".topics." in name} <= {"problem"}


@pytest.mark.parametrize("topic", TOPICS)
def test_a_topic_has_its_sentences_and_its_tests(topic):
    assert (ROOT / "tutor" / "topics" / topic / "messages.toml").is_file()
    assert list((ROOT / "tests" / "topics" / topic).glob("test_*.py"))


def test_only_writers_and_commands_print():
    for module in (module for module in MODULES if folder_of(module) not in ("cli", "writers")):
        assert not any(name.startswith(("click", "rich")) for name in imports(module)), module


def test_input_is_never_evaluated():
    assert not [path for path in SOURCES if re.search(r"\b(eval|exec|sympify|parse_expr)\(", path.read_text("utf-8"))]


def is_a_condition(node):
    is_negation = isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not)
    return is_negation or isinstance(node, ast.Compare) or ast.unparse(node).startswith(("bool(", "any(", "all("))


def test_no_condition_stands_for_a_number():
    sums = ((module, node) for module in MODULES for node in ast.walk(tree(module)) if isinstance(node, ast.BinOp))
    assert [(m, node.lineno) for m, node in sums if is_a_condition(node.left) or is_a_condition(node.right)] == []


@pytest.mark.parametrize(
    ("arguments", "absent"),
    [
        (["--help"], {"sympy", "rich"}),
        (["examples"], {"sympy", "rich"}),
        (["solve", "pb-1.1-01", "--steps"], {"matplotlib", "highspy", "openpyxl", "docx", "tutor.topics.integer"}),
        (["solve", "ms-4.2.1", "--method", "graphical", "-o", "s.pdf"], {"matplotlib", "docx", "playa", "tutor.web"}),
    ],
)
def test_heavy_modules_load_only_when_used(arguments, absent):
    script = f"import sys; from tutor.cli import run; run({arguments}); print(*sys.modules, file=sys.stderr)"
    loaded = set(
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stderr.split()
    )
    assert "click" in loaded
    assert not loaded & absent
