# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 5, problem 2a.
# A parameter in the costs
# Parametru în costuri
max 4x1 + (3 + 2λ)x2
2x1 + x2 <= 8
3x1 + 2x2 <= 24
x1 + 3x2 <= 18
x1, x2 >= 0
param λ
