"""The examples in the README and under docs/ are real."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from tests.support import ANSWERS, ROOT
from tutor.cli.commands import COMMANDS, tutor

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PLACEHOLDER = re.compile(r"\b(?:FILE|FOLDER|TABLE|COMMAND|NAME)\b|practice|--serve|^(?:solve|check|system)$")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_run_and_print_what_is_shown_and_links_lead_somewhere(cli, page):
    text = page.read_text("utf-8")
    for name, content in re.findall(r"```lp (\S+)\n(.*?)```", text, re.DOTALL):
        Path(name).write_text(content, "utf-8")
        assert name != "example.lp" or cli("solve", name).status == 0
    for command, shown in re.findall(r"```console\n\$ tutor ([^\n]*)\n(.*?)```", text, re.DOTALL):
        result = cli(*shlex.split(command))
        assert re.fullmatch("(?:.*\n)*?".join(map(re.escape, shown.split("...\n"))), result.out + result.err), (
            result.out
        )
    for command in re.findall(r"(?<!\$\()`tutor ([^`]+)`", text):
        assert PLACEHOLDER.search(command) or cli(*shlex.split(command)).status == 0, command
    for link in re.findall(r'\]\(([^)]+)\)|src="([^"]+)"', text):
        file, _, anchor = "".join(link).partition("#")
        target = page.parent / (file or page.name)
        assert target.exists()
        assert not anchor or re.search(rf"(?im)^#+ `?{anchor.replace('-', ' ')}`?$", target.read_text("utf-8")), anchor


def test_the_python_page():
    result = doctest.testfile(str(ROOT / "docs" / "python.md"), module_relative=False, encoding="utf-8")
    assert (result.failed, result.attempted > 0) == (0, True)


def test_the_list_of_printed_answers_that_differ():
    listed = re.findall(
        r"\| `(pb-[\d.]+-\w+)` \| (\S+) \| (\S+) \|", (ROOT / "docs" / "problems.md").read_text("utf-8")
    )
    assert listed == [
        (name, a["printed"], a.get("objective", a["status"])) for name, a in ANSWERS.items() if "printed" in a
    ]


def test_every_command_and_option_is_in_the_manual():
    manual = "\n".join(page.read_text("utf-8") for page in PAGES)
    for name in COMMANDS:
        command = tutor.get_command(None, name)
        assert f"`{name}" in manual
        for option in (parameter for parameter in command.params if parameter.param_type_name == "option"):
            assert any(name in manual for name in option.opts), option.opts
