"""What the making of exercises asks of a topic. Each topic answers in its own `draw.py`."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from random import Random
from string import ascii_uppercase
from typing import ClassVar, Generic, NamedTuple, TypeAlias, TypeVar, cast

from tutor.core.choices import Asked, ExerciseOutcome, ExerciseTopic, Outcome
from tutor.core.events import Event, Report

Given = TypeVar("Given")
# The lines of a table or of a graph, as its file has them.
Lines: TypeAlias = Sequence[Sequence[object]]


class Size(NamedTuple):
    """A table has a column for each of the `variables`, and a row for each constraint. 0 is no size of this topic."""

    variables: int = 0
    constraints: int = 0
    vertices: int = 0


class Setting(NamedTuple):
    """What is asked of every variant's problem, and by which method its key is worked."""

    topic: ExerciseTopic
    method: str
    asked: Asked

    @property
    def options(self) -> list[str]:
        """As a command takes them."""
        topic, method, (_, source, target, maximize, undirected) = self
        options = {
            f"--topic {topic}": topic not in ("linear", "integer"),
            f"--{'start' if topic == 'transport' else 'method'} {method}": method != "auto",
            f"--from {source}": source is not None,
            f"--to {target}": target is not None,
            "--maximize": maximize,
            "--undirected": undirected,
        }
        return [option for option, is_given in options.items() if is_given]


class Wish(NamedTuple):
    """What the variants should be like. None leaves it open. Those that are `alike` take as many steps."""

    setting: Setting
    size: Size
    outcome: ExerciseOutcome | None
    pivots: int | None
    alike: bool


class Trial:
    """The steps of one solution, with the keys of its JSON."""

    def __init__(self, events: Iterable[Event]) -> None:
        self.events = list(events)
        self.report: Report = {key: x for event in self.events if event.essential for key, x in event.report().items()}

    def count(self, kind: str) -> int:
        return sum(event.kind == kind for event in self.events)

    def listed(self, key: str) -> Sequence[object]:
        items = self.report.get(key)
        return items if isinstance(items, Sequence) else ()


class Setter(ABC, Generic[Given]):
    """The first of the `methods` is the default. Variants are alike when they have as many of each `counted` event.

    A topic with no `outcomes` does not tell one optimum from several.
    `answer` is the key of the number that a quiz asks for.
    """

    methods: ClassVar[tuple[str, ...]] = ("auto",)
    outcomes: ClassVar[tuple[ExerciseOutcome, ...]] = ("unique", "multiple")
    counted: ClassVar[tuple[str, ...]] = ()
    usual: ClassVar[Size]
    least: ClassVar[Size]
    answer = "objective"

    def usual_size(self, method: str, given: Size) -> Size:
        """For the sizes that are not `given`."""
        return self.usual

    def settled(self, wish: Wish) -> Wish:
        """With what this topic takes for granted in a drawn problem."""
        return wish

    @abstractmethod
    def draws(self, wish: Wish, random: Random) -> Iterator[Given | str]:
        """Problems, or the texts of their files, that may be what is wished. They end if no more are found."""

    @abstractmethod
    def steps(self, given: Given, method: str, *, picture: bool) -> Iterator[Event]:
        """The worked solution. Its first event states the problem, and nothing else."""

    def outcome(self, trial: Trial) -> Outcome:
        status = cast(Outcome, trial.report.get("status", "optimal"))
        if status != "optimal":
            return status
        if not self.outcomes or trial.report.get("unique", True) is None:
            return "optimal"
        return "multiple" if self.has_several(trial) else "unique"

    def has_several(self, trial: Trial) -> bool:
        return trial.report.get("unique") is False

    def is_worthwhile(self, trial: Trial, wish: Wish) -> bool:
        """Whether a drawn problem gives the method something to do, in numbers fit for paper."""
        return True


class TableSetter(Setter[Given]):
    """Of a topic whose problem is a table or a graph."""

    def draws(self, wish: Wish, random: Random) -> Iterator[str]:
        while True:
            yield "".join(",".join(map(str, line)) + "\n" for line in self.draw(wish, random))

    @abstractmethod
    def draw(self, wish: Wish, random: Random) -> Lines: ...


def vertex_names(count: int) -> str:
    return ascii_uppercase[:count]


def from_first_to_last(wish: Wish) -> Wish:
    names = vertex_names(wish.size.vertices)
    asked = wish.setting.asked._replace(source=names[0], target=names[-1])
    return wish._replace(setting=wish.setting._replace(asked=asked))


def forward_arcs(count: int, random: Random) -> list[tuple[str, str]]:
    """A graph without circuits, whose every vertex lies on a way from the first to the last. Its size is fixed."""
    near = [(i, j) for i in range(count) for j in range(i + 1, min(i + 4, count)) if (i, j) != (0, count - 1)]
    while True:
        arcs = {random.choice([arc for arc in near if arc[1] == j]) for j in range(1, count)}
        for i in sorted(set(range(count - 1)) - {tail for tail, _ in arcs}):
            arcs.add(random.choice([arc for arc in near if arc[0] == i]))
        if (lacking := 2 * count - 3 - len(arcs)) >= 0:
            arcs.update(random.sample([arc for arc in near if arc not in arcs], lacking))
            names = vertex_names(count)
            return [(names[i], names[j]) for i, j in sorted(arcs)]
