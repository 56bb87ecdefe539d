"""The options of `generate`, held against what the topic can give, with its defaults filled in."""

from tutor.core.choices import Asked, ExerciseOutcome, ExerciseTopic
from tutor.core.errors import InputError
from tutor.core.setting import Setting, Size, Wish
from tutor.topics.exercises import setter_of


def setting_for(topic: ExerciseTopic, method: str | None, asked: Asked) -> Setting:
    methods = setter_of(topic).methods
    if method not in (None, *methods):
        raise InputError("exercises.other_method", method=method, topic=topic, names=methods)
    return Setting(topic, method or methods[0], asked)


def for_a_template(setting: Setting, size: Size, outcome: ExerciseOutcome | None, pivots: int | None) -> Wish:
    if option := _first_given(size):
        raise InputError("usage.option_unused", option=option, what="--template")
    if outcome and not setter_of(setting.topic).outcomes:
        raise InputError("usage.option_unused", option="--outcome", what=f"--topic {setting.topic}")
    _require_pivots(setting, pivots)
    return Wish(setting, size, outcome, pivots, alike=True)


def for_drawing(setting: Setting, size: Size, outcome: ExerciseOutcome | None, pivots: int | None, alike: bool) -> Wish:
    topic, method, asked = setting
    setter = setter_of(topic)
    _require_pivots(setting, pivots)
    if outcome and outcome not in setter.outcomes:
        raise InputError("exercises.no_such_outcome", outcome=outcome, topic=topic)
    if asked.source is not None or asked.target is not None:
        raise InputError("exercises.needs_template", option="--from" if asked.source is not None else "--to")
    usual = setter.usual_size(method, size)
    if option := _first_given(Size(*(0 if own else given for given, own in zip(size, usual, strict=True)))):
        raise InputError("usage.option_unused", option=option, what=f"--topic {topic}")
    for name, given, least in zip(Size._fields, size, setter.least, strict=True):
        if 0 < given < least:
            raise InputError("exercises.too_small", option=f"--{name}", topic=topic, least=least)
    size = Size(*(given or own for given, own in zip(size, usual, strict=True)))
    wish = setter.settled(Wish(setting, size, outcome, pivots, alike or topic != "linear"))
    return wish._replace(outcome=wish.outcome or next(iter(setter.outcomes), None))


def _first_given(size: Size) -> str | None:
    return next((f"--{name}" for name, given in size._asdict().items() if given), None)


def _require_pivots(setting: Setting, pivots: int | None) -> None:
    if pivots is not None and "pivot" not in setter_of(setting.topic).counted:
        raise InputError("usage.option_unused", option="--pivots", what=f"--topic {setting.topic}")
