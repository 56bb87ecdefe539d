"""Files that break a limit, in every dialect."""


def many(template, separator="\n"):
    return separator.join(template.format(n) for n in range(10_001))


WIDE = "2 x1 + 3 x2 - 4 x3 + x4 + " * 30 + "x5 <= {}"
OVERSIZED = [
    lambda: "max x\n" + "x <= 4\n" * 900_000,
    lambda: "max x\n" + many("x{} <= 1"),
    lambda: "max x1\n" + many(WIDE),
    lambda: "max x\n" + "# note\n" * 1_000_000 + "x <= " + "9" * 1001,
    lambda: "Maximize\n x1\nSubject To\n" + many(WIDE) + "\nEnd",
    lambda: "max: x1;\n" + many(WIDE + ";"),
    lambda: "max x\n" + many("x + y <= {}"),
    lambda: "max " + many("x{}", " + "),
    lambda: "max x\nx <= " + "9" * 5_000_000,
    lambda: "max " + "(" * 5_000_000,
    lambda: "max x\n" + "x + y <= 4\n" * 900_000,
    lambda: "Maximize\n x\nSubject To\n" + " x + y <= 4\n" * 800_000 + "End",
    lambda: "Maximize\n " + many("x{}", " + ") + "\nEnd",
    lambda: "max: x;\n" + "x + y <= 4;\n" * 800_000,
    lambda: "! big\nMAX X ST\n" + "X + Y < 4\n" * 900_000 + "END",
    lambda: "NAME\nROWS\n" + many(" L R{}") + "\nCOLUMNS\nENDATA",
]
