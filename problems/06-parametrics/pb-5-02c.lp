# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 5, problem 2c.
# A parameter in a column
# Parametru într-o coloană
max 4x1 + 3x2
2x1 + x2 <= 8
(3 - λ)x1 + 2x2 <= 24
(1 + 2λ)x1 + 3x2 <= 18
x1, x2 >= 0
param λ
