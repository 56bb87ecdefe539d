# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.3, problem 1.
# The dual simplex with an artificial constraint
# Simplex dual, cu restricție artificială
max 2x1 - x2 + 4x3
5x1 - x2 - x3 >= 1
3x1 - 3x2 + x3 <= 3
6x1 + 2x2 + 3x3 = 6
x1, x2, x3 >= 0
