"""What the reader and the writer of MPS agree on."""

# GLPK rejects OBJSENSE, so a maximum is written with negated costs, under this first line.
NEGATED_COSTS = "* The problem is a maximum: its costs are written with the opposite sign."
