"""The sentences, in Romanian and English: one TOML file a topic, loaded when first used."""

import re
import tomllib
from collections.abc import Mapping, Sized
from functools import cache
from pathlib import Path
from typing import Any

LANGUAGES = ("ro", "en")
SECTION = re.compile(r"\n\[(\w+)\]")
FORMS = re.compile(r"⟨(\w+)\|(.*?)⟩")
PLACEHOLDER = re.compile(r"\{(\w+)(?::\w)?\}|\$")


@cache
def _sections(topic: str) -> Mapping[str, str]:
    _, *parts = SECTION.split((Path(__file__).parent / f"{topic}.toml").read_text("utf-8"))
    return dict(zip(parts[::2], parts[1::2], strict=True))


@cache
def _entry(topic: str, name: str) -> Mapping[str, Any]:
    """A run says few of a topic's sentences, so each is parsed on its own."""
    entry: Mapping[str, Any] = tomllib.loads(f"[{name}]{_sections(topic)[name]}")[name]
    return entry


def sentence(key: str, language: str, notation: str = "") -> str:
    """The template for "topic.name", in a course's own wording where it has one."""
    entry = _entry(*key.split("."))
    return str(entry.get(notation, {}).get(language, entry[language]))


def inflected(template: str, values: Mapping[str, object]) -> str:
    """Each ⟨name|one|more⟩ as the number or the list of that name asks. A third form is Romanian's "20 de"."""

    def chosen(match: re.Match[str]) -> str:
        value, forms = values[match[1]], match[2].split("|")
        count = len(value) if isinstance(value, Sized) else int(str(value))
        return forms[0] if count == 1 else forms[1] if count == 0 or 0 < count % 100 < 20 else forms[-1]

    return FORMS.sub(chosen, template)


class Message:
    """A sentence that waits for its language."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def text(self, language: str = "en") -> str:
        """The sentence as plain text, as errors and JSON give it."""

        def written(value: object) -> str:
            if type(value) in (tuple, list) and isinstance(value, tuple | list):
                return ", ".join(map(written, value))
            return value.text(language) if isinstance(value, Message) else str(value)

        template = inflected(sentence(self.key, language), self.values)
        values = {"objective": "z", "test_j": "z_j − c_j", **self.values}
        return PLACEHOLDER.sub(lambda match: written(values[match[1]]) if match[1] else "", template)

    def __repr__(self) -> str:
        return f"Message({self.text()!r})"
