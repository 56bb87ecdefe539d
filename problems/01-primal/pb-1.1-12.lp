# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 12.
# The primal simplex; one optimum
# Simplex primal; optim unic
max -3x1 + 7x2 - 1/2x3 - 5x4 - 3x5
2x1 + x2 + x3 - x4 + x6 = 2
-x1 + 2x2 - 2x3 - 2x4 + x7 = 5
3x1 - x2 + x3 + x5 = 9
x1, x2, x3, x4, x5, x6, x7 >= 0
