"""The bundled problems."""

from pathlib import Path

from tutor.errors import InputError

PACKAGE = Path(__file__).parent.parent
SUMMARY_LINE = {"en": 1, "ro": 2}


def bundled() -> dict[str, Path]:
    """By name. They lie inside the package in a wheel, and beside it in a checkout."""
    root = PACKAGE / "problems" if (PACKAGE / "problems").is_dir() else PACKAGE.parent / "problems"
    return {path.stem: path for path in sorted(root.glob("*/*")) if path.suffix in (".lp", ".csv")}


def example(name: str) -> Path:
    known = bundled()
    name = name.removesuffix(".lp").removesuffix(".csv")
    if name not in known:
        from difflib import get_close_matches

        raise InputError("usage.unknown_example", name=name, names=get_close_matches(name, known, 4, 0))
    return known[name]


def summary(path: Path, language: str) -> str:
    """What the problem illustrates. Its opening comment gives the source, and then this in each language."""
    return path.read_text("utf-8").splitlines()[SUMMARY_LINE[language]].removeprefix("# ")
