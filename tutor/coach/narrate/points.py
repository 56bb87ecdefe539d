"""Points, and the scheme that gives them."""

from tutor.coach.events import Marked
from tutor.coach.scheme import SHARE_OF, Scheme, Share
from tutor.core.numbers import Number, short_decimal
from tutor.document.blocks import NOTHING, Blocks, Cell, Paragraph, Table, Text
from tutor.document.cells import prose_heading
from tutor.document.formula import math
from tutor.document.voice import Voice, listed, text


def figure(x: Number | int | None, voice: Voice) -> Text:
    """A mark is a decimal, of two places at most."""
    if x is None:
        return NOTHING
    return text(math(voice.decimal_text(str(x) if isinstance(x, int) else short_decimal(x, 2))))


def mark_blocks(marks: Marked, scheme: Scheme, voice: Voice) -> Blocks:
    yield voice.heading(2, "scheme.mark")
    if marks.earned is None:
        yield voice.paragraph("scheme.withheld")
        return
    if len(marks.earned) == len(scheme.shares):
        head = [prose_heading(voice, f"scheme.{key}") for key in ("share", "mistakes", "points", "out_of")]
        body = []
        for share, most in scheme.shares.items():
            count = sum(SHARE_OF[mistake.kind] == share for mistake in marks.mistakes)
            numbers = (figure(x, voice) for x in (count or None, marks.earned[share], most))
            body += [[Cell(share_name(share, voice), header=True), *map(Cell, numbers)]] if most else []
        yield Table([head], body, rules=frozenset({1, 2}), left=frozenset({0}))
        yield voice.paragraph("scheme.rules", cost=figure(scheme.mistake, voice))
    points = {"points": figure(marks.points, voice), "out_of": figure(scheme.out_of, voice)}
    yield Paragraph(voice.say("scheme.total", **points), "strong")


def scheme_paragraph(scheme: Scheme, voice: Voice) -> Paragraph:
    shares = (listed([share_name(share, voice), figure(x, voice)], " ") for share, x in scheme.shares.items() if x)
    rules = voice.say("scheme.rules", cost=figure(scheme.mistake, voice))
    return voice.paragraph("scheme.stated", shares=listed(shares, "; "), rules=rules)


def share_name(share: Share, voice: Voice) -> Text:
    return voice.say(f"shares.{share}")
