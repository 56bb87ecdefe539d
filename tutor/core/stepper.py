"""What marking and practice ask of a method. Each topic answers in its own `stepper.py`."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from typing import Generic, Literal, NamedTuple, TypeAlias, TypeVar

from tutor.core.errors import Place
from tutor.core.events import Event
from tutor.core.messages import Message
from tutor.core.numbers import ZERO, Number
from tutor.core.work import CellName, Outline, Unread, Written

State = TypeVar("State")
Move = TypeVar("Move")
MistakeKind: TypeAlias = Literal["setup", "arithmetic", "entering", "leaving", "conclusion"]
# The student's own numbers of one table. Marking fills it cell by cell, so a later cell can follow from an earlier.
Own: TypeAlias = Mapping[CellName, Number]


class Rectangle(NamedTuple):
    """The four numbers of the rectangle rule. In the pivot row, `own` is None."""

    own: Number | None
    in_column: Number
    in_row: Number
    pivot: Number


class Products(NamedTuple):
    """`sign` × (Σ a·b − `less`)."""

    pairs: tuple[tuple[Number, Number], ...]
    less: Number
    sign: int = 1


Working: TypeAlias = Rectangle | Products | Message


class Due(NamedTuple):
    """A cell, and the number that belongs there."""

    name: CellName
    value: Number


class Explanation(NamedTuple):
    working: Working | None = None
    cause: Message | None = None


class Fault(NamedTuple):
    """A mistake that is no wrong number. A wrong choice belongs to the table in which it was made."""

    kind: MistakeKind
    what: Message
    cause: Message | None = None
    cells: Sequence[CellName] = ()
    place: Place | None = None


class Comment(NamedTuple):
    """A remark on a legal move: `of_choice` on the choice in the table before. A `leap` passes over some tables."""

    message: Message
    of_choice: bool = False
    leap: bool = False


class Standing(NamedTuple):
    """How the work ends, or else the step that comes next."""

    ending: Message | None = None
    next_step: Message | None = None


class Stepper(ABC, Generic[State, Move, Outline]):
    """A method as states and moves. `start` is the state before any table, from which every legal start is a move."""

    start: State

    @abstractmethod
    def move_to(self, state: State, written: Written[Outline]) -> Move:
        """What the student did to get from the state to this table."""

    @abstractmethod
    def judge(self, state: State, move: Move) -> Iterable[Fault | Comment]:
        """Why the move is not legal, or a remark on a legal one."""

    @abstractmethod
    def cells(self, state: State, move: Move, own: Own) -> Iterator[Due]:
        """The cells after the move, in the order in which they are worked out."""

    @abstractmethod
    def other_ways(self, state: State, move: Move, own: Own, name: CellName) -> Iterable[Number]:
        """What the other sound ways of working out a cell give. They differ only after a slip."""

    def drift(self, state: State, move: Move, own: Own, name: CellName) -> Number:
        """How far a cell is off when it is worked out from the rounded decimals that the student wrote."""
        return ZERO

    @abstractmethod
    def explain(self, state: State, move: Move, own: Own, name: CellName, found: Number, unit: Number) -> Explanation:
        """How a cell is worked out, in a sheet's `unit`, and what may have led to the number found there."""

    @abstractmethod
    def after(self, state: State, move: Move, own: Own) -> State:
        """The state that the student goes on from, slips and all."""

    @abstractmethod
    def standing(self, state: State) -> Standing:
        """Whether the state ends the work, with the cells that prove it."""

    @abstractmethod
    def conclude(self, state: State, closing: Sequence[Place]) -> Iterable[Fault | Unread]:
        """The faults of a choice that is only marked in the last table, and of the lines that follow it."""

    @abstractmethod
    def describe(self, name: CellName) -> Message:
        """Where a cell is, in words."""

    def is_copied(self, state: State, name: CellName) -> bool:
        """Whether a cell comes from the problem, and is not worked out."""
        return state is self.start

    def reported(self, name: CellName) -> CellName:
        """Its name in JSON."""
        return name


class Part(NamedTuple, Generic[State, Move, Outline]):
    """Tables that follow from one another, by one method."""

    stepper: Stepper[State, Move, Outline]
    tables: Sequence[Written[Outline]]


class Reading(NamedTuple, Generic[State, Move, Outline]):
    """A sheet, fitted to its problem. `how` tells the student so, and `names` has their name for each of ours.

    `rough` are the lines that were known for rough work, and `closing` the prose after the last table.
    """

    parts: Sequence[Part[State, Move, Outline]]
    how: Sequence[Message]
    names: Mapping[str, str]
    rough: Sequence[Place]
    unread: Sequence[Unread]
    closing: Sequence[Place]


class Hints(NamedTuple):
    """What --hint says in the place of each kind of mistake, and of the next step."""

    mistakes: Mapping[MistakeKind, Message]
    next_step: Message


PIVOTING = Hints(
    {
        "setup": Message("hints.setup"),
        "arithmetic": Message("hints.arithmetic"),
        "entering": Message("hints.entering"),
        "leaving": Message("hints.leaving"),
        "conclusion": Message("hints.conclusion"),
    },
    Message("hints.next_step"),
)


def hints_with(choice: Message) -> Hints:
    """For a method that is no simplex method, and has one kind of choice."""
    mistakes: dict[MistakeKind, Message] = {
        "setup": Message("hints.copied"),
        "arithmetic": Message("hints.worked_out"),
        "entering": choice,
        "leaving": choice,
        "conclusion": Message("hints.claimed"),
    }
    return Hints(mistakes, Message("hints.go_on"))


class Judgement(NamedTuple):
    """The marks of a final answer. One that is not `whole` lacks the main result."""

    faults: Sequence[Fault]
    ending: Message
    remarks: Sequence[Message] = ()
    whole: bool = True


class Objection(NamedTuple):
    """Why practice does not take an answer. A `slip` counts as a wrong one."""

    message: Message
    slip: bool = True
    working: Working | None = None


class YesOrNo(NamedTuple):
    question: Message
    hint: Message
    answer: bool
    why: Message


class Pick(NamedTuple):
    """One of the `options`, of which those in `right` are legal. If none is, the answer is "none".

    `cells` has the option that a click on a cell stands for, by the cell's key.
    """

    question: Message
    hint: Message
    options: Sequence[str]
    right: Sequence[str]
    why_not: Callable[[str], Message | None]
    cells: Mapping[str, str]


class Fill(NamedTuple):
    """Some numbers, typed in a row. `wrong` objects to the number found in one place."""

    question: Message
    hint: Message
    numbers: Sequence[Number]
    wrong: Callable[[int, Number], Objection]


Question: TypeAlias = YesOrNo | Pick | Fill
# Questions and what is shown between them. Each is sent the option that was picked, or else None.
Dialogue: TypeAlias = Generator[Question | Event, str | None, tuple[str, ...]]


class Lesson(ABC):
    """A method at a prompt: its own steps, with the student's choices in the place of its rule's."""

    @abstractmethod
    def events(self, script: Sequence[tuple[str, ...]]) -> Iterator[Event]:
        """The steps from the start, with the choices that were made so far."""

    @abstractmethod
    def dialogue(self, event: Event, number: int) -> Dialogue | None:
        """The questions that stand in the place of an event, if it is a decision. They end in the choice made."""

    def tally(self, script: Sequence[tuple[str, ...]]) -> Message:
        """How much work these choices were. A pivot is a choice of two things."""
        return Message("lesson.pivots", count=sum(len(chosen) == 2 for chosen in script))
