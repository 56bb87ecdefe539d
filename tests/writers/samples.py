"""One command for every method and report."""

AWKWARD = r"_ % $ & # { } \ < > | [ ] ~ ^ *b* `c` [red]x[/red] <b>y</b> șțăâî λ 中"
SAMPLES = {
    "primal": "solve pb-1.1-01 --arithmetic",
    "two-phase": "solve ms-4.6.3",
    "big-m": "solve ms-4.3.1 --method big-m --notation ase",
    "politehnica": "solve pb-1.1-05 --method big-m --notation politehnica",
    "matrix": "solve it-example --notation matrix",
    "cycling": "solve pb-1.1-06 --rule dantzig",
    "lexicographic": "solve ms-4.5.1",
    "unbounded": "solve ms-4.6.1",
    "dual": "solve pb-2.3-01 --method dual",
    "via-dual": "solve pb-2.1-02 --method via-dual",
    "revised": "solve pb-3-02 --method revised",
    "readings": "solve pb-4-02 --basis x1,x4,x5 --duality --explain economic",
    "graphical": "solve ms-4.2.1 --method graphical",
    "parametric": "solve pb-5-01d",
    "absolute": "solve pb-1.1-03",
    "symbols": "solve pb-1.1-04",
    "gomory": "solve pb-7.1.1-01",
    "gomory-discrete": "solve pb-7.1.2-01 --method gomory-discrete",
    "gomory-mixed": "solve pb-7.2-01",
    "branch-and-bound": "solve pb-7.1.1-02 --method branch-and-bound",
    "transport": "transport pb-6-01 --start vogel",
    "reoptimize": "reoptimize pb-4-01 pb-4-01d",
    "sensitivity": "sensitivity pb-1.1-01",
    "form": "form ol-forms --to canonical",
    "write-dual": "dual ol-forms",
    "bases": "bases ms-4.2.1",
    "system": "system farkas",
    "separate": "separate (0,0)(2,0)(0,2) (2,2)(3,1)",
    "convex": "convex x^2+3xy+y^2",
}
LABEL = AWKWARD.replace("|", "")
TABLE = f"{LABEL}\n\ta_1 %\t<i>$x$\tD\n{LABEL}\t1\t2\t3\n[b] & c\t2\t1\t3\nN\t3\t3\t\n"
NAMES = "Maximize\n obj: 2 a_$%&#{b}[1] + x|y~\nSubject To\n r_1$%: a_$%&#{b}[1] + x|y~ <= 4\nEnd\n"


def command(name):
    return [*SAMPLES[name].split(), "--steps"]
