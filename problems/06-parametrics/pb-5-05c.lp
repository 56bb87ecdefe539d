# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 5, problem 5c.
# A parameter in a column
# Parametru într-o coloană
min -2x1 - x2 + x3 + x4
(1 + λ)x1 - x2 + 2x3 - x4 <= 2
(2 - 2λ)x1 + x2 - 3x3 + x4 <= 6
x1 + x2 + x3 + x4 <= 7
x1, x2, x3, x4 >= 0
param λ
