"""Right work gets no mistake, and a spoilt number is named, over random problems, paths and layouts."""

from dataclasses import replace
from pathlib import Path

from hypothesis import assume, given, note
from hypothesis import strategies as st

import tutor
from tests.coach.layouts import Sheet, layouts, path_from, solutions, typed
from tutor.lp.rows import VALUE, Row
from tutor.topics.simplex.choices import stage_of


def marks_of(form, text):
    note(f"{form.problem.report()}\n{text}")
    Path("work.txt").write_text(text, "utf-8")
    marks = tutor.mark(form.problem, "work.txt", points=10)
    marks.write("report.txt")
    return marks.json()


@given(solutions(), layouts)
def test_right_work_along_any_valid_path_gets_no_mistake(solution, layout):
    form, tableaux = solution
    marks = marks_of(form, Sheet(form, tableaux, layout).text())
    assert (marks["mistakes"], marks["unread"]) == ([], [])
    stage = stage_of(tableaux[-1])
    if stage == "optimal":
        assert marks["complete"]
    elif stage in ("primal", "dual") and not layout["numeric_m"]:
        assert not marks["complete"]


@given(solutions(), layouts, st.sampled_from(["changed", "changed", "blank", "unreadable"]), st.data())
def test_a_spoilt_number_is_named(solution, layout, spoiling, data):
    form, tableaux = solution
    sheet = Sheet(form, tableaux, layout)
    n, k, number = data.draw(st.sampled_from(sheet.numbers))
    # An empty cell reads as zero, and a term with no number has the factor 1.
    assume(spoiling != "blank" or (number.value and not layout["dictionary"]))
    change = data.draw(st.sampled_from([1, -1, 3, 97]))
    if (number.row, number.column) == ("z", VALUE):
        # z may stand once in two rows. It may also be given without its constant, or as −z.
        assume(not (layout["z_row"] and spoiling == "blank"))
        assume(abs(number.value + change) not in (abs(number.value), abs(number.value - form.objective.constant)))
    text = {"changed": number.mark.format(typed(number.value + change)), "blank": "", "unreadable": "?7?"}[spoiling]
    marks = marks_of(form, sheet.text({(n, k): text}))
    lines = [finding.get("line") for finding in (*marks["mistakes"][:1], *marks["unread"])]
    assert n + 1 in lines or (spoiling == "blank" and f"line {n + 1}:" in " ".join(marks["remarks"]))
    assert spoiling == "blank" or not marks["correct"]
    if spoiling == "changed":
        first = marks["mistakes"][0]
        assert (first["tableau"], first["row"], first["column"]) == (
            number.tableau,
            number.row,
            number.column or "value",
        )


@given(solutions(), layouts, st.data())
def test_one_slip_carried_on_counts_once(solution, layout, data):
    form, tableaux = solution
    assume(len(tableaux) > 1)
    n = data.draw(st.integers(1, len(tableaux) - 1))
    right = tableaux[n]
    i, j = data.draw(st.sampled_from([*right.basis, "z"])), data.draw(st.sampled_from([VALUE, *right.nonbasic]))
    row = right.test if i == "z" else right.row[i]
    slip = Row.of({**row.numbers(), j: row[j] + 97})
    lines = tuple(slip if b == i else right.row[b] for b in right.basis)
    wrong = replace(right, test=slip) if i == "z" else replace(right, lines=lines)
    layout = layout | dict.fromkeys(("ends_only", "two_rows", "z_row", "numeric_m", "whole"), False)
    sheet = Sheet(form, tableaux[:n] + path_from(data.draw, form, wrong), layout)
    marks = marks_of(form, sheet.text())
    mistakes = marks["mistakes"]
    assert marks["points"] == "9" or not marks["complete"] or marks["unread"]
    assert [(m["tableau"], m["kind"], m.get("row"), m.get("column")) for m in mistakes] == [
        (n + 1, "arithmetic", i, j or "value")
    ]
    # A wrong corner may not show whether it is z or −z.
    found = {str(slip[j]), *([str(-slip[j])] if (i, j) == ("z", VALUE) else [])}
    assert (mistakes[0]["found"] in found and mistakes[0]["expected"] == str(row[j])) or "M" in str(row[j])
