"""Exercises as they are handed out."""

from tutor.coach.events import Drawn, HandedOut
from tutor.core.events import Event
from tutor.document.blocks import Blocks, Heading, Paragraph
from tutor.document.narrate import narrate, tell
from tutor.document.story import Story
from tutor.document.voice import sentences


@tell.register
def drawn(event: Drawn, story: Story) -> Blocks:
    for n, task in enumerate(event.tasks, 1):
        if event.students:
            yield story.voice.heading(2, "exercises.variant_of", n=n, name=event.students[n - 1].label)
        else:
            yield story.voice.heading(2, "exercises.variant", n=n)
        yield from _stated(task.statement, story)


@tell.register
def handed_out(event: HandedOut, story: Story) -> Blocks:
    yield from _stated(event.task.statement, story)
    yield Paragraph(sentences(*map(story.voice.tell, event.instructions)))


def _stated(statement: Event, story: Story) -> Blocks:
    """In full, however large it is, without its heading and without the notes on how it was read."""
    blocks = narrate([statement], Story(story.voice.style._replace(steps=True)))
    for block in blocks:
        if not isinstance(block, Heading) and not (isinstance(block, Paragraph) and block.tone == "note"):
            yield block
