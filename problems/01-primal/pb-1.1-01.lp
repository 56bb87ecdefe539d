# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 1.
# The primal simplex; one optimum
# Simplex primal; optim unic
max 3x1 + 4x2 + x3
x1 + 2x2 + 3x3 <= 10
x1 - x2 <= 5
x1 + 2x3 <= 6
x1, x2, x3 >= 0
