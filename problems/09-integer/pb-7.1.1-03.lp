# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 7.1.1, problem 3.
# Gomory's cyclic algorithm; several optima
# Algoritmul ciclic al lui Gomory; optim multiplu
min 4x1 + 3x2 + 6x3
43x1 + 40x2 + 48x3 >= 500
x1 + x2 + x3 <= 12
x1, x2, x3 >= 0
x1, x2, x3 in Z
