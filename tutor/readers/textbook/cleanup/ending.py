"""What follows a whole problem: the questions about it, or its answer."""

import re
from collections import Counter

from tutor.readers.characters import folded
from tutor.readers.textbook.cleanup import conditions
from tutor.readers.textbook.cleanup.names import IN_CONTEXT, key_of
from tutor.readers.textbook.cleanup.paste import INEQUALITY, Paste
from tutor.readers.textbook.cleanup.pieces import LONGEST_PROSE, NUMBERING, pieces_of
from tutor.readers.textbook.cleanup.vocabulary import vocabulary
from tutor.readers.tokens import shortened

ANSWER_FORM = r"\b(?:The +)?[Mm](?:ax|in)imum(?: +value)?(?P<of> +of +\w+)? +(?:is|occurs)\b[^\n<>≤≥+]*$"
MOST_LINES = 100
ONE_VALUE = r" *(?:m(?:ax|in) +)?([^\W\d]\w*+)\*? *= *-?[\d.,/]++ *"
VALUES = r"(?:[\s,;-]*+[^\W\d]\w*+ *= *-?[\d./]++(?![\w ]*[-+*<>≤≥] *\w)){2,}"


def remove_answer_form(paste: Paste) -> None:
    """An exercise may end in "The maximum is P = __ at (x, y) = __", or in its answer."""
    for match in paste.find(ANSWER_FORM)[:9]:
        before = paste.text[: match.start()]
        is_limit = match["of"] and re.search(r"(?<!\w)\d", match[0])
        if re.search("(?i)max|min", before) and re.search(INEQUALITY, before) and not is_limit:
            paste.notice("input.remark", line=paste.line_at(match.start()), text=shortened(" ".join(match[0].split())))
            paste.become(before + " " * len(match[0]) + paste.text[match.end() :])


def is_ending(paste: Paste, number: int, variables: set[str]) -> bool:
    """Whether the text from this line on is to be left out. If so, a notice says it."""
    if _opens_the_answer(paste, number) or _heads_all_values(paste, number, variables):
        paste.notice("input.answer", line=number)
    elif _opens_the_questions(paste, number, variables):
        paste.notice("input.questions", line=number)
    else:
        return False
    return True


def _opens_the_answer(paste: Paste, number: int) -> bool:
    """A heading such as "Solution", with no inequality next, or a label before several values or before that of z."""
    head, _, rest = folded(paste.lines[number - 1]).partition(":")
    if " ".join(re.findall(r"\w+", head)) not in vocabulary().answer:
        return False
    if (lone := re.fullmatch(ONE_VALUE, rest)) and _is_no_variable(paste, number, lone[1]):
        return True
    following = rest.strip() or next(filter(str.strip, paste.lines[number:]), "")
    return not re.search(INEQUALITY, following) and rest.count("=") != 1


def _is_no_variable(paste: Paste, number: int, name: str) -> bool:
    """It stands nowhere above, or only as the name of the objective."""
    above = folded("\n".join(paste.lines[: number - 1]))
    uses = _uses_above(paste, number)[key_of(name)]
    return not uses or (uses == 1 and bool(re.search(rf"(?:max|min)\w*\W+{re.escape(name)} *=", above)))


def _heads_all_values(paste: Paste, number: int, variables: set[str]) -> bool:
    """As "The best plan:" before x = 4, y = 0. No problem fixes every variable; the objective's name stands once."""
    head, colon, rest = paste.lines[number - 1].partition(":")
    if not colon or len(paste.lines) - number > MOST_LINES or pieces_of(head[:LONGEST_PROSE], variables).is_filler:
        return False
    values = re.match(VALUES, "\n".join([rest, *paste.lines[number:]]))
    if not values:
        return False
    given = pieces_of(values[0][:LONGEST_PROSE], variables).variables
    uses = _uses_above(paste, number)
    return all(name in given or uses[name] < 2 for name in variables)


def _uses_above(paste: Paste, number: int) -> Counter[str]:
    return Counter(map(key_of, IN_CONTEXT.findall("\n".join(paste.lines[: number - 1]))))


def _opens_the_questions(paste: Paste, number: int, variables: set[str]) -> bool:
    """A numbered task, when no line from there on holds a condition."""
    if not re.match(NUMBERING, paste.typed[number - 1]) or len(paste.lines) - number > MOST_LINES:
        return False
    lines = [re.sub(f"^{NUMBERING}", "", line) for line in paste.lines[number - 1 :]]
    if max(map(len, lines)) > LONGEST_PROSE or not conditions.is_task(pieces_of(lines[0], variables)):
        return False
    variables = variables & _uses_above(paste, number).keys()
    return not any(conditions.question_holds_a_condition(pieces_of(line, variables), variables) for line in lines)
