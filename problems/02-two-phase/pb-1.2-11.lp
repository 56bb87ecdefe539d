# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 11.
# Two phases; one optimum
# Două faze; optim unic
min x1 + 8x2 + 2x3 + 2x4
2x1 + x2 + 3x3 = 5
x1 + 2x3 + 4x4 = 6
3x2 + x3 + x4 = 2
x1, x2, x3, x4 >= 0
