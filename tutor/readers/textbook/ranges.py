"""Index ranges such as `i = 1,3`, `j = 1, 2, …, 5` or `1 ≤ i ≤ 3`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tutor.readers.limits import MAX_SIZE
from tutor.readers.source import Source

_LE = r"\s*(?:<=|≤|\\leq?)\s*"
_DOTS = r"(?:\.{2,}|…|\\[lc]?dots|÷|:|-|to|la)"
_BAR = r"[\u0304\u0305¯‾]*"
RANGE = rf"""(?x)
    (?P<open>\(\s*)? (?:(?:\(?∀\)?|\\forall|for\ (?:all\ )?|pentru\ (?:orice\ )?|oricare\ ar\ fi)\s*)?
    (?: (?<![\w{{])(?P<letter>[ijk]) \s*(?:=|∈|\\in|in\b)\s* (?P<bar>\\overline\s*)? (?P<set>\\?\{{|\()? \s*
          (?P<list> \d+{_BAR} (?: (?:\s*(?:,{_BAR}|{_DOTS}))+ \s* (?:\d+|[nm]\b){_BAR} (?![^\W\d]) )* )
          (?(set)\s*(?:\\?\}}|\)){_BAR})
      | (?<!\d)(?P<low>\d++) {_LE} (?P<between>[ijk]) {_LE} (?P<high>\d+|[nm]\b)
      | (?:\(?∀\)?|\\forall|for\ all|pentru\ orice)\s* (?P<every>[ijk])\b
    ) (?(open)\s*\))
    """


class IndexRange(NamedTuple):
    """`values` of None stands for every index in use."""

    letter: str
    values: Sequence[int] | None
    line: int
    column: int


def take_ranges(source: Source, line: str, previous: str, number: int) -> tuple[str, list[IndexRange]]:
    """The line without its ranges, and the ranges. A letter is an index only after a name like xi."""
    ranges = []
    for match in list(re.finditer(RANGE, line))[:100] if re.search(r"[ijk]\b", line) else ():
        letter = match["letter"] or match["between"] or match["every"]
        if re.search(
            rf"(?<![^\W\d])[^\W\d_](?:_?[{{(]?|\[)[ijk]?{letter}[ijk]?\b", previous + " " + line[: match.start()]
        ):
            ranges.append(IndexRange(letter, _values(source, match, number), number, match.start() + 1))
            line = line[: match.start()] + " " * len(match[0]) + line[match.end() :]
    return line, ranges


def _values(source: Source, match: re.Match[str], number: int) -> Sequence[int] | None:
    text = match["list"] or f"{match['low']}..{match['high']}"
    if match["every"] or re.search(r"\b[nm]\b", text):
        return None
    values = [int(digits[:20]) for digits in re.findall(r"\d+", text)]
    listed = len(values) != 2 or (match["set"] and "{" in match["set"] and not match["bar"])
    if listed and not re.search(_DOTS, text):
        return values
    if not 0 <= values[-1] - values[0] < MAX_SIZE:
        raise source.error("input.index_range", number, match.start() + 1, limit=MAX_SIZE)
    return range(values[0], values[-1] + 1)
