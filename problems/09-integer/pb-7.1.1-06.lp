# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.1, problem 6.
# Gomory's cyclic algorithm; finite optimum
# Algoritmul ciclic al lui Gomory; optim finit
min 5x1 + 4x2
3x1 + x2 >= 9
x1 + 2x2 >= 7
5x1 + 3x2 >= 21
x1, x2 >= 0
x1, x2 in Z
