# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.2, problem 5.
# Gomory's discrete algorithm; finite optimum
# Algoritmul discret al lui Gomory; optim finit
max 18x1 + 7x2
-2x1 + x2 <= 1
3x1 + x2 <= 4
12x1 + 9x2 <= 29
x1, x2 >= 0
x1, x2 in Z
