# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 3.
# The start of a reoptimisation; one optimum
# Punct de plecare pentru reoptimizări; optim unic
max 3x1 - 2x2 - x3
5x1 - x2 + 2x3 <= 13
3x1 + 2x2 - x3 >= -4
x1 - x2 + x3 <= 6
x1, x2, x3 >= 0
