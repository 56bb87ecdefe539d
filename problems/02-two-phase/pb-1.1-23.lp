# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 23.
# Two phases with a degenerate pivot; one optimum
# Două faze, cu un pas degenerat; optim unic
min 6x1 + 4x2 + 8x3 + 2x4 + 7x5
3x1 + x2 + 2x4 + 2x5 >= 20
x1 + 4x4 + 2x5 >= 40
x2 + x3 + x5 >= 80
x1, x2, x3, x4, x5 >= 0
