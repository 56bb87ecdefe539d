"""A table in the tutor's names, and how well it fits the tableau that the problem has at its basis."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, islice
from typing import NamedTuple

from tutor.core.fields import PLAIN
from tutor.core.numbers import ONE, ZERO, Number, is_rational
from tutor.core.work import Found
from tutor.lp.rows import VALUE, Row
from tutor.lp.standard import Column, bounding_column, following_columns
from tutor.lp.tableau import Tableau
from tutor.readers.homework.account import disproportion, ratios
from tutor.readers.homework.cells import INVERSE
from tutor.topics.simplex.read.frames import UNHEADED, Z_COLUMN
from tutor.topics.simplex.read.setups import ZEROTH, Setup, aliases
from tutor.topics.simplex.read.tables import Table


class Fit(NamedTuple):
    """Counts of cells. The `telling` ones are those outside the unit columns, which any problem would have."""

    right: int
    wrong: int
    telling: int
    far_off: int

    @property
    def score(self) -> int:
        return self.right - 2 * self.wrong

    @property
    def is_fair(self) -> bool:
        """Whether most telling cells fit, signs aside."""
        return self.telling > 0 and (2 * self.far_off < self.telling or self.far_off == 1 < self.telling)


@dataclass(frozen=True, eq=False)
class Named:
    """`names` has the variable of each key, and `added` all those that the problem has not: of cuts, or x₀.

    `turn` is −1 where the columns are written as the terms of a dictionary.
    """

    table: Table
    setup: Setup
    keys: Sequence[str]
    names: Mapping[str, str]
    added: Sequence[Column]
    turn: int = 1
    before: "Named | None" = None

    @cached_property
    def basis(self) -> tuple[str, ...]:
        return tuple(self.names[key] for key in self.keys)

    @cached_property
    def columns(self) -> dict[str, str]:
        """The variable of each slot but those for z."""
        return {VALUE: VALUE} | {key: self.names[key] for key in self.table.frame.keys}

    @cached_property
    def lacking(self) -> list[str]:
        """The variables outside the basis that have no column."""
        shown = {*self.basis, *self.columns.values()}
        return [j for j in self.setup.form.names if j not in shown]

    @property
    def strays(self) -> int:
        """How many cells spoil the unit columns."""
        return sum(self.table.strays(i, key) for i, key in enumerate(self.keys) if key in self.columns)

    @cached_property
    def true(self) -> Tableau:
        """With an artificial constraint for x₀. A cut is left out, as only its source could tell what it should be."""
        start = self.setup.start
        for column in (column for column in self.added if column.number == "0" and column.name not in self.basis):
            start = start.with_row(dict.fromkeys(start.entering_candidates(), ONE), PLAIN.M, column)
        return start.at_basis(self.basis)

    def differs_from(self, other: "Named") -> bool:
        return (self.columns, self.table.frame) != (other.columns, other.table.frame)

    def unit(self, slot: str, scale: Number = ONE) -> Number:
        return scale if slot == VALUE or self.turn > 0 else -scale

    @cached_property
    def carried(self) -> Tableau | None:
        """What the tableau before gives as it was written, where that is not the true one."""
        before = self.before
        if not before or not (before.added or before.fit.wrong or before.carried):
            return None
        return before.own(before.scales).at_basis(self.basis)

    def pairs(self, i: int) -> list[tuple[str, Found, Number]]:
        """The slots of a row, each with its number and the one that is due: the true one, or after a slip."""
        rows = [t.row[self.basis[i]] for t in (self.true, self.carried) if t and self.basis[i] in t.row]
        cells = [(slot, cell.found) for slot, cell in self.table.body[i].items() if cell.found]
        ways = [
            [
                (slot, found, self.unit(slot) * row[self.columns[slot]] if slot in self.columns else ZERO)
                for slot, found in cells
            ]
            for row in rows
        ]
        if len(ways) > 1:
            ways.sort(key=lambda way: disproportion((found.value, x) for _, found, x in way))
        return ways[0] if ways else []

    @cached_property
    def scales(self) -> list[Number]:
        """What each row is a multiple of the tutor's by: its basic entry, unless its other cells outvote that."""
        scales = []
        for i, (key, numbers) in enumerate(zip(self.keys, self.table.numbers, strict=True)):
            entry = numbers.get(key, ONE)
            if entry != 1:
                votes = ratios((found.value, x) for _, found, x in self.pairs(i))
                outvoting = [scale for scale, count in votes.items() if count > 1]
                possible = [
                    *([ONE] if votes[ONE] else []),
                    *([entry] if entry and is_rational(entry) else []),
                    *outvoting,
                ]
                entry = max(possible, key=votes.__getitem__, default=ONE)
            scales.append(entry)
        return scales

    @cached_property
    def fit(self) -> Fit:
        right = wrong = telling = far_off = 0
        added = [column.name for column in self.added]
        for i, scale in enumerate(self.scales):
            pairs = self.pairs(i)
            if self.basis[i] not in added and not pairs and self.table.rows[i].line.numbers:
                count = len(self.table.frame.slots)
                wrong, telling, far_off = wrong + count, telling + count, far_off + count
            wrong += 1 if pairs and VALUE not in self.table.numbers[i] else 0
            for slot, found, x in pairs:
                agrees = found.agrees(x if scale == 1 else x * scale)
                right, wrong = (right + 1, wrong) if agrees else (right, wrong + 1)
                if slot not in self.keys and not slot.startswith(Z_COLUMN):
                    telling += 1
                    far_off += 0 if agrees or found.agrees(-x) else 1
        # A column for z shows itself in the last row. Unheaded zeros may as well be c_B, and the later tableaux tell.
        foot = self.table.foot
        for slot in self.table.frame.slots:
            if slot.startswith(Z_COLUMN) and not any(row.get(slot) for row in foot):
                is_undecided = slot == Z_COLUMN and not any(row.get(slot) for row in self.table.numbers)
                right, wrong = (right - len(self.keys), wrong) if is_undecided else (right, wrong + 1)
        return Fit(right, wrong + (2 if self.table.belies_headings else 0), telling, far_off)

    def own(self, scales: Sequence[Number]) -> Tableau:
        """The body as it was written, with the true number wherever there is none."""
        lines = []
        for i, numbers, scale in zip(self.basis, self.table.numbers, scales, strict=True):
            true = self.true.row[i].numbers() if i in self.true.row and not self.added else {i: ONE}
            shown = {self.columns[s]: x / self.unit(s, scale) for s, x in numbers.items() if s in self.columns}
            lines.append(Row.of(true | shown))
        return replace(self.true, basis=self.basis, lines=tuple(lines))


