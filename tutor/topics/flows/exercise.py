"""The final answer on a flow: its value, the flow on each arc, or a least cut."""

import re
from collections.abc import Iterator, Sequence

from tutor.core.choices import Asked
from tutor.core.errors import InputError
from tutor.core.events import silently
from tutor.core.messages import Message
from tutor.core.numbers import ZERO, Number, total
from tutor.core.stepper import Fault, Judgement
from tutor.core.walks import reached
from tutor.readers.cells import splittings
from tutor.readers.homework.exercise import Exercise
from tutor.readers.homework.stated import Stated, read_stated, value_faults, verdict_faults
from tutor.readers.tables.records import Records
from tutor.readers.tables.values import number_in
from tutor.topics.flows.ford_fulkerson import chain_for, largest_flow
from tutor.topics.flows.problem import Flow, FlowNetwork
from tutor.topics.flows.read import read_network

SAMPLE = '"9", "9, cut {A, E}", "flows = (3, 4, 0, 2)"'
FLOWS = re.compile(r"(?i)(?:flows?|flux\w*|φ|phi) *[=:]? *[(\[]([^()\[\]]+)[)\]]")
BARE_FLOWS = re.compile(r"[ (\[]*([\d./]+(?:[,; ]+[\d./]+){2,})[ )\]]*")
ON_AN_ARC = re.compile(r"(?:\((\w+), ?(\w+)\)|(\w+) ?(?:->|→|-) ?(\w+)) ?[ =:] ?(\d+(?:[./]\d+)?)\b[,;]?")
CUT = re.compile(r"(?i)\bcut\b|t[aă]ietur")
ARC = re.compile(r"\([^(),]+,[^(),]+\)|\w ?(?:->|→) ?\w")


def read_exercise(file: Records, asked: Asked) -> Exercise:
    return FlowExercise(read_network(file, asked.source, asked.target))


class FlowExercise(Exercise):
    command = "flow"

    def __init__(self, network: FlowNetwork) -> None:
        self.network = network

    def judge(self, answer: str, *, alone: bool) -> Judgement:
        network, (flow, rest) = self.network, self._flow_in(answer[:4000])
        rest = rest.strip(" ,;\n")
        stated = read_stated(rest, network.graph.vertices, SAMPLE) if rest or not flow else Stated(None, [])
        optimum, _, marks = silently(largest_flow(network))
        truth = Message("flows.bounded", value=optimum, names=network.graph.in_order(marks)[:30])
        faults = [*value_faults(stated.value, None, optimum, truth)]
        faults += verdict_faults(stated._replace(is_unique=None), True, truth) if optimum else ()
        faults += self._flow_faults(flow) if flow else ()
        faults += self._cut_faults(stated.names, bool(ARC.search(rest)), optimum, truth) if stated.names else ()
        ending = Message("flows.largest", source=network.source, sink=network.sink, value=optimum)
        return Judgement(faults, ending, network.graph.notices, whole=bool(stated.value or flow))

    def _flow_in(self, answer: str) -> tuple[Flow | None, str]:
        """With the rest of the answer. It is listed in the order of the file, or arc by arc."""
        graph = self.network.graph
        is_bare = not any(map(str.isdigit, graph.vertices))
        if listed := FLOWS.search(answer) or (is_bare and BARE_FLOWS.fullmatch(answer)):
            return self._flow(listed[1]), answer.replace(listed[0], "")
        typed = {(a or c, b or d): number_in(x) for a, b, c, d, x in ON_AN_ARC.findall(answer)}
        arcs = [arc[:2] for arc in graph.arcs]
        # A few arcs with their numbers may as well be a cut with its capacities.
        if len(arcs) == len(set(arcs)) < 2 * len(typed) and typed.keys() <= set(arcs) and not CUT.search(answer):
            return [typed.get(arc) or ZERO for arc in arcs], ON_AN_ARC.sub("", answer)
        return None, answer

    def _flow(self, text: str) -> Flow:
        for items in splittings(text):
            flow = [x for item in items if (x := number_in(item)) is not None]
            if len(flow) == len(items) == len(self.network.graph.arcs):
                return flow
        raise InputError("exercise.answer", text=text[:60], sample=SAMPLE)

    def _flow_faults(self, flow: Flow) -> Iterator[Fault]:
        network = self.network
        for (tail, head, capacity), x in zip(network.graph.arcs, flow, strict=True):
            if not 0 <= x <= capacity:
                yield Fault(
                    "conclusion", Message("flows.past_capacity", flow=x, tail=tail, head=head, capacity=capacity)
                )
                return
        if name := network.unbalanced(flow):
            entering, leaving = network.passing(name, flow)
            yield Fault("conclusion", Message("flows.unbalanced", name=name, entering=entering, leaving=leaving))
        elif chain := chain_for(network, flow):
            cause = Message("flows.can_grow", theta=chain.theta, names=chain.vertices)
            yield Fault("conclusion", Message("flows.not_largest", value=network.value_of(flow)), cause)

    def _cut_faults(self, names: Sequence[str], are_arcs: bool, optimum: Number, truth: Message) -> Iterator[Fault]:
        """It is given by its arcs, or by the vertices on one side of it."""
        network, graph = self.network, self.network.graph
        if are_arcs and not len(names) % 2:
            pairs = set(zip(names[::2], names[1::2], strict=True))
            for tail, head in sorted(pairs - {arc[:2] for arc in graph.arcs})[:1]:
                yield Fault("conclusion", Message("exercise.no_arc", tail=tail, head=head))
                return
            cut = [arc for arc in graph.arcs if arc[:2] in pairs]
        elif network.source in names and network.sink in names:
            raise InputError("exercise.answer", text=", ".join(names)[:60], sample=SAMPLE)
        else:
            cut = network.cut_of(set(graph.vertices) - set(names) if network.sink in names else set(names))
        still_open = reached([network.source], lambda i: (a.head for a in graph.leaving[i] if a.value and a not in cut))
        if network.sink in still_open:
            what = Message("flows.not_a_cut", source=network.source, sink=network.sink)
            yield Fault("conclusion", what, Message("flows.cut_is"))
        elif (capacity := total(arc.value for arc in cut)) != optimum:
            yield Fault("conclusion", Message("flows.not_least", capacity=capacity), truth)
