"""One language and one notation: how sentences are said and how symbols are written."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple

from tutor.core.choices import Language, NotationName
from tutor.core.events import Subject
from tutor.core.messages import Key, Message, inflected, sentence
from tutor.core.numbers import Number, Point, decimal, is_integer, is_rational
from tutor.document.blocks import Code, Heading, Paragraph, Reason, Text
from tutor.document.formula import (
    EMPTY,
    Formula,
    formula_of,
    index,
    interval,
    joined,
    math,
    number,
    row_vector,
    slots,
    summed,
    variable,
)
from tutor.document.notations import NOTATIONS, Notation
from tutor.lp.basis import Basis, Objective
from tutor.lp.problem import Extent, Linear, Problem
from tutor.lp.standard import Column

SPAN = re.compile(r"(?s)(.*?)(?:\$([^$]+)\$|`([^`]+)`|\{(\w+)\}|\Z)")
SYMBOLS = ("test_j", "objective", "vector_j", "entry_lj", "letter")
# Any sentence may use these, which each course words in its own way.
TERMS = {
    "slack": "terms.slack",
    "slacks": "terms.slacks",
    "artificial": "terms.artificial",
    "artificials": "terms.artificials",
    "nonbasic": "terms.nonbasic",
    "nonbasics": "terms.nonbasics",
}
LONGEST_LIST = 24


class Style(NamedTuple):
    """What the reader asked to see. `notes` adds to each cell how it arose, and `dictionaries` the explicit forms.

    In a `clickable` table, the cells have their keys.
    """

    language: Language = "en"
    notation: NotationName = "unibuc"
    steps: bool = True
    arithmetic: bool = False
    decimals: int | None = None
    notes: bool = False
    dictionaries: bool = False
    clickable: bool = False


@dataclass(frozen=True, eq=False, repr=False)
class Voice:
    """A style, and the problem and the columns whose names it uses. It never changes: `about` and `at` give another."""

    style: Style
    problem: Problem | None = None
    columns: Mapping[str, Column] = field(default_factory=dict)
    aliases: Mapping[str, Formula] = field(default_factory=dict)
    auxiliary: bool = False
    subject: Subject = "given"

    @property
    def notation(self) -> Notation:
        return NOTATIONS[self.style.notation]

    def about(self, problem: Problem, columns: Iterable[Column] = ()) -> "Voice":
        named = {column.name: column for column in columns}
        return replace(self, problem=problem, columns=named, auxiliary=False).with_absolutes(problem)

    def at(self, tableau: Basis) -> "Voice":
        return replace(self, columns=tableau.layout.columns, auxiliary=tableau.objective.auxiliary)

    def with_absolutes(self, problem: Problem) -> "Voice":
        """Each absolute value is written |e|, and not by the name that it has in the rows."""
        voice = self
        for name, inner in problem.absolutes.items():
            voice = replace(voice, aliases={**voice.aliases, name: math("|{e}|", e=voice.linear(inner, problem.names))})
        return voice

    def say(self, key: Key, /, **values: object) -> Text:
        """A sentence. Between $ signs a string is a variable's name; outside them it is plain text."""
        template = inflected(sentence(key, self.style.language, self.notation.name), values)
        parts: list[str | Formula | Code] = []
        for words, mathematics, code, name in _spans(template):
            parts.append(words)
            if mathematics:
                parts.append(self.math(mathematics, **values))
            elif code:
                parts.append(Code(code.format(**values)))
            elif name:
                parts += self._inline(values[name] if name in values else self._term(name))
        return Text(filter(None, parts))

    def _term(self, name: str) -> Message:
        """{subject} is the problem in hand, and {Subject} the same at the start of a sentence."""
        if name == "subject":
            return Message(f"terms.{self.subject}")
        return Message(f"terms.{self.subject}_first") if name == "Subject" else Message(TERMS[name])

    def tell(self, message: Message) -> Text:
        return self.say(message.key, **message.values)

    def _inline(self, value: object) -> Text:
        if isinstance(value, Message):
            return self.tell(value)
        if isinstance(value, Text):
            return value
        if isinstance(value, str | int):
            return Text([str(value)])
        return Text([formula_of(value, self.variable)])

    def paragraph(self, key: Key, /, **values: object) -> Paragraph:
        return Paragraph(self.say(key, **values))

    def heading(self, level: int, key: Key, /, **values: object) -> Heading:
        return Heading(level, self.say(key, **values))

    def reason(self, label: Key, key: Key, /, **values: object) -> Reason:
        return self.say(label), self.say(key, **values)

    def math(self, template: str, /, **values: object) -> Formula:
        """A formula, which may also use the notation's {test_j}, {objective} and the other SYMBOLS."""
        given = {name: self._symbol(name) if name in SYMBOLS else self._set(values[name]) for name in slots(template)}
        return math(template, self.variable, **given)

    def _symbol(self, name: str) -> Formula:
        if name == "entry_lj":
            return math(self.notation.entry, ij=math("lj"))
        if name == "letter":
            return self._lettered("{letter}")
        if name == "vector_j":
            return self.data_column(None)
        return self.test(None) if name == "test_j" else self.objective()

    def _set(self, value: object) -> object:
        if isinstance(value, Extent):
            return interval(*value)
        return self.linear(value, self.problem.names if self.problem else ()) if isinstance(value, Linear) else value

    def objective(self) -> Formula:
        if self.auxiliary:
            return math("w")
        taken = self.problem.names if self.problem else ()
        typed = self.problem.objective_name if self.problem else ""
        return variable(typed or next((s for s in (self.notation.objective, "f", "z") if s not in taken), "F"))

    def variable(self, name: str) -> Formula:
        if name in self.aliases:
            return self.aliases[name]
        column = self.columns.get(name)
        letters = {"slack": self.notation.slack, "artificial": self.notation.artificial}
        letter = letters.get(column.role) if column else None
        if not column or not letter:
            return variable(name)
        renamed = f"{name[0]}{self._number(column)}" if letter == "x" else letter.format(column.ordinal)
        return variable(name if renamed in self.columns else renamed)

    def _number(self, column: Column) -> str:
        if column.role != "artificial" or not self.notation.artificial:
            return column.number
        last = max(int(c.number.rstrip("'")) for c in self.columns.values() if c.role != "artificial")
        return str(last + column.ordinal)

    def index(self, name: str | None, generic: str = "j") -> Formula:
        return math(generic) if name is None else index(self._number(self.columns[name]))

    def _indexed(self, template: str, name: str | None) -> Formula:
        return math(template, j=self.index(name), x=self.variable(name) if name else math("x_j"))

    def column(self, name: str) -> Formula:
        """The heading of a column, which also labels its row when it is basic."""
        return self._indexed(self.notation.column, name)

    def vector(self, name: str) -> Formula:
        """aʲ, with its variable beside it where the index does not tell."""
        vector, own = self._indexed(self.notation.vector, name), self.variable(name)
        told = vector == own or own == variable(name[0] + self._number(self.columns[name]))
        return vector if told else math("{a}\u2009({x})", a=vector, x=own)

    def solved_column(self, name: str) -> Formula:
        """yʲ = B⁻¹aʲ."""
        return math("{y} = B^[−1]{a}", y=self.image(name), a=self.data_column(name))

    def data_column(self, name: str | None) -> Formula:
        """aʲ, also where the notation calls a column by its variable."""
        return self._indexed(self.notation.vector if self.notation.tableaux else "a^{j}", name)

    def image(self, name: str) -> Formula:
        return self._indexed(self.notation.image, name)

    def test(self, name: str | None) -> Formula:
        return self._indexed(self.notation.test, name)

    def shown(self, reduced: Number) -> Number:
        """zⱼ − cⱼ with the notation's sign."""
        return reduced if self.notation.test_sign > 0 else -reduced

    def improving(self, objective: Objective) -> int:
        """The sign, in this notation, of a test value that promises a better solution."""
        return -objective.way * self.notation.test_sign

    def failing(self, objective: Objective) -> Formula:
        return math(">" if self.improving(objective) > 0 else "<")

    def passing(self, objective: Objective) -> Formula:
        return math("≤" if self.improving(objective) > 0 else "≥")

    def entry(self, i: str | None, j: str | None) -> Formula:
        return math(self.notation.entry, ij=self.pair(i, j))

    def pair(self, i: str | None, j: str | None) -> Formula:
        row, column = self.index(i, "i"), self.index(j)
        short = all(name is None or len(self._number(self.columns[name])) == 1 for name in (i, j))
        return joined([row, column], "" if short else ",")

    def value(self, i: str | None) -> Formula:
        return self._lettered(self.notation.value, i=self.index(i, "i"))

    def headings(self) -> list[Formula]:
        return [*map(self._lettered, self.notation.headings)]

    def _lettered(self, template: str, **values: object) -> Formula:
        letter = "u" if self.columns and all(name[0] == "u" for name in self.columns) else "x"
        return math(template, letter=math(letter), barred=math(letter + "\u0304"), **values)

    def linear(self, expression: Linear, order: Iterable[str] = ()) -> Formula:
        names = [name for name in dict.fromkeys([*order, *expression.terms]) if name in expression.terms]
        return summed([*((expression.terms[n], self.variable(n)) for n in names), (expression.constant, EMPTY)])

    def answer(self, x: Number) -> Formula:
        """A number of the final answer, with a decimal beside it if one was asked for."""
        if self.style.decimals is None or not is_rational(x) or is_integer(x):
            return number(x)
        return math("{x} ≈ " + self.decimal_text(decimal(x, self.style.decimals)), x=x)

    def decimal_text(self, digits: str) -> str:
        """With a true minus, and the language's decimal mark."""
        return digits.replace("-", "−").replace(".", "," if self.style.language == "ro" else ".")

    def assignments(self, point: Point) -> Text:
        return listed(math("{x} = {v}", x=self.variable(name), v=self.answer(x)) for name, x in point.items())


@cache
def _spans(template: str) -> list[tuple[str, str, str, str]]:
    """Each run of words, with the formula, the code or the name that follows it."""
    return SPAN.findall(template)


def listed(items: Iterable[Formula | Text], separator: str = ", ") -> Text:
    """Formulas in a row of prose, so that a line may break between them."""
    parts = [part for item in items for part in (separator, *(item if isinstance(item, Text) else [item]))]
    return Text(parts[1:])


def sentences(*parts: Text) -> Text:
    return listed(filter(None, parts), " ")


def abridged(items: list[Formula]) -> list[Formula]:
    return items if len(items) <= LONGEST_LIST else [*items[: LONGEST_LIST - 2], math("…"), items[-1]]


def vectors(items: Iterable[Iterable[Number]]) -> Text:
    return listed(abridged([*map(row_vector, items)]))


def text(*parts: str | Formula | Code) -> Text:
    return Text(part for part in parts if part)
