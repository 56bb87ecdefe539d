# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 15.
# The primal simplex with a degenerate pivot; one optimum
# Simplex primal, cu un pas degenerat; optim unic
max 10x1 - 3x2 + 9x3
2x2 - x3 >= 0
4x1 - 3x3 >= 0
10x1 - 3x2 - x3 <= 20
14x1 - 10x2 - 13x3 >= -30
x1, x2, x3 >= 0
