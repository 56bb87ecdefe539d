# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.2, problem 2.
# Gomory's discrete algorithm; finite optimum
# Algoritmul discret al lui Gomory; optim finit
max x1 - 5x2
3x1 - x2 <= 6
-x1 + 3x2 <= 9
x1, x2 >= 0
x1, x2 in Z
