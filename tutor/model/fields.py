"""Ordered fields of rational functions, whose elements mix with rationals in any tableau."""

import operator
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import Any

from sympy import QQ, Symbol
from sympy.polys.fields import FracField

from tutor.errors import Stopped
from tutor.language import Message
from tutor.model.numbers import ZERO, Key, Number, is_rational, rational, sign

POLYA_ROUNDS = 4


class Undecided(Stopped):
    """A sign that does not follow from the assumptions."""


class Field:
    """Rational functions of M and of positive symbols, ordered as M → +∞."""

    def __init__(self, symbols: tuple[str, ...] = ()) -> None:
        self.symbols = symbols

    @cached_property
    def fractions(self) -> Any:
        return FracField([Symbol(name) for name in ("M", *self.symbols)], QQ)

    @property
    def M(self) -> Number:
        return Symbolic(self.fractions.gens[0], self)

    def symbol(self, name: str) -> Number:
        return self.element(self.fractions.gens[1 + self.symbols.index(name)])

    def element(self, fraction: Any) -> Number:
        """The fraction as a Number; a constant becomes a plain rational again."""
        if fraction.numer.is_ground and fraction.denom.is_ground:
            return fraction.numer.LC / fraction.denom.LC
        return Symbolic(fraction, self)

    def adopt(self, x: Number) -> Number:
        """The same function, under this field's order."""
        return x if is_rational(x) else self.element(x.fraction)

    def sign(self, x: "Symbolic") -> int:
        signs = [self.sign_of_polynomial(p.coeff_wrt(0, p.degree(0))) for p in (x.fraction.numer, x.fraction.denom)]
        if signs[0] is None or signs[1] is None:
            raise Undecided(Message("conclusion.undecided", expression=x))
        return signs[0] * signs[1]

    def sign_of_polynomial(self, polynomial: Any) -> int | None:
        """The sign for all positive values of the symbols, if the coefficients prove one."""
        for _ in range(POLYA_ROUNDS):
            signs = {sign(c) for c in polynomial.values()}
            if len(signs) == 1:
                return signs.pop()
            # Pólya: a positive factor can clear the mixed signs of a² − ab + b².
            polynomial *= sum(polynomial.ring.gens[1:])
        return None


def _arithmetic(apply: Callable[[Any, Any], Any]) -> Callable[["Symbolic", Number], Number]:
    def method(self: "Symbolic", other: Number) -> Number:
        fraction = self.field.fractions.ground_new(other) if is_rational(other) else other.fraction
        return self.field.element(apply(self.fraction, fraction))

    return method


def _comparison(holds: Callable[[int, int], bool]) -> Callable[["Symbolic", Number], bool]:
    def method(self: "Symbolic", other: Number) -> bool:
        gap = self - other if other else self
        return holds(sign(gap) if is_rational(gap) else self.field.sign(gap), 0)

    return method


class Symbolic:
    """A non-constant element of a Field. Its comparisons are the field's order."""

    __slots__ = ("field", "fraction")

    def __init__(self, fraction: Any, field: Field) -> None:
        self.fraction = fraction
        self.field = field

    __add__ = __radd__ = _arithmetic(operator.add)
    __mul__ = __rmul__ = _arithmetic(operator.mul)
    __sub__ = _arithmetic(operator.sub)
    __rsub__ = _arithmetic(lambda x, y: y - x)
    __truediv__ = _arithmetic(operator.truediv)
    __rtruediv__ = _arithmetic(lambda x, y: y / x)
    __lt__ = _comparison(operator.lt)
    __le__ = _comparison(operator.le)
    __gt__ = _comparison(operator.gt)
    __ge__ = _comparison(operator.ge)

    def __neg__(self) -> "Symbolic":
        return Symbolic(-self.fraction, self.field)

    def __abs__(self) -> "Symbolic":
        return -self if self < 0 else self

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Symbolic) and bool(self.fraction == other.fraction)

    def __hash__(self) -> int:
        return hash(self.fraction)

    def as_expr(self) -> Any:
        return self.fraction.as_expr()

    def __repr__(self) -> str:
        return str(self.as_expr())


def m_part(x: Number) -> Number:
    """b, in x = a + bM."""
    return ZERO if is_rational(x) else x.field.element(x.fraction.diff(x.field.fractions.gens[0]))


def at_m(x: Number, value: Number) -> Number:
    """a + b·value, for x = a + bM."""
    return x if is_rational(x) else x + m_part(x) * (value - x.field.M)


def least_m(numbers: Iterable[Number]) -> Number:
    """The least M ≥ 0 at which numbers that are ≥ 0 for large M are so already."""
    return max([ZERO, *(-at_m(x, ZERO) / m_part(x) for x in numbers if m_part(x))])


def substitute(x: Number, values: Mapping[str, Number], field: Field) -> Number:
    """x with some symbols replaced, as an element of the field that holds the others."""
    if is_rational(x):
        return x
    given = [field.M, *(values[s] if s in values else field.symbol(s) for s in x.field.symbols)]

    def evaluate(polynomial: Any) -> Number:
        result = ZERO
        for powers, coefficient in polynomial.items():
            term = rational(coefficient)
            for value, power in zip(given, powers, strict=True):
                for _ in range(power):
                    term = term * value
            result = result + term
        return result

    return evaluate(x.fraction.numer) / evaluate(x.fraction.denom)


def least(values: Mapping[Key, Number]) -> list[Key]:
    """All keys with the least value, in order."""
    try:
        smallest = min(values.values())
    except Undecided:
        # Two values may be incomparable while a third lies below both.
        below = [x for x in values.values() if _surely_least(x, values.values())]
        if not below:
            raise
        smallest = below[0]
    return [key for key, value in values.items() if value == smallest]


def _surely_least(x: Number, others: Iterable[Number]) -> bool:
    try:
        return all(x <= other for other in others)
    except Undecided:
        return False


PLAIN = Field()
