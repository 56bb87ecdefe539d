# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 5, problem 2b.
# A parameter in the right sides
# Parametru în termenii liberi
max 4x1 + 3x2
2x1 + x2 <= 8 - λ
3x1 + 2x2 <= 24
x1 + 3x2 <= 18 + λ
x1, x2 >= 0
param λ
