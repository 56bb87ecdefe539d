# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.1, problem 7.
# Gomory's cyclic algorithm; finite optimum
# Algoritmul ciclic al lui Gomory; optim finit
min -x1 - x2 + x3
1/3x1 + x2 + 2/3x3 = 1
3x1 + 3x2 + x3 = 4
x1, x2, x3 >= 0
x1, x2, x3 in Z
