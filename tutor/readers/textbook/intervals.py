"""Intervals, as in `x1 ∈ [0, 3]` and `param t in [0, 5]`."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from tutor.readers.textbook.signs import list_length
from tutor.readers.tokens import Token, places_of


class End(NamedTuple):
    bracket: Token
    tokens: list[Token]

    @property
    def is_infinite(self) -> bool:
        return bool(self.tokens) and self.tokens[-1].text.lower() in ("∞", "inf", "oo")

    @property
    def is_closed(self) -> bool:
        return self.bracket.kind in "[]"

    @property
    def relation(self) -> Token:
        return self.bracket._replace(kind="relation", text="<=" if self.is_closed else "<")


def interval_ends(tokens: list[Token]) -> tuple[End, End] | None:
    """The two ends, if the tokens are `∈ [a, b]`."""
    if (
        len(tokens) < 4
        or tokens[0].text not in ("in", "∈")
        or tokens[1].kind not in "[("
        or tokens[-1].kind not in "])"
    ):
        return None
    parts = split_at_commas(tokens[2:-1])
    return (End(tokens[1], parts[0]), End(tokens[-1], parts[1])) if len(parts) == 2 else None


def split_at_commas(inner: list[Token]) -> list[list[Token]]:
    """The items between two brackets."""
    if not any(token.kind == "," and following.gap for token, following in pairwise(inner)):
        inner = [part for token in inner for part in _at_comma(token)]
    return [inner[start + 1 : stop] for start, stop in pairwise([-1, *places_of(",", inner), len(inner)])]


def _at_comma(token: Token) -> list[Token]:
    """In [0,5] the comma is no decimal comma."""
    if token.kind != "number" or "," not in token.text:
        return [token]
    left, right = token.text.split(",")
    return [token._replace(text=left), token._replace(kind=",", text=","), token._replace(text=right)]


def as_relations(tokens: list[Token]) -> Iterator[list[Token]]:
    """`x ∈ [a, b]` as `a <= x <= b`. Any other statement stays as it is."""
    count = list_length(tokens) if tokens[-1].kind in "])" else 0
    ends = interval_ends(tokens[count:]) if count else None
    if not ends or not all(end.tokens for end in ends):
        yield tokens
        return
    (low, high), names = ends, tokens[:count]
    below = [] if low.is_infinite else [*low.tokens, low.relation]
    above = [] if high.is_infinite else [high.relation, *high.tokens]
    if below or above:
        yield [*below, *names, *above]
    if not below and [token.text for token in high.tokens] != ["0"]:
        yield [*names, low.bracket._replace(kind="name", text="free")]
