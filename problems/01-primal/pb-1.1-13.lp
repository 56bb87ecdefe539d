# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 13.
# The primal simplex; one optimum
# Simplex primal; optim unic
min -2x1 - x2 + x3 + x4
x1 - x2 + 2x3 - x4 + x5 = 2
2x1 + x2 - 3x3 + x4 <= 6
x1 + x2 + x3 + x4 <= 7
x1, x2, x3, x4, x5 >= 0
