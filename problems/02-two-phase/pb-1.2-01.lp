# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 1.
# Two phases; infeasible
# Două faze; fără soluții
max 2x1 - 6x3 + 2x4 + 3x5
-2x1 + 2x2 - x3 + x4 >= 6
5x1 + 4x2 - 3x3 - 3x4 = 20
2x1 + 5x2 + 2x3 + x4 + x5 = 4
x1, x2, x3, x4, x5 >= 0
