# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 4.
# Two phases; infeasible
# Două faze; fără soluții
max x1 - 2x2 + x3
x1 + 2x2 - x3 <= 2
-6x1 + 3x2 + 2x3 = 4
3x1 - x2 - 4x3 = 10
x1, x2, x3 >= 0
