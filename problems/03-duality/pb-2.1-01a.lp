# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.1, problem 1a.
# Writing the dual; one optimum
# Scrierea dualei; optim unic
min 2x1 + 2x2 + 4x3
2x1 + 3x2 + 5x3 >= 2
3x1 + x2 + 7x3 <= 3
x1 + 4x2 + 6x3 <= 5
x1, x2, x3 >= 0