def named_first(table: Table, keys: Sequence[str], setup: Setup, turn: int) -> Named | None:
    return _completed(Named(table, setup, keys, setup.names, [], turn))


def named_next(table: Table, keys: Sequence[str], before: Named, turn: int) -> Iterator[Named]:
    """Under the names of the tableau before, or with those of its columns in order."""
    shown = {*before.basis, *before.columns.values()}
    artificials = before.setup.start.layout.artificials
    is_longer = len(keys) > len(before.keys)
    # A cut may take the name of an artificial that is gone.
    names = {key: j for key, j in before.names.items() if not (is_longer and j in artificials and j not in shown)}
    columns = table.frame.keys
    draft = Named(table, before.setup, keys, names, before.added, turn, before)
    if not any(key.startswith(UNHEADED) for key in columns) and (named := _completed(draft)):
        yield named
    elif set(keys) <= set(columns):
        names = {key: j for key, j in names.items() if not key.startswith(UNHEADED)}
        for order in _orders(before, len(columns) - 1 if is_longer else len(columns)):
            renamed = dict(zip(columns, order, strict=False))
            if all(names.get(key, j) == j for key, j in renamed.items()):
                yield from filter(None, [_completed(replace(draft, names=names | renamed))])


def _orders(before: Named, count: int) -> Iterator[list[str]]:
    """The columns of the tableau before, less the artificials that may be gone."""
    columns = [j for j in before.columns.values() if j != VALUE]
    artificials = [j for j in columns if j in before.setup.start.layout.artificials]
    artificials.sort(key=before.basis.__contains__)
    for gone in islice(combinations(artificials, len(columns) - count), 8) if count <= len(columns) else ():
        yield [j for j in columns if j not in gone]


def _completed(draft: Named) -> Named | None:
    """With names for a new row and for B⁻¹. None if it has a strange name, too few rows or too few columns."""
    named = _with_new_row(draft)
    named = named and _with_inverse(named)
    if not named or len(set(named.basis)) < len(named.basis):
        return None
    if not named.lacking or (named.table.draft.grid.negated and not named.setup.revised):
        return named
    units = set(named.setup.start.layout.units.values()) & set(named.columns.values())
    is_reduced = len(units) >= len(named.basis) >= len(named.table.frame.keys) - 1
    return named if named.setup.revised and is_reduced else None


def _with_new_row(named: Named) -> Named | None:
    """Each new variable brings a row, and a redundant equation may have lost its own."""
    (form, start, _, is_revised), added = named.setup, list(named.added)
    names = aliases(added) | dict(named.names) if is_revised else dict(named.names)
    shown = [key for key in dict.fromkeys([*named.table.frame.keys, *named.keys]) if not INVERSE.fullmatch(key)]
    new = [key for key in shown if key not in names]
    still = [column for column in added if column.name in map(names.get, shown)]
    equations = len(named.keys) - len(still) - len(new)
    if len(new) > 1 or (equations != len(start.basis) and not start.rank() <= equations < len(start.basis)):
        return None
    if new:
        columns = [*start.layout.columns.values(), *added]
        is_bound = ZEROTH.fullmatch(new[0]) or not (added or form.problem.integers)
        following = following_columns(columns, form.stem, "added", form.problem.names)
        added.append(bounding_column(columns, form.stem) if is_bound else next(following))
        names[new[0]] = added[-1].name
    return replace(named, names=names, added=added)


def _with_inverse(named: Named) -> Named | None:
    """The columns of B⁻¹ are the unit columns of the equations that are left."""
    inverse = {key: int(match[1]) for key in named.table.frame.keys if (match := INVERSE.fullmatch(key))}
    before, basis = named.before, [named.names[key] for key in named.keys]
    if not inverse:
        return named
    earlier = [j for key, j in before.columns.items() if INVERSE.fullmatch(key)] if before else []
    units = list(dict.fromkeys([*(earlier or named.setup.start.layout.units.values()), *(c.name for c in named.added)]))
    if before and len(units) > len(basis):
        units = [unit for unit in units if unit not in before.basis or unit in basis]
    if max(inverse.values()) > len(units):
        return None
    return replace(named, names={**named.names, **{key: units[n - 1] for key, n in inverse.items()}})
