# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 3, problem 2.
# The revised simplex; one optimum
# Simplex revizuit; optim unic
max 2x1 + x2
3x1 + x2 >= 3
4x1 + 3x2 <= 6
x1 + 2x2 <= 2
x1, x2 >= 0
