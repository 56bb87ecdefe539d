# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 18.
# The primal simplex; unbounded
# Simplex primal; optim infinit
min 10x1 - 5x2 - 7x3 + 3x4 - 2x5
-14x1 + 9x2 + 5x3 + 3x4 + 4x5 <= 10
-6x1 + 2x2 + 2x3 + x4 + 2x5 <= 2
20x1 + 7x2 - 6x3 - 8x4 - 5x5 <= 7
x1, x2, x3, x4, x5 >= 0
