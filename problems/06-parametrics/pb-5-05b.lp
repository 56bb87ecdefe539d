# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 5, problem 5b.
# A parameter in the right sides
# Parametru în termenii liberi
min -2x1 - x2 + x3 + x4
x1 - x2 + 2x3 - x4 <= 2 + λ
2x1 + x2 - 3x3 + x4 <= 6 - λ
x1 + x2 + x3 + x4 <= 7
x1, x2, x3, x4 >= 0
param λ
