# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 2.
# Two phases with an artificial pivoted out; unbounded
# Două faze, artificială scoasă din bază; optim infinit
min x1 + 2x2 + x4 + x5 - 5x6
6x1 - 2x2 + x3 - x4 + x5 + 2x6 = 4
2x1 - 1/3x2 - x3 + x4 + 1/2x5 = 3
3x1 - x2 + 2x3 + 4x4 + 1/2x5 + x6 = 2
x1, x2, x3, x4, x5, x6 >= 0
