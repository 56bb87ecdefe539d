# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.1, problem 9.
# Gomory's cyclic algorithm; finite optimum
# Algoritmul ciclic al lui Gomory; optim finit
min -2x1 - x2
10x1 - 3x2 <= 20
6x1 + 7x2 <= 56
x1, x2 >= 0
x1, x2 in Z
