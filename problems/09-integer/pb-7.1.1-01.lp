# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.1, problem 1.
# Gomory's cyclic algorithm; finite optimum
# Algoritmul ciclic al lui Gomory; optim finit
max 9x1 + 5x2
6x1 + 4x2 <= 75
7x1 + 3x2 <= 68
x1, x2 >= 0
x1, x2 in Z
