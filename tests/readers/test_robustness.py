import os
import random
import re
import time

import pytest

from tests.readers.fuzzing import READERS, feed
from tests.support import typed
from tutor.errors import InputError

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", 500))
PIECES = [
    *"()[]{}|,;:.=<>+-*/^\\$'\"#!_ \t\n0λ²½…∈M",
    "1e9",
    "max",
    "end",
    "free",
    "x0",
    "x1a",
    "z",
    "1,5",
    "param",
    "in",
]


def mutated(text, draw):
    pieces = re.findall(r"\w+|\W", text)
    for _ in range(draw.randint(1, 4)):
        at = draw.randrange(len(pieces) + 1)
        pieces[at : at + draw.choice([0, 1, 1, 2, 9])] = draw.choices([*PIECES, *pieces], k=draw.choice([0, 1, 1, 2]))
    return "".join(pieces)


@pytest.mark.parametrize("reader", READERS)
def test_a_damaged_file_is_read_or_refused_but_never_crashes(reader):
    sample, draw = READERS[reader][0], random.Random(reader)
    assert feed(reader, sample.encode())
    assert {feed(reader, mutated(sample, draw).encode()) for _ in range(ROUNDS)} == {True, False}


def many(template, separator="\n"):
    return separator.join(template.format(n) for n in range(10_001))


@pytest.mark.parametrize(
    "make",
    [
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
    ],
)
def test_a_limit_refuses_quickly(make):
    text, start = make(), time.process_time()
    with pytest.raises(InputError, match="limit is"):
        typed(text)
    assert time.process_time() - start < 4
