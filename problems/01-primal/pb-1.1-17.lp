# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 17.
# The primal simplex; unbounded
# Simplex primal; optim infinit
max x1 + 2x2 + 2x3 + x4
x1 - x3 + 1/2x4 = 1
x2 - x3 - x4 = 1
x1, x2, x3, x4 >= 0
