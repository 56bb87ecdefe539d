"""The words of the syntax, in lower case and without diacritics."""

import re
from functools import lru_cache

from tutor.model.problem import Sense
from tutor.readers.characters import folded
from tutor.readers.tokens import Token

_ENDINGS = ("", "im", "imum", "imul", "imize", "imise", "imizati", "imizeaza", "imizat", "imizeze", "imizam")
SENSES: dict[str, Sense] = {
    **{f"max{ending}": "max" for ending in _ENDINGS},
    **{f"min{ending}": "min" for ending in _ENDINGS},
    "sup": "max",
    "inf": "min",
}
NAMED_SENSE = re.compile(r"([fzgw])_?\{?(max|min)\}?|(max|min)([fzgw])")

_ATTRIBUTES = {
    "free": "free unrestricted urs oarecare liber libera libere liberi frs arbitrar arbitrara arbitrare "
    "arbitrari nerestrictionat nerestrictionata nerestrictionate",
    "real": "real reals reala reale",
    "integer": "int integer integers intreg intregi intreaga",
    "natural": "natural naturala naturale",
    "binary": "bin binary binar binara binare boolean bivalenta bivalente",
    "nonnegative": "nonnegative nenegativ nenegativa nenegative nenegativi",
    "positive": "positive pozitiv pozitiva pozitive",
    "negative": "negative negativ negativa",
    "nonpositive": "nonpositive nepozitiv nepozitiva nepozitive",
}
ATTRIBUTES = {word: attribute for attribute, words in _ATTRIBUTES.items() for word in words.split()}
SETS = {"R": "real", "Z": "integer", "N": "natural"}
CONJUNCTIONS = {"si", "and", "iar"}
LINKS = {"is", "are", "este", "e", "sunt", "numar", "numere", "variabila", "variabile", "variabilele", "variables"}
EVERY = {"all", "toate"}
DECLARATIONS = {
    "param": "param",
    "parameter": "param",
    "parametru": "param",
    "assume": "assume",
    "presupunem": "assume",
}

# A phrase gives way to a word that is no longer, so that columns stay right.
PHRASES = (
    (re.compile(r"\bf\.\s?r\.\s?s\b\.?|\bde semn oarecare\b"), "frs"),
    (re.compile(r"\b(?:fara|nu are|nu au) (?:restricti[ei]+(?: de semn)?|semn)\b"), "frs"),
    (re.compile(r"=\s?0 (?:sau|or) 1(?![\w/]|[.,]\d)"), " bin"),
    (re.compile(r"\b(?:unrestricted|free) in sign\b|\bu\.r\.s\b\.?"), "free"),
    (re.compile(r"\b(?:no[nt]|n[eu])[- ]negativ[aei]?\b"), "nenegativ"),
    (re.compile(r"\bstrict(?:ly)? (?:pozitiv[ae]?|positive)\b"), "positive"),
    (re.compile(r"\bstrict(?:ly)? negativ[ae]?\b"), "negative"),
    (re.compile(r"\b(?:no[nt]|n[eu])[- ]po[sz]itiv[aei]?\b"), "nepozitiv"),
)
# What students write that is no linear constraint, with the error that says so. The first group is the culprit.
MISFITS = (
    (re.compile(r"(≠|<>|!=|\\neq?\b)"), "input.not_equal"),
    (re.compile(r"(∨|\\(?:lor|vee)\b)"), "input.disjunction"),
    (re.compile(r"[<>=≤≥][^<>=≤≥(,;]{0,200}?[\w)] +(sau|or|SAU|OR) +[\w(]"), "input.disjunction"),
    (re.compile(r"^\W{0,9}(A ?\*? ?x ?[<>=≤≥]{1,2} ?b) ?(?:[,;]|$)"), "input.matrix_form"),
)
# In max{3x + y | x + y ≤ 4}, the bar or the colon ends the objective.
SUCH_THAT = re.compile(r"(?:max|min|sup|inf)\s*+(?:\\left)?\\?\{[^|:<>≤≥]*+([|:])[^|]*+$")
# Words that only introduce the constraints. The short ones could be names, so they count only
# at the start of a line, and not before an operator.
CONNECTIVE = re.compile(
    r"""
    (?: \b(?: subject\ to(?:\ the\ constraints)? | such\ that | astfel\ incat
            | (?:in|cu|sub|pe)\ (?:conditi|restricti)(?:ile|a)(?:\ de\ (?:nenegativitate|semn))? )\b
      | (?<![\w.]) (?: s\.\s?[tacr]\b\.? | a\.\s?i\. )
      | ^\W*?\b(?: st | cu | unde | where | with | end | constraints
                 | (?:restricti|conditi)i(?:le)?(?:\ de\ (?:nenegativitate|semn))? )\b
        (?=\s*:|\s*\.?\s*$|\s+[\w{(]|\s+-\w)(?!\s+(?:free|oarecare|liber|int|bin|in\b))
    ) \s*:?
    """,
    re.VERBOSE,
)


@lru_cache(4096)
def is_sense(text: str) -> bool:
    return folded(text) in SENSES or bool(NAMED_SENSE.fullmatch(folded(text)))


@lru_cache(4096)
def is_separator(text: str) -> bool:
    return text == "," or folded(text) in CONJUNCTIONS


def word(token: Token) -> str:
    return folded(token.text) if token.kind == "name" else ""
