"""A finite set of points."""

import re
from collections.abc import Iterator

from tutor.model.numbers import Number, is_rational
from tutor.model.plane import Spot
from tutor.readers.cells import found_in, splittings
from tutor.readers.characters import plain
from tutor.readers.source import Source
from tutor.readers.tokens import shortened

MOST_POINTS = 1000
MOST_DIMENSIONS = 50
GROUP = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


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
