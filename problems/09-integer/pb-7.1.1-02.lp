# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.1, problem 2.
# Gomory's cyclic algorithm; finite optimum
# Algoritmul ciclic al lui Gomory; optim finit
max -x1 + 3x2
-2x1 + 3x2 <= 3
2x1 + 5/2x2 >= 5
x1 + 2x2 <= 5
x1, x2 >= 0
x1, x2 in Z
