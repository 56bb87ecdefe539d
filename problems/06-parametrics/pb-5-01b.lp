# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 5, problem 1b.
# A parameter in the right sides
# Parametru în termenii liberi
min -3x1 + 2x2 - 4x3
x1 + 3x2 + 2x3 = 3 + λ
3x1 + 3x2 + x3 = 4 - λ
x1, x2, x3 >= 0
param λ
