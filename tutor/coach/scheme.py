"""The marking scheme: from the mistakes of a sheet to its points."""

import re
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple, TypeAlias

from tutor.core.errors import InputError
from tutor.core.numbers import ONE, ZERO, Number, rational, total
from tutor.core.stepper import MistakeKind
from tutor.readers.options import number_in

Share: TypeAlias = Literal["base", "setup", "choices", "arithmetic", "conclusion"]
USUAL: dict[Share, int] = {"base": 0, "setup": 2, "choices": 3, "arithmetic": 3, "conclusion": 2}
SHARE_OF: dict[MistakeKind, Share] = {
    "setup": "setup",
    "entering": "choices",
    "leaving": "choices",
    "arithmetic": "arithmetic",
    "conclusion": "conclusion",
}
ITEM = re.compile(r"[\s,;]*([a-z-]{1,20}) *[=:] *(\d{1,6}(?:[.,/]\d{1,6})?)[\s,;]*")


class Scheme(NamedTuple):
    """The points of each share, and those that one `mistake` costs."""

    shares: Mapping[Share, Number]
    mistake: Number

    @property
    def out_of(self) -> Number:
        return total(self.shares.values())

    def earned(self, mistakes: Sequence[MistakeKind], done: Number) -> dict[Share, Number]:
        """Unfinished work has `done` only a part of its choices and arithmetic, and has no conclusion."""
        earned: dict[Share, Number] = {}
        for share, points in self.shares.items():
            count = sum(SHARE_OF[kind] == share for kind in mistakes)
            if share == "conclusion":
                earned[share] = points if done == ONE and not count else ZERO
            else:
                reached = points * done if share in ("choices", "arithmetic") else points
                earned[share] = max(ZERO, reached - count * self.mistake)
        return earned

    def earned_by_an_answer(self, is_right: bool) -> dict[Share, Number]:
        """Where there is no work to mark, the conclusion counts for all of it."""
        base = self.shares["base"]
        return {"base": base, "conclusion": self.out_of - base if is_right else ZERO}


def scheme_of(points: str | None, text: str) -> Scheme:
    """The shares that `text` does not name keep their usual weight. All are then scaled to the `points`."""
    given, start = dict[str, Number](), 0
    while start < len(text):
        item = ITEM.match(text.lower(), start)
        if not item or (name := item[1].replace("-", "")) not in (*USUAL, "mistake") or name in given:
            raise InputError("scheme.unknown", text=text[start:].strip(" ,;")[:40], names=(*USUAL, "mistake"))
        given[name], start = number_in(item[2], "--scheme"), item.end()
    weights = {share: given.get(share, rational(usual)) for share, usual in USUAL.items()}
    whole = total(weights.values())
    out_of = whole if points is None else number_in(points, "--points")
    if not whole or out_of <= 0:
        raise InputError("scheme.no_points")
    scale = out_of / whole
    return Scheme({share: x * scale for share, x in weights.items()}, given.get("mistake", whole / 10) * scale)
