# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.1, problem 1b.
# Writing the dual; one optimum
# Scrierea dualei; optim unic
max 6x1 + 4x2 + x3 + 7x4 + 5x5
3x1 + 7x2 + 8x3 + 5x4 + x5 = 2
2x1 + x2 + 3x3 + 2x4 + 9x5 = 6
x1, x2, x3, x4, x5 >= 0
