# Course chapter "Metoda simplex" (ASE), example 4.6.2.
# Two phases; infeasible
# Două faze; fără soluții
min 6x1 + x2 - 2x3
5x1 - x2 + x3 >= 6
2x1 + x2 + 3x3 <= 7
-3x1 + x2 + 2x3 = 2
x1, x2, x3 >= 0
