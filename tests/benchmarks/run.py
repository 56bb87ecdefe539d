"""Measure the speed targets side by side, and fail if one is missed.

    python -m tests.benchmarks.run [--netlib FOLDER] [GROUP...]

The two sides of a ratio take turns, so that both meet the same load, and the median ratio counts.
The Netlib files are not part of the project.
"""

import argparse
import compileall
import os
import random
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections import deque
from functools import partial
from pathlib import Path

import pexpect
import sympy
from sympy.solvers.simplex import linprog

import tutor
from tests.coach.classes.sheets import with_a_slip
from tests.readers.oversized import INFLATED, OVERSIZED, REPEATED, table
from tests.topics.graphs import text_of
from tests.web.browser import opened, press, served
from tests.writers.samples import COURSE, QUESTIONS, command
from tutor.readers.library import bundled

TUTOR = shutil.which("tutor", path=Path(sys.executable).parent)
PEAK = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""

CAPPED = """import resource, subprocess, sys, time
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
start = time.perf_counter()
child = subprocess.Popen(sys.argv[2:], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
said, took = child.stderr.readline(), time.perf_counter() - start
child.kill()
child.wait()
assert sys.argv[1] in said, said
print(took, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


def resident(*arguments):
    """The peak memory of one command, in MB."""
    size = int(subprocess.run([sys.executable, "-c", PEAK, TUTOR, *arguments], capture_output=True, check=True).stdout)
    return size / (2**20 if sys.platform == "darwin" else 2**10)


def seconds(work, runs=3):
    def once():
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(once() for _ in range(runs))


def ratio(ours, theirs, turns):
    return statistics.median(seconds(ours, 1) / seconds(theirs, 1) for _ in range(turns))


def process(*words, status=0):
    def run():
        result = subprocess.run(words, capture_output=True)
        assert result.returncode == status, (words, result.stderr)

    return run


BARE_SYMPY = process(sys.executable, "-c", "import sympy")


def peak(work):
    tracemalloc.start()
    work()
    size = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return size


def commands():
    print("The next figures are multiples of the time of python -c 'import sympy'")

    def worst(jobs):
        """One run of each job finds the slowest."""
        slowest = max((process(TUTOR, *job) for job in jobs), key=lambda job: seconds(job, 1))
        return ratio(slowest, BARE_SYMPY, 9)

    def topic(*words):
        return [name for name, path in bundled().items() if path.parent.name.endswith(words)]

    draw = random.Random(1).randint
    for n in (50, 100):
        rows = [[draw(1, 99) for _ in range(n + 1)] for _ in range(n)] + [[draw(1, 99) for _ in range(n)]]
        Path(f"{n}.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))
    subprocess.run([TUTOR, "solve", "pb-1.1-01", "--steps", "-o", "0.md"], capture_output=True, check=True)
    sheets = [shutil.copy("0.md", f"{n}.md") for n in range(1, 101)]
    options = [["--method", m] for m in ("big-m", "dual", "revised", "via-dual")] + [
        ["--notation", "matrix"],
        ["--duality", "--explain", "economic"],
    ]

    yield "--help", worst([["--help"]]), 0.3
    yield "solve --steps", worst([["solve", name, "--steps"] for name in ("pb-1.1-01", "pb-1.2-01", "ms-4.3.1")]), 0.9
    libraries = "import gc; gc.disable(); import sympy, click, rich.console; gc.freeze()"
    yield "its three libraries alone", ratio(process(sys.executable, "-c", libraries), BARE_SYMPY, 9), 0.9
    yield "other methods and notations", worst([["solve", "ms-4.3.1", "--steps", *more] for more in options]), 1.2
    yield "check, one sheet", worst([["check", "pb-1.1-01", "0.md"]]), 1.2
    yield "check, 100 sheets", worst([["check", "pb-1.1-01", *sheets]]), 5
    jobs = [process(TUTOR, "check", "cube.lp", sheet, status=status) for sheet, status in unheaded_sheets().items()]
    yield "check, 30 tableaux of 20 columns, no headings", max(ratio(job, BARE_SYMPY, 3) for job in jobs), 10
    yield "slowest parametric problem", worst([["solve", name, "--steps"] for name in topic("parametrics")]), 3
    yield "slowest integer problem", worst([["solve", name, "--steps"] for name in topic("integer")]), 1.5
    yield "slowest transport problem", worst([["transport", name, "--steps"] for name in topic("transport")]), 1.5
    yield "transport, 50 by 50", worst([["transport", "50.csv"]]), 5
    yield "transport, 100 by 100", worst([["transport", "100.csv"]]), 2.4
    convexity = [["system", "farkas"], ["separate", "(0,0) (2,0) (0,2)", "(2,2) (3,1)"], ["convex", "x^2 + xy + y^2"]]
    yield "system, separate, convex", worst([[*job, "--steps"] for job in convexity]), 1.5
    yield "slowest question", worst(map(command, QUESTIONS)), 1.5
    for file in ("s.pdf", "s.docx"):
        names = ("pb-1.1-01", "pb-1.2-01", "ms-4.3.1")
        yield f"solve --steps -o {file}", worst([["solve", name, "--steps", "-o", file] for name in names]), 2.5
    process(TUTOR, "solve", "pb-1.1-01", "--steps", "-o", "0.pdf")()
    yield "check, one PDF", worst([["check", "pb-1.1-01", "0.pdf"]]), 2.5
    yield "peak memory of solve --steps, MB", resident("solve", "pb-1.1-01", "--steps"), 100


def course():
    print("The next figures are multiples of the time of python -c 'import sympy'")
    for job in COURSE.values():
        yield f"{job} --steps", ratio(process(TUTOR, *job.split(), "--steps"), BARE_SYMPY, 9), 1.2
    for name, (job, rows) in large_problems().items():
        Path("large.txt").write_text(text_of(rows))
        yield name, ratio(process(TUTOR, job[0], "large.txt", *job[1:]), BARE_SYMPY, 3), 10


def a_class():
    """On a terminal, so that progress is shown. Every fourth sheet has a slip, and every twentieth is swapped."""
    print("The next figures are multiples of the time of python -c 'import sympy'")
    Path("list.txt").write_text("\n".join(f"Student {n}" for n in range(1, 201)))

    def on_a_terminal(*arguments, status):
        shown, ended = pexpect.run(shlex.join([TUTOR, *arguments]), withexitstatus=True, timeout=600)
        assert (ended, b" of " in shown) == (status, True), shown

    def generate():
        shutil.rmtree("tema", ignore_errors=True)
        on_a_terminal("generate", "--students", "list.txt", "--seed", "3", "-o", "tema", status=0)

    yield "200 variants with Markdown keys", ratio(generate, BARE_SYMPY, 5), 30
    os.mkdir("sheets")
    for n in range(1, 201):
        key = Path(f"tema/key/Student {n if n % 20 else n - 1}.md").read_text("utf-8")
        Path(f"sheets/Student {n}.md").write_text(with_a_slip(key) if n % 4 == 1 else key, "utf-8")
    check = partial(on_a_terminal, "check", "tema", "sheets", "--points", "10", "-o", "marks.csv", status=1)
    yield "200 sheets marked", ratio(check, BARE_SYMPY, 5), 15
    size = ("--variables", "8", "--constraints", "6", "--seed", "1")
    jobs = [("--method", "big-m", "--pivots", "21"), ("--pivots", "15"), ("--method", "two-phase", "--pivots", "21")]
    refusals = (process(TUTOR, "generate", *size, *job, status=2) for job in jobs)
    yield "the slowest request that is given up, seconds", max(seconds(refusal, 1) for refusal in refusals), 10


def large_problems():
    """Random ones, and those on which the methods take longest."""
    draw, lines = random.Random(1).randint, range(1, 101)
    chain = [(n, n + 1, draw(1, 99)) for n in range(1, 2000)]
    arcs = chain + [(draw(1, 2000), draw(1, 2000), draw(1, 99)) for _ in range(8001)]
    ladder = [(n, n + step, draw(1, 99)) for n in range(5000, 0, -1) for step in (1, 2)]
    activities = [(f"a{n}", f"a{n - 1}+a{draw(1, n - 1)}" if n > 1 else "-", draw(1, 99)) for n in range(1, 5002)]
    ends = ["--from", "1", "--to", "2000"]
    return {
        "assign, 100 by 100": (["assign"], [[draw(1, 10**6) for _ in lines] for _ in lines]),
        "assign, 100 by 100, costs i·j": (["assign"], [[i * j for j in lines] for i in lines]),
        "path, 10,000 arcs": (["path", *ends], arcs),
        "path, 10,000 arcs, some negative": (["path", *ends], [(i, j, x + i % 50 - j % 50) for i, j, x in arcs]),
        "path, 10,000 arcs, longest": (["path", "--longest"], ladder),
        "tree, 10,000 edges": (["tree"], arcs),
        "tree, 10,000 edges, Prim": (["tree", "--method", "prim"], arcs),
        "schedule, 10,000 arcs": (["schedule"], ladder),
        "schedule, 10,000 links": (["schedule"], activities),
    }


def page():
    """Each problem is timed once, when the page first meets it, a moment after the answer before."""
    with served(Path("site")) as (browser, address):
        start, tab = time.perf_counter(), opened(browser, address)
        tab.select_option("#example", "pb-1.1-02")
        press(tab, "#go")
        print(f"The page gives its first answer in {time.perf_counter() - start:.1f} s")
        for name in ("pb-1.1-01", "ms-4.3.1", "pb-6-01", "pb-7.1.1-02", "pb-5-01d"):
            job = process(TUTOR, "transport" if name == "pb-6-01" else "solve", name, "--steps")
            command_takes = seconds(job)
            tab.select_option("#example", name)
            page_takes = seconds(lambda: press(tab, "#go"), 1)
            assert tab.locator("#result table").count()
            yield f"{name} in the page, against the command", page_takes / command_takes, 3


def cube(n):
    """Klee and Minty's, which takes 2ⁿ − 1 pivots."""
    rows = (
        " + ".join([*(f"{2 ** (i - j + 1)}x{j}" for j in range(1, i)), f"x{i}"]) + f" <= {5**i}"
        for i in range(1, n + 1)
    )
    return "max " + " + ".join(f"{2 ** (n - j)}x{j}" for j in range(1, n + 1)) + "\n" + "\n".join(rows)


