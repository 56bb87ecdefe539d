"""Exact numbers: sympy's rationals, and what is done with them everywhere."""

from collections.abc import Collection, Iterable, Mapping
from math import gcd, lcm
from typing import Protocol, TypeAlias, TypeGuard, TypeVar

from sympy import QQ


class Number(Protocol):
    """An element of an ordered field: a rational, or a `fields.Symbolic`. The two mix, also with `int`."""

    def __add__(self, other: "Scalar", /) -> "Number": ...
    def __radd__(self, other: "Scalar", /) -> "Number": ...
    def __sub__(self, other: "Scalar", /) -> "Number": ...
    def __rsub__(self, other: "Scalar", /) -> "Number": ...
    def __mul__(self, other: "Scalar", /) -> "Number": ...
    def __rmul__(self, other: "Scalar", /) -> "Number": ...
    def __truediv__(self, other: "Scalar", /) -> "Number": ...
    def __rtruediv__(self, other: "Scalar", /) -> "Number": ...
    def __neg__(self) -> "Number": ...
    def __abs__(self) -> "Number": ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...
    def __lt__(self, other: "Scalar", /) -> bool: ...
    def __le__(self, other: "Scalar", /) -> bool: ...
    def __gt__(self, other: "Scalar", /) -> bool: ...
    def __ge__(self, other: "Scalar", /) -> bool: ...


class Rational(Number, Protocol):
    """An element of sympy's QQ, whose class depends on what is installed."""

    numerator: int
    denominator: int

    def __int__(self) -> int: ...
    def __float__(self) -> float: ...


class _MakesRationals(Protocol):
    def __call__(self, numerator: Number | int, denominator: int = 1, /) -> Rational: ...


Scalar: TypeAlias = Number | int
Point: TypeAlias = Mapping[str, Number]

Index = TypeVar("Index")

rational: _MakesRationals = QQ.dtype
_RATIONALS = (QQ.dtype, int)
ZERO: Number = rational(0)
ONE: Number = rational(1)


def is_rational(x: object) -> TypeGuard[Rational]:
    return isinstance(x, _RATIONALS)


def as_rational(x: Scalar) -> Rational:
    """For a number that cannot hold a symbol."""
    assert is_rational(x), x
    return x


def sign(x: Scalar) -> int:
    return 1 if x > 0 else -1 if x < 0 else 0


def floor(x: Number) -> Rational:
    exact = as_rational(x)
    return rational(exact.numerator // exact.denominator)


def ceiling(x: Number) -> Rational:
    return rational(-floor(-x))


def fractional_part(x: Number) -> Number:
    return x - floor(x)


def is_integer(x: Number) -> bool:
    return as_rational(x).denominator == 1


def common_denominator(numbers: Iterable[Number]) -> Number:
    return rational(lcm(*(int(as_rational(x).denominator) for x in numbers)))


def common_divisor(numbers: Collection[Number]) -> Number:
    """The largest number of which all are whole multiples."""
    scale = common_denominator(numbers)
    return gcd(*(int(as_rational(x * scale).numerator) for x in numbers)) / scale


def total(numbers: Iterable[Number]) -> Number:
    return sum(numbers, ZERO)


def dot(terms: Point, point: Point) -> Number:
    return total([a * x for name, a in terms.items() if (x := point.get(name))])


def combine(*parts: tuple[Scalar, Point]) -> dict[str, Number]:
    """The sum of factor × terms over the parts, without zero terms."""
    result: dict[str, Number] = {}
    for factor, terms in parts:
        for name, a in terms.items():
            result[name] = result.get(name, ZERO) + factor * a
    return {name: a for name, a in result.items() if a}


def primitive(vector: Mapping[Index, Number]) -> Mapping[Index, Number]:
    """The same direction in the smallest integers."""
    if not all(map(is_rational, vector.values())) or not any(vector.values()):
        return vector
    divisor = common_divisor(vector.values())
    return {name: x / divisor for name, x in vector.items()}


def decimal(x: Number, digits: int) -> str:
    """x rounded half away from zero, without a float."""
    units = str(floor(abs(x) * 10**digits + ONE / 2).numerator).rjust(digits + 1, "0")
    text = f"{units[:-digits]}.{units[-digits:]}" if digits else units
    return f"-{text}" if x < 0 else text


def short_decimal(x: Number, digits: int) -> str:
    """With no zeros at its end. `digits` is at least 1."""
    return decimal(x, digits).rstrip("0").removesuffix(".")


def terminating_digits(x: Number) -> int | None:
    """How many decimals write x exactly, if any number does."""
    rest, digits = int(as_rational(x).denominator), 0
    for prime in (2, 5):
        count = 0
        while rest % prime == 0:
            rest, count = rest // prime, count + 1
        digits = max(digits, count)
    return digits if rest == 1 else None
