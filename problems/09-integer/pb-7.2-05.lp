# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.2, problem 5.
# Gomory's mixed algorithm; finite optimum
# Algoritmul mixt al lui Gomory; optim finit
max 10x1 - 7x2 + 2x3 - x4
3x1 - 2x2 - x3 = 1
x1 + 2x3 + x4 = 12
2x2 + x3 + 3x4 = 16
x1, x2, x3, x4 >= 0
x2 in Z
