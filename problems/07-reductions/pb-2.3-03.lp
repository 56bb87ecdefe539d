# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.3, problem 3.
# An absolute value; finite optimum
# Modul; optim finit
max 2x1 - x2 - x3
|-2x1 + x3| <= 4
1 <= x1 + 2x2 - x3 <= 6
x1 - x2 + 3x3 >= 2
x1, x2, x3 >= 0