def unheaded_sheets():
    """With the exit status of each: right work, work with many slips, noise after one tableau, and only noise."""
    Path("cube.lp").write_text(cube(10))
    steps = tutor.solve("cube.lp", rule="dantzig", max_pivots=30).json(steps=True)["steps"]
    tableaux = [
        [[*row, value] for row, value in zip([*t["rows"], t["reduced"]], [*t["values"], t["z"]], strict=True)]
        for t in (step["before"] for step in steps if step["kind"] == "pivot")
    ]
    draw = random.Random(1)

    def text(rows, noise):
        return "\n".join(" ".join(str(draw.randint(0, 9)) if draw.random() < noise else x for x in r) for r in rows)

    sheets = {"right": (0, 0, 1), "slips": (0.02, 0.02, 1), "lost": (0, 1, 1), "noise": (1, 1, 2)}
    for name, (first, later, _) in sheets.items():
        Path(name).write_text("\n\n".join(text(rows, later if n else first) for n, rows in enumerate(tableaux)))
    return {name: status for name, (_, _, status) in sheets.items()}


def random_text(rows, columns, terms):
    draw = random.Random(1)

    def line(count):
        return " + ".join(f"{draw.randint(1, 20)}x{j + 1}" for j in sorted(draw.sample(range(columns), count)))

    return "\n".join([f"max {line(columns)}", *(f"{line(terms)} <= {draw.randint(500, 1000)}" for _ in range(rows))])


