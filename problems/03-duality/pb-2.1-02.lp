# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.1, problem 2.
# Solved through its dual, with --method via-dual
# Se rezolvă prin duală, cu --method via-dual
min 3x1 + 6x2 + x3
x1 - 2x2 + x3 >= 7
-x1 + x2 >= 10
-x2 + 4x3 >= -5
x1 - x2 + x3 >= 1
x2 + 2x3 >= -2
-x1 + x3 >= 4
x1, x2, x3 >= 0
