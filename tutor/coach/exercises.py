"""Making exercises: draw problems, solve each, and keep those that are what was asked, and alike."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import cycle, islice
from random import Random
from typing import NamedTuple

from tutor.core.choices import Outcome
from tutor.core.errors import InputError, Place
from tutor.core.messages import Message
from tutor.core.progress import counted
from tutor.core.setting import Trial, Wish
from tutor.readers.templates import Template
from tutor.topics.exercises import Task, setter_of

# The draws in vain after which a search ends, and those of a template from which its usual variant is judged.
ATTEMPTS, SAMPLE = 1000, 100
DRAWING = Message("progress.drawing")


class Profile(NamedTuple):
    """What alike variants have in common. `steps` counts each kind that the topic names."""

    size: tuple[int, ...]
    outcome: Outcome
    steps: tuple[int, ...]
    pivots: int

    @staticmethod
    def of(task: Task, trial: Trial) -> "Profile":
        setter, program = setter_of(task.setting.topic), task.program
        size = (len(program.variables), len(program.constraints)) if program else ()
        return Profile(size, setter.outcome(trial), tuple(map(trial.count, setter.counted)), trial.count("pivot"))

    def meets(self, wish: Wish) -> bool:
        return wish.outcome in (None, self.outcome) and wish.pivots in (None, self.pivots)


class Variants(NamedTuple):
    """Those at the places `unlike`, counted from 1, could not be given the `profile` of the others."""

    tasks: Sequence[Task]
    profile: Profile | None = None
    unlike: Sequence[int] = ()
    notices: Sequence[Message] = ()

    def remarks(self, students: Sequence[str]) -> Iterator[Message]:
        yield from self.notices
        if self.profile and len(self.tasks) > 1 and (self.profile.pivots or self.profile.outcome != "optimal"):
            kind: Outcome = self.profile.outcome
            key = "exercises.alike_in_pivots" if self.profile.pivots else "exercises.alike"
            yield Message(key, outcome=Message(f"outcomes.{kind}"), count=self.profile.pivots)
        if self.unlike:
            names = [f"{n} ({students[n - 1]})" if students else str(n) for n in self.unlike]
            yield Message("exercises.unlike", names=names, count=len(names))


def drawn(wish: Wish, count: int, seed: int) -> Variants:
    """Distinct problems, which depend on the seed alone. The first profile to gather enough of them is taken."""
    by_profile: dict[Profile | None, list[Task]] = {}
    for profile, task in counted(_fitting(wish, Random(seed)), DRAWING):
        tasks = by_profile.setdefault(profile, [])
        tasks.append(task)
        if len(tasks) == count:
            return Variants(tasks, profile)
    raise InputError("exercises.not_found", found=max(map(len, by_profile.values()), default=0), count=count)


def _fitting(wish: Wish, random: Random) -> Iterator[tuple[Profile | None, Task]]:
    setter, seen, failures = setter_of(wish.setting.topic), set[Hashable](), 0
    for source in setter.draws(wish, random):
        task, failures = Task(wish.setting, source), failures + 1
        if not wish.alike:
            yield None, task
            continue
        if failures > ATTEMPTS:
            return
        if task.identity not in seen:
            trial = Trial(task.steps())
            if setter.is_worthwhile(trial, wish) and (profile := Profile.of(task, trial)).meets(wish):
                seen.add(task.identity)
                failures = 0
                yield profile, task


class Filling:
    """The variants of a template, one for each place in the list. `task_of` reads a text, and each is solved once."""

    def __init__(self, template: Template, task_of: Callable[[str], Task], wish: Wish, seed: int) -> None:
        self.template, self.task_of, self.wish, self.random = template, task_of, wish, Random(seed)
        self.solved: dict[str, tuple[Task, Profile] | InputError] = {}
        self.taken: set[Hashable] = set()

    def variants(self, count: int) -> Variants:
        usual, places = self._usual(count), range(1, count + 1)
        chosen = [self._for_place(n, usual) for n in counted(places, DRAWING, count)]
        profiles = [profile for _, profile in chosen]
        if missed := [n for n, profile in enumerate(profiles, 1) if not profile.meets(self.wish)]:
            raise InputError("exercises.missed", Place(self.template.name), places=missed[:30], count=len(missed))
        unlike = [n for n, profile in enumerate(profiles, 1) if profile != usual]
        return Variants([task for task, _ in chosen], usual, unlike)

    def _usual(self, count: int) -> Profile:
        """The commonest profile that was asked for. A single optimum is preferred, unless it is rare."""
        profiles: list[Profile] = []
        most = ATTEMPTS if self.template.is_random else count
        for n in counted(islice(cycle(range(1, count + 1)), most), DRAWING):
            if not isinstance(variant := self._drawn(n), InputError):
                profiles.append(variant[1])
            if self.template.is_random and len(profiles) >= SAMPLE and any(p.meets(self.wish) for p in profiles):
                break
        if not profiles:
            raise next(error for error in self.solved.values() if isinstance(error, InputError))
        fitting = [profile for profile in profiles if profile.meets(self.wish)]
        if not fitting:
            raise InputError("exercises.template_never", Place(self.template.name), count=len(self.solved))
        unique = [profile for profile in fitting if profile.outcome == "unique"]
        return Counter(unique if 10 * len(unique) >= len(fitting) else fitting).most_common(1)[0][0]

    def _for_place(self, n: int, usual: Profile) -> tuple[Task, Profile]:
        """A new variant with the usual profile, or else the nearest to it."""
        fresh, error = [], InputError("exercises.template_spent", Place(self.template.name), n=n)
        for _ in range(ATTEMPTS if self.template.is_random else 1):
            variant = self._drawn(n)
            if isinstance(variant, InputError):
                error = variant if not self.template.is_random else error
            elif variant[0].identity not in self.taken:
                fresh.append(variant)
                if variant[1] == usual:
                    break
        if not fresh:
            raise error

        def nearness(profile: Profile) -> tuple[bool, bool, bool, int]:
            gap = sum(abs(a - b) for a, b in zip(profile.steps, usual.steps, strict=True))
            return profile.meets(self.wish), profile.outcome == usual.outcome, profile.size == usual.size, -gap

        task, profile = max(fresh, key=lambda variant: nearness(variant[1]))
        self.taken.add(task.identity)
        return task, profile

    def _drawn(self, n: int) -> tuple[Task, Profile] | InputError:
        text = self.template.filled(n, self.random)
        if text not in self.solved:
            try:
                task = self.task_of(text)
                self.solved[text] = task, Profile.of(task, Trial(task.steps()))
            except InputError as error:
                self.solved[text] = error
        return self.solved[text]
