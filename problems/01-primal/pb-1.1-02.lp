# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 2.
# The primal simplex; unbounded
# Simplex primal; optim infinit
min -107x4 - x5 - 2x6
x1 + 14/3x4 + 1/3x5 - 1/3x6 = 7/3
x2 + 16x4 + 1/2x5 - 2x6 = 5
x3 + 3x4 = 0
x1, x2, x3, x4, x5, x6 >= 0
