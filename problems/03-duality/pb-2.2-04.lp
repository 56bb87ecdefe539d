# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.2, problem 4.
# The dual simplex; one optimum
# Simplex dual; optim unic
min 3x1 + x2 + 1/2x3 + x4
x1 + 5x2 - 2x3 + x4 <= 6
3x2 + 2x3 - x5 >= 4
4x1 - x2 + x3 + 2x4 + 3x5 <= 5
x1, x2, x3, x4, x5 >= 0
