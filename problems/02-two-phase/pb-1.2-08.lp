# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 8.
# Two phases; one optimum
# Două faze; optim unic
max 3x1 - 2x2 + 4x3
x1 + 3x2 + 2x3 = 3
3x1 + 3x2 + x3 = 4
x1, x2, x3 >= 0
