# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.1, problem 5.
# Writing the dual; several optima
# Scrierea dualei; optim multiplu
min 2x1 + x2 + x3
x1 + 2x2 + x3 >= 0
2x1 + x2 - x3 >= 1
x1 - x2 + 2x3 >= 2
2x1 + x3 >= 4
x1 - 2x2 + x3 >= 0
x1, x2, x3 >= 0
