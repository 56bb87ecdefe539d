# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 4.
# The start of a reoptimisation; several optima
# Punct de plecare pentru reoptimizări; optim multiplu
min x1 + 4x2 + 8x3 + 8x4 + 23x5
x1 + 4x2 - 5x3 + 7x4 - 4x5 >= 8
-4x2 + 4x3 - 4x4 + 4x5 >= 2
x2 - 3x3 + 4x4 - 2x5 >= 2
x1, x2, x3, x4, x5 >= 0
