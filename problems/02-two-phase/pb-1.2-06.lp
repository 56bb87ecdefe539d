# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 6.
# Two phases with a degenerate pivot; unbounded
# Două faze, cu un pas degenerat; optim infinit
max 2x1 + 3x2 + x3 - x4 + x5
5x1 - x2 + x3 - x4 + x5 = 9
x1 - x2 + 3x3 - x4 <= 5
2x1 + x2 - 4x3 + 3x4 = 0
x1, x2, x3, x4, x5 >= 0
