"""Students' sheets, made from the keys of a class. The students are named after trees."""

from pathlib import Path


def key_of(name, folder="tema"):
    return Path(folder, "key", f"{name}.md").read_text("utf-8")


def with_cell(key, tableau, text):
    """With this in the last column of the first row of a tableau."""
    before, heading, rest = key.partition(f"Tableau {tableau}\n")
    lines = rest.split("\n")
    n = [n for n, line in enumerate(lines) if line.startswith("|")][3]
    lines[n] = lines[n].rstrip("| ").rpartition("|")[0] + f"| {text} |"
    return before + heading + "\n".join(lines)


def with_a_slip(key):
    return with_cell(key, 2, "$97$")
