# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.2, problem 6.
# Gomory's discrete algorithm; finite optimum
# Algoritmul discret al lui Gomory; optim finit
min 16x1 - 4x2 - 2x3
x1 - 4x2 + x3 >= 4
1/4x1 - x2 + x3 <= 7
x1 + 6x2 - 2x3 >= 5
x1, x2, x3 >= 0
x1, x2, x3 in Z
