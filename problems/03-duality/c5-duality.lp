# Notes "Curs 5".
# Writing the dual with a degenerate pivot; one optimum
# Scrierea dualei, cu un pas degenerat; optim unic
min 2x1 + 3x2
x1 + 2x2 + 3x3 + 4x4 = 10
x1 - 5x2 - 7x3 + 2x4 = 5
x1, x2, x3, x4 >= 0
