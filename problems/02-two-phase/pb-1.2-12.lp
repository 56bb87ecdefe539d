# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 12.
# Two phases; one optimum
# Două faze; optim unic
max 2x1 + x2 - x4
x1 + 3x3 + 2x4 <= 4
2x1 - x2 + x4 = 1
2x2 + x3 = 3
x1, x2, x3, x4 >= 0
