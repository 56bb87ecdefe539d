# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 3, problem 1.
# The revised simplex; one optimum
# Simplex revizuit; optim unic
max x1 + 2x2 + 3x3 - x4
x1 + 2x2 + 3x3 = 15
2x1 + x2 + 5x3 = 20
x1 + 2x2 + x3 + x4 = 10
x1, x2, x3, x4 >= 0
