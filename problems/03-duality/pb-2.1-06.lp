# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.1, problem 6.
# Writing the dual; several optima
# Scrierea dualei; optim multiplu
min 4x1 + 6x2 + x3
3x1 + x2 - x3 >= 1
-x1 + 2x2 + x3 <= 4
x1 + 5x2 + 2x3 >= 2
x1, x2, x3 >= 0
