# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.1, problem 8.
# Gomory's cyclic algorithm; finite optimum
# Algoritmul ciclic al lui Gomory; optim finit
max 7x1 + 5x2 + 4x3
x1 + x2 + x3 <= 5
3x1 + 2x2 + x3 <= 9
3/2x1 - 1/2x2 - 1/2x3 <= 0
x1, x2, x3 >= 0
x1, x2, x3 in Z
