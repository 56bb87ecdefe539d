"""Exact numbers: sympy's rationals, and what is done with them everywhere."""

from collections.abc import Iterable, Mapping
from math import gcd, lcm
from typing import Any, TypeAlias, TypeVar

from sympy import QQ, Matrix

# An element of sympy's QQ, whose class depends on what is installed, or a `fields.Symbolic`.
Number: TypeAlias = Any
Point: TypeAlias = Mapping[str, Number]

Key = TypeVar("Key")

rational = QQ.dtype
ZERO: Number = rational(0)
ONE: Number = rational(1)


def is_rational(x: Number) -> bool:
    return isinstance(x, rational | int)


def sign(x: Number) -> int:
    return 0 if not x else 1 if x > 0 else -1


def floor(x: Number) -> Number:
    return rational(x.numerator // x.denominator)


def ceiling(x: Number) -> Number:
    return -floor(-x)


def fractional_part(x: Number) -> Number:
    return x - floor(x)


def is_integer(x: Number) -> bool:
    return bool(x.denominator == 1)


def common_denominator(numbers: Iterable[Number]) -> Number:
    return rational(lcm(*(int(x.denominator) for x in numbers)))


def total(numbers: Iterable[Number]) -> Number:
    return sum(numbers, ZERO)


def dot(terms: Point, point: Point) -> Number:
    return total([a * x for name, a in terms.items() if (x := point.get(name))])


def combine(*parts: tuple[Number, Point]) -> dict[str, Number]:
    """The sum of factor × terms over the parts, without zero terms."""
    result: dict[str, Number] = {}
    for factor, terms in parts:
        for name, a in terms.items():
            result[name] = result.get(name, ZERO) + factor * a
    return {name: a for name, a in result.items() if a}


def primitive(vector: Mapping[Key, Number]) -> Mapping[Key, Number]:
    """The same direction in the smallest integers."""
    if not all(map(is_rational, vector.values())) or not any(vector.values()):
        return vector
    scale = common_denominator(vector.values())
    scale /= gcd(*(int((x * scale).numerator) for x in vector.values()))
    return {name: x * scale for name, x in vector.items()}


def to_sympy(x: Number) -> Any:
    return QQ.to_sympy(rational(x)) if is_rational(x) else x.as_expr()


def to_matrix(rows: Iterable[Iterable[Number]], width: int) -> Any:
    lines = [[to_sympy(x) for x in row] for row in rows]
    return Matrix(len(lines), width, [x for line in lines for x in line])


def decimal(x: Number, digits: int) -> str:
    """x rounded half away from zero, without a float."""
    units = str(floor(abs(x) * 10**digits + ONE / 2).numerator).rjust(digits + 1, "0")
    text = f"{units[:-digits]}.{units[-digits:]}" if digits else units
    return f"-{text}" if x < 0 else text


def terminating_digits(x: Number) -> int | None:
    """How many decimals write x exactly, if any number does."""
    rest, digits = int(x.denominator), 0
    for prime in (2, 5):
        count = 0
        while rest % prime == 0:
            rest, count = rest // prime, count + 1
        digits = max(digits, count)
    return digits if rest == 1 else None
