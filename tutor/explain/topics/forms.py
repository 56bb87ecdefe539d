"""The way to the canonical and the mixed form."""

from tutor.explain.document import Blocks, Bullets, Item
from tutor.explain.formula import RELATION
from tutor.explain.narrate import tell
from tutor.explain.problems import problem_blocks
from tutor.explain.topics.statement import substitution_steps
from tutor.explain.voice import Voice
from tutor.methods.forms import Transformed
from tutor.model.forms import concordant_relation, kind_of


@tell.register
def transformed(event: Transformed, voice: Voice) -> Blocks:
    relation = RELATION[concordant_relation(event.problem)]
    yield voice.heading(2, f"forms.{event.target}")
    yield voice.paragraph(f"forms.{event.target}_means", relation=relation)
    steps = list(substitution_steps(event.problem, event.substitutions, voice))
    for n, row in enumerate(event.signed.constraints, 1):
        kind = kind_of(row, event.signed)
        if kind == "nonconcordant" or (kind == "equality" and event.target == "canonical"):
            steps.append(voice.say(f"forms.{kind}", n=n, relation=relation))
    yield Bullets([Item(step) for step in steps]) if steps else voice.paragraph("forms.already")
    yield from problem_blocks(event.result, voice)
