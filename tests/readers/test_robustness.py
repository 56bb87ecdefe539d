import os
import random
import re

import pytest

from tests.readers.fuzzing import READERS, feed
from tests.readers.oversized import OVERSIZED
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


@pytest.mark.parametrize("make", OVERSIZED)
def test_a_limit_is_refused(make):
    with pytest.raises(InputError, match="limit is"):
        typed(make())