def engine():
    text = random_text(60, 90, 90)
    problem = tutor.read(text=text)

    def twenty_times():
        for _ in range(20):
            tutor.solve(tutor.read(text=text), method="primal")

    dense = ratio(twenty_times, lambda: linprog(-problem.c.T, problem.A, problem.b), 5) / 20
    yield f"dense 60 by 90, against sympy {sympy.__version__}'s linprog", dense, 1 / 20

    small, large = (random_text(rows, 50, 8) for rows in (500, 5000))
    growth = ratio(lambda: tutor.read(text=large), lambda: [tutor.read(text=small) for _ in range(10)], 9)
    yield "reading ten times the rows, time", 10 * growth, 12
    yield (
        "reading ten times the rows, memory",
        peak(lambda: tutor.read(text=large)) / peak(lambda: tutor.read(text=small)),
        12,
    )

    Path("cube.lp").write_text(cube(11))
    few, many = (resident("solve", "cube.lp", "--steps", "--max-pivots", count) for count in ("200", "2000"))
    yield "ten times the pivots with --steps, memory", many / few, 1.5


def capped(arguments, words):
    """The seconds until standard error has these words, and the peak memory in MB, under a cap of 1 GB."""
    result = subprocess.run([sys.executable, "-c", CAPPED, words, TUTOR, *arguments], capture_output=True, text=True)
    assert result.returncode == 0, (arguments, result.stderr)
    took, size = result.stdout.split()
    return float(took), int(size) / (2**20 if sys.platform == "darwin" else 2**10)


