# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.2, problem 2.
# Gomory's mixed algorithm; finite optimum
# Algoritmul mixt al lui Gomory; optim finit
max 11/6x1 + 1/2x2 + 1/3x3
x1 + x2 + x3 <= 3/2
x1 - x2 + 2x3 <= 13/6
2x1 + x2 - x3 <= 15/4
x1, x2, x3 >= 0
x1, x2 in Z
