# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.2, problem 1.
# Gomory's discrete algorithm; finite optimum
# Algoritmul discret al lui Gomory; optim finit
max -8x1 - 3x2
5x1 + 4x2 >= 2
7x1 + 3x2 >= 2
x1, x2 >= 0
x1, x2 in Z
