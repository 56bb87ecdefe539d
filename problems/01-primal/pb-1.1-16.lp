# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 16.
# The primal simplex; several optima
# Simplex primal; optim multiplu
max 3x1 - x2 + x5
x1 + 2x3 - x4 + 3x5 <= 4
-x1 + x2 - x3 + x4 - x5 <= 10
x1 - x2 + 2x4 + x5 <= 7
x1, x2, x3, x4, x5 >= 0
