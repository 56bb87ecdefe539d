"""The final answer to a game: its value, a saddle point, or the strategies."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from tutor.core.choices import Asked
from tutor.core.errors import InputError
from tutor.core.events import silently
from tutor.core.messages import Message
from tutor.core.numbers import is_rational, total
from tutor.core.stepper import Fault, Judgement
from tutor.core.work import Found
from tutor.readers.cells import splittings, word_key
from tutor.readers.characters import folded
from tutor.readers.homework.cells import cell_of
from tutor.readers.homework.exercise import Exercise
from tutor.readers.homework.markup import plain_text
from tutor.readers.homework.stated import read_stated
from tutor.readers.tables.records import Records
from tutor.topics.games.events import Play
from tutor.topics.games.play import play
from tutor.topics.games.problem import Game, Side
from tutor.topics.games.read import read_game

SAMPLE = '"v = 3/2, x = (1/2, 1/2), y = (1/4, 3/4)", "(A2, B3)"'
# With the words before it, which may name it.
VECTOR = re.compile(r"((?:player [12]|[xy]0|[^()\[\]\d;\n]){0,100})[(\[]([^()\[\]]+)[)\]]")
NO_SADDLE = re.compile(r"(?:no|nu (?:are|exista)|fara) (?:saddle(?: point)?|punct\w* sa)\b")
SADDLE = re.compile(r"saddle|\bsa\b")
ROWS, COLUMNS = (
    re.compile(rf"(?:\b(?:{letters})\W*$|{words})")
    for letters, words in (
        ("[xpa]0?", "row|first|primul|player 1|lini"),
        ("[yqb]0?", "column|second|doilea|player 2|coloan"),
    )
)
FILLER = re.compile(r"\b(?:of the )?game\b|\bjoc\w*|\bstrateg\w*|\bv ?\*?(?= ?=)")


class _Claims(NamedTuple):
    value: Found | None
    strategies: dict[Side, list[Found]]
    saddles: list[tuple[int, int]]
    has_no_saddle: bool


def read_exercise(file: Records, asked: Asked) -> Exercise:
    return GameExercise(read_game(file))


class GameExercise(Exercise):
    command = "game"

    def __init__(self, game: Game) -> None:
        self.game = game

    def judge(self, answer: str, *, alone: bool) -> Judgement:
        claims, truth = self._claims(answer), silently(play(self.game, "auto"))
        value = Message("games.value", value=truth.value)
        findings = [*(self._saddle_fault(i, j, truth) for i, j in claims.saddles)]
        findings += [self._strategy_fault(side, typed, truth) for side, typed in claims.strategies.items()]
        if claims.value and not claims.value.agrees(truth.value):
            findings.append((Message("games.wrong_value", found=claims.value.value), value))
        if claims.has_no_saddle and truth.borders.saddle_points:
            findings.append((Message("games.has_a_saddle"), Message("games.borders_meet", value=truth.value)))
        faults = [Fault("conclusion", *finding) for finding in findings if finding]
        return Judgement(faults, value, self.game.notices, whole=claims.value is not None)

    def _claims(self, answer: str) -> _Claims:
        text, denials = NO_SADDLE.subn("", folded(plain_text(answer[:4000])))
        strategies: dict[Side, list[Found]] = {}
        saddles, rest = [], VECTOR.sub("", text)
        for label, inside in VECTOR.findall(text):
            cell = self._cell(inside)
            is_named = ROWS.search(label) or COLUMNS.search(label)
            if cell and not is_named and (SADDLE.search(text) or not self._sides(inside, None, strategies)):
                saddles.append(cell)
                continue
            named: Side | None = "row" if ROWS.search(label) else "column" if is_named else None
            if named in strategies or not (ways := self._sides(inside, named, strategies)):
                raise InputError("exercise.answer", text=f"({inside[:58]})", sample=SAMPLE)
            strategies.update(ways[:1])
        rest = FILLER.sub("", rest).strip(" ,;.\n")
        value = (
            read_stated(rest, (), SAMPLE).value
            if re.search(r"\d", rest) or not (strategies or saddles or denials)
            else None
        )
        if not (value or strategies or saddles or denials):
            raise InputError("exercise.answer", text=answer[:60], sample=SAMPLE)
        return _Claims(value, strategies, saddles, bool(denials))

    def _cell(self, text: str) -> tuple[int, int] | None:
        keys = [word_key(item) for item in re.split(r"[,;]", text)]
        places = [
            [n for n, name in enumerate(names) if key in (word_key(name), str(n + 1))]
            for key, names in zip(keys, (self.game.rows, self.game.columns), strict=False)
        ]
        return (places[0][0], places[1][0]) if len(keys) == 2 and all(places) else None

    def _sides(self, text: str, named: Side | None, taken: Collection[Side]) -> list[tuple[Side, list[Found]]]:
        """The players whose strategy these numbers may be. One that has no name is made of probabilities."""
        sides: list[Side] = [named] if named else [side for side in ("row", "column") if side not in taken]
        ways = [[cell_of(item).found for item in items] for items in splittings(text)]
        vectors = [[*filter(None, way)] for way in ways if all(found and is_rational(found.value) for found in way)]
        return [
            (side, vector)
            for side in sides
            for vector in vectors
            if len(vector) == len(self.game.names(side)) and (named or total(x.value for x in vector) < 2)
        ]

    def _saddle_fault(self, i: int, j: int, truth: Play) -> tuple[Message, Message] | None:
        gain, borders = self.game.gains[i][j], truth.borders
        if (i, j) in borders.saddle_points:
            return None
        what = Message("games.not_a_saddle", row=self.game.rows[i], column=self.game.columns[j])
        if gain > borders.row_minima[i]:
            return what, Message("games.row_has_less", gain=gain, other=borders.row_minima[i])
        return what, Message("games.column_has_more", gain=gain, other=borders.column_maxima[j])

    def _strategy_fault(self, side: Side, typed: Sequence[Found], truth: Play) -> tuple[Message, Message] | None:
        """Any optimal strategy is right, and so is ours with its decimals rounded."""
        strategy, what = [found.value for found in typed], Message(f"games.wrong_{side}")
        if all(map(Found.agrees, typed, truth.x if side == "row" else truth.y)):
            return None
        if min(strategy) < 0 or total(strategy) != 1:
            return what, Message("games.no_probabilities", sum=total(strategy))
        replies = zip(
            self.game.names("column" if side == "row" else "row"), self.game.expected(side, strategy), strict=True
        )
        name, mean = (min if side == "row" else max)(replies, key=lambda reply: reply[1])
        return (
            None
            if mean == truth.value
            else (what, Message(f"games.beaten_{side}", name=name, mean=mean, value=truth.value))
        )
