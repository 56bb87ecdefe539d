# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.2, problem 2.
# The dual simplex; one optimum
# Simplex dual; optim unic
min x3 + x4 + x5
x1 - x3 + x4 - 1/2x5 = -2
x2 - x3 - x4 + x5 = 1
x1, x2, x3, x4, x5 >= 0
