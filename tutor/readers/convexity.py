"""Sets of points, and a quadratic function."""

import re
from collections.abc import Iterator

from tutor.model.numbers import Number, is_rational
from tutor.model.plane import Spot
from tutor.model.problem import natural_order
from tutor.model.quadratic import Quadratic
from tutor.readers.characters import plain
from tutor.readers.expressions import Scope
from tutor.readers.grids import found_in
from tutor.readers.notation import math_tokens, spelling, unstyled
from tutor.readers.options import splittings
from tutor.readers.source import Source
from tutor.readers.tokens import Token, fault, shortened

MOST_POINTS = 1000
MOST_DIMENSIONS = 50
GROUP = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
FUNCTION = re.compile(
    r"\\?(?:a?(?:sin|cos|tan|tg)h?|exp|log\d*|ln|lg|sqrt|abs|max|min)(?:[a-z]\d*)?|√|\|", re.IGNORECASE
)
FACTOR = re.compile(r"[^\W\d_]\d*")


def read_points(source: Source, dimension: int | None = None) -> list[Spot]:
    """Points in brackets, or one a line, or with `;` between them."""
    points: list[Spot] = []
    for number, column, text in _groups(source):
        ways = splittings(text)
        items = next((way for way in ways if len(way) == dimension), ways[0])
        dimension = dimension or len(items)
        if not items or len(items) != dimension:
            raise source.error("points.dimension", number, column, found=len(items), expected=dimension or 1)
        if len(points) == MOST_POINTS or dimension > MOST_DIMENSIONS:
            raise source.error("points.too_many", number, column, points=MOST_POINTS, dimensions=MOST_DIMENSIONS)
        points.append(tuple(_coordinate(source, number, item) for item in items))
    if not points:
        raise source.error("points.none")
    return points


def _groups(source: Source) -> Iterator[tuple[int, int, str]]:
    for number, typed in enumerate(source.lines, 1):
        line = plain(typed.partition("#")[0])
        if GROUP.search(line):
            rest = re.sub(
                r"[^\W\d]\w*\s*[=:]?|[\s,;{}\[\].]",
                lambda match: " " * len(match[0]),
                GROUP.sub(lambda match: " " * len(match[0]), line),
            )
            if rest.strip():
                raise source.error(
                    "points.stray", number, len(rest) - len(rest.lstrip()) + 1, text=rest.split()[0][:40]
                )
            yield from ((number, match.start() + 1, match[1]) for match in GROUP.finditer(line))
        elif len(source.text.strip().splitlines()) > 1:
            header = number == 1 and all(word[0].isalpha() for word in re.findall(r"[^\s,;]+", line))
            yield from [(number, 1, line)] * bool(line.strip() and not header)
        else:
            yield from ((number, match.start() + 1, match[0]) for match in re.finditer(r"[^;\s][^;]*", line))


def _coordinate(source: Source, number: int, item: str) -> Number:
    found = found_in(item)
    if found is None or not is_rational(found.value):
        raise source.error("input.not_a_number", number, source.lines[number - 1].find(item) + 1, text=shortened(item))
    return found.value


def read_quadratic(source: Source) -> Quadratic:
    tokens = [t for n, line in enumerate(source.lines, 1) for t in math_tokens(unstyled(plain(line)), n)]
    equals = next((i for i, token in enumerate(tokens) if token.text == "="), -1)
    head, body = tokens[: equals + 1], tokens[equals + 1 :]
    if any(token.kind not in ("name", "(", ")", ",") for token in head[:-1]):
        raise fault(source, head[-1], "input.unexpected")
    scope = Scope(source, degree=2)
    for token in (token for token in head[1:] if token.kind == "name"):
        scope.variable(token)
    declared = set(scope.uses)
    factors = [factor for token in body for factor in _factors(source, token, declared)]
    top, bottom = scope.ratio(factors, Token("", "", 1, 1))
    if bottom is not None:
        raise fault(source, next(t for t in body if t.kind in ("/", "frac", "^")), "points.not_polynomial")
    if not scope.uses:
        scope.variable(Token("name", "x", 1, 1))
    if len(scope.uses) > MOST_DIMENSIONS:
        raise source.error("input.too_many_variables", limit=MOST_DIMENSIONS)
    names = natural_order(scope.uses if declared else sorted(scope.uses))
    return Quadratic(tuple(names), {key: a for key, a in top.items() if a})


def _factors(source: Source, token: Token, declared: set[str]) -> list[Token]:
    """In a polynomial, xy and x1x2 are products."""
    name = spelling(token.text) if token.kind == "name" else token.text
    if FUNCTION.fullmatch(name):
        raise fault(source, token, "points.not_polynomial")
    parts = FACTOR.findall(name)
    if token.kind != "name" or name.lower() in declared or "".join(parts) != name or len(parts) > 3:
        return [token]
    return [token._replace(text=part) for part in parts]
