"""A polynomial of degree at most two."""

import re

from tutor.model.names import natural_order
from tutor.model.quadratic import Quadratic
from tutor.readers.characters import plain
from tutor.readers.expressions import Scope
from tutor.readers.notation import math_tokens, spelling, unstyled
from tutor.readers.source import Source
from tutor.readers.tokens import Token, fault

MOST_VARIABLES = 50
FUNCTION = re.compile(
    r"\\?(?:a?(?:sin|cos|tan|tg)h?|exp|log\d*|ln|lg|sqrt|abs|max|min)(?:[a-z]\d*)?|√|\|", re.IGNORECASE
)
FACTOR = re.compile(r"[^\W\d_]\d*")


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
    if len(scope.uses) > MOST_VARIABLES:
        raise source.error("input.too_many_variables", limit=MOST_VARIABLES)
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
