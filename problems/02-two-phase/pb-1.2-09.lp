# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 9.
# Two phases; one optimum
# Două faze; optim unic
min x1 + x2 + x3
2x1 + x2 + x3 <= 4
x1 + 2x3 >= 5
x1 + 2x2 + x3 = 3
x1, x2, x3 >= 0
