"""Projects in which some activities have a float."""

from collections.abc import Iterator
from random import Random

from tutor.core.events import Event
from tutor.core.setting import Lines, Size, TableSetter, Trial, Wish, vertex_names
from tutor.topics.scheduling.critical_path import critical_path
from tutor.topics.scheduling.events import Scheduled
from tutor.topics.scheduling.exercise import ProjectExercise


class ProjectSetter(TableSetter[ProjectExercise]):
    usual, least = Size(vertices=8), Size(vertices=5)

    def steps(self, given: ProjectExercise, method: str, *, picture: bool) -> Iterator[Event]:
        return critical_path(given.project, picture=picture and given.project.can_be_drawn)

    def draw(self, wish: Wish, random: Random) -> Lines:
        """The last activity waits for all the others. No predecessor is listed that another one implies."""
        names = vertex_names(wish.size.vertices)
        earlier: dict[str, set[str]] = {}
        lines = []
        for n, name in enumerate(names):
            near = names[max(0, n - 4) : n]
            chosen = set(names[:n] if name == names[-1] else random.sample(near, min(n, random.randint(1, 2))))
            implied = {other for own in chosen for other in earlier[own]}
            earlier[name] = chosen | implied
            lines.append((name, "+".join(sorted(chosen - implied)) or "-", random.randint(1, 9)))
        return lines

    def has_several(self, trial: Trial) -> bool:
        return len(trial.listed("critical_paths")) > 1

    def is_worthwhile(self, trial: Trial, wish: Wish) -> bool:
        times = next(event.schedule.times for event in trial.events if isinstance(event, Scheduled))
        return 4 * sum(not own.is_critical for own in times.values()) >= len(times)


SETTER = ProjectSetter()
