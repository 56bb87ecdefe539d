"""The narrator: each event becomes the blocks that tell it."""

from collections.abc import Iterable
from functools import singledispatch
from importlib import import_module

from tutor.engine.events import Event
from tutor.explain.document import Blocks
from tutor.explain.voice import Voice


@singledispatch
def tell(event: Event, voice: Voice) -> Blocks:
    raise NotImplementedError(f"no narrator for {type(event).__name__}")


def narrate(events: Iterable[Event], voice: Voice) -> Blocks:
    for event in events:
        if event.essential or voice.style.steps:
            import_module(f"tutor.explain.topics.{event.topic}")
            yield from tell(event, voice)
