"""The report on a student's work, in the student's own names, and what practice shows between questions."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import Literal

from tutor.coach.events import Marked, Mistake, Said, Verdict
from tutor.coach.narrate.points import mark_blocks
from tutor.core.errors import Place
from tutor.core.messages import Message
from tutor.core.numbers import total
from tutor.core.stepper import Hints, Products, Rectangle, Working
from tutor.core.work import Copy, Position
from tutor.document.blocks import Blocks, Bullets, Cell, Item, Paragraph, Reason, Reasons, Table, Text
from tutor.document.formula import Formula, math, products, variable
from tutor.document.narrate import tell
from tutor.document.story import Story
from tutor.document.tableaux import division, rectangle
from tutor.document.voice import Voice, listed, text

# Later mistakes get a line each: a sheet with very many was most likely worked from other data.
MOST_EXPLAINED, MOST_LISTED = 5, 30


@tell.register
def marked(event: Marked, story: Story) -> Blocks:
    voice = in_own_names(replace(story.voice, problem=event.problem), event)
    if event.reading:
        yield voice.heading(2, "marking.reading")
        yield Paragraph(listed(map(voice.tell, event.reading), " "))
    yield from _mistakes(event, voice)
    if event.unread:
        yield voice.heading(2, "marking.unread_title")
        for why, places in groupby(event.unread[:MOST_LISTED], lambda unread: voice.tell(unread.why)):
            yield Bullets([Item(voice.say("marking.line", place=_line(p), text=_quoted(p))) for p, _ in places])
            yield Paragraph(why)
    remarks = [
        *event.remarks,
        *([Message("marking.rough", lines=_spans(event.rough), count=len(event.rough))] if event.rough else []),
    ]
    if remarks:
        yield voice.heading(2, "marking.remarks")
        yield Bullets([Item(voice.tell(remark)) for remark in remarks])
    yield from _result(event, voice)
    if event.scheme:
        yield from mark_blocks(event, event.scheme, voice)


def _mistakes(event: Marked, voice: Voice) -> Blocks:
    for n, mistake in enumerate(event.mistakes[:MOST_EXPLAINED], 1):
        key = "marking.mistake_in" if mistake.tableau else "marking.mistake"
        yield voice.heading(2, key, n=n, tableau=mistake.tableau or 0)
        if mistake.copy and mistake.positions:
            yield _copy_table(mistake.copy, mistake.positions)
        elif mistake.slip and mistake.place:
            yield voice.paragraph("marking.line", place=_line(mistake.place), text=_quoted(mistake.place))
        yield Reasons(_explained(mistake, event.hints, voice))
    if more := event.mistakes[MOST_EXPLAINED:]:
        yield voice.heading(2, "marking.more_mistakes")
        yield Bullets([Item(voice.say("marking.located", n=m.tableau or 1, what=where(m, voice))) for m in more])


def _result(event: Marked, voice: Voice) -> Blocks:
    yield voice.heading(2, "marking.result")
    tone: Literal["good", "bad"] = "good" if event.passed else "bad"
    result: Verdict = event.result
    yield Paragraph(voice.say(f"marking.is_{result}", count=len(event.mistakes)), tone)
    if event.correct and event.ending:
        yield Paragraph(voice.tell(event.ending))
    if event.correct and event.next_step:
        step = voice.tell(event.hints.next_step if event.hints else event.next_step)
        yield Reasons([(voice.say("labels.next_step"), step)])
    if any(mistake.slip for mistake in event.mistakes):
        yield voice.paragraph("marking.carried_on")


def _line(place: Place) -> Message:
    if place.page:
        return Message("marking.line_on_page", n=place.line, page=place.page)
    worksheet = place.file.rpartition("[")[2].removesuffix("]") if place.file.endswith("]") else ""
    return Message("marking.row_of_worksheet" if worksheet else "marking.line_number", n=place.line, name=worksheet)


def _quoted(place: Place) -> str:
    return " ".join(place.text.split())[:200]


def _spans(places: Sequence[Place]) -> str:
    """Such as 7–10, 14."""
    lines = sorted({place.line for place in places})
    runs = [[line for _, line in run] for _, run in groupby(enumerate(lines), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def in_own_names(voice: Voice, marks: Marked) -> Voice:
    return replace(voice, aliases={name: variable(own) for name, own in (marks.names or {}).items()})


def _explained(mistake: Mistake, hints: Hints | None, voice: Voice) -> list[Reason]:
    slip = mistake.slip
    items = [(voice.say("labels.where" if slip else "labels.what"), where(mistake, voice))]
    if hints:
        return [*items, (voice.say("labels.hint"), voice.tell(hints.mistakes[mistake.kind]))]
    if slip:
        expected = slip.seen.as_written(slip.expected)
        items.append(voice.reason("labels.written", "marking.instead", found=slip.seen.found.value, expected=expected))
    if slip and slip.working:
        items.append((voice.say("labels.right"), _worked(slip.working, voice)))
    if mistake.cause:
        items.append((voice.say("labels.likely_cause" if slip else "labels.why"), voice.tell(mistake.cause)))
    return items


def where(mistake: Mistake, voice: Voice) -> Text:
    if not mistake.place:
        return voice.tell(mistake.what)
    key = "marking.cell_in_line" if mistake.slip else "marking.said_in_line"
    return voice.say(key, place=_line(mistake.place), what=mistake.what)


def _worked(working: Working, voice: Voice) -> Text:
    if isinstance(working, Message):
        return voice.tell(working)
    if isinstance(working, Products):
        return voice.say("marking.by_sum", working=_formula(working))
    return voice.say(
        "marking.by_division" if working.own is None else "marking.by_rectangle", working=_formula(working)
    )


def _formula(working: Rectangle | Products) -> Formula:
    if isinstance(working, Products):
        pairs, less, sign = working
        template = "{less} − ({sum}) = {x}" if sign < 0 else "{sum} − {less:p} = {x}" if less else "{sum} = {x}"
        return math(template, sum=products(pairs), less=less, x=sign * (total(a * b for a, b in pairs) - less))
    if working.own is None:
        return division(working.in_row, working.pivot)
    return rectangle(working.own, working.in_column, working.in_row, working.pivot)


def _copy_table(copy: Copy, wrong: Sequence[Position]) -> Table:
    """The student's own words stay text."""

    def cell(i: int, j: int) -> Cell:
        return Cell(text(" ".join(copy.cells.get((i, j), "").split())[:40]), "wrong" if (i, j) in wrong else "")

    headings = copy.headings if any(copy.headings) else [f"({n})" for n in range(1, len(copy.headings) + 1)]
    head = [Cell(text(heading[:40]), header=True) for heading in ("", *headings)]
    rows = [i for i in range(len(copy.labels)) if any((i, j) in copy.cells for j in range(len(copy.headings)))]
    body = [
        [Cell(text(copy.labels[i][:40]), header=True), *(cell(i, j) for j in range(len(copy.headings)))] for i in rows
    ]
    return Table([head], body, rules=frozenset({1}))


@tell.register
def said(event: Said, story: Story) -> Blocks:
    voice = story.voice
    parts = [voice.tell(event.message)]
    if event.working:
        parts.append(voice.tell(event.working) if isinstance(event.working, Message) else text(_formula(event.working)))
    yield Paragraph(listed(parts, " "), event.tone)