def limits():
    def refusal(name, content, *command):
        Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return min(capped([*command, name], "limit is") for _ in range(2))

    terms = " + ".join(f"{7 + 5 * j % 23}x{j}" for j in range(1, 26))
    knapsack = f"max {terms} + x1\n{terms.replace('7', '9')} <= 201\nx binary"
    wide = " + ".join(f"x{j}" for j in range(60))
    groups = {
        "oversized problem": [refusal("huge.lp", make(), "solve") for make in OVERSIZED],
        "9 MB of repeated terms": [refusal("huge.lp", make(), "solve") for make in REPEATED],
        "inflated Office file": [refusal(name, make(), "check", "pb-1.1-01") for name, make in INFLATED.items()],
        "9 MB transport table": [refusal("huge.csv", table(), "transport")],
        "bases with 60 variables": [refusal("wide.lp", f"max x1\n{wide} <= 1\nx1 <= 1", "bases")],
        "warning of a long knapsack": [capped(["solve", knapsack, "--steps"], "Warning")],
    }
    for name, results in groups.items():
        yield f"{name}, seconds", max(took for took, _ in results), 2 if name == "oversized problem" else 3
    yield "the most memory among them, MB", max(size for results in groups.values() for _, size in results), 300


def netlib(folder):
    paths = [path for path in sorted(folder.glob("*.mps")) if tutor.solve(tutor.read(path)).status == "optimal"]
    glpk = sum(seconds(process("glpsol", "--exact", "--mps", path)) for path in paths)
    print(
        f"glpsol --exact takes {glpk:.2f} s for {len(paths)} feasible problems; the next figures are multiples of that"
    )
    for name, options, runs, target in (
        ("with HiGHS's basis", {}, 3, 1.0),
        ("own pivots alone", {"method": "two-phase"}, 3, 3),
    ):
        ours = seconds(
            lambda options=options: deque((tutor.solve(tutor.read(path), **options) for path in paths), 0), runs
        )
        yield f"Netlib, {name}", ours / glpk, target


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "groups", nargs="*", default=["commands", "course", "class", "page", "engine", "limits", "netlib"]
    )
    parser.add_argument("--netlib", type=lambda name: Path(name).resolve())
    arguments = parser.parse_args()
    compileall.compile_dir(Path(tutor.__file__).parent, quiet=1)
    groups = {
        "commands": commands(),
        "course": course(),
        "class": a_class(),
        "page": page(),
        "engine": engine(),
        "limits": limits(),
        "netlib": netlib(arguments.netlib) if arguments.netlib else [],
    }
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name, value, target in (row for group in arguments.groups for row in groups[group]):
            missed += value > target
            print(f"{name:50} {value:7.3f}   target {target:<5g} {'MISSED' * (value > target)}".rstrip(), flush=True)
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
