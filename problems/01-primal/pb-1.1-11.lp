# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 11.
# The primal simplex; one optimum
# Simplex primal; optim unic
min x2 - 3x3 + 2x5
x1 + 3x2 - x3 + 2x5 = 7
-2x2 + 4x3 + x4 = 12
-4x2 + 3x3 + 8x5 + x6 = 10
x1, x2, x3, x4, x5, x6 >= 0
