"""Placeholders."""

from random import Random

import pytest

from tutor import InputError
from tutor.readers.source import Source
from tutor.readers.templates import Template


def fillings(text, n=7):
    template, random = Template(Source("t", text)), Random(1)
    return {template.filled(n, random).strip() for _ in range(200)}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{3..5}", {"3", "4", "5"}),
        ("{ −1 .. 0 }", {"-1", "0"}),
        ("{10..22..5}", {"10", "15", "20"}),
        ("{2|0.5|n}", {"2", "1/2", "7"}),
        ("{2n + 1} {n mod 5} {n // 2} {n/2} {-(n - 1)*2}", {"15 2 3 7/2 -12"}),
        ("{a=1..2},{b=10a},{a + b}", {"1,10,11", "2,20,22"}),
        ("x + {-n}y - {-n}z <= {-n} # {9..1}", {"x - 7y + 7z <= -7"}),
        ("4 - {-n} 2", {"4 - -7 2"}),
        (
            r"\frac{1}{2}x_{1} + 0{,}5x_{n} \le{n}; x_1 \in \{0,1\}",
            {r"\frac{1}{2}x_{1} + 0{,}5x_{n} \le7; x_1 \in \{0,1\}"},
        ),
        ("{x <= {n}; y <= 1}, x in {0,1}", {"{x <= 7; y <= 1}, x in {0,1}"}),
    ],
)
def test_what_a_placeholder_gives(text, expected):
    assert fillings(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("max x", "no placeholder"),
        ("max {3-9}x", "t:1:5: this placeholder cannot be read"),
        ("max {1,2}x + {n}y", "t:1:5: this placeholder cannot be read"),
        ("{3...9}", "cannot be read"),
        ("{n**n}", "cannot be read"),
        ("{__import__('os')}", "cannot be read"),
        ("{9..3}", "range is empty"),
        ("x\n2{n}x", "t:2:2: this placeholder touches a number"),
        ("{n}{n}", "touches a number"),
        ("{m + 1}", "m has no value"),
        ("{n=1..3}", "n has a value already"),
        ("{1/(n - 7)}", "divides by zero in variant 7"),
        ("{a=n*n*n*n*n*n*n*n*n} {b=a*a*a*a*a*a*a*a*a} {b*b*b}", "too large"),
    ],
)
def test_a_refusal(text, words):
    with pytest.raises(InputError, match=words):
        fillings(text)
