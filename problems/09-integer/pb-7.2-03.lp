# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.2, problem 3.
# Gomory's mixed algorithm; finite optimum
# Algoritmul mixt al lui Gomory; optim finit
max 3/7x1 + 1/3x2
1/2x1 + 1/3x2 + 1/6x3 = 4
x1 - x2 >= -3
2x1 + 3x2 <= 29
x1, x2, x3 >= 0
x1, x2 in Z
