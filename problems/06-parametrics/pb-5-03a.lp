# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 5, problem 3a.
# A parameter in the costs
# Parametru în costuri
max 3x1 + (-2 + λ)x2 + (-1 + 2λ)x3
5x1 - x2 + 2x3 <= 13
3x1 + 2x2 - x3 >= -4
x1 - x2 + x3 <= 6
x1, x2, x3 >= 0
param λ
