# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 3.
# Two phases with a redundant equation; one optimum
# Două faze, cu o ecuație redundantă; optim unic
max -x1 + 3x2 + 2x3 - x4 + x5
x1 + x2 + x3 = 1
x1 - x2 + x4 = 1
x1 + 2x2 + x5 = 1
3x1 + x2 + 2x3 + x4 = 3
x1, x2, x3, x4, x5 >= 0
