"""A teacher's problem with placeholders: {3..9}, {10..50..5}, {2|4|6}, {n}, {a=3..9} and {2*a + n}."""

import ast
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from random import Random
from typing import NamedTuple, TypeAlias

from tutor.core.errors import InputError, Place
from tutor.readers.characters import plain
from tutor.readers.source import Source

Values: TypeAlias = Mapping[str, Fraction]
Draw: TypeAlias = Callable[[Values, Random], Fraction]

BRACES = re.compile(r"\{([^{}\n]*)\}")
LONGEST, LARGEST_TEMPLATE = 100, 100_000
NAMED = re.compile(r"\s*([^\W\d]\w*)\s*=(?!=)(.*)")
RANGE = re.compile(r"\s*([-+]?\d+)\s*\.\.\s*([-+]?\d+)\s*(?:\.\.\s*(\d+)\s*)?")
# Braces that the syntax of a problem has itself: an index, LaTeX's arguments, a set, or a system of relations.
BEFORE_OWN_BRACES = re.compile(r"(?:[_^\\]|\\(?!le|ge|cdot)[a-zA-Z]+\*?|\\(?:[dt]?frac|begin)\{.*\}|(?:∈|\bin)\s*)$")
IN_OWN_BRACES = re.compile(r"[<>≤≥]|^[\s,]*$")
GLUED_BEFORE, GLUED_AFTER = re.compile(r"(?:\d|\d\.|\})$"), re.compile(r"\.?\d")
COMMENT = re.compile(r"#.*")
RELATION = re.compile(r"(?i)[<>=≤≥]|\\[lg]e|max|min")
OPERATIONS: dict[type[ast.operator], Callable[[Fraction, Fraction], Fraction | int]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
}


class Placeholder(NamedTuple):
    """`name` stands for its value from here on. In a `sum`, a negative value turns the sign before it."""

    place: Place
    name: str
    draw: Draw
    is_random: bool
    in_a_sum: bool


class Template:
    """Comments are dropped, since a teacher's may hold the answer."""

    def __init__(self, source: Source) -> None:
        if len(source.text) > LARGEST_TEMPLATE:
            raise source.error("template.too_long", limit=LARGEST_TEMPLATE)
        self.name, self._names = source.name, {"n"}
        self._parts = [part for n in range(1, len(source.lines) + 1) for part in self._parts_of(source.place(n))]
        placeholders = [part for part in self._parts if isinstance(part, Placeholder)]
        if not placeholders:
            raise source.error("template.no_placeholder")
        self.is_random = any(placeholder.is_random for placeholder in placeholders)

    def filled(self, n: int, random: Random) -> str:
        """With its lines in their places, so that an error names the template's own."""
        values, text = {"n": Fraction(n)}, ""
        for part in self._parts:
            if isinstance(part, str):
                text += part
                continue
            try:
                value = values[part.name] = part.draw(values, random)
            except ZeroDivisionError:
                raise InputError("template.by_zero", part.place, n=n) from None
            if value.numerator.bit_length() + value.denominator.bit_length() > 4 * LONGEST:
                raise InputError("template.too_large", part.place)
            before = text.rstrip(" ")
            if value < 0 and part.in_a_sum and before.endswith(("+", "-", "−")):
                text, value = f"{before[:-1]}{'-' if before[-1] == '+' else '+'} ", -value
            text += str(value)
        return text.rstrip() + "\n"

    def _parts_of(self, place: Place) -> Iterator[str | Placeholder]:
        line, end = COMMENT.sub("", place.text).rstrip(), 0
        for match in BRACES.finditer(line):
            before, at = line[max(0, match.start() - LONGEST) : match.start()], place._replace(column=match.start() + 1)
            if BEFORE_OWN_BRACES.search(before) or IN_OWN_BRACES.search(match[1]):
                continue
            if GLUED_BEFORE.search(before) or GLUED_AFTER.match(line, match.end()):
                raise InputError("template.glued", at)
            yield line[end : match.start()]
            yield self._placeholder(plain(match[1]), at, bool(RELATION.search(BRACES.sub("", line))))
            end = match.end()
        yield line[end:] + "\n"

    def _placeholder(self, text: str, place: Place, in_a_sum: bool) -> Placeholder:
        name, body = named.groups() if (named := NAMED.fullmatch(text)) else ("", text)
        if name in self._names:
            raise InputError("template.name_taken", place, name=name)
        if len(body) > LONGEST:
            raise InputError("template.unknown", place)
        draw = self._draw(body, place)
        self._names |= {name} - {""}
        return Placeholder(place, name, draw, ".." in body or "|" in body, in_a_sum)

    def _draw(self, body: str, place: Place) -> Draw:
        if bounds := RANGE.fullmatch(body):
            low, high, step = (int(bound) for bound in bounds.groups("1"))
            if low > high or not step:
                raise InputError("template.empty_range", place)
            return lambda _, random: Fraction(random.randrange(low, high + 1, step))
        # {3-9} is far likelier a range than −6.
        if "|" not in body and not re.search(r"[^\W\d]", body):
            raise InputError("template.unknown", place)
        choices = [self._expression(choice, place) for choice in body.split("|")]
        return lambda values, random: random.choice(choices)(values)

    def _expression(self, text: str, place: Place) -> Callable[[Values], Fraction]:
        def worked(node: ast.expr) -> Callable[[Values], Fraction]:
            match node:
                case ast.Constant(int(number) | float(number)) if not isinstance(number, bool):
                    return lambda _: Fraction(str(number))
                case ast.Name(name) if name in self._names:
                    return lambda values: values[name]
                case ast.Name(name):
                    raise InputError("template.unknown_name", place, name=name)
                case ast.UnaryOp(ast.USub(), operand):
                    inner = worked(operand)
                    return lambda values: -inner(values)
                case ast.BinOp(left, sign, right) if type(sign) in OPERATIONS:
                    first, second = worked(left), worked(right)
                    return lambda values: Fraction(OPERATIONS[type(sign)](first(values), second(values)))
            raise InputError("template.unknown", place)

        text = re.sub(r"\b(\d+)(?=[^\W\d]|\()", r"\1*", re.sub(r"\bmod\b", "%", text))
        try:
            return worked(ast.parse(text.strip(), mode="eval").body)
        except (SyntaxError, ValueError) as error:
            raise (error if isinstance(error, InputError) else InputError("template.unknown", place)) from None
