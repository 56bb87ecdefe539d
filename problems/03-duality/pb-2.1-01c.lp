# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.1, problem 1c.
# Writing the dual with a free variable; one optimum
# Scrierea dualei, cu o variabilă oarecare; optim unic
max x1 + 2x2 + 6x3 + x4 - x5
2x1 + 3x2 + 4x3 + 7x4 = 21
3x1 + 17x2 + 8x3 + 2x4 <= 48
x1, x2, x5 >= 0
x3, x4 free
