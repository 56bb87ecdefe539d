# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.2, problem 1.
# Gomory's mixed algorithm; finite optimum
# Algoritmul mixt al lui Gomory; optim finit
max 4x1 + x2
4x1 + 2x2 + 4x3 = 7
3x1 + 10x2 + 10x4 = 15
x1, x2, x3, x4 >= 0
x1, x2 in Z
