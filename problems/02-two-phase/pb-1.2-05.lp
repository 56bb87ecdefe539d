# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 5.
# Two phases; infeasible
# Două faze; fără soluții
max 2x1 + x2 + 3x3
3x1 + x2 + x3 + x4 = 4
x1 + 2x3 = 6
2x2 + x3 = 1
x1 + x2 + 2x3 = 3
x1, x2, x3, x4 >= 0
