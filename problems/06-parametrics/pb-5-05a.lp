# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 5, problem 5a.
# A parameter in the costs
# Parametru în costuri
min -2x1 + (-1 + λ)x2 + (1 - λ)x3 + x4
x1 - x2 + 2x3 - x4 <= 2
2x1 + x2 - 3x3 + x4 <= 6
x1 + x2 + x3 + x4 <= 7
x1, x2, x3, x4 >= 0
param λ
