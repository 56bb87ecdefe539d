# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.1, problem 5.
# Gomory's cyclic algorithm; several optima
# Algoritmul ciclic al lui Gomory; optim multiplu
max 3x1 + x2 + 5x3
-x1 + 2x2 + 3x3 >= -2
2x1 + 3x2 + 8x3 <= 15
x1, x2, x3 >= 0
x1, x2, x3 in Z
