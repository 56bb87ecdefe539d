# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 3.
# An absolute value; finite optimum
# Modul; optim finit
min |4x1 - 3x2| - 3x1 + 2x2 - 4x3
3x1 + 4x2 + x3 <= 16
2x1 + x2 + x3 <= 10
x1 + x2 - 2x3 <= 6
x1, x2, x3 >= 0
