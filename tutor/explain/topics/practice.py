"""What the student sees between questions."""

from tutor.coach.practice import Said, Shown
from tutor.explain.document import Blocks, Paragraph
from tutor.explain.narrate import tell
from tutor.explain.tableaux import Marks, basis_blocks
from tutor.explain.topics.marking import working_formula
from tutor.explain.voice import Voice, text


@tell.register
def shown(event: Shown, voice: Voice) -> Blocks:
    if event.number:
        voice.iteration = event.number
        yield voice.heading(3, "simplex.iteration", n=event.number)
    yield from basis_blocks(event.tableau, voice, Marks(event.entering, event.leaving))


@tell.register
def said(event: Said, voice: Voice) -> Blocks:
    working = text(" ", working_formula(event.working)) if event.working else ()
    yield Paragraph(text(*voice.tell(event.message), *working), event.tone)
