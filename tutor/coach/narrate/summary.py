"""The table of many sheets, with what a teacher should look at; and what each student is told."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

from tutor.coach.events import Entry, Returned, Summarised
from tutor.coach.narrate.points import figure, scheme_paragraph
from tutor.coach.narrate.report import in_own_names, marked, where
from tutor.core.errors import InputError
from tutor.core.stepper import MistakeKind
from tutor.document.blocks import NOTHING, Blocks, Bullets, Cell, Item, Paragraph, Table, Text
from tutor.document.cells import prose_heading
from tutor.document.narrate import tell
from tutor.document.story import Story
from tutor.document.voice import Voice, listed, sentences, text


class Column(NamedTuple):
    heading: Text
    content: Callable[[Entry], Text]
    is_prose: bool = True


@tell.register
def summarised(event: Summarised, story: Story) -> Blocks:
    voice = story.voice
    columns = list(_columns(event, voice))
    body = [[Cell(column.content(entry), header=not j) for j, column in enumerate(columns)] for entry in event.sheets]
    left = frozenset(j for j, column in enumerate(columns) if column.is_prose)
    yield Table(
        [[Cell(column.heading, header=True) for column in columns]],
        body,
        rules=frozenset(range(1, len(columns))),
        left=left,
    )
    passed = sum(event.result_of(entry) == "correct" for entry in event.sheets)
    yield voice.paragraph("marking.totals", passed=passed, count=sum(bool(entry.file) for entry in event.sheets))
    if event.scheme:
        yield scheme_paragraph(event.scheme, voice)
    if event.is_a_class or event.scheme:
        yield from _for_the_teacher(event, voice)


def _columns(event: Summarised, voice: Voice) -> Iterator[Column]:
    def detail(name: str) -> Callable[[Entry], Text]:
        return lambda entry: text(getattr(entry.student, name, ""))

    is_whole = event.for_a_spreadsheet or not event.is_a_class
    if event.is_a_class:
        yield Column(voice.say("classes.student"), lambda entry: detail("label")(entry) or text("?"))
    if event.is_a_class and is_whole:
        for name in ("id", "email", "group"):
            if any(map(detail(name), event.sheets)):
                yield Column(voice.say(f"classes.{name}"), detail(name))
    if is_whole:
        yield Column(voice.say("marking.sheet"), lambda entry: text(entry.file or ""))
    yield Column(voice.say("marking.result"), lambda entry: _result(event, entry, voice))
    if scheme := event.scheme:
        yield Column(voice.say("scheme.points"), lambda entry: figure(entry.points, voice), is_prose=False)
    if scheme and event.for_a_spreadsheet:
        yield Column(voice.say("scheme.out_of"), lambda _: figure(scheme.out_of, voice), is_prose=False)
    yield Column(voice.say("marking.count"), lambda entry: figure(_count(entry), voice), is_prose=False)
    if is_whole:
        yield Column(voice.say("marking.first"), lambda entry: _first(entry, voice, or_doubt=not event.is_a_class))
    if event.is_a_class and is_whole:
        doubts = _doubts(event, voice)
        yield Column(voice.say("classes.to_look_at"), lambda entry: doubts.get((entry.file, entry.student), NOTHING))


def _result(event: Summarised, entry: Entry, voice: Voice) -> Text:
    return voice.say(f"marking.{event.result_of(entry)}")


def _count(entry: Entry) -> int | None:
    return len(entry.counting.mistakes) if entry.counting else None


def _first(entry: Entry, voice: Voice, *, or_doubt: bool) -> Text:
    if (marks := entry.counting) and marks.mistakes:
        mistake = marks.mistakes[0]
        return voice.say("marking.located", n=mistake.tableau or 1, what=where(mistake, in_own_names(voice, marks)))
    return _why_unmarked(entry, voice) if or_doubt else NOTHING


def _why_unmarked(entry: Entry, voice: Voice) -> Text:
    if isinstance(entry.marks, InputError):
        return text(entry.marks.message.text(voice.style.language).split("\n")[0])
    if entry.marks and entry.marks.unread:
        return voice.say("marking.first_unread", n=entry.marks.unread[0].place.line)
    return NOTHING


def _doubts(event: Summarised, voice: Voice) -> dict[tuple[object, object], Text]:
    """By file and student: why a sheet has no mark, or why its mark may not be the last word."""
    counts = Counter(entry.student for entry in event.sheets if entry.student)

    def reasons(entry: Entry) -> Iterator[Text]:
        if not (entry.fits and entry.student):
            yield _why_unmarked(entry, voice)
        if entry.fits:
            yield voice.say("classes.fits", name=entry.fits.label)
        elif entry.counting and entry.counting.leaps:
            yield voice.say("classes.leaps")
        if entry.student and counts[entry.student] > 1:
            yield voice.say("classes.one_of_several", count=counts[entry.student])
        if not entry.file and any(entry.student in other.candidates for other in event.sheets):
            yield voice.say("classes.may_be_unmatched")

    return {
        (e.file, e.student): why for e in event.sheets if (why := sentences(*map(_ended, filter(None, reasons(e)))))
    }


def _ended(words: Text) -> Text:
    return words if isinstance(words[-1], str) and words[-1].endswith(".") else text(*words, ".")


def _for_the_teacher(event: Summarised, voice: Voice) -> Blocks:
    if missing := [text(entry.student.label) for entry in event.sheets if entry.student and not entry.file]:
        yield voice.heading(2, "classes.missing")
        yield Paragraph(listed(missing, "; "))
    doubts, items = _doubts(event, voice), []
    for entry in event.sheets:
        if why := doubts.get((entry.file, entry.student)):
            who = listed(map(text, filter(None, [entry.student and entry.student.label, entry.file])), ", ")
            items.append(Item(listed([who, why], ": ")))
    if items:
        yield voice.heading(2, "classes.to_look_at")
        yield Bullets(items)
    if common := event.common_mistakes:
        yield voice.heading(2, "classes.commonest")
        head = [prose_heading(voice, f"classes.{key}") for key in ("kind", "sheets", "example")]
        body = []
        for count, entry, mistake in common:
            own = in_own_names(voice, entry.counting) if entry.counting else voice
            example = own.tell(mistake.cause if mistake.slip and mistake.cause else mistake.what)
            kind: MistakeKind = mistake.kind
            body.append([Cell(voice.say(f"kinds.{kind}"), header=True), Cell(figure(count, voice)), Cell(example)])
        yield Table([head], body, rules=frozenset({1, 2}), left=frozenset({0, 2}))


@tell.register
def returned(event: Returned, story: Story) -> Blocks:
    """No other student is named."""
    entry, voice = event.entry, story.voice
    if event.is_one_of_several:
        yield voice.heading(2, "classes.of_sheet", name=(entry.file or "").replace("\\", "/").rpartition("/")[2])
    if entry.fits:
        yield voice.paragraph("classes.not_your_variant")
    elif isinstance(entry.marks, InputError):
        yield voice.paragraph(
            "classes.not_read", cause=entry.marks.message.text(voice.style.language).replace("\n", " ")
        )
    elif entry.marks:
        yield from marked(entry.marks, story)
