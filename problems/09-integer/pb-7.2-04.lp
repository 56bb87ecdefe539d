# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.2, problem 4.
# Gomory's mixed algorithm; finite optimum
# Algoritmul mixt al lui Gomory; optim finit
max 2x1 + x2
x1 - x2 <= 4
3x1 - x2 <= 18
-x1 + 2x2 <= 6
x1, x2 >= 0
x1 in Z
