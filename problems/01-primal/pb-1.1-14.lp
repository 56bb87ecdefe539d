# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 14.
# The primal simplex; one optimum
# Simplex primal; optim unic
min x1 + 2x2 + 2x3 - 3x4
x1 - x2 + x3 + x4 = 1
x2 - x3 <= 3
-x3 + x4 <= 2
x1, x2, x3, x4 >= 0
