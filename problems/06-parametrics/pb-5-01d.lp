# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 5, problem 1d.
# A parameter in a column
# Parametru într-o coloană
min -3x1 + 2x2 - 4x3
(1 + λ)x1 + 3x2 + 2x3 = 3
(3 - λ)x1 + 3x2 + x3 = 4
x1, x2, x3 >= 0
param λ
