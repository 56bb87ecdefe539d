# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 5, problem 3b.
# A parameter in the right sides
# Parametru în termenii liberi
max 3x1 - 2x2 - x3
5x1 - x2 + 2x3 <= 13 + 5λ
3x1 + 2x2 - x3 >= -4
x1 - x2 + x3 <= 6 - λ
x1, x2, x3 >= 0
param λ
